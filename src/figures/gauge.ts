import { formatValue, type RangeLine, symbolFor, symbolOf, type UnitSystem } from "../core/index.ts";
import { element, escapeText, symbolHtml, withSubscripts } from "./markup.ts";

/** Where the ends of the range lie along the gauge, in per cent. */
const [lowEnd, highEnd] = [18, 82];

/** Ranges that span decades, and those open at one end, are laid out logarithmically. */
function position(value: number, min: number | undefined, max: number | undefined): number {
  const decades = (end: number): number => (value > 0 && end > 0 ? Math.log10(value / end) : Math.sign(value - end));
  let share = 0.5;
  if (min !== undefined && max !== undefined) {
    const logarithmic = min > 0 && max / min > 20;
    share = logarithmic ? decades(min) / Math.log10(max / min) : (value - min) / (max - min) || 0;
  } else if (min !== undefined) share = decades(min) / 2;
  else if (max !== undefined) share = 1 + decades(max) / 2;
  return Math.max(2, Math.min(98, lowEnd + share * (highEnd - lowEnd)));
}

/** A range check: the value, the range in words, and a small gauge. */
export function rangeHtml(line: RangeLine, system: UnitSystem | undefined, masked: boolean): string {
  const { term, min, max, holds, note } = line;
  const spell = (value: unknown, digits?: number): string => formatValue(value, term.port, { system, digits });
  const range =
    min === undefined
      ? `up to ${spell(max)}`
      : max === undefined
        ? `from ${spell(min)}`
        : `${spell(min)} to ${spell(max)}`;
  const atEnd = !holds && [min, max].some((end) => spell(end) === spell(term.value));
  const written = symbolFor(term.name, term.port);
  const symbol = written === term.name ? written.replace(/\p{L}[\p{L}\d_]*/gu, symbolOf).replaceAll("*", "·") : written;
  const [from, to] = [min === undefined ? 0 : lowEnd, max === undefined ? 100 : highEnd];
  const needle = masked ? "" : element("b", { style: `left:${position(Number(term.value), min, max).toFixed(1)}%` });
  return element(
    "div",
    { class: "hw-range", "data-holds": masked ? undefined : String(holds) },
    `<span>${symbolHtml(symbol)} = ${masked ? "?" : escapeText(spell(term.value, atEnd ? 9 : undefined))}</span>`,
    `<span class="hw-gauge" aria-hidden="true"><i style="left:${from}%;width:${to - from}%"></i>${needle}</span>`,
    `<small>${masked ? "range:" : holds ? "✓ within" : "⚠ outside"} ${escapeText(range).replace(/^(?=up to|from)/, masked ? "" : "the range ")}</small>`,
    note && !holds && !masked ? `<p>${withSubscripts(note)}</p>` : "",
  );
}
