import { type GraphDocument, own } from "../../core/index.ts";
import { currentDocument } from "../state/document.ts";
import { graphAt } from "./paths.ts";
import { type Position, type Positions, setPositions } from "./recipes/add.ts";
import { graphOf } from "./recipes/references.ts";
import { type Box, boundsOf, freePlace } from "./recipes/room.ts";

export function positionsIn(graphPath: string): Positions {
  return graphAt(currentDocument(), graphPath)?.layout?.positions ?? {};
}

/**
 * Makes a change that adds cards to a graph, and moves them together to the nearest place where they cover no other.
 * `change` gives their ids.
 */
export function placing(document: GraphDocument, graphPath: string, change: () => string[]): string[] {
  const graph = graphOf(document, graphPath);
  const added = change();
  const box = (id: string): Box => {
    const [x, y] = own(graph.layout?.positions, id) ?? [0, 0];
    return { x, y, width: 220, height: 180 };
  };
  const wanted = boundsOf(added.map(box));
  const [x, y] = freePlace(
    wanted,
    Object.keys(graph.nodes)
      .filter((id) => !added.includes(id))
      .map(box),
  );
  const moved = (id: string): Position => [box(id).x + x - wanted.x, box(id).y + y - wanted.y];
  setPositions(graph, Object.fromEntries(added.map((id) => [id, moved(id)])));
  return added;
}
