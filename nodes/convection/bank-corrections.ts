import { count, defineNode, quantity } from "../../src/core/index.ts";
import { arrangement } from "../geometry/tubes.ts";
import { alpha } from "./criteria.ts";

const factor = quantity("number", "Correction factor", { symbol: "ε" });
const relativeArea = (label: string) => quantity("number", label, { above: 0, default: 1, minor: true });

export const rowAverage = defineNode({
  type: "bank.row-average",
  family: "Convection",
  title: "Mean over the rows",
  explanation:
    "The first two rows of a bank meet calmer flow and transfer less than the rest. This weights each row by its " +
    "area. Use it only on a coefficient for the deep rows: the relations for banks have a row correction of their " +
    "own. Which arrangement takes 0.9 for the second row and which 0.7 could not be checked against the original.",
  source: "M. A. Mikheev, Fundamentals of Heat Transfer",
  keywords: ["row correction", "first row", "Michejev", "počet řad"],
  inputs: {
    alpha_3: { ...alpha, label: "Coefficient from the third row on" },
    rows: count("Rows along the flow", { symbol: "n_r", min: 1 }),
    arrangement,
    A_1: relativeArea("Area of the first row over that of a later one"),
    A_2: relativeArea("Area of the second row over that of a later one"),
  },
  locals: { c_2: quantity("number", "Share that the second row reaches") },
  outputs: { alpha, factor },
  equations: [
    'c_2 = if(arrangement == "inline", 0.9, 0.7)',
    "factor = if(rows < 2, 0.6, (0.6 * A_1 + c_2 * A_2 + rows - 2) / (A_1 + A_2 + rows - 2))",
    "alpha = factor * alpha_3",
  ],
  example: {
    inputs: { alpha_3: "100 W/(m2*K)", rows: 5, arrangement: "staggered" },
    outputs: { alpha: "86 W/(m2*K)" },
    origin: "The mean of 60, 70, 100, 100 and 100",
  },
});

export const oblique = defineNode({
  type: "bank.oblique",
  family: "Convection",
  title: "Oblique flow",
  explanation:
    "A stream that meets the tubes at a slant transfers less than one that meets them squarely. The factor is " +
    "interpolated in a table from 10° to 90°. Wire it to the correction of an outside film.",
  source: "B. Staniszewski, as given in Wnikanie ciepła przy opływie pęczka rur (lecture notes)",
  keywords: ["angle of attack", "yaw", "inclined", "šikmé obtékání", "úhel náběhu"],
  inputs: { angle: quantity("angle", "Angle between flow and tubes", { symbol: "ψ", default: "90°" }) },
  locals: { degrees: quantity("number", "The angle in degrees", { symbol: "ψ_deg" }) },
  outputs: { factor },
  equations: [
    "degrees = min(max(angle * 180 / pi, 10), 90)",
    "factor = interp(degrees, 10, 0.42, 20, 0.52, 30, 0.67, 40, 0.78, 50, 0.88, 60, 0.94, 70, 0.98, 80, 1, 90, 1)",
  ],
  requires: [
    {
      that: "abs(angle * 180 / pi - 50) < 40.0001",
      otherwise: "The table covers 10° to 90°, not {angle}. For flow along the tubes use a relation for that.",
    },
  ],
  example: { inputs: { angle: "40°" }, outputs: { factor: 0.78 }, origin: "Staniszewski's table" },
});
