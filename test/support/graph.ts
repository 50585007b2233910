import { expect } from "vitest";
import { library } from "../../nodes/index.ts";
import { Engine, outcomeOf, readDocument } from "../../src/core/index.ts";
import { readTemplate } from "../../templates/index.ts";

/** A whole document from its interesting keys, read as a file would be. */
export const documentOf = (graph) => readDocument(JSON.stringify({ format: "heatwire", version: 1, ...graph }));

function evaluate(document, values) {
  const engine = new Engine(library, document);
  for (const [name, value] of Object.entries(values)) engine.set(name, value);
  const outcome = outcomeOf(engine);
  const said = (severity) => outcome.problems.filter((p) => p.severity === severity).map((p) => p.message);
  return { ...outcome, errors: said("error"), warnings: said("warning"), engine };
}

/** `{ results, nodes, problems }` as the command line gives them, the messages as `errors` and `warnings`, and the engine. */
export const evaluateGraph = (graph, values = {}) => evaluate(documentOf(graph), values);
export const evaluateTemplate = (name, values = {}) => evaluate(readTemplate(name), values);

/** One node with inputs as in a file; its values are in `outputs`. */
export function evaluateNode(type, inputs, settings = {}) {
  const outcome = evaluateGraph({ nodes: { node: { type, inputs, ...settings } } });
  return { ...outcome, outputs: outcome.nodes.node };
}

export function expectNear(actual, expected, tolerance = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** A Formula node. An input such as "@node.port" is a wire, and "$name" a parameter. */
export function formulaNode(equations, inputs = {}) {
  return nodeOf("formula", inputs, { equations: [equations].flat() });
}

export function nodeOf(type, inputs, settings = {}) {
  const spell = (input) =>
    input[0] === "@" ? { from: input.slice(1) } : input[0] === "$" ? { parameter: input.slice(1) } : input;
  const entries = Object.entries(inputs).map(([name, input]) => [name, spell(input)]);
  return { type, ...settings, inputs: Object.fromEntries(entries) };
}
