import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { bundleLecture } from "../sources.ts";
import { d_in, resistance } from "./ports.ts";

const furtherLayer = (n: number) =>
  quantity("length", `Thickness of layer ${n}`, { symbol: `δ_${n}`, default: "0 mm", min: 0, minor: true });
const furtherConductivity = (n: number) =>
  quantity("conductivity", `Conductivity of layer ${n}`, {
    symbol: `λ_${n}`,
    default: "0 W/(m*K)",
    min: 0,
    minor: true,
  });
const temperature = (label: string, symbol: string) => quantity("temperature", label, { symbol, optional: true });

const layers = {
  thickness_1: quantity("length", "Thickness of layer 1", { symbol: "δ_1", above: 0 }),
  lambda_1: quantity("conductivity", "Conductivity of layer 1", { symbol: "λ_1", above: 0 }),
  thickness_2: furtherLayer(2),
  lambda_2: furtherConductivity(2),
  thickness_3: furtherLayer(3),
  lambda_3: furtherConductivity(3),
  t_1: temperature("Surface of layer 1", "t_1"),
  t_2: temperature("Far surface of the last layer", "t_2"),
};

const joints = {
  t_12: { ...temperature("Behind layer 1", "t_12"), minor: true },
  t_23: { ...temperature("Behind layer 2", "t_23"), minor: true },
} as const;

const jointTemperatures = ["t_12 = t_1 - (t_1 - t_2) * R_1 / R", "t_23 = t_1 - (t_1 - t_2) * (R_1 + R_2) / R"];

const requires = [2, 3].map((n) => ({
  that: `thickness_${n} == 0 or lambda_${n} > 0`,
  otherwise: `Layer ${n} is {thickness_${n}} thick but has no conductivity. Give lambda_${n}.`,
}));

const keywords = ["Fourier", "insulation", "layers", "thermal resistance", "vedení tepla", "kondukce", "izolace"];

export const conductionPlane = defineNode({
  type: "wall.conduction-plane",
  family: "Wall",
  title: "Conduction, plane wall",
  explanation:
    "Each of up to three layers resists in proportion to its thickness over its conductivity, and the resistances " +
    "add. Given both surface temperatures, it also gives the heat flux and the temperatures between the layers.",
  source: bundleLecture,
  keywords,
  inputs: layers,
  outputs: {
    R: resistance("Resistance of the wall", "R"),
    q: quantity("heat-flux", "Heat flux from side 1", { optional: true }),
    ...joints,
  },
  equations: [
    "R_1 = thickness_1 / lambda_1",
    "R_2 = if(thickness_2 > 0, thickness_2 / lambda_2, 0)",
    "R_3 = if(thickness_3 > 0, thickness_3 / lambda_3, 0)",
    "R = R_1 + R_2 + R_3",
    "q = (t_1 - t_2) / R",
    ...jointTemperatures,
  ],
  requires,
  example: {
    inputs: {
      thickness_1: "250 mm",
      lambda_1: "0.5 W/(m*K)",
      thickness_2: "100 mm",
      lambda_2: "0.05 W/(m*K)",
      t_1: "20 °C",
      t_2: "-5 °C",
    },
    outputs: { R: "2.5 m2*K/W", q: "10 W/m2", t_12: "15 °C" },
    origin: "Round numbers: 25 K across 0.5 + 2 m²·K/W",
  },
});

