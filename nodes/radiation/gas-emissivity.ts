import { defineNode, type Ports, quantity } from "../../src/core/index.ts";
import { emissivity } from "./alpha.ts";

/** k in 1/(atm·m), then b₁ … b₄, for each of three grey gases; by the ratio of H₂O to CO₂. */
const greyGases = {
  1: [
    [0.4303, 5.15, -2.303, 0.9779, -1.494],
    [7.055, 0.7749, 3.399, -2.297, 3.77],
    [178.1, 1.907, -1.824, 0.5608, -0.5122],
  ],
  2: [
    [0.4201, 6.508, -5.551, 3.029, -5.353],
    [6.516, -0.2504, 6.112, -3.882, 6.528],
    [131.9, 2.718, -3.118, 1.221, -1.612],
  ],
} as const;

const fits = Object.entries(greyGases);

/** With θ = T / 1000 K the weight b₁/10 + b₂T/10⁴ + b₃T²/10⁷ + b₄T³/10¹¹ takes this shorter form. */
const fitEquations = fits.flatMap(([ratio, gases]) => [
  ...gases.map(([, b1, b2, b3, b4], i) =>
    `a_${ratio}${i + 1} = (${b1} + ${b2} * theta + ${b3} * theta^2 + ${b4} * theta^3 / 10) / 10`.replaceAll(
      "+ -",
      "- ",
    ),
  ),
  `eps_${ratio} = ${gases.map(([k], i) => `a_${ratio}${i + 1} * (1 - exp(-${k} * pL))`).join(" + ")}`,
]);

const fitLabels: Ports = Object.fromEntries(
  fits.flatMap(([ratio, gases]) => [
    ...gases.map((_, i) => [
      `a_${ratio}${i + 1}`,
      quantity("number", `Weight of grey gas ${i + 1} at H₂O/CO₂ = ${ratio}`),
    ]),
    [`eps_${ratio}`, quantity("number", `Emissivity at H₂O/CO₂ = ${ratio}`)],
  ]),
);

export const gasEmissivity = defineNode({
  type: "radiation.gas-emissivity",
  family: "Radiation",
  title: "Flue-gas emissivity",
  explanation:
    "Only the water vapour and carbon dioxide in a clean flue gas radiate. Their emissivity is fitted as a weighted " +
    "sum of three grey gases, for H₂O/CO₂ = 1 (oil) and 2 (natural gas). Between these ratios it is interpolated, " +
    "and outside them the nearer is taken. Soot and ash are not counted. The ranges of temperature and path are " +
    "those that others quote from the paper.",
  source: "Smith, Shen and Friedman, Evaluation of Coefficients for the Weighted Sum of Gray Gases Model (1982).",
  keywords: ["WSGG", "Hottel", "gas radiation", "stupeň černosti spalin", "emisivita"],
  inputs: {
    t: quantity("temperature", "Gas temperature", { symbol: "T", tone: "hot" }),
    x_H2O: quantity("fraction", "Water vapour by volume", { min: 0, max: 1, symbol: "x_H2O" }),
    x_CO2: quantity("fraction", "Carbon dioxide by volume", { min: 0, max: 1, symbol: "x_CO2" }),
    beam_length: quantity("length", "Mean beam length", { symbol: "L", above: 0 }),
    p: quantity("pressure", "Pressure", { default: "101.325 kPa", minor: true }),
  },
  outputs: { emissivity: { ...emissivity, label: "Emissivity of the gas", symbol: "ε_gas" } },
  locals: {
    pL: quantity("number", "Pressure path, in atm·m"),
    theta: quantity("number", "Reduced temperature"),
    r: quantity("number", "H₂O/CO₂, kept between 1 and 2"),
    ...fitLabels,
  },
  equations: [
    "pL = (x_H2O + x_CO2) * p * beam_length / (1 atm*m)",
    "theta = t / (1000 K)",
    "r = if(x_H2O >= 2 * x_CO2, 2, max(1, x_H2O / x_CO2))",
    ...fitEquations,
    "emissivity = (2 - r) * eps_1 + (r - 1) * eps_2",
  ],
  requires: [
    {
      that: "x_H2O + x_CO2 <= 1.000001",
      otherwise: "Shares of {x_H2O} and {x_CO2} add up to more than the whole gas.",
    },
  ],
  ranges: [
    { of: "t", min: "600 K", max: "2400 K", when: "pL > 0" },
    { of: "p", min: "50 kPa", max: "200 kPa", when: "pL > 0", note: "The fit was made at atmospheric pressure." },
    { of: "pL", min: 0.001, max: 10, when: "pL > 0" },
    {
      of: "x_H2O / (x_H2O + x_CO2)",
      min: 0.25,
      max: 0.85,
      note: "The fit is for flue gas that holds both H₂O and CO₂.",
    },
  ],
  example: {
    inputs: { t: "1000 K", x_H2O: "20 %", x_CO2: "10 %", beam_length: "0.333333 m" },
    outputs: { emissivity: 0.20621 },
    tolerance: 1e-4,
    origin: "Model-computed from the published coefficients, at 0.1 atm·m.",
  },
});
