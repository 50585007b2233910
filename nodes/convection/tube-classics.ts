import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { checkedWithHt, d_L, Gr, modelComputed, mu_ratio, Nu, Pr, Pr_wall, Re } from "./criteria.ts";

const family = "Convection";
const lengthForRange = { ...d_L, minor: true } as const;
const longTube = { of: "d_L", max: 0.02, note: "It is meant for tubes longer than 50 bores." };

export const dittusBoelter = defineNode({
  type: "tube.dittus-boelter",
  family,
  title: "Dittus-Boelter",
  explanation:
    "The classic power law for fully turbulent flow of a thin fluid in a long tube. The exponent of Pr allows for " +
    "a wall that is warmer or cooler than the fluid. The length and the viscosity serve only to check the range.",
  source: "F. W. Dittus and L. M. K. Boelter (1930), in the form given by W. H. McAdams, Heat Transmission",
  keywords: ["Nu", "pipe", "turbulent", "McAdams", "přestup v trubce"],
  inputs: {
    Re,
    Pr,
    process: choice("The fluid is", { heating: "Heated", cooling: "Cooled" }),
    d_L: lengthForRange,
    mu: quantity("viscosity", "Dynamic viscosity", { above: 0, optional: true, minor: true }),
  },
  locals: { n: quantity("number", "Exponent of Pr") },
  outputs: { Nu },
  equations: ['n = if(process == "heating", 0.4, 0.3)', "Nu = 0.023 * Re^0.8 * Pr^n"],
  ranges: [
    { of: "Re", min: 1e4 },
    { of: "Pr", min: 0.6, max: 160 },
    longTube,
    { of: "mu", max: "2 mPa*s", note: "For a viscous liquid prefer Sieder-Tate." },
  ],
  example: { inputs: { Re: 18600, Pr: 46.9, process: "heating" }, outputs: { Nu: 279.13 }, origin: checkedWithHt },
});

export const siederTate = defineNode({
  type: "tube.sieder-tate",
  family,
  title: "Sieder-Tate",
  explanation:
    "Turbulent flow of a viscous liquid in a tube. A warm wall thins the liquid next to it and a cool wall " +
    "thickens it; the ratio of viscosities allows for that.",
  source: "E. N. Sieder and G. E. Tate, Heat Transfer and Pressure Drop of Liquids in Tubes (1936)",
  keywords: ["Nu", "pipe", "turbulent", "oil", "viscous", "přestup v trubce"],
  inputs: { Re, Pr, mu_ratio },
  outputs: { Nu },
  equations: ["Nu = 0.027 * Re^0.8 * Pr^(1/3) * mu_ratio^0.14"],
  ranges: [{ of: "Re", min: 1e4 }],
  example: { inputs: { Re: 97900, Pr: 16.3, mu_ratio: 1.48 }, outputs: { Nu: 711.03 }, origin: checkedWithHt },
});

export const hausen = defineNode({
  type: "tube.hausen",
  family,
  title: "Hausen, transition",
  explanation:
    "Flow in a tube between laminar and fully turbulent, with the entry region and the viscosity at the wall. " +
    "Below Re = 1400 it gives no result.",
  source: "H. Hausen, Darstellung des Wärmeüberganges in Rohren durch verallgemeinerte Potenzbeziehungen (1943)",
  keywords: ["Nu", "pipe", "transitional", "přechodová oblast", "přestup v trubce"],
  inputs: { Re, Pr, mu_ratio, d_L },
  outputs: { Nu },
  equations: ["Nu = 0.116 * (Re^(2/3) - 125) * Pr^(1/3) * mu_ratio^0.14 * (1 + d_L^(2/3))"],
  ranges: [{ of: "Re", min: 2300, max: 1e4 }],
  example: {
    inputs: { Re: 6810, Pr: 1.64, mu_ratio: 0.543, d_L: 0.0315 },
    outputs: { Nu: 32.357 },
    origin: modelComputed,
  },
});

export const mikheevLaminar = defineNode({
  type: "tube.mikheev-laminar",
  family,
  title: "Mikheev, laminar",
  explanation:
    "Laminar flow in a long tube, stirred by the free convection that the wall's temperature sets up. Gr is " +
    "formed with the bore and the difference between wall and fluid.",
  source: "M. A. Mikheev, Fundamentals of Heat Transfer",
  keywords: ["Nu", "pipe", "mixed convection", "Michejev", "laminární proudění"],
  inputs: { Re, Pr, Gr, Pr_wall, d_L: lengthForRange },
  outputs: { Nu },
  equations: ["Nu = 0.15 * Re^0.33 * Pr^0.43 * Gr^0.1 * (Pr / Pr_wall)^0.25"],
  requires: [
    {
      that: "Gr > 0",
      otherwise: "With the wall at the fluid's temperature nothing stirs the flow (Gr = 0). Use Gnielinski's relation.",
    },
  ],
  ranges: [{ of: "Re", max: 2300 }, longTube],
  example: { inputs: { Re: 109, Pr: 4.08, Gr: 206000, Pr_wall: 9.87 }, outputs: { Nu: 3.5196 }, origin: modelComputed },
});
