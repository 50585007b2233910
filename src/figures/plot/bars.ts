import { type Bars, formatQuantity, quantities } from "../../core/index.ts";
import { element } from "../markup.ts";
import { defaultWidth, type FigureOptions, type Picture, shortened, svgText, textWidth } from "../svg.ts";
import { colourOf, colours } from "../theme.ts";
import { extentOf, sharedUnit } from "../units.ts";

const rowHeight = 29;

/** Each bar lies under its label and its value, so that long labels fit a narrow panel. */
export function drawBars({ bars, quantity, shares }: Bars, { width = defaultWidth, system }: FigureOptions): Picture {
  const values = bars.map(({ value }) => value);
  const { unit, format } = sharedUnit(values, quantities[quantity], { system });
  const [low, high] = extentOf([0, ...values]);
  const x = (value: number): number => ((value - low) / (high - low || 1)) * width;
  const total = values.reduce((sum, value) => sum + value, 0);
  const shareColumn = shares && total > 0 && quantity !== "fraction" ? 52 : 0;
  const rows = bars.map(({ label, value, tone }, i) => {
    const [top, amount] = [i * rowHeight, `${format(value)} ${unit}`.trim()];
    const share = formatQuantity(Math.round((1000 * value) / total) / 1000, "fraction");
    const bar = { y: top + 16, height: 7, rx: 2 };
    const [from, length] = [x(Math.min(0, value)), Math.abs(x(value) - x(0))];
    return [
      svgText(shortened(label, width - shareColumn - textWidth(amount) - 8), [0, top + 7]),
      svgText(amount, [width - shareColumn, top + 7], { anchor: "end", bold: true }),
      shareColumn ? svgText(share, [width, top + 7], { anchor: "end", colour: colours.muted }) : "",
      element("rect", { ...bar, width, opacity: 0.5, style: `fill:${colours.grid}` }),
      Number.isFinite(value)
        ? element("rect", { ...bar, x: from, width: length, style: `fill:${colourOf(tone)}` })
        : "",
    ].join("");
  });
  return { width, height: bars.length * rowHeight, content: rows.join("") };
}
