import { type Drawing, formatNumber, formatQuantity, type Point, type Shape } from "../../src/core/index.ts";
import type { Bundle, DiscRingShell, RectangularBank, SegmentalShell } from "./bundle.ts";
import { dimension, line, rectangle } from "./shapes.ts";

const row = (count: number, pitch: number, x: number, y: number): Point[] =>
  Array.from({ length: count }, (_, i) => [x + (i - (count - 1) / 2) * pitch, y]);

/** The centre of every tube, measured from the bundle's axis. */
export function tubeCentres(bundle: Bundle): Point[] {
  if (bundle.kind === "segmental") return bundle.tube_rows.flatMap(({ y, count }) => row(count, bundle.pitch, 0, y));
  if (bundle.kind === "disc-ring") {
    return bundle.circles.flatMap(({ diameter, count, turn }) =>
      Array.from({ length: count }, (_, i): Point => {
        const angle = turn + (2 * Math.PI * i) / count;
        return [(diameter / 2) * Math.cos(angle), (diameter / 2) * Math.sin(angle)];
      }),
    );
  }
  const { a, b, d_out, rows, tubes_per_row } = bundle;
  const shift = bundle.arrangement === "staggered" ? (a * d_out) / 4 : 0;
  return Array.from({ length: rows }, (_, j) =>
    row(tubes_per_row, a * d_out, j % 2 === 0 ? -shift : shift, (j - (rows - 1) / 2) * b * d_out),
  ).flat();
}

const circle = (layer: "shell" | "baffles", diameter: number): Shape => ({
  kind: "circles",
  layer,
  diameter,
  centres: [[0, 0]],
});

function roundShell(diameter: number): Shape[] {
  const [radius, reach] = [diameter / 2, 0.53 * diameter];
  return [
    circle("shell", diameter),
    line("axes", [-reach, 0], [reach, 0]),
    line("axes", [0, -reach], [0, reach]),
    dimension([-radius, 0], [radius, 0], -0.6 * diameter, "shell ⌀"),
  ];
}

function discsAndRings({ shell_diameter, disc, opening }: DiscRingShell): Shape[] {
  return [
    ...roundShell(shell_diameter),
    circle("baffles", disc),
    circle("baffles", opening),
    dimension([-disc / 2, 0], [disc / 2, 0], 0.57 * shell_diameter, "disc ⌀"),
    dimension([0, -opening / 2], [0, opening / 2], -0.6 * shell_diameter, "ring ⌀"),
  ];
}

function segments({ shell_diameter, cut_height, tube_rows }: SegmentalShell): Shape[] {
  const radius = shell_diameter / 2;
  const edge = radius - cut_height;
  const chord = (layer: "baffles" | "sheets", y: number): Shape => {
    const half = Math.sqrt(radius ** 2 - y ** 2);
    return line(layer, [-half, y], [half, y]);
  };
  return [
    ...roundShell(shell_diameter),
    chord("baffles", edge),
    chord("baffles", -edge),
    ...tube_rows.filter(({ count }) => count === 0).map(({ y }) => chord("sheets", y)),
    dimension([0, edge], [0, radius], -0.6 * shell_diameter, "cut"),
  ];
}

function duct({ width, depth }: RectangularBank): Shape[] {
  const [x, y, margin] = [width / 2, depth / 2, 0.07 * Math.max(width, depth)];
  return [
    rectangle("shell", -x, -y, x, y),
    {
      kind: "arrow",
      layer: "axes",
      points: [
        [0, -y - 1.6 * margin],
        [0, -y - 0.2 * margin],
      ],
      label: "flow",
    },
    dimension([-x, y], [x, y], margin),
    dimension([x, -y], [x, y], -margin),
  ];
}

/** The view along the tubes. The layer "tubes" holds one circle for each tube, and nothing else. */
export function tubePlan(bundle: Bundle): Drawing {
  const { kind, tube_count, d_out, d_in, a, b } = bundle;
  const [outer, wall, across, along] = [d_out, (d_out - d_in) / 2, a * d_out, b * d_out].map((size) =>
    formatQuantity(size, "length"),
  );
  const [frame, layout] =
    kind === "disc-ring"
      ? [discsAndRings(bundle), `on ${bundle.rows} circles`]
      : kind === "segmental"
        ? [segments(bundle), `on a ${bundle.lattice} pitch of ${across}`]
        : [duct(bundle), `in ${bundle.rows} rows, at ${across} across the flow and ${along} along it`];
  return {
    kind: "drawing",
    title: "Tube plan",
    shapes: [{ kind: "circles", layer: "tubes", diameter: d_out, centres: tubeCentres(bundle) }, ...frame],
    caption: `${formatNumber(tube_count)} tubes of ${outer} × ${wall} ${layout}.`,
  };
}
