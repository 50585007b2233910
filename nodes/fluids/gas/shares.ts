import { fail, formatQuantity, type Port, quantity, type Step } from "../../../src/core/index.ts";
import type { Amounts } from "./nasa.ts";
import { type Formula, formulas, species } from "./species.ts";

/** "C₂H₆" */
export function chemicalSymbol(formula: string): string {
  return formula.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
}

type SharePorts = Record<Formula, Port<number> & { default: number }>;

/** A port for each species' share of the volume. Those in `onCard` come first, and the rest are minor. */
export function sharePorts(onCard: readonly Formula[]): SharePorts {
  const combustible = formulas.filter((formula) => species[formula].lhv);
  const ports = [...new Set([...onCard, ...combustible, ...formulas])].map((formula) => {
    const options = { symbol: chemicalSymbol(formula), default: 0, min: 0 };
    const { label } = species[formula];
    return [formula, quantity("fraction", label, onCard.includes(formula) ? options : { ...options, minor: true })];
  });
  return Object.fromEntries(ports) as SharePorts;
}

/** The shares that are present, scaled to a sum of exactly 1. A sum that is off by more than 0.5 % is an error. */
export function normalisedShares(given: Readonly<Record<Formula, number>>, step: Step): Amounts {
  const present = formulas.filter((formula) => given[formula] > 0);
  const sum = present.reduce((total, formula) => total + given[formula], 0);
  if (sum === 0) fail("The gas has no components yet. Give each one's share of the volume, such as CH₄ = 98 %.");
  if (Math.abs(sum - 1) > 0.005 + 1e-12) {
    const scaled = present.map((formula) => [formula, `${Number((100 * (given[formula] / sum)).toPrecision(6))} %`]);
    fail(
      `The shares add up to ${formatQuantity(sum, "fraction", { digits: 5 })}, not 100 %. Correct them, or normalise them.`,
      Number.isFinite(sum) ? { label: "Normalise to 100 %", inputs: Object.fromEntries(scaled) } : undefined,
    );
  }
  step.show("Sum of the shares, which are then scaled to 100 %", "Σx", sum, "fraction");
  return Object.fromEntries(present.map((formula) => [formula, given[formula] / sum]));
}
