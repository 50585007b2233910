import { choice, defineMethod, defineNode, quantity, type Step, structure } from "../../src/core/index.ts";
import { reynolds } from "../convection/numbers.ts";
import { meanState, showProperties } from "../convection/side-state.ts";
import { sideStructure } from "../fluids/stream-structure.ts";
import type { Bundle } from "../geometry/bundle.ts";
import { crossings, crossingsOf } from "../geometry/crossings.ts";
import { velocity } from "../geometry/ducts.ts";
import { airCoolerBank, airCoolerSide } from "../geometry/example-cases.ts";
import { crossVelocity, slowerVelocities } from "../geometry/outer-flow.ts";
import { bundle, length } from "../geometry/tubes.ts";
import { kuceraThesis } from "../sources.ts";
import { bankDrop, bankRelations } from "./bank-drop.ts";
import { checkIncompressible, margin, partsOfDrop } from "./drop-step.ts";
import { drop, localLoss } from "./losses.ts";

const drops = {
  dp: drop("Pressure drop", "Δp"),
  dp_bank: { ...drop("Loss across the tubes", "Δp_bank"), minor: true },
  dp_turns: { ...drop("Loss in the turns", "Δp_turns"), minor: true },
} as const;

const total = defineMethod({
  title: "All crossings together",
  inputs: {
    crossings,
    turns: quantity("number", "Turns", { symbol: "n_t" }),
    dp_crossing: drop("Loss in one crossing", "Δp_c"),
    dp_turn: drop("Loss in one turn", "Δp_t"),
    margin,
  },
  outputs: drops,
  equations: [
    "dp_bank = crossings * dp_crossing",
    "dp_turns = turns * dp_turn",
    "dp = (1 + margin) * (dp_bank + dp_turns)",
  ],
});

function turnVelocity(bundle: Bundle, m: number, rho: number, w: number, step: Step): number {
  if (bundle.kind === "bank") return slowerVelocities(bundle, w, step).w_0;
  step.note("The stream turns in the opening of a baffle.");
  return step.use(velocity, { m, rho, A: bundle.window_section }).w;
}

export const shellDrop = defineNode({
  type: "pressure.shell",
  family: "Pressure drop",
  title: "Pressure drop outside",
  explanation:
    "What the outer stream loses in crossing the tubes and in turning between crossings. A shell has one turn for " +
    "each crossing, at the velocity in a baffle's opening. A rectangular bank has one between each two passes, at " +
    "the velocity in the empty duct. Nozzles are left out. So are leaks past the baffles, which in a shell with " +
    "segmental baffles often halve the drop: the result errs on the high side there.",
  source: `${kuceraThesis}, and the source of the chosen relation`,
  keywords: ["dp", "shell side", "bank", "draught loss", "tlaková ztráta", "mezitrubkový prostor"],
  inputs: {
    side: structure(sideStructure, "Side outside the tubes"),
    bundle,
    length,
    method: choice("Relation", bankRelations, { default: "gaddis-gnielinski" }),
    zeta_turn: quantity("number", "Loss coefficient of a turn", {
      symbol: "ζ_turn",
      min: 0,
      default: 2.4,
      minor: true,
    }),
    margin,
  },
  outputs: { ...drops, w: quantity("velocity", "Velocity in the narrowest section", { minor: true }) },
  compute({ side, bundle, length, method, zeta_turn, margin }, step) {
    const { a, b, rows, arrangement, d_out } = bundle;
    const state = meanState(side);
    const { rho, nu } = state;
    showProperties(state, step);
    const w = crossVelocity(bundle, length, side.m, rho, step);
    const { Re } = step.use(reynolds, { w, l: d_out, nu });
    const open = bundle.kind === "bank";
    const tubes_per_row = open ? bundle.tubes_per_row : undefined;
    const L_d = length / d_out;
    const dp_crossing = step.use(bankDrop, {
      Re,
      a,
      b,
      rows,
      arrangement,
      rho,
      w_max: w,
      method,
      tubes_per_row,
      L_d,
    }).dp;
    const crossings = crossingsOf(bundle, length, step);
    const turns = open ? crossings - 1 : crossings;
    const w_turn = turns > 0 && zeta_turn > 0 ? turnVelocity(bundle, side.m, rho, w, step) : 0;
    const dp_turn = w_turn > 0 ? step.use(localLoss, { zeta: zeta_turn, rho, w: w_turn }).dp : 0;
    const { dp, dp_bank, dp_turns } = step.use(total, { crossings, turns, dp_crossing, dp_turn, margin });
    checkIncompressible(state, Math.max(w, w_turn), dp, step);
    return { dp, dp_bank, dp_turns, w };
  },
  figures: ({ dp_bank, dp_turns, margin }) => [
    partsOfDrop({ "Across the tubes": dp_bank, Turns: dp_turns, Margin: margin * (dp_bank + dp_turns) }),
  ],
  example: {
    inputs: { side: airCoolerSide("hot"), bundle: airCoolerBank, length: "1.8227 m", zeta_turn: 0 },
    outputs: { dp: "214.0 Pa" },
    tolerance: 0.01,
    origin: "Model-computed by a separate script for P. Winter's air cooler (2011)",
  },
});
