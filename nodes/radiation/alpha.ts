import { defineNode, quantity } from "../../src/core/index.ts";

export const greyBodyLaw = "The Stefan–Boltzmann law for grey bodies.";

export const emissivity = quantity("number", "Emissivity", { symbol: "ε", min: 0, max: 1 });

export const radiationAlpha = defineNode({
  type: "radiation.alpha",
  family: "Radiation",
  title: "Radiation as α",
  explanation:
    "Radiation written as a heat transfer coefficient, so that it can be added to convection. The coefficient is " +
    "ε σ (T⁴ − T_w⁴)/(T − T_w); here the division is already carried out, so it holds at equal temperatures too. The " +
    "sum is right where the fluid and whatever radiates to the wall are at one temperature.",
  source: greyBodyLaw,
  keywords: ["h", "radiative coefficient", "combined", "Stefan-Boltzmann", "sálání", "záření", "přestup"],
  inputs: {
    emissivity: { ...emissivity, label: "Effective emissivity", default: 0.8 },
    t_source: quantity("temperature", "Temperature of the gas or the surroundings", { symbol: "T" }),
    t_wall: quantity("temperature", "Wall temperature", { symbol: "T_w" }),
    alpha_convection: quantity("heat-transfer-coefficient", "Convection to add", {
      symbol: "α_conv",
      default: "0 W/(m2*K)",
      min: 0,
      minor: true,
    }),
  },
  outputs: {
    alpha: quantity("heat-transfer-coefficient", "Coefficient of radiation", { symbol: "α_rad" }),
    alpha_total: quantity("heat-transfer-coefficient", "Convection and radiation", { symbol: "α", minor: true }),
    q: quantity("heat-flux", "Radiant flux into the wall", { symbol: "q_rad", minor: true }),
  },
  equations: [
    "alpha = emissivity * sigma_SB * (t_source^2 + t_wall^2) * (t_source + t_wall)",
    "alpha_total = alpha_convection + alpha",
    "q = alpha * (t_source - t_wall)",
  ],
  example: {
    inputs: { emissivity: 0.348, t_source: "606 °C", t_wall: "351 °C" },
    outputs: { alpha: "34.484 W/(m2*K)" },
    tolerance: 1e-4,
    origin: "Model-computed from the difference of the fourth powers.",
  },
});
