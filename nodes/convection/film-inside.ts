import { choice, defineNode, fail, method, type Step, structure } from "../../src/core/index.ts";
import { sideStructure } from "../fluids/stream-structure.ts";
import { tubeVelocity } from "../geometry/ducts.ts";
import { airCoolerBank, airCoolerSide } from "../geometry/example-cases.ts";
import { bundle, length } from "../geometry/tubes.ts";
import { longitudinal } from "./boiler-method.ts";
import { d_L, mu_ratio, Nu, Pr, Pr_wall, Re } from "./criteria.ts";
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
import { grashof, reynolds } from "./numbers.ts";
import { dittusBoelter, hausen, mikheevLaminar, siederTate } from "./tube-classics.ts";
import { tubeGnielinski, tubeGnielinskiSimple } from "./tube-gnielinski.ts";

interface TubeFlow extends Conditions {
  readonly Re: number;
  readonly d_in: number;
  readonly d_L: number;
  readonly process: "heating" | "cooling";
  readonly t_wall: number | undefined;
}

const onBore = (label: string, find: (flow: TubeFlow, step: Step) => { Nu: number }): Relation<TubeFlow> => ({
  label,
  nusselt: (flow, step) => ({ Nu: find(flow, step).Nu, Re: flow.Re, l: flow.d_in }),
});

const relations = {
  gnielinski: onBore("Gnielinski", (flow, step) => step.use(tubeGnielinski, flow)),
  "gnielinski-simple": onBore("Gnielinski, short form", (flow, step) =>
    step.use(tubeGnielinskiSimple, { ...flow, form: flow.Pr < 1.5 ? "gas" : "liquid" }),
  ),
  "dittus-boelter": onBore("Dittus-Boelter", (flow, step) => step.use(dittusBoelter, { ...flow, mu: flow.state.mu })),
  "sieder-tate": onBore("Sieder-Tate", (flow, step) => step.use(siederTate, flow)),
  hausen: onBore("Hausen", (flow, step) => step.use(hausen, flow)),
  "mikheev-laminar": onBore("Mikheev, laminar", (flow, step) => {
    const { state, t_wall, d_in } = flow;
    if (t_wall === undefined)
      fail("Mikheev's relation needs the wall temperature (t_wall), which drives free convection.");
    const { Gr } = step.use(grashof, { beta: state.beta, dt: t_wall - state.t, l: d_in, nu: state.nu });
    return step.use(mikheevLaminar, { ...flow, Gr });
  }),
  normative: onBore("Boiler method", (flow, step) => step.use(longitudinal, flow)),
};

export const filmInside = defineNode({
  type: "film.inside",
  family: "Convection",
  title: "Film inside the tubes",
  explanation:
    "The film coefficient of the stream in the tubes, with its properties at the mean temperature and the inlet " +
    "pressure. The length enters through the entry region, where the film is thinner. Give the wall temperature " +
    "for the relations that allow for it. A Formula node wired in takes the place of the chosen relation: it may " +
    "read Re, Pr, Pr_wall, mu_ratio and d_L, and must give Nu on the bore.",
  source: "VDI Heat Atlas, chapter G1, and the source of the chosen relation",
  keywords: [
    "h",
    "alpha",
    "htc",
    "přestup",
    "heat transfer coefficient",
    "tube side",
    "součinitel přestupu tepla",
    "přestup v trubkách",
  ],
  inputs: {
    side: structure(sideStructure, "Side in the tubes"),
    bundle,
    length,
    method: choice("Relation", labelsOf(relations), { default: "gnielinski" }),
    t_wall,
    correction,
    formula: method(
      "Own formula, in place of the relation",
      { takes: { Re, Pr, Pr_wall, mu_ratio, d_L }, gives: { Nu } },
      { optional: true, minor: true },
    ),
  },
  outputs: filmOutputs("α_in", "Velocity in the tubes"),
  compute({ side, bundle, length, method, t_wall, correction, formula }, step) {
    const { state, Pr, Pr_wall, mu_ratio } = conditionsOf(side, t_wall, step);
    const { d_in, tube_count, tube_passes } = bundle;
    const { w } = step.use(tubeVelocity, { m: side.m, rho: state.rho, d_in, tube_count, tube_passes });
    const { Re } = step.use(reynolds, { w, l: d_in, nu: state.nu });
    const d_L = d_in / length;
    step.show("Bore over length", "d/L", d_L, "number");
    const process = side.h_out < side.h_in ? "cooling" : "heating";
    const flow: TubeFlow = { state, Pr, Pr_wall, mu_ratio, Re, d_in, d_L, process, t_wall };
    const chosen = formula
      ? onBore("Own formula", (_, own) => own.use(formula, { Re, Pr, Pr_wall, mu_ratio, d_L }))
      : relations[method];
    const { alpha, Nu } = film(chosen, () => Object.values(relations), flow, correction, step);
    return { alpha, w, Re, Nu, Pr };
  },
  example: {
    inputs: { side: airCoolerSide("cold"), bundle: airCoolerBank, length: "1.8227 m" },
    outputs: { w: "7.613 m/s", alpha: "37.89 W/(m2*K)" },
    tolerance: 0.03,
    origin: "Model-computed by a separate script for P. Winter's air cooler (2011)",
  },
});
