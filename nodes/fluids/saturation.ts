import { defineNode, evenlySpaced, fail, formatQuantity, quantity } from "../../src/core/index.ts";
import { saturationAt } from "./point.ts";
import { critical, saturationPressure } from "./water/saturation-line.ts";
import { water } from "./water/water.ts";

function boilingPressure(t: number): number {
  if (t < water.span[0] || t >= critical.t) {
    fail(
      `Water does not boil at ${formatQuantity(t, "temperature")}: only from 0 °C up to its critical point, 373.946 °C.`,
    );
  }
  return saturationPressure(t);
}

const minor = true;

export const fluidSaturation = defineNode({
  type: "fluid.saturation",
  family: "Fluids",
  title: "Saturated water and steam",
  explanation:
    "The boiling point of water at a pressure, or its vapour pressure at a temperature, with the latent heat and " +
    "the properties of both phases. These are what the relations for condensation and boiling ask for.",
  source: "IAPWS-IF97, with IAPWS viscosity (2008), conductivity (2011) and surface tension (2014).",
  keywords: ["boiling point", "latent heat", "vapour pressure", "steam table", "sytost", "sytá pára", "výparné teplo"],
  inputs: {
    p: quantity("pressure", "Pressure", { optional: true }),
    t: quantity("temperature", "Temperature", { optional: true }),
  },
  outputs: {
    t: quantity("temperature", "Saturation temperature", { symbol: "t_sat" }),
    p: quantity("pressure", "Saturation pressure", { symbol: "p_sat" }),
    h_fg: quantity("specific-energy", "Latent heat", { symbol: "r", min: 0 }),
    h_liquid: quantity("specific-energy", "Enthalpy of the liquid", { symbol: "h_l", minor }),
    h_vapour: quantity("specific-energy", "Enthalpy of the vapour", { symbol: "h_v", minor }),
    rho_liquid: quantity("density", "Density of the liquid", { symbol: "ρ_l", minor }),
    rho_vapour: quantity("density", "Density of the vapour", { symbol: "ρ_v", minor }),
    cp_liquid: quantity("specific-heat", "Heat capacity of the liquid", { symbol: "c_p,l", minor }),
    cp_vapour: quantity("specific-heat", "Heat capacity of the vapour", { symbol: "c_p,v", minor }),
    mu_liquid: quantity("viscosity", "Viscosity of the liquid", { symbol: "μ_l", minor }),
    mu_vapour: quantity("viscosity", "Viscosity of the vapour", { symbol: "μ_v", minor }),
    lambda_liquid: quantity("conductivity", "Conductivity of the liquid", { symbol: "λ_l", minor }),
    lambda_vapour: quantity("conductivity", "Conductivity of the vapour", { symbol: "λ_v", minor }),
    sigma: quantity("surface-tension", "Surface tension", { minor }),
  },
  compute(inputs, step) {
    if (inputs.p !== undefined && inputs.t !== undefined) {
      fail(
        "On the saturation line the pressure fixes the temperature. Give one of the two, and leave the other empty.",
      );
    }
    const p = inputs.p ?? boilingPressure(inputs.t ?? fail("Give the pressure or the temperature."));
    const { t, liquid, vapour, sigma } = saturationAt(water, p);
    for (const caution of water.cautions(t, p)) step.warn(caution, "range");
    step.show("Enthalpy of the liquid", "h_l", liquid.h, "specific-energy");
    step.show("Enthalpy of the vapour", "h_v", vapour.h, "specific-energy");
    return {
      t,
      p,
      h_fg: vapour.h - liquid.h,
      h_liquid: liquid.h,
      h_vapour: vapour.h,
      rho_liquid: liquid.rho,
      rho_vapour: vapour.rho,
      cp_liquid: liquid.cp,
      cp_vapour: vapour.cp,
      mu_liquid: liquid.mu,
      mu_vapour: vapour.mu,
      lambda_liquid: liquid.lambda,
      lambda_vapour: vapour.lambda,
      sigma,
    };
  },
  figures({ t, h_liquid, h_vapour }) {
    // Closer together towards the top, where the dome turns.
    const lines = evenlySpaced(0.999, 0.003, 40).map((u) =>
      saturationAt(water, saturationPressure(critical.t - u * u * (critical.t - water.span[0]))),
    );
    const dome = [...lines.map((line) => line.liquid), ...lines.map((line) => line.vapour).reverse()];
    return [
      {
        kind: "chart",
        title: "Saturation line",
        x: { label: "Enthalpy", quantity: "specific-energy" },
        y: { label: "Temperature", quantity: "temperature" },
        series: [
          { label: "Saturation", tone: "muted", points: dome.map((state) => [state.h, state.t]) },
          {
            label: "Latent heat",
            tone: "accent",
            points: [
              [h_liquid, t],
              [h_vapour, t],
            ],
          },
        ],
      },
    ];
  },
  example: {
    inputs: { p: "5 bar" },
    outputs: { t: "424.9862 K", h_fg: "2107.922 kJ/kg", rho_vapour: "2.668058 kg/m3", sigma: "48.34907 mN/m" },
    tolerance: 1e-5,
    origin: "The iapws package for Python (Gómez Romera).",
  },
});
