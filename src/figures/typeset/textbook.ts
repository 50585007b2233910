import { type Expression, mapChildren, type Operator } from "../../core/index.ts";

const nowhere = { start: 0, end: 0 };

export const numberOf = (value: number): Expression => ({
  ...nowhere,
  kind: "number",
  value,
  digits: String(value),
  unit: "",
});

export function operation(left: Expression, operator: Operator, right: Expression): Expression {
  return { ...nowhere, kind: "binary", operator, left, right };
}

const called = (name: string, argument: Expression): Expression => ({
  ...nowhere,
  kind: "call",
  name,
  args: [argument],
});

/** Writes out the functions that exist for the sake of accuracy, as a textbook prints them. */
export function asInTextbook(expression: Expression): Expression {
  if (expression.kind === "negate" && expression.operand.kind === "call" && expression.operand.name === "expm1")
    return operation(numberOf(1), "-", asInTextbook({ ...expression.operand, name: "exp" }));
  const plain = mapChildren(expression, asInTextbook);
  if (plain.kind !== "call") return plain;
  const [first, second] = plain.args as [Expression, Expression];
  if (plain.name === "expm1") return operation(called("exp", first), "-", numberOf(1));
  if (plain.name === "ln1p") {
    const sum =
      first.kind === "negate" ? operation(numberOf(1), "-", first.operand) : operation(numberOf(1), "+", first);
    return called("ln", sum);
  }
  // Each argument is written twice, so nested means would double the formula at every level.
  if (plain.name === "logmean" && plain.args.every(({ kind }) => kind === "name" || kind === "number"))
    return operation(operation(first, "-", second), "/", called("ln", operation(first, "/", second)));
  return plain;
}
