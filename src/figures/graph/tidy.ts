import dagre from "@dagrejs/dagre";
import { arrange, type Columns, columnsOf, gap } from "./arrange.ts";
import { around, type Box, centreOf, holds, type Size } from "./box.ts";
import { framing, type Scene } from "./scene.ts";

/** Past this many cards dagre takes seconds, and the plain order serves. */
const mostForDagre = 150;

/** Columns that keep wires short, each in the order that crosses fewest. */
function untangled(ids: readonly string[], { links }: Scene): Columns {
  if (ids.length > mostForDagre) return columnsOf(ids, links);
  // Numbers stand for the ids, which may be names such as "constructor".
  const keys = new Map(ids.map((id, index) => [id, `n${index}`]));
  const graph = new dagre.graphlib.Graph().setGraph({ rankdir: "LR" });
  for (const key of keys.values()) graph.setNode(key, { width: 1, height: 1 });
  for (const { source, target, feedback } of links) {
    const [from, to] = [keys.get(source), keys.get(target)];
    if (from && to && from !== to && !feedback) graph.setEdge(from, to, {});
  }
  dagre.layout(graph);
  const places = [...keys].map(([id, key]) => ({ id, ...(graph.node(key) as { x: number; y: number }) }));
  const lefts = [...new Set(places.map(({ x }) => x))].sort((a, b) => a - b);
  places.sort((a, b) => a.y - b.y);
  return lefts.map((left) => places.filter(({ x }) => x === left).map(({ id }) => id));
}

export type Tidied = Record<"cards" | "frames" | "notes", Map<string, Box>>;

/** New places for everything. A frame keeps its cards, frames follow one another downwards, and notes come last. */
export function tidied(scene: Scene): Tidied {
  const result: Tidied = { cards: new Map(), frames: new Map(), notes: new Map() };
  const smallFirst = [...scene.frames].sort(([, a], [, b]) => a.width * a.height - b.width * b.height);
  const frameOf = (id: string): string | undefined =>
    smallFirst.find(([, frame]) => holds(frame, centreOf(scene.cards.get(id) as Box)))?.[0];
  const inOrder = columnsOf([...scene.cards.keys()], scene.links).flat();
  let y = 0;
  for (const frame of new Set([...inOrder.map(frameOf), ...scene.frames.keys()])) {
    const ids = inOrder.filter((id) => frameOf(id) === frame);
    const cards = arrange(untangled(ids, scene), (id) => scene.cards.get(id) as Size, [0, y]);
    for (const [id, box] of cards) result.cards.set(id, box);
    const block = ids.length > 0 ? around(cards.values()) : { x: 0, y, width: 200, height: 40 };
    if (frame !== undefined) result.frames.set(frame, framing(block));
    y += block.height + gap.row + 24;
  }
  const width = Math.max(around(result.cards.values()).width, 600);
  let [x, below] = [0, y];
  for (const [id, note] of scene.notes) {
    if (x > 0 && x + note.width > width) [x, y] = [0, below];
    result.notes.set(id, { ...note, x, y });
    x += note.width + gap.card;
    below = Math.max(below, y + note.height + gap.card);
  }
  return result;
}
