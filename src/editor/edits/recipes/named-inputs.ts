import { type Graph, type GraphNode, namesIn, orderEquations, own } from "../../../core/index.ts";

/** The names that equations read and do not define. */
function namesRead(texts: readonly string[]): string[] {
  const { equations } = orderEquations(texts);
  const defined = new Set(equations.map(({ name }) => name));
  return equations.flatMap(({ expression }) => namesIn(expression)).filter((name) => !defined.has(name));
}

/**
 * Ties each empty input of a Formula to the parameter of its name, as a named cell would be. Names that the equations
 * `before` already had are left, for the user may have emptied them.
 */
export function tieToParameters({ parameters }: Graph, node: GraphNode, before: readonly string[] = []): void {
  const known = new Set(namesRead(before));
  for (const name of namesRead(node.equations ?? [])) {
    if (own(parameters, name) && !known.has(name) && own(node.inputs, name) === undefined)
      node.inputs = { ...node.inputs, [name]: { parameter: name } };
  }
}
