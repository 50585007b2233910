import { defineNode, quantity } from "../../src/core/index.ts";
import { pattern, tubesApart } from "../geometry/tubes.ts";
import { checkedWithHt, Nu, Pr, Re } from "./criteria.ts";

export const bankGnielinski = defineNode({
  type: "bank.gnielinski",
  family: "Convection",
  title: "Gnielinski, tube bank",
  explanation:
    "A bank in cross flow, treated as a single row times a factor for the arrangement. Both Re " +
    "and Nu are formed with half the circumference of a tube, πd/2, and Re with the velocity in the empty duct.",
  source:
    "V. Gnielinski, Heat Transfer in Cross-flow Around Single Rows of Tubes and Through Tube Bundles, VDI Heat Atlas, chapter G7",
  keywords: ["Nu", "VDI", "cross flow", "tube bundle", "příčně obtékaný svazek"],
  inputs: { Re, Pr, ...pattern },
  locals: {
    psi: quantity("number", "Void fraction"),
    Re_psi: quantity("number", "Reynolds number in the voids", { symbol: "Re_ψ" }),
    Nu_lam: quantity("number", "Laminar part"),
    Nu_turb: quantity("number", "Turbulent part"),
    Nu_0: quantity("number", "Nusselt number of one row"),
    f: quantity("number", "Factor for the arrangement"),
  },
  outputs: { Nu },
  equations: [
    "psi = if(b >= 1, 1 - pi / (4 * a), 1 - pi / (4 * a * b))",
    "Re_psi = Re / psi",
    "Nu_lam = 0.664 * sqrt(Re_psi) * Pr^(1/3)",
    "Nu_turb = 0.037 * Re_psi^0.8 * Pr / (1 + 2.443 * Re_psi^-0.1 * (Pr^(2/3) - 1))",
    "Nu_0 = 0.3 + sqrt(Nu_lam^2 + Nu_turb^2)",
    'f = if(arrangement == "inline", 1 + 0.7 * (b / a - 0.3) / (psi^1.5 * (b / a + 0.7)^2), 1 + 2 / (3 * b))',
    "Nu = if(rows >= 10, f * Nu_0, (1 + (rows - 1) * f) / rows * Nu_0)",
  ],
  requires: tubesApart,
  ranges: [
    { of: "Re_psi", min: 10, max: 1e6 },
    { of: "Pr", min: 0.6, max: 1000 },
  ],
  example: {
    inputs: { Re: 4160, Pr: 27.5, a: 1.73, b: 1.97, rows: 24, arrangement: "inline" },
    outputs: { Nu: 323.15 },
    origin: checkedWithHt,
  },
});
