import {
  compileExpression,
  constants,
  displayUnit,
  type EquationLine,
  type Expression,
  fromSI,
  isDimensionless,
  mapChildren,
  parseUnit,
  partsOf,
  type Quantity,
  quantities,
  quantityIn,
  quantityOfUnit,
  type Term,
  type UnitSystem,
} from "../../core/index.ts";
import { numberOf, operation } from "./textbook.ts";

/** An equation with its numbers put in. Whoever keys them into a calculator, minding the units, gets the result. */
export interface Substitution {
  /** A value that is hidden or absent stays a name. */
  readonly numbers: Expression;
  /** The result; twice where the line counts from another zero than the result is shown in. */
  readonly results: readonly Expression[];
}

const resultDigits = 4;
const mostDigits = 16;
const nowhere = { start: 0, end: 0 };

/** Its `value` is what a person calculates with: the digits times the unit's size, whatever the unit's zero. */
function literal(
  value: number,
  quantity: Quantity,
  unit: string,
  significant: number,
): Extract<Expression, { kind: "number" }> {
  const shown = Number(fromSI(value, unit, quantity).toPrecision(significant));
  const size = Math.abs(shown);
  const digits = size !== 0 && (size < 1e-3 || size >= 1e7) ? shown.toExponential() : String(shown);
  return { ...nowhere, kind: "number", digits, unit, value: shown * parseUnit(unit).factor };
}

const quantityOfTerm = ({ port }: Term): Quantity => quantityIn(port.type) ?? quantities.number;

function evaluate(expression: Expression, terms?: EquationLine["terms"]): number {
  const names = [...(terms?.keys() ?? [])];
  const frame = Float64Array.from(terms?.values() ?? [], ({ value }) => Number(value));
  return compileExpression(expression, { slotOf: (name) => names.indexOf(name), codeOf: () => 0 })(frame);
}

/** Replaces what cannot be keyed in as printed: a look-up in a table, and the logarithmic mean of equal values. */
function spelledOut(expression: Expression, terms: EquationLine["terms"]): Expression {
  const plain = mapChildren(expression, (part) => spelledOut(part, terms));
  if (plain.kind !== "call") return plain;
  const [first, second] = plain.args as [Expression, Expression];
  if (plain.name === "logmean" && Math.abs(evaluate(first, terms) / evaluate(second, terms) - 1) < 2e-3)
    return operation(operation(first, "+", second), "/", numberOf(2));
  if (plain.name !== "interp") return plain;
  const x = evaluate(first, terms);
  const above = plain.args.findIndex((argument, i) => i >= 3 && i % 2 === 1 && evaluate(argument, terms) >= x);
  if (above < 0) return plain;
  const [x1, y1, x2, y2] = plain.args.slice(above - 2) as [Expression, Expression, Expression, Expression];
  const share = operation(operation(first, "-", x1), "/", operation(x2, "-", x1));
  return operation(y1, "+", operation(operation(y2, "-", y1), "*", share));
}

/** Units that multiply out without factors, as far as the system has them. Money keeps its hours and years. */
function workingUnit(value: number, quantity: Quantity, system: UnitSystem | undefined): string {
  if (quantity === quantities.angle) return "°";
  if (isDimensionless(quantity.dimension)) return "";
  if (quantity === quantities.time || quantity.base.includes("¤")) return displayUnit(value, quantity, { system });
  if (system === "US") return quantity === quantities.length ? "ft" : (quantity.us[0] ?? "");
  return quantity === quantities["molar-mass"] ? "kg/kmol" : quantity.base;
}

function agrees(found: number, wanted: number): boolean {
  return Math.abs(found - wanted) <= 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(wanted))) + 1 - resultDigits);
}

