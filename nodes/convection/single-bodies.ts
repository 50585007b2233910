import { defineNode, quantity } from "../../src/core/index.ts";
import { checkedWithHt, incropera, Nu, Pr, Pr_wall, Re } from "./criteria.ts";

export const flatPlate = defineNode({
  type: "plate.forced",
  family: "Convection",
  title: "Flow along a plate",
  explanation:
    "The mean Nusselt number over a flat plate in a parallel stream. The boundary layer starts laminar and turns " +
    "turbulent at Re = 500 000. The length is the plate's, along the flow; take properties at the film " +
    "temperature. The constants agree with secondary sources; the original was not consulted.",
  source: incropera,
  keywords: ["Nu", "flat plate", "wall", "wind", "Pohlhausen", "rovinná deska"],
  inputs: { Re, Pr },
  outputs: { Nu },
  equations: ["Nu = if(Re <= 500000, 0.664 * sqrt(Re) * Pr^(1/3), (0.037 * Re^0.8 - 871) * Pr^(1/3))"],
  ranges: [
    { of: "Re", max: 1e8 },
    { of: "Pr", min: 0.6 },
    { of: "Pr", max: 60, when: "Re > 500000" },
  ],
  example: { inputs: { Re: 1e4, Pr: 1 }, outputs: { Nu: 66.4 }, origin: "Pohlhausen's laminar solution at Pr = 1" },
});

export const cylinder = defineNode({
  type: "cylinder.zukauskas",
  family: "Convection",
  title: "Žukauskas, one cylinder",
  explanation:
    "The mean Nusselt number of a single tube in cross flow, on its outer diameter and the velocity of the " +
    "oncoming stream. Properties are those of the stream, except Pr at the wall.",
  source: "A. Žukauskas, Heat Transfer from Tubes in Crossflow (1972)",
  keywords: ["Nu", "Zukauskas", "cross flow", "single tube", "wind", "příčně obtékaný válec"],
  inputs: { Re, Pr, Pr_wall },
  locals: {
    C: quantity("number", "Factor of the band"),
    m: quantity("number", "Exponent of Re"),
    n: quantity("number", "Exponent of Pr"),
  },
  outputs: { Nu },
  equations: [
    "C = if(Re <= 40, 0.75, Re <= 1000, 0.51, Re <= 200000, 0.26, 0.076)",
    "m = if(Re <= 40, 0.4, Re <= 1000, 0.5, Re <= 200000, 0.6, 0.7)",
    "n = if(Pr <= 10, 0.37, 0.36)",
    "Nu = C * Re^m * Pr^n * (Pr / Pr_wall)^0.25",
  ],
  ranges: [{ of: "Re", min: 1, max: 1e6 }],
  example: { inputs: { Re: 53000, Pr: 11.1, Pr_wall: 17 }, outputs: { Nu: 379.82 }, origin: checkedWithHt },
});
