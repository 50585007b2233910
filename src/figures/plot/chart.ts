import { type Axis, type Chart, type Point, quantities } from "../../core/index.ts";
import { element } from "../markup.ts";
import { defaultWidth, type FigureOptions, type Picture, pathThrough, shortened, svgText } from "../svg.ts";
import { colourOf, colours } from "../theme.ts";
import { type AxisSpec, drawAxes } from "./axes.ts";
import { placeLabels, traced } from "./labels.ts";
import { drawLegend, drawLine, drawMarker, type Pen } from "./legend.ts";

const isDrawable = ([x, y]: Point): boolean => Number.isFinite(x + y);

/** A line is broken where a point is missing. */
function stretchesOf(points: readonly Point[]): Point[][] {
  const stretches: Point[][] = [[]];
  for (const point of points) {
    if (isDrawable(point)) stretches.at(-1)?.push(point);
    else stretches.push([]);
  }
  return stretches;
}

export function drawChart({ x, y, series, marks = [] }: Chart, options: FigureOptions): Picture {
  const { width = defaultWidth, system } = options;
  const pens = series.map(
    ({ label, tone, dashed }, i): Pen => ({
      label,
      dashed,
      colour: colourOf(tone, i),
      marker: i,
      thin: tone === "muted",
    }),
  );
  const listed = pens.length > 1 ? pens : [];
  const room = (options.height ?? Infinity) - drawLegend(listed, width, 0).height;
  const height = Math.max(140, Math.min(room, 0.42 * width + 80));
  const all = [...series.flatMap(({ points }) => points), ...marks.map(({ at }) => at)];
  const spec = (axis: Axis, i: 0 | 1): AxisSpec => ({
    ...axis,
    quantity: quantities[axis.quantity],
    values: all.map((point) => point[i]),
  });
  const axes = drawAxes(spec(x, 0), spec(y, 1), { width, height, system });
  const place = (point: Point): Point => [axes.x(point[0]), axes.y(point[1])];
  const lines = series.map(({ points }) => stretchesOf(points.map(place)));
  const ink = lines.map((stretches) => stretches.flatMap(traced));
  const curves = pens.map((pen, i) => {
    const along = ink[i] ?? [];
    const shares = listed.length > 0 || along.length === 1 ? [0.2, 0.5, 0.8] : [];
    const markers = shares.flatMap((share) => {
      const at = along[Math.floor(share * along.length)];
      return at ? drawMarker(pen, at) : [];
    });
    return drawLine(pen, (lines[i] ?? []).map((stretch) => pathThrough(stretch)).join("")) + markers.join("");
  });
  const spots = marks
    .map(({ label, at, tone }) => ({ text: shortened(label, axes.box.right - axes.box.left - 4), at: place(at), tone }))
    .filter(({ at }) => isDrawable(at));
  const places = placeLabels(spots, ink.flat(), axes.box);
  const labelled = spots.map(({ text, at: [cx, cy], tone }, i) => {
    const style = `fill:${colours.surface};stroke:${colours[tone ?? "text"]}`;
    const ring = element("circle", { cx, cy, r: 3.5, "stroke-width": 2, style });
    return ring + svgText(text, places[i] as Point, { anchor: "middle", halo: true, bold: true });
  });
  const legend = drawLegend(listed, width, height);
  const content = [axes.content, ...curves.toReversed(), ...labelled, legend.content].join("");
  return { width, height: height + legend.height, content };
}
