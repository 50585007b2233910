import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { pattern, tubesApart } from "../geometry/tubes.ts";
import { Nu, Pr, Pr_wall, Re } from "./criteria.ts";

/** The Reynolds numbers at which one edition or arrangement changes its constants. */
export const zukauskasBoundaries = [100, 500, 1000, 2e5];

export const bankZukauskas = defineNode({
  type: "bank.zukauskas",
  family: "Convection",
  title: "Žukauskas, tube bank",
  explanation:
    "The mean Nusselt number of a bank in cross flow, on the outer diameter and the velocity in the narrowest " +
    "section. Banks of fewer than 20 rows transfer less. Textbooks print two editions of the constants; that of " +
    "1972 takes those of a single cylinder from Re = 100 to 1000. The bands of Re do not join (in line, Nu jumps " +
    "by 27 % at 1000), so a loop near a boundary may have two solutions or none.",
  source: "A. Žukauskas, Heat Transfer from Tubes in Crossflow (1972 and 1987)",
  keywords: ["Nu", "Zukauskas", "cross flow", "tube bundle", "příčně obtékaný svazek"],
  inputs: {
    Re,
    Pr,
    Pr_wall,
    ...pattern,
    edition: choice("Edition", { "1987": "1987", "1972": "1972" }, { default: "1987", minor: true }),
  },
  locals: {
    C_line: quantity("number", "Factor in line"),
    C_stag: quantity("number", "Factor when staggered"),
    C: quantity("number", "Factor of the band"),
    m: quantity("number", "Exponent of Re"),
    n: quantity("number", "Exponent of Pr"),
    c_rows: quantity("number", "Correction for few rows"),
  },
  outputs: { Nu },
  equations: [
    `C_line = if(edition == "1987",
      if(Re <= 100, 0.9, Re <= 1000, 0.52, Re <= 200000, 0.27, 0.033),
      if(Re <= 100, 0.8, Re <= 1000, 0.51, Re <= 200000, 0.27, 0.021))`,
    `C_stag = if(edition == "1987",
      if(Re <= 500, 1.04, Re <= 1000, 0.71, Re <= 200000, 0.35 * (a / b)^0.2, 0.031 * (a / b)^0.2),
      if(Re <= 100, 0.9, Re <= 1000, 0.51, Re > 200000, 0.022, a / b < 2, 0.35 * (a / b)^0.2, 0.4))`,
    'C = if(arrangement == "inline", C_line, C_stag)',
    `m = if(Re <= 100, 0.4,
      Re <= 500 and arrangement == "staggered" and edition == "1987", 0.4,
      Re <= 1000, 0.5,
      Re <= 200000, if(arrangement == "inline", 0.63, 0.6),
      edition == "1987", 0.8, 0.84)`,
    'n = if(Re > 200000 and edition == "1987", 0.4, 0.36)',
    `c_rows = if(rows >= 20, 1,
      rows >= 5, interp(rows, 5, 0.92, 7, 0.95, 10, 0.97, 13, 0.98, 16, 0.99, 20, 1),
      arrangement == "inline", interp(rows, 1, 0.7, 2, 0.8, 3, 0.86, 4, 0.9, 5, 0.92),
      interp(rows, 1, 0.64, 2, 0.76, 3, 0.84, 4, 0.89, 5, 0.92))`,
    "Nu = c_rows * C * Re^m * Pr^n * (Pr / Pr_wall)^0.25",
  ].map((equation) => equation.replace(/\s+/g, " ")),
  requires: tubesApart,
  ranges: [
    { of: "Re", min: 1, max: 2e6 },
    { of: "Pr", min: 0.7, max: 500 },
    { of: "a / b", min: 0.7, when: 'arrangement == "inline"', note: "Such a bank transfers heat poorly." },
  ],
  example: {
    inputs: { Re: 5162, Pr: "0.707", Pr_wall: 0.704, a: 1.4, b: 1.2, rows: 26, arrangement: "inline", edition: "1972" },
    outputs: { Nu: 52.1 },
    tolerance: 3e-3,
    origin: "Printed in Winter (2011)",
  },
});
