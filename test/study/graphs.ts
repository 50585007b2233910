import { library } from "../../nodes/index.ts";
import { Engine } from "../../src/core/index.ts";
import { runStudy } from "../../src/study/run-study.ts";
import { readTemplate } from "../../templates/index.ts";
import { documentOf } from "../support/graph.ts";

/** One Formula node, with a parameter for each of `values` and a result for each equation. */
export function formulaGraph(values, equations, nodes = {}) {
  const each = (names, entry) => Object.fromEntries(names.map((name) => [name, entry(name)]));
  const inputs = each(Object.keys(values), (parameter) => ({ parameter }));
  return documentOf({
    parameters: each(Object.keys(values), (name) => ({ value: values[name] })),
    nodes: { formula: { type: "formula", equations, inputs }, ...nodes },
    results: each(
      equations.map((equation) => equation.split(" ")[0]),
      (name) => ({ from: `formula.${name}` }),
    ),
  });
}

export const engineOf = (graph) => new Engine(library, typeof graph === "string" ? readTemplate(graph) : graph);
export const study = (graph, settings, progress = undefined) => runStudy(engineOf(graph), settings, progress);
