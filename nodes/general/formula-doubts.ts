import {
  type Expression,
  type Finding,
  type Given,
  type GraphNode,
  type NumberedEquation,
  own,
  partsOf,
  prettyUnit,
  quantities,
  quantityOfUnit,
  type Typing,
} from "../../src/core/index.ts";

const hasOwnZero = (unit: string | undefined): unit is string =>
  !!unit && quantityOfUnit(unit) === quantities.temperature;

function factorsIn(expression: Expression): Expression[] {
  const bare = (part: Expression): Expression =>
    part.kind === "negate"
      ? bare(part.operand)
      : part.kind === "call" && part.name === "abs"
        ? bare(part.args[0] ?? part)
        : part;
  return partsOf(expression).flatMap((part) =>
    part.kind === "binary" && (part.operator === "*" || part.operator === "/")
      ? [bare(part.left), bare(part.right)]
      : [],
  );
}

/** Warnings where an equation computes, but may not mean what its author meant. */
export function doubtsAbout(
  node: GraphNode,
  equations: readonly NumberedEquation[],
  given: ReadonlyMap<string, Given>,
  { ports, meanings }: Typing,
): Finding[] {
  const doubts = new Map<string, Finding>();
  const unmarked = (name: string): boolean => {
    const type = ports.get(name)?.type;
    const absolute = type?.kind === "quantity" && type.quantity === quantities.temperature;
    return absolute && !own(node.ports, name)?.quantity && hasOwnZero(given.get(name)?.unit);
  };
  for (const { name, expression, index, text } of equations) {
    const doubt = (message: string, { start, end }: Expression, port?: string): void => {
      if (!doubts.has(message))
        doubts.set(message, { severity: "warning", message, port, at: { equation: index, start, end } });
    };
    const meaning = meanings.get(name);
    const weight = meaning?.kind === "measure" ? meaning.weight : 0;
    const isMean = Math.abs(weight - 1) < 1e-3;
    for (const factor of isMean ? [] : factorsIn(expression)) {
      if (factor.kind === "name" && unmarked(factor.name)) {
        const unit = prettyUnit(given.get(factor.name)?.unit ?? "");
        const question = `Is ${factor.name} a temperature or a temperature difference?`;
        const reading = `It is typed in ${unit} and used as a factor, so it now counts in kelvins from absolute zero.`;
        doubt(`${question} ${reading} Mark it as the one you mean.`, factor, factor.name);
      } else if (factor.kind === "number" && hasOwnZero(factor.unit)) {
        const literal = text.slice(factor.start, factor.end);
        doubt(`${literal} counts as a temperature from absolute zero. For a difference, write it in K.`, factor);
      }
    }
    const summand = partsOf(expression).findLast((part) => part.kind === "name" && unmarked(part.name));
    if (summand?.kind === "name" && (weight > 1.001 || weight < -0.001)) {
      const advice = `If ${summand.name} is a temperature difference, mark it so.`;
      doubt(`${name} adds up temperatures, each counted from absolute zero. ${advice}`, summand, summand.name);
    }
    for (const part of partsOf(expression)) {
      if (part.kind !== "number" || part.digits === "1" || !ports.has(part.unit)) continue;
      const { digits, unit } = part;
      doubt(
        `In "${digits} ${unit}", ${unit} is read as a unit. To multiply by your ${unit}, write ${digits} * ${unit}.`,
        part,
      );
    }
  }
  return [...doubts.values()];
}
