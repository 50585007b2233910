import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { Re } from "../convection/criteria.ts";
import { pattern, tubesApart } from "../geometry/tubes.ts";
import { drop, rho } from "./losses.ts";

export const bankRelations = { "gaddis-gnielinski": "Gaddis-Gnielinski (VDI)", jakob: "Jakob" };

const extra = (label: string, symbol: string) =>
  quantity("number", label, { symbol, above: 0, optional: true, minor: true });
const vdi = 'method == "gaddis-gnielinski"';

export const bankDrop = defineNode({
  type: "bank.pressure-drop",
  family: "Pressure drop",
  title: "Drop across a bank",
  explanation:
    "Each row of a bank costs ξ velocity heads, at the velocity in the narrowest section; Re is formed with that " +
    "velocity and the outer diameter. Gaddis and Gnielinski cover laminar to turbulent flow. Jakob's short forms " +
    "hold for moderate turbulence; the in-line one agrees with secondary sources, but the original was not " +
    "consulted. Or give χ and f as read from Žukauskas's charts.",
  source:
    "E. S. Gaddis and V. Gnielinski, VDI Heat Atlas, chapter L1.4; M. Jakob, Heat Transfer and Flow Resistance in Cross Flow of Gases over Tube Banks (1938)",
  keywords: ["dp", "Euler number", "cross flow", "tube bundle", "draught loss", "tlaková ztráta svazku"],
  inputs: {
    Re,
    ...pattern,
    rho,
    w_max: quantity("velocity", "Velocity in the narrowest section", { min: 0 }),
    method: choice("Relation", { ...bankRelations, chart: "Chart readings" }, { default: "gaddis-gnielinski" }),
    chi: extra("Correction read from the chart", "χ"),
    f: extra("Friction factor read from the chart", "f"),
    tubes_per_row: extra("Tubes in a row, to check the range", "n_t"),
    L_d: extra("Length over diameter, to check the range", "L/d"),
  },
  locals: {
    xi_J: quantity("number", "Jakob's coefficient"),
    b_min: quantity("number", "Row pitch below which the diagonal gap is the narrowest"),
    g: quantity("number", "Pitch at the narrowest gap"),
    xi_lam: quantity("number", "Laminar part"),
    f_line: quantity("number", "Factor for the pitches, in line"),
    f_stag: quantity("number", "Factor for the pitches, staggered"),
    xi_turb: quantity("number", "Turbulent part"),
    F: quantity("number", "Weight of the turbulent part"),
    n: quantity("number", "Narrowest sections passed"),
  },
  outputs: { dp: drop("Pressure drop", "Δp"), xi: quantity("number", "Loss coefficient of one row", { above: 0 }) },
  equations: [
    'xi_J = if(arrangement == "staggered", (1 + 0.47 / (a - 1)^1.08) * Re^-0.16, ' +
      "(0.176 + 0.32 * b / (a - 1)^(0.43 + 1.13 / b)) * Re^-0.15)",
    "b_min = sqrt(2 * a + 1) / 2",
    'g = if(arrangement == "staggered" and b < b_min, sqrt(a^2 / 4 + b^2), a)',
    "xi_lam = 280 * pi * ((sqrt(b) - 0.6)^2 + 0.75) / ((4 * a * b - pi) * g^1.6 * Re)",
    "f_line = (0.22 + 1.2 * (1 - 0.94 / b)^0.6 / (a - 0.85)^1.3) * 10^(0.47 * (b / a - 1.5)) + 0.03 * (a - 1) * (b - 1)",
    "f_stag = 2.5 + 1.2 / (a - 0.85)^1.08 + 0.4 * (b / a - 1)^3 - 0.01 * (a / b - 1)^3",
    'xi_turb = if(arrangement == "inline", f_line / Re^(0.1 * b / a), f_stag / Re^0.25)',
    'F = if(arrangement == "inline", 1 - exp(-(Re + 1000) / 2000), 1 - exp(-(Re + 200) / 1000))',
    'xi = if(method == "jakob", xi_J, method == "chart", chi * f, xi_lam + xi_turb * F)',
    `n = if(${vdi} and arrangement == "staggered" and b < b_min, max(rows - 1, 1), rows)`,
    "dp = xi * n * rho * w_max^2 / 2",
  ],
  requires: tubesApart,
  ranges: [
    { of: "Re", min: 2000, max: 4e4, when: 'method == "jakob"' },
    { of: "Re", min: 1, max: 3e5, when: vdi },
    { of: "rows", min: 10, when: vdi, note: "A shallow bank loses somewhat more in each row." },
    { of: "tubes_per_row", min: 10, when: vdi },
    { of: "L_d", min: 10, when: vdi },
  ],
  example: {
    inputs: { Re: 17200, a: 1.62, b: 2.22, rows: 31, arrangement: "staggered", rho: "2.42 kg/m3", w_max: "13 m/s" },
    outputs: { xi: 0.3623, dp: "2296.7 Pa" },
    origin: "Model-computed apart from this code; agrees with the library TORCHE",
  },
});
