import { formatQuantity, type Point, type Shape, type UnitSystem } from "../../core/index.ts";
import { extentOf } from "../units.ts";

export type Dimension = Extract<Shape, { kind: "dimension" }>;

export const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** The point `along` from `from` toward `to`, and `aside` to the left of that direction (with y upward). */
export function stepped(from: Point, to: Point, along: number, aside = 0): Point {
  const length = distance(from, to) || 1;
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return [from[0] + along * dx - aside * dy, from[1] + along * dy + aside * dx];
}

/** The ends of the line that carries a dimension's arrows. */
export function dimensionLine({ from, to, offset }: Dimension): [Point, Point] {
  return [stepped(from, to, 0, offset), stepped(from, to, distance(from, to), offset)];
}

/** Drawings are dimensioned in millimetres or inches throughout. */
export function dimensionText({ from, to, label }: Dimension, system: UnitSystem | undefined): string {
  const length = formatQuantity(distance(from, to), "length", { unit: system === "US" ? "in" : "mm" });
  return label ? `${label} ${length}` : length;
}

/** The three corners of an arrowhead whose tip is `tip`. */
export function arrowhead(tail: Point, tip: Point, size: number): Point[] {
  return [stepped(tip, tail, size, size / 3), tip, stepped(tip, tail, size, -size / 3)];
}

function cornersOf(shape: Shape): readonly Point[] {
  if (shape.kind === "dimension") return dimensionLine(shape);
  if (shape.kind !== "circles") return shape.points;
  const [left, right] = extentOf(shape.centres.map(([x]) => x));
  const [bottom, top] = extentOf(shape.centres.map(([, y]) => y));
  const radius = shape.diameter / 2;
  return [
    [left - radius, bottom - radius],
    [right + radius, top + radius],
  ];
}

export function boundsOf(shapes: readonly Shape[]): { left: number; right: number; bottom: number; top: number } {
  const corners = shapes.flatMap(cornersOf);
  const [left, right] = extentOf(corners.map(([x]) => x));
  const [bottom, top] = extentOf(corners.map(([, y]) => y));
  return left <= right ? { left, right, bottom, top } : { left: 0, right: 1, bottom: 0, top: 1 };
}
