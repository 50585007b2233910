import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { checkedWithHt, Gr, modelComputed, Nu, Pr } from "../convection/criteria.ts";

export const family = "Free convection";
export const keywords = ["natural convection", "buoyancy", "still air", "volná konvekce", "přirozená konvekce"];
export const mikheevSource = "M. A. Mikheev, Fundamentals of Heat Transfer";
export const churchillSource =
  "S. W. Churchill and H. H. S. Chu, Correlating Equations for Laminar and Turbulent Free Convection (1975)";

export const shape = choice(
  "Shape",
  { "horizontal-cylinder": "Horizontal cylinder", "vertical-wall": "Vertical wall" },
  { default: "horizontal-cylinder" },
);

const Ra = quantity("number", "Rayleigh number");

export const churchillChu = defineNode({
  type: "free.churchill-chu",
  family,
  title: "Churchill-Chu",
  explanation:
    "Free convection on a body in a wide, still space: one smooth relation from creeping to turbulent flow. The " +
    "length is the diameter of a horizontal cylinder or the height of a wall; a thick vertical tube counts as a " +
    "wall. Take properties at the film temperature.",
  source: churchillSource,
  keywords: ["Nu", "pipe", "wall", ...keywords],
  inputs: { Gr, Pr, shape },
  locals: { Ra, A: quantity("number", "Term of a fluid at rest"), B: quantity("number", "Constant beside Pr") },
  outputs: { Nu },
  equations: [
    "Ra = Gr * Pr",
    'A = if(shape == "horizontal-cylinder", 0.6, 0.825)',
    'B = if(shape == "horizontal-cylinder", 0.559, 0.492)',
    "Nu = (A + 0.387 * Ra^(1/6) / (1 + (B / Pr)^(9/16))^(8/27))^2",
  ],
  ranges: [{ of: "Ra", max: 1e12 }],
  example: {
    inputs: { Gr: 5.24e7, Pr: 2.21, shape: "horizontal-cylinder" },
    outputs: { Nu: 67.822 },
    origin: checkedWithHt,
  },
});

export const freeMikheev = defineNode({
  type: "free.mikheev",
  family,
  title: "Mikheev, free convection",
  explanation:
    "One power law in three bands for tubes, wires, spheres and vertical walls in a wide, still space. The length " +
    "is the diameter, or the height of a wall; take properties at the film temperature. In the last band the length " +
    "cancels out of α. Below the first the fluid only conducts, and Nu stays at 0.5. The constants could not be " +
    "checked against the original.",
  source: mikheevSource,
  keywords: ["Nu", "Michejev", ...keywords],
  inputs: { Gr, Pr },
  locals: { Ra, C: quantity("number", "Factor of the band"), n: quantity("number", "Exponent of the band") },
  outputs: { Nu },
  equations: [
    "Ra = Gr * Pr",
    "C = if(Ra < 0.001, 0.5, Ra <= 500, 1.18, Ra <= 2e7, 0.54, 0.135)",
    "n = if(Ra < 0.001, 0, Ra <= 500, 1/8, Ra <= 2e7, 1/4, 1/3)",
    "Nu = C * Ra^n",
  ],
  ranges: [{ of: "Ra", min: 1e-3, max: 1e13 }],
  example: { inputs: { Gr: 104000, Pr: 1.95 }, outputs: { Nu: 11.459 }, origin: modelComputed },
});

export const narrowGap = defineNode({
  type: "free.gap",
  family,
  title: "Narrow gap",
  explanation:
    "A fluid shut in between two walls circulates, and so carries heat like a still layer that conducts better. " +
    "Form Gr with the width of the gap and the difference between the walls, at their mean temperature, and wire " +
    "λ_e into a layer of a wall. Radiation crosses a gas besides. A flat gap heated from above does not circulate. " +
    "The factor is kept at 1 up to Ra = 1830, where the power law would give less than conduction. The constants " +
    "could not be checked against the original.",
  source: mikheevSource,
  keywords: ["enclosure", "cavity", "air gap", "equivalent conductivity", "úzká mezera", ...keywords],
  inputs: { Gr, Pr, lambda: quantity("conductivity", "Conductivity of the fluid", { above: 0 }) },
  locals: { Ra },
  outputs: {
    lambda_e: quantity("conductivity", "Equivalent conductivity"),
    factor: quantity("number", "Gain by circulation", { symbol: "ε_k" }),
  },
  equations: [
    "Ra = Gr * Pr",
    "factor = if(Ra <= 1e6, max(1, 0.105 * Ra^0.3), 0.4 * Ra^0.2)",
    "lambda_e = factor * lambda",
  ],
  ranges: [{ of: "Ra", max: 1e10 }],
  example: {
    inputs: { Gr: 1e5, Pr: 1, lambda: "0.026 W/(m*K)" },
    outputs: { factor: 3.3204, lambda_e: "0.08633 W/(m*K)" },
    origin: "Model-computed: 0.105 · 10^1.5",
  },
});
