import type { Graph, NodeView, UnitSystem } from "../../core/index.ts";
import { graphAt } from "../edits/paths.ts";
import { engine, useDocument } from "./document.ts";

/** A node with its values; "" is the document itself. The component renders again only when that node changes. */
export function useNode(path: string): NodeView | undefined {
  return useDocument(() => engine.node(path));
}

/** The graph inside the subgraph node at `path`, as it is saved. */
export function useGraph(path: string): Graph | undefined {
  return useDocument(({ document }) => graphAt(document, path));
}

export function useUnitSystem(): UnitSystem {
  return useDocument(({ document }) => document.units ?? "SI");
}
