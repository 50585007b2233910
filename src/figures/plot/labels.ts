import type { Point } from "../../core/index.ts";
import { textWidth } from "../svg.ts";
import type { Box } from "./axes.ts";

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/** Points every few pixels along a line. */
export function traced(points: readonly Point[]): Point[] {
  return points.flatMap(([x, y], i) => {
    const [toX, toY] = points[i + 1] ?? [x, y];
    const steps = Math.min(400, Math.max(1, Math.round(Math.hypot(toX - x, toY - y) / 4)));
    return Array.from({ length: steps }, (_, k): Point => [x + ((toX - x) * k) / steps, y + ((toY - y) * k) / steps]);
  });
}

const directions = [
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
] as const;

/** The middle of each label: beside its point, within `area`, and clear of other labels and, if it can be, of `ink`. */
export function placeLabels(
  labels: readonly { readonly text: string; readonly at: Point }[],
  ink: readonly Point[],
  area: Box,
): Point[] {
  const taken = labels.map(({ at: [x, y] }): Box => ({ left: x - 5, right: x + 5, top: y - 5, bottom: y + 5 }));
  return labels.map(({ text, at: [x, y] }): Point => {
    const [halfWidth, halfHeight] = [textWidth(text) / 2, 7];
    const candidates = [6, 14, 26].flatMap((gap) =>
      directions.map(([dx, dy]) => {
        const middle = Math.max(
          area.left + halfWidth + 2,
          Math.min(area.right - halfWidth, x + dx * (halfWidth + gap)),
        );
        const level = y + dy * (halfHeight + gap - 1);
        const box = {
          left: middle - halfWidth,
          right: middle + halfWidth,
          top: level - halfHeight,
          bottom: level + halfHeight,
        };
        const outside = 4 * halfWidth * halfHeight - overlap(box, area);
        const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
        const crossed = ink.filter(([px, py]) => px > box.left && px < box.right && py > box.top && py < box.bottom);
        return { box, cost: outside + 3 * covered + 4 * crossed.length + gap };
      }),
    );
    const { box } = candidates.reduce((best, candidate) => (candidate.cost < best.cost - 1e-6 ? candidate : best));
    taken.push(box);
    return [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  });
}
