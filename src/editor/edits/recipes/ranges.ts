import { type Expression, ExpressionError, type Graph, parseExpression, partsOf } from "../../../core/index.ts";

type Range = NonNullable<Graph["ranges"]>[number];

function mentionsIn(text: string | undefined, name: string): Expression[] {
  try {
    const parts = text === undefined ? [] : partsOf(parseExpression(text));
    return parts.filter((part) => part.kind === "name" && part.name === name);
  } catch (error) {
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}

/** Whether a range of validity speaks of this parameter or result. */
export function mentions({ of, when }: Range, name: string): boolean {
  return mentionsIn(of, name).length + mentionsIn(when, name).length > 0;
}

export function renameInRanges({ ranges = [] }: Graph, from: string, to: string): void {
  // A name's span takes in the brackets around it.
  const renamed = (text: string): string =>
    mentionsIn(text, from)
      .sort((a, b) => b.start - a.start)
      .reduce((rest, { start }) => rest.slice(0, start) + rest.slice(start).replace(from, to), text);
  for (const range of ranges) {
    range.of = renamed(range.of);
    if (range.when !== undefined) range.when = renamed(range.when);
  }
}

export function dropRangesOf(graph: Graph, name: string): void {
  if (graph.ranges?.some((range) => mentions(range, name)))
    graph.ranges = graph.ranges.filter((range) => !mentions(range, name));
}
