import { fluidNamed } from "../../../nodes/fluids/presets.ts";

export const kelvin = (celsius) => celsius + 273.15;
export const water = fluidNamed("water");

/** A liquid whose heat capacity is `cp` at 0 °C and grows by `slope` for each kelvin. */
export function liquid(cp, slope = 0) {
  const enthalpy = (t) => (t - 273.15) * (cp + (slope * (t - 273.15)) / 2);
  return {
    name: "test liquid",
    span: [200, 1500],
    enthalpy,
    temperature: (h) => 273.15 + (2 * h) / (cp + Math.sqrt(cp ** 2 + 2 * slope * h)),
    state: () => ({ phase: "liquid" }),
    cautions: () => [],
  };
}

export const stream = (fluid, m, celsius, p = 1e6) => ({
  fluid,
  m,
  p,
  t: kelvin(celsius),
  h: fluid.enthalpy(kelvin(celsius), p),
});

export function wetSteam(m, quality, p = 1e6) {
  const { t, liquid, vapour } = water.saturation(p);
  return { fluid: water, m, p, t, quality, h: liquid.h + quality * (vapour.h - liquid.h) };
}

/** IAPWS-IF97 at 1 MPa, from the steam tables. */
export const atTenBar = { t_sat: 453.0356, h_liquid: 762683, h_vapour: 2777120, latent: 2014437 };
