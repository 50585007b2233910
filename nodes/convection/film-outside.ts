import {
  type Arguments,
  calculate,
  choice,
  defineMethod,
  defineNode,
  fail,
  formatNumber,
  method,
  quantity,
  type Step,
  structure,
} from "../../src/core/index.ts";
import { sideStructure } from "../fluids/stream-structure.ts";
import type { Bundle } from "../geometry/bundle.ts";
import { annulus } from "../geometry/ducts.ts";
import { airCoolerBank, airCoolerSide } from "../geometry/example-cases.ts";
import { crossVelocity, slowerVelocities } from "../geometry/outer-flow.ts";
import { bundle, length, pattern } from "../geometry/tubes.ts";
import { bankGnielinski } from "./bank-gnielinski.ts";
import { bankZukauskas, zukauskasBoundaries } from "./bank-zukauskas.ts";
import { bankNormative } from "./boiler-method.ts";
import { mu_ratio, Nu, Pr, Pr_wall, Re } from "./criteria.ts";
import {
  type Conditions,
  conditionsOf,
  correction,
  film,
  filmOutputs,
  labelsOf,
  type Relation,
  t_wall,
} from "./film.ts";
import { reynolds } from "./numbers.ts";
import { donohue } from "./shell-donohue.ts";

interface CrossFlow extends Conditions {
  readonly bundle: Bundle;
  readonly m: number;
  /** In the narrowest section. */
  readonly w: number;
  readonly finish: "rough" | "machined";
}

/** What the relations for banks take, with Re formed from `w` and `l`. */
function criteria({ bundle, state, Pr, Pr_wall, mu_ratio }: CrossFlow, w: number, l: number, step: Step) {
  const { a, b, rows, arrangement } = bundle;
  return { Re: step.use(reynolds, { w, l, nu: state.nu }).Re, Pr, Pr_wall, mu_ratio, a, b, rows, arrangement };
}

/** Warns where Nu jumps so near that a loop through the velocity could settle on either side, or on neither. */
function warnOfJump(given: Arguments<typeof bankZukauskas.inputs>, step: Step): void {
  for (const boundary of zukauskasBoundaries) {
    const distance = Math.abs(Math.log(given.Re / boundary));
    if (distance > 0.7) continue;
    const at = (Re: number): number => calculate(bankZukauskas, { ...given, Re }).Nu;
    const jump = at(boundary * (1 + 1e-9)) / at(boundary) - 1;
    if (Math.abs(jump) < 0.03 || distance > 2 * Math.abs(Math.log1p(jump))) continue;
    step.warn(
      `Re = ${formatNumber(given.Re)} is near ${formatNumber(boundary)}, where Žukauskas's relation jumps by ` +
        `${Math.round(100 * Math.abs(jump))} %. A loop may have two solutions here, or none. Gnielinski's has no such jump.`,
    );
  }
}

const zukauskas = (edition: "1972" | "1987"): Relation<CrossFlow> => ({
  label: `Žukauskas, ${edition}`,
  nusselt(flow, step) {
    const l = flow.bundle.d_out;
    const given = { ...criteria(flow, flow.w, l, step), edition };
    const { Nu } = step.use(bankZukauskas, given);
    warnOfJump(given, step);
    return { Nu, Re: given.Re, l };
  },
});

const meanVelocity = defineMethod({
  title: "Donohue's mean velocity",
  inputs: {
    m: quantity("mass-flow", "Mass flow", { symbol: "ṁ" }),
    rho: quantity("density", "Density"),
    A_L: quantity("area", "Free section along the tubes"),
    A_P: quantity("area", "Free section across the tubes"),
  },
  locals: {
    w_L: quantity("velocity", "Velocity along the tubes"),
    w_P: quantity("velocity", "Velocity across the tubes"),
  },
  outputs: { w_m: quantity("velocity", "Mean velocity") },
  equations: ["w_L = m / (rho * A_L)", "w_P = m / (rho * A_P)", "w_m = sqrt(w_L * w_P)"],
});