/** A value as the result of a line: in the unit chosen for its port, to four digits. */
export function resultOf(term: Term, system: UnitSystem | undefined): Extract<Expression, { kind: "number" }> {
  const [value, quantity] = [Number(term.value), quantityOfTerm(term)];
  const unit = displayUnit(value, quantity, { system, unit: system === "US" ? undefined : term.port.unit });
  return literal(value, quantity, unit, term.port.type.kind === "count" ? mostDigits : resultDigits);
}

/**
 * Temperatures stand in °C or °F where the line holds with those numbers as they are, as in a difference, and else
 * count from absolute zero. The numbers get as many digits as the result needs.
 */
export function substitute(
  { applied, terms, result }: EquationLine,
  system?: UnitSystem,
  hidden: (term: Term) => boolean = () => false,
): Substitution {
  const expression = spelledOut(applied, terms);
  const [customary, absolute] = system === "US" ? ["°F", "°R"] : ["°C", "K"];
  const exact = typeof result.value === "number" ? result.value : Number.NaN;
  const [measured, shown] = [quantityOfTerm(result), resultOf(result, system)];
  const onlyAdds = partsOf(expression).every((part) => part.kind !== "binary" || "+-".includes(part.operator));
  const unitOf = (value: number, quantity: Quantity, degrees: string): string => {
    if (quantity === quantities.temperature) return degrees;
    if (degrees === absolute && quantity === quantities["temperature-difference"]) return absolute;
    const alike = onlyAdds && quantity.base === measured.base && parseUnit(shown.unit).zero === undefined;
    return alike && Number.isFinite(exact) ? shown.unit : workingUnit(value, quantity, system);
  };
  const put = (degrees: string, digits: number, masked: (term: Term) => boolean = () => false): Expression => {
    const figure = (value: number, quantity: Quantity, significant: number): Expression =>
      literal(value, quantity, unitOf(value, quantity, degrees), significant);
    const visit = (part: Expression): Expression => {
      if (part.kind === "number" && parseUnit(part.unit).zero) return figure(part.value, quantityOfUnit(part.unit), 10);
      if (part.kind !== "name") return mapChildren(part, visit);
      const [constant, term] = [constants.get(part.name), terms.get(part.name)];
      if (constant?.unit) {
        const unit = system === "US" ? (part.name === "g_n" ? "ft/s2" : "Btu/(h*ft2*°R4)") : constant.unit;
        return literal(constant.value, quantityOfUnit(constant.unit), unit, digits);
      }
      if (typeof term?.value !== "number" || masked(term)) return part;
      return figure(term.value, quantityOfTerm(term), term.port.type.kind === "count" ? mostDigits : digits);
    };
    return visit(expression);
  };
  if (Number.isNaN(exact)) return { numbers: put(absolute, resultDigits, hidden), results: [] };

  const outcomeIn = (degrees: string): ReturnType<typeof literal> => {
    const ownZero = parseUnit(shown.unit).zero !== undefined || measured === quantities.temperature;
    const isDifference = measured.scale === "difference";
    return ownZero && !isDifference ? literal(exact, measured, unitOf(exact, measured, degrees), resultDigits) : shown;
  };
  const holds = (degrees: string, digits: number): boolean => {
    const { unit } = outcomeIn(degrees);
    return agrees(evaluate(put(degrees, digits)) / parseUnit(unit).factor, fromSI(exact, unit, measured));
  };
  const hasTemperatures = [...terms.values()].some((term) => quantityOfTerm(term) === quantities.temperature);
  const degrees =
    holds(customary, 13) || (!hasTemperatures && measured !== quantities.temperature) ? customary : absolute;
  let digits = resultDigits;
  while (digits <= mostDigits && !holds(degrees, digits)) digits++;
  const outcome = outcomeIn(degrees);
  // A result that is nothing but rounding noise is met by no number of digits.
  const numbers = put(degrees, digits > mostDigits ? resultDigits : digits, hidden);
  return { numbers, results: outcome.unit === shown.unit ? [shown] : [outcome, shown] };
}
