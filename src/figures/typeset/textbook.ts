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

const isQuotient = (part: Expression): boolean => part.kind === "binary" && part.operator === "/";

/** A product as its factors up to the last quotient, and those after it. */
function afterQuotient(product: Expression): [before: Expression, after: Expression] | undefined {
  if (product.kind !== "binary" || product.operator !== "*" || isQuotient(product.right)) return undefined;
  const { left, right } = product;
  const endsInQuotient = isQuotient(left.kind === "binary" && left.operator === "*" ? left.right : left);
  if (endsInQuotient) return [left, right];
  const split = afterQuotient(left);
  return split && [split[0], operation(split[1], "*", right)];
}

/** Sets a / b * c / d as two fractions, and writes out the functions that exist for the sake of accuracy. */
export function asInTextbook(expression: Expression): Expression {
  if (expression.kind === "negate" && expression.operand.kind === "call" && expression.operand.name === "expm1")
    return operation(numberOf(1), "-", asInTextbook({ ...expression.operand, name: "exp" }));
  const plain = mapChildren(expression, asInTextbook);
  if (plain.kind === "binary" && plain.operator === "/") {
    const split = afterQuotient(plain.left);
    return split ? operation(split[0], "*", operation(split[1], "/", plain.right)) : plain;
  }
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