const relations = {
  zukauskas: zukauskas("1987"),
  "zukauskas-1972": zukauskas("1972"),
  gnielinski: {
    label: "Gnielinski (VDI)",
    nusselt(flow, step) {
      const l = (Math.PI * flow.bundle.d_out) / 2;
      step.show("Half the circumference of a tube", "l", l, "length");
      const given = criteria(flow, slowerVelocities(flow.bundle, flow.w, step).w_0, l, step);
      return { Nu: step.use(bankGnielinski, given).Nu, Re: given.Re, l };
    },
  },
  normative: {
    label: "Boiler method",
    nusselt(flow, step) {
      if (flow.state.phase !== "gas")
        step.warn("The boiler method was fitted to air and flue gas. For a liquid, use another relation.", "range");
      // The method's own correction allows for a narrow diagonal, which only a rectangular bank can have.
      const { bundle, w } = flow;
      const diagonal = bundle.kind === "bank" && bundle.arrangement === "staggered";
      const given = criteria(flow, diagonal ? slowerVelocities(bundle, w, step).w_row : w, bundle.d_out, step);
      return { Nu: step.use(bankNormative, given).Nu, Re: given.Re, l: bundle.d_out };
    },
  },
  donohue: {
    label: "Donohue",
    nusselt(flow, step) {
      const { bundle, m, state, finish } = flow;
      if (bundle.kind === "bank")
        fail("Donohue's relation is for a baffled shell. Choose another for a rectangular bank.");
      const { w_m } = step.use(meanVelocity, {
        m,
        rho: state.rho,
        A_L: bundle.window_section,
        A_P: bundle.cross_section,
      });
      const given = criteria(flow, w_m, bundle.d_out, step);
      const { D_h } = step.use(annulus, bundle);
      const baffles = bundle.kind === "disc-ring" ? bundle.kind : (`segmental-${finish}` as const);
      return { Nu: step.use(donohue, { ...given, baffles, D_h }).Nu, Re: given.Re, l: bundle.d_out };
    },
  },
} satisfies Record<string, Relation<CrossFlow>>;

const usual = { bank: "zukauskas", segmental: "donohue", "disc-ring": "normative" } as const;

export const filmOutside = defineNode({
  type: "film.outside",
  family: "Convection",
  title: "Film outside the tubes",
  explanation:
    "The film coefficient of the stream that crosses the tubes, with its properties at the mean temperature and " +
    "the inlet pressure. Each relation gets the velocity and the length that it was fitted with. The usual one is " +
    "Žukauskas's for a rectangular bank, Donohue's for segmental baffles and the boiler method for discs and " +
    "rings; only Donohue's allows for leaks past baffles. A rectangular bank needs the tube length, which sets its " +
    "section. A Formula node wired in takes the place of the chosen relation: it may read Re (in the narrowest " +
    "section), Pr, Pr_wall, mu_ratio, a, b and rows, and must give Nu on the outer diameter.",
  source: "VDI Heat Atlas, chapter G7, and the source of the chosen relation",
  keywords: [
    "h",
    "alpha",
    "htc",
    "přestup",
    "heat transfer coefficient",
    "shell side",
    "součinitel přestupu tepla",
    "přestup vně trubek",
  ],
  inputs: {
    side: structure(sideStructure, "Side outside the tubes"),
    bundle,
    length: { ...length, optional: true },
    method: choice("Relation", { usual: "Usual for the bundle", ...labelsOf(relations) }, { default: "usual" }),
    t_wall,
    finish: choice(
      "Bore of the shell, for Donohue",
      { rough: "Rough", machined: "Machined" },
      { default: "rough", minor: true },
    ),
    correction,
    formula: method(
      "Own formula, in place of the relation",
      { takes: { Re, Pr, Pr_wall, mu_ratio, a: pattern.a, b: pattern.b, rows: pattern.rows }, gives: { Nu } },
      { optional: true, minor: true },
    ),
  },
  outputs: filmOutputs("α_out", "Velocity in the narrowest section"),
  compute({ side, bundle, length, method, t_wall, finish, correction, formula }, step) {
    const { state, Pr, Pr_wall, mu_ratio } = conditionsOf(side, t_wall, step);
    const w = crossVelocity(bundle, length, side.m, state.rho, step);
    const flow: CrossFlow = { state, Pr, Pr_wall, mu_ratio, bundle, m: side.m, w, finish };
    const chosen: Relation<CrossFlow> = formula
      ? {
          label: "Own formula",
          nusselt(_, own) {
            const given = criteria(flow, w, bundle.d_out, own);
            return { Nu: own.use(formula, given).Nu, Re: given.Re, l: bundle.d_out };
          },
        }
      : relations[method === "usual" ? usual[bundle.kind] : method];
    const fitting = () => Object.values(relations).filter((one) => one !== relations.donohue || bundle.kind !== "bank");
    const { alpha, Re, Nu } = film(chosen, fitting, flow, correction, step);
    return { alpha, w, Re, Nu, Pr };
  },
  example: {
    inputs: { side: airCoolerSide("hot"), bundle: airCoolerBank, length: "1.8227 m", method: "zukauskas" },
    outputs: { alpha: "64.63 W/(m2*K)" },
    tolerance: 0.03,
    origin: "Model-computed by a separate script for P. Winter's air cooler (2011)",
  },
});
