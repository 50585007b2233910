import type { Layer, Point, Shape } from "../../src/core/index.ts";

export function line(layer: Layer, ...points: Point[]): Shape {
  return { kind: "line", layer, points };
}

export function rectangle(layer: Layer, left: number, bottom: number, right: number, top: number): Shape {
  const points: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { kind: "line", layer, points, closed: true };
}

export function dimension(from: Point, to: Point, offset: number, label?: string): Shape {
  return { kind: "dimension", from, to, offset, ...(label && { label }) };
}