export const conductionCylinder = defineNode({
  type: "wall.conduction-cylinder",
  family: "Wall",
  title: "Conduction, tube wall",
  explanation:
    "Up to three cylindrical layers, counted from the bore outwards, such as a pipe, its insulation and a jacket. " +
    "The area grows with the radius, so a layer resists by the logarithm of its diameter ratio. Given both surface " +
    "temperatures, it also gives the heat flow through one metre of tube.",
  source: bundleLecture,
  keywords: [...keywords, "pipe", "válcová stěna"],
  inputs: { d_in, ...layers },
  outputs: {
    R: quantity("length-resistance", "Resistance of unit length", { symbol: "R_l" }),
    q_l: quantity("power-per-length", "Outward heat flow per length", { optional: true }),
    d_out: quantity("length", "Outer diameter", { symbol: "d_o" }),
    ...joints,
  },
  equations: [
    "d_1 = d_in + 2 * thickness_1",
    "d_2 = d_1 + 2 * thickness_2",
    "d_out = d_2 + 2 * thickness_3",
    "R_1 = ln(d_1 / d_in) / (2 * pi * lambda_1)",
    "R_2 = if(thickness_2 > 0, ln(d_2 / d_1) / (2 * pi * lambda_2), 0)",
    "R_3 = if(thickness_3 > 0, ln(d_out / d_2) / (2 * pi * lambda_3), 0)",
    "R = R_1 + R_2 + R_3",
    "q_l = (t_1 - t_2) / R",
    ...jointTemperatures,
  ],
  requires,
  example: {
    inputs: {
      d_in: "20 mm",
      thickness_1: "10 mm",
      lambda_1: "19 W/(m*K)",
      thickness_2: "30 mm",
      lambda_2: "0.2 W/(m*K)",
      t_1: "600 °C",
      t_2: "100 °C",
    },
    outputs: { q_l: "680.3 W/m", d_out: "100 mm", t_12: "596.05 °C" },
    origin: "Model-computed: 2π · 500 K / (ln 2 / 19 + ln 2.5 / 0.2)",
  },
});

const steels = {
  carbon: ["Carbon steel", 35, 55],
  nickel: ["Nickel steel", 12, 50],
  chrome: ["Chrome steel", 30, 60],
  "chrome-nickel": ["Cr-Ni steel", 16, 16],
  "nickel-chrome": ["Ni-Cr steel", 14, 14],
  silicon: ["Silicon steel", 31, 31],
  manganese: ["Manganese steel", 38, 38],
  tungsten: ["Tungsten steel", 62, 62],
} as const;

const steelLabels = Object.fromEntries(Object.entries(steels).map(([name, [label]]) => [name, label]));

export const steel = defineNode({
  type: "wall.steel",
  family: "Wall",
  title: "Conductivity of steel",
  explanation:
    "Typical conductivities at 20 °C. Alloying lowers them sharply. Where the table gives a span, the result is its " +
    "middle; the wall is seldom the ruling resistance, so that is usually close enough.",
  source: bundleLecture,
  keywords: ["material", "stainless", "lambda", "ocel", "tepelná vodivost"],
  inputs: { steel: choice("Steel", steelLabels as Record<keyof typeof steels, string>, { default: "carbon" }) },
  outputs: {
    lambda: quantity("conductivity", "Conductivity", { symbol: "λ" }),
    lambda_min: quantity("conductivity", "Lowest conductivity", { symbol: "λ_min", minor: true }),
    lambda_max: quantity("conductivity", "Highest conductivity", { symbol: "λ_max", minor: true }),
  },
  compute({ steel }, step) {
    const [label, lambda_min, lambda_max] = steels[steel];
    const lambda = (lambda_min + lambda_max) / 2;
    step.show(`${label}, from the table`, "λ", lambda, "conductivity");
    return { lambda, lambda_min, lambda_max };
  },
  figures: ({ steel }) => [
    {
      kind: "table",
      title: "Conductivity of steels at 20 °C",
      columns: [
        { label: "Steel" },
        { label: "From", quantity: "conductivity" },
        { label: "To", quantity: "conductivity" },
      ],
      rows: Object.values(steels).map((cells) => ({ cells, ...(cells === steels[steel] && { tone: "accent" }) })),
    },
  ],
  example: {
    inputs: { steel: "chrome-nickel" },
    outputs: { lambda: "16 W/(m*K)" },
    origin: "Printed in the lecture notes",
  },
});
