import type { Position } from "./add.ts";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const gap = 24;

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap;

export function boundsOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  return { x, y, width: right - x, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** The place nearest to `wanted` where it covers none of the boxes `taken`. */
export function freePlace(wanted: Box, taken: readonly Box[]): Position {
  const isFree = ([x, y]: Position): boolean => !taken.some((box) => overlap({ ...wanted, x, y }, box));
  const { x, y, width, height } = wanted;
  if (isFree([x, y])) return [x, y];
  // A chain runs to the right, and its wires need room there.
  const beside = taken.flatMap((box): Position[] => [
    [box.x + box.width + 2 * gap, y],
    [box.x - width - 2 * gap, y],
    [x, box.y + box.height + gap],
    [x, box.y - height - gap],
  ]);
  const effort = ([left, top]: Position): number => Math.hypot(left - x, top - y) * (left < x || top < y ? 1.5 : 1);
  return beside.sort((a, b) => effort(a) - effort(b)).find(isFree) as Position;
}
