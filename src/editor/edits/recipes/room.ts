import { gap } from "../../../figures/graph/arrange.ts";
import { around, type Box, overlap } from "../../../figures/graph/box.ts";
import type { Position } from "./add.ts";

/** The least shift after which none of the `boxes` covers one of those `taken`. */
export function shiftIntoRoom(boxes: readonly Box[], taken: readonly Box[]): Position {
  const isFree = ([dx, dy]: Position): boolean =>
    !boxes.some((box) => taken.some((other) => overlap({ ...box, x: box.x + dx, y: box.y + dy }, other)));
  if (isFree([0, 0])) return [0, 0];
  const { x, y, width, height } = around(boxes);
  const beside = taken.flatMap((box): Position[] => [
    [box.x + box.width + gap.column - x, 0],
    [box.x - gap.column - x - width, 0],
    [0, box.y + box.height + gap.card - y],
    [0, box.y - gap.card - y - height],
  ]);
  // A chain grows to the right and downward.
  const effort = ([dx, dy]: Position): number => Math.abs(dx + dy) * (dx + dy < 0 ? 2 : 1);
  return beside.sort((a, b) => effort(a) - effort(b)).find(isFree) as Position;
}
