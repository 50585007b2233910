import { scaleLinear } from "d3-scale";
import { formatNumber, type Point } from "../../core/index.ts";
import { element } from "../markup.ts";
import { defaultWidth, type FigureOptions, shortened, stroked, svgText, textWidth } from "../svg.ts";
import { colours } from "../theme.ts";
import { extentOf, sharedUnit, withUnit } from "../units.ts";
import type { StudyAxis } from "./curves.ts";
import { drawKey, failedMark, type StudyPicture, segment } from "./marks.ts";

/** A parameter moved one way. `value` is the result there, NaN if it does not compute. */
export interface Move {
  readonly index: number;
  readonly value: number;
  /** The parameter's value, with its unit. */
  readonly text: string;
}

export interface Tornado {
  readonly result: StudyAxis;
  readonly base: number;
  readonly bars: readonly { readonly label: string; readonly moves: readonly [down: Move, up: Move] }[];
}

/** Down is hollow and up is solid, so that neither is known by its colour alone. */
function bar(x: number, y: number, width: number, height: number, up: boolean): string {
  const style = `stroke:${colours.accent};fill:${up ? colours.accent : colours.surface}`;
  return element("rect", { x, y: y - height / 2, width, height, style });
}

/** How far each parameter moves a result, as bars either side of its present value. */
export function drawTornado({ result, base, bars }: Tornado, options: FigureOptions): StudyPicture {
  const { width = defaultWidth, system } = options;
  const [top, pitch] = [6, 26];
  const bottom = top + bars.length * pitch;
  const moves = bars.flatMap((one) => one.moves);
  const ends = extentOf([base, ...moves.map(({ value }) => value)]);
  const unit = sharedUnit(ends, result.quantity, { system, unit: result.unit });
  const gutter = Math.min(width / 3, Math.max(...bars.map(({ label }) => textWidth(label))));
  const margin = Math.min(width / 6, Math.max(...moves.map(({ text }) => textWidth(text)))) + 8;
  const scale = scaleLinear(ends.map(unit.shown), [gutter + 6 + margin, width - margin]);
  const middle = scale(unit.shown(base));
  const targets: { index: number; at: Point }[] = [];
  const rows = bars.flatMap(({ label, moves: pair }, row) => {
    const centre = top + (row + 0.5) * pitch;
    // Bars on the same side would hide one another, so they share the row's height.
    const [down, up] = pair.map(({ value }) => value - base) as [number, number];
    const [offset, thickness] = down * up < 0 ? [0, 14] : [11, 8];
    const drawn = pair.map(({ index, value, text }, way) => {
      const [x, y] = [Number.isNaN(value) ? middle : scale(unit.shown(value)), centre + (way - 0.5) * offset];
      const leftward = x < middle || (x === middle && way === 0);
      targets.push({ index, at: [x, y] });
      const mark = Number.isNaN(value)
        ? failedMark([x, y])
        : bar(Math.min(x, middle), y, Math.abs(x - middle), thickness, way === 1);
      return (
        mark +
        svgText(text, [x + (leftward ? -6 : 6), y], {
          anchor: leftward ? "end" : "start",
          colour: colours.muted,
          halo: true,
        })
      );
    });
    return [svgText(shortened(label, gutter), [gutter, centre], { anchor: "end" }), ...drawn];
  });
  const ticks = scale.ticks(Math.max(2, Math.round((width - gutter - 2 * margin) / 80)));
  const key = drawKey(
    [
      ["Parameter lowered", ([x, y]) => bar(x - 6, y, 12, 8, false)],
      ["Parameter raised", ([x, y]) => bar(x - 6, y, 12, 8, true)],
      ...(moves.some(({ value }) => Number.isNaN(value)) ? [["Does not compute", failedMark] as const] : []),
    ],
    width,
    bottom + 36,
  );
  const content = [
    stroked(ticks.map((tick) => segment(scale(tick), top, scale(tick), bottom)).join(""), colours.grid),
    ...rows,
    stroked(segment(middle, top, middle, bottom) + segment(gutter + 6, bottom, width, bottom), colours.muted),
    ...ticks.map((tick) =>
      svgText(formatNumber(tick, 8), [scale(tick), bottom + 11], { anchor: "middle", colour: colours.muted }),
    ),
    svgText(shortened(withUnit(result.label, unit.unit), width - gutter), [(gutter + width) / 2, bottom + 28], {
      anchor: "middle",
    }),
    key.content,
  ];
  return { width, height: bottom + 36 + key.height, content: content.join(""), targets };
}
