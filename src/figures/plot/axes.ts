import { scaleLinear, scaleLog } from "d3-scale";
import { formatNumber, type Quantity, type UnitSystem } from "../../core/index.ts";
import { pathThrough, shortened, stroked, svgText, textWidth } from "../svg.ts";
import { colours } from "../theme.ts";
import { extentOf, sharedUnit, withUnit } from "../units.ts";

export interface AxisSpec {
  readonly label: string;
  readonly quantity: Quantity;
  /** All that the axis must hold, in SI. */
  readonly values: readonly number[];
  readonly log?: boolean | undefined;
  /** A unit that the user chose. */
  readonly unit?: string | undefined;
  /** Ends at the outermost values instead of at round numbers, as a heat map needs. */
  readonly tight?: boolean | undefined;
  /** For a list of choices: the names of the values 0, 1, 2, … */
  readonly names?: readonly string[] | undefined;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Axes {
  /** The plotting area. */
  readonly box: Box;
  /** From SI to pixels. Not finite for what a logarithmic axis cannot hold. */
  x(value: number): number;
  y(value: number): number;
  /** Grid, ticks and titles. */
  readonly content: string;
}

interface Ruler {
  readonly title: string;
  /** From SI to the share of the axis's length. */
  share(value: number): number;
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
}

function rulerOf(
  { label, quantity, values, log, unit, tight, names }: AxisSpec,
  count: number,
  system?: UnitSystem,
): Ruler {
  if (names) {
    const share = (value: number): number => (value + 0.5) / names.length;
    return { title: label, share, ticks: names.map((text, i) => ({ share: share(i), text })) };
  }
  const shared = sharedUnit(values, quantity, { system, unit });
  let [low, high] = extentOf(values.map(shared.shown).filter((value) => !log || value > 0));
  if (low > high) [low, high] = log ? [1, 10] : [0, 1];
  if (high - low <= 1e-9 * Math.abs(high)) {
    const margin = Math.abs(high) / 10 || 1;
    [low, high] = [low - margin, high + margin];
  }
  const scale = log ? scaleLog([low, high], [0, 1]) : scaleLinear([low, high], [0, 1]);
  if (!tight) scale.nice(count);
  const marks = scale.ticks(count);
  const named = log ? scale.tickFormat(count, "") : String;
  const ticks = marks.map((mark) => ({ share: scale(mark), text: named(mark) && formatNumber(mark, 12) }));
  return { title: withUnit(label, shared.unit), share: (value) => scale(shared.shown(value)), ticks };
}

/** Two axes with round ticks in the units shown, laid out within `width` by `height` pixels. */
export function drawAxes(
  horizontal: AxisSpec,
  vertical: AxisSpec,
  {
    width,
    height,
    system,
  }: { readonly width: number; readonly height: number; readonly system?: UnitSystem | undefined },
): Axes {
  const up = rulerOf(vertical, Math.max(3, Math.round(height / 48)), system);
  const across = rulerOf(horizontal, Math.max(3, Math.round(width / 75)), system);
  const gutter = Math.min(width / 3, Math.max(8, ...up.ticks.map(({ text }) => textWidth(text))));
  const overhang = horizontal.names ? 0 : textWidth(across.ticks.at(-1)?.text ?? "") / 2;
  const box = { left: gutter + 8, top: 24, right: width - Math.max(8, overhang), bottom: height - 36 };
  const xAt = (share: number): number => box.left + share * (box.right - box.left);
  const yAt = (share: number): number => box.bottom - share * (box.bottom - box.top);
  const upright = (x: number): string =>
    pathThrough([
      [x, box.top],
      [x, box.bottom],
    ]);
  const level = (y: number): string =>
    pathThrough([
      [box.left, y],
      [box.right, y],
    ]);
  const grid = [
    ...across.ticks.map(({ share }) => upright(xAt(share))),
    ...up.ticks.map(({ share }) => level(yAt(share))),
  ];
  const parts = [stroked(grid.join(""), colours.grid), stroked(upright(box.left) + level(box.bottom), colours.muted)];
  const colour = colours.muted;
  let taken = -Infinity;
  for (const tick of across.ticks) {
    const text = horizontal.names ? shortened(tick.text, (box.right - box.left) / across.ticks.length - 6) : tick.text;
    const [x, half] = [xAt(tick.share), textWidth(text) / 2];
    if (!text || x - half < taken + 4) continue;
    taken = x + half;
    parts.push(svgText(text, [x, box.bottom + 11], { anchor: "middle", colour }));
  }
  taken = Infinity;
  for (const { share, text } of up.ticks) {
    if (!text || yAt(share) > taken - 12) continue;
    taken = yAt(share);
    parts.push(svgText(shortened(text, gutter), [box.left - 6, taken], { anchor: "end", colour }));
  }
  parts.push(
    svgText(shortened(up.title, width), [0, 7]),
    svgText(shortened(across.title, width - box.left), [xAt(0.5), height - 8], { anchor: "middle" }),
  );
  return { box, x: (value) => xAt(across.share(value)), y: (value) => yAt(up.share(value)), content: parts.join("") };
}
