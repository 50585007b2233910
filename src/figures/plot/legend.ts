import { symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolStar, symbolTriangle } from "d3-shape";
import type { Point } from "../../core/index.ts";
import { rounded } from "../markup.ts";
import { filled, type Picture, pathThrough, shortened, stroked, svgText, textWidth } from "../svg.ts";

const shapes = [symbolTriangle, symbolSquare, symbolDiamond, symbolCircle, symbolCross, symbolStar];

/** How a series is drawn. Each has a marker of its own, so that none is known by its colour alone. */
export interface Pen {
  readonly label: string;
  readonly colour: string;
  readonly marker: number;
  readonly dashed?: boolean | undefined;
  readonly thin?: boolean | undefined;
}

export function drawMarker({ marker, colour }: Pen, [x, y]: Point): string {
  const d = symbol(shapes[marker % shapes.length], 30)() ?? "";
  return filled(d, colour, { transform: `translate(${rounded(x)} ${rounded(y)})` });
}

export function drawLine({ colour, dashed, thin }: Pen, d: string): string {
  return stroked(d, colour, thin ? 1.2 : 2, {
    "stroke-dasharray": dashed ? "6 4" : undefined,
    "stroke-linejoin": "round",
  });
}

/** The entries in as many rows as they need, from `top` down. */
export function drawLegend(pens: readonly Pen[], width: number, top: number): Picture {
  const [sample, leading] = [26, 17];
  let [x, row] = [0, 0];
  const entries = pens.map((pen) => {
    const label = shortened(pen.label, width - sample - 5);
    const length = sample + 5 + textWidth(label);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const [left, y] = [x, top + (row + 0.6) * leading];
    x += length + 10;
    const stroke = drawLine(
      pen,
      pathThrough([
        [left, y],
        [left + sample, y],
      ]),
    );
    return stroke + drawMarker(pen, [left + sample / 2, y]) + svgText(label, [left + sample + 5, y]);
  });
  return { width, height: pens.length > 0 ? (row + 1.2) * leading : 0, content: entries.join("") };
}
