import { attempt, formatQuantity, quantity, type Step, type Table } from "../../src/core/index.ts";
import type { FluidState } from "../fluids/fluid.ts";
import type { Side } from "../fluids/stream-structure.ts";
import { alpha, Nu, Pr, Re } from "./criteria.ts";
import { alphaFromNusselt } from "./numbers.ts";
import { meanState, showProperties, wallState } from "./side-state.ts";

/** What both film steps know of their stream before they choose a relation. */
export interface Conditions {
  readonly state: FluidState;
  readonly Pr: number;
  readonly Pr_wall: number;
  readonly mu_ratio: number;
}

/** A way to the Nusselt number. `l` is the length with which it and the other numbers are formed. */
export interface Relation<Case, Numbers = { readonly Re: number }> {
  readonly label: string;
  nusselt(present: Case, step: Step): Numbers & { readonly Nu: number; readonly l: number };
}

type InFluid = Pick<Conditions, "state">;

export const t_wall = quantity("temperature", "Wall temperature", { symbol: "t_w", optional: true, minor: true });
export const correction = quantity("number", "Correction factor", { symbol: "ε", above: 0, default: 1, minor: true });

export const filmOutputs = (symbol: string, velocity: string) => ({
  alpha: { ...alpha, symbol },
  w: quantity("velocity", velocity),
  Re: { ...Re, minor: true } as const,
  Nu: { ...Nu, minor: true } as const,
  Pr: { ...Pr, minor: true } as const,
});

export function labelsOf<K extends string>(relations: Readonly<Record<K, { label: string }>>): Record<K, string> {
  const entries = Object.entries<{ label: string }>(relations);
  return Object.fromEntries(entries.map(([name, { label }]) => [name, label])) as Record<K, string>;
}

export function conditionsOf(side: Side, t_wall: number | undefined, step: Step): Conditions {
  const state = meanState(side);
  showProperties(state, step);
  if (t_wall === undefined) {
    step.note("No wall temperature is given, so the properties at the wall are taken to be the stream's.");
    return { state, Pr: state.Pr, Pr_wall: state.Pr, mu_ratio: 1 };
  }
  const wall = wallState(side, t_wall, step);
  step.show("Prandtl number at the wall", "Pr_w", wall.Pr, "number");
  step.show("Viscosity over that at the wall", "μ/μ_w", state.mu / wall.mu, "number");
  return { state, Pr: state.Pr, Pr_wall: wall.Pr, mu_ratio: state.mu / wall.mu };
}

function coefficient<Case extends InFluid, Numbers>(
  relation: Relation<Case, Numbers>,
  present: Case,
  factor: number,
  step: Step,
) {
  const found = relation.nusselt(present, step);
  const Nu = factor * found.Nu;
  if (factor !== 1)
    step.show(`Nusselt number times the correction of ${formatQuantity(factor, "number")}`, "Nu", Nu, "number");
  const { alpha } = step.use(alphaFromNusselt, { Nu, lambda: present.state.lambda, l: found.l });
  return { ...found, Nu, alpha };
}

function comparison<Case extends InFluid>(
  relations: readonly Relation<Case, unknown>[],
  chosen: Relation<Case, unknown>,
  present: Case,
  factor: number,
  used: number,
): Table {
  const trials = relations.map((relation) => {
    const { value, warnings } = attempt((step) => coefficient(relation, present, factor, step).alpha);
    return { relation, value, holds: value !== undefined && !warnings.some(({ kind }) => kind === "range") };
  });
  const valid = trials.flatMap(({ value, holds }) => (holds && value ? value : []));
  const spread = formatQuantity(Math.max(...valid) / Math.min(...valid) - 1, "fraction", { digits: 2 });
  return {
    kind: "table",
    title: "The relations side by side",
    columns: [
      { label: "Relation" },
      { label: "α", quantity: "heat-transfer-coefficient" },
      { label: "Against the one used", quantity: "fraction" },
      { label: "Range" },
    ],
    rows: trials.map(({ relation, value, holds }) => ({
      cells:
        value === undefined
          ? [relation.label, "—", "—", "no result"]
          : [
              relation.label,
              value,
              relation === chosen ? "used" : Math.round(1000 * (value / used - 1)) / 1000,
              holds ? "within" : "outside",
            ],
      ...(relation === chosen ? { tone: "accent" } : !holds && { tone: "muted" }),
    })),
    caption:
      valid.length > 1
        ? `Of the ${valid.length} relations within their range, the highest lies ${spread} above the lowest.`
        : `${valid.length === 1 ? "Only one" : "No"} relation is within its range here.`,
  };
}

/** Orders of magnitude in W/(m²·K), from a lecture on convection and radiation. */
const typical = [
  ["Gas, free convection", 1, 10],
  ["Liquid, free convection", 10, 1e3],
  ["Gas, forced flow", 10, 100],
  ["Liquid, forced flow", 100, 1e4],
  ["Boiling", 1e3, 1e5],
  ["Film condensation", 1e3, 1e5],
  ["Drop condensation", 1e5, 1e6],
] as const;

type Motion = "forced flow" | "free convection";

function typicalValues({ phase }: FluidState, motion: Motion): Table {
  const present = `${phase === "gas" ? "Gas" : "Liquid"}, ${motion}`;
  return {
    kind: "table",
    title: "Typical film coefficients",
    columns: [
      { label: "Kind of flow" },
      { label: "From", quantity: "heat-transfer-coefficient" },
      { label: "To", quantity: "heat-transfer-coefficient" },
    ],
    rows: typical.map((cells) => ({ cells, ...(cells[0] === present && { tone: "accent" }) })),
    caption: "Orders of magnitude only. A compressed gas reaches several times the value at atmospheric pressure.",
  };
}

/** The film coefficient by the chosen relation. Its working sets every fitting relation beside it. */
export function film<Case extends InFluid, Numbers>(
  chosen: Relation<Case, Numbers>,
  fitting: () => readonly Relation<Case, Numbers>[],
  present: Case,
  factor: number,
  step: Step,
  motion: Motion = "forced flow",
): Numbers & { alpha: number; Nu: number } {
  const result = coefficient(chosen, present, factor, step);
  step.figure(() => comparison([...new Set([...fitting(), chosen])], chosen, present, factor, result.alpha));
  step.figure(() => typicalValues(present.state, motion));
  return result;
}
