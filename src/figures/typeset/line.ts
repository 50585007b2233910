import { type EquationLine, symbolFor, symbolOf, type Term, type UnitSystem } from "../../core/index.ts";
import { substitute } from "./substitute.ts";
import { equationTex, expressionTex } from "./tex.ts";

export interface WorkingOptions {
  readonly system?: UnitSystem | undefined;
  /** The length of a line, in em of the formulas' type. */
  readonly room?: number | undefined;
  /** For exercises: the values that must not show. In a formula they stay symbols. */
  readonly hidden?: ((term: Term) => boolean) | undefined;
}

/** The three stages of one line of working, in TeX. */
export interface LineTex {
  /** `symbol = formula` */
  readonly symbolic: string;
  /** The formula with its numbers; absent where it would only repeat the formula or the result. */
  readonly numbers: string | undefined;
  /** None if it could not be computed; "?" if it is hidden. */
  readonly results: readonly string[];
}

export function lineTex(line: EquationLine, { system, room, hidden }: WorkingOptions = {}): LineTex {
  const symbol = (name: string): string => {
    const term = name === line.result.name ? line.result : line.terms.get(name);
    return term ? symbolFor(name, term.port) : symbolOf(name);
  };
  const options = { symbol, room };
  const substitution = substitute(line, system, hidden);
  const numbers = expressionTex(substitution.numbers, options);
  const formula = expressionTex(line.expression, options);
  const masked = hidden?.(line.result);
  const repeats = numbers === formula || substitution.numbers.kind === "number";
  const results = masked ? ["\\text{?}"] : substitution.results.map((result) => expressionTex(result));
  return {
    symbolic: equationTex(line.result.name, line.expression, options),
    numbers: repeats ? undefined : numbers,
    results: results.filter((result) => result !== formula),
  };
}
