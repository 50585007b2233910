import { type Graph, type GraphDocument, own } from "../../core/index.ts";

/** A node's path as the path of the graph that holds it, and its id there. */
export function splitPath(path: string): [graph: string, id: string] {
  const cut = path.lastIndexOf("/");
  return [path.slice(0, Math.max(cut, 0)), path.slice(cut + 1)];
}

/** The graph inside the subgraph node at `path`; "" is the document's own. */
export function graphAt(document: GraphDocument, path: string): Graph | undefined {
  let graph: Graph | undefined = document;
  for (const id of path ? path.split("/") : []) {
    const name: string | undefined = own(graph?.nodes, id)?.graph;
    graph = name === undefined ? undefined : own(document.subgraphs, name);
  }
  return graph;
}

/** `wanted` as a usable name that `taken` does not have yet. */
export function freeName(wanted: string, taken: object | undefined): string {
  const plain = wanted.normalize("NFD").replace(/\p{M}/gu, "");
  const base = plain.replace(/[^A-Za-z0-9_-]+/g, "_").replace(/^_+|_+$/g, "") || "value";
  // `in` also passes over what every object inherits, such as "constructor".
  const isTaken = (name: string): boolean => name in (taken ?? {});
  if (!isTaken(base)) return base;
  const stem = base.replace(/_\d+$/, "");
  let number = 2;
  while (isTaken(`${stem}_${number}`)) number++;
  return `${stem}_${number}`;
}
