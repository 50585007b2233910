import { library } from "../../nodes/index.ts";
import { attempt, readLiteral } from "../../src/core/index.ts";

/** Runs one node without a graph. Text is read as in a file; numbers and structures pass as they are. */
export function runNode(type, given) {
  const node = library.get(type);
  const read = ([name, value]) => [
    name,
    typeof value === "string" ? readLiteral(value, node.inputs[name].type) : value,
  ];
  const inputs = Object.fromEntries(Object.entries(given).map(read));
  const { value, error, warnings } = attempt((step) => step.use(node, inputs));
  return { ...value, error, warnings: warnings.map(({ message }) => message) };
}

/** The rows of a table of known values, as [type, inputs, outputs]. */
export function knownCases(tables) {
  return Object.entries(tables).flatMap(([type, { inputs, outputs, rows }]) =>
    rows.map((row) => [
      type,
      Object.fromEntries(inputs.map((name, i) => [name, row[i]])),
      Object.fromEntries(outputs.map((name, i) => [name, row[inputs.length + i]])),
    ]),
  );
}

/** Where `f` changes by more than 1 % within a step of 0.1 %, as [place to two digits, change in whole %]. */
export function jumpsOf(f, from, to) {
  const jumps = [];
  let before = f(from);
  for (let x = from * 1.001; x < to; x *= 1.001) {
    const value = f(x);
    if (!(Math.abs(value / before - 1) < 0.01))
      jumps.push([Number(x.toPrecision(2)), Math.round(100 * (value / before - 1))]);
    before = value;
  }
  return jumps;
}
