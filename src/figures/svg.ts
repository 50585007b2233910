import type { Point, UnitSystem } from "../core/index.ts";
import { type Attributes, element, escapeText, rounded, withSubscripts } from "./markup.ts";
import { colours, fontFamily, fontSize } from "./theme.ts";

export interface FigureOptions {
  readonly system?: UnitSystem | undefined;
  /** In pixels. Text keeps its size, so draw a figure as wide as it will be shown. */
  readonly width?: number | undefined;
  /** The most that a chart or a drawing may take. */
  readonly height?: number | undefined;
  /** For a file of its own: fixed colours, a background, the title, and every tube however many. */
  readonly standalone?: boolean | undefined;
}

/** SVG content with the room that it takes. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly content: string;
}

export const defaultWidth = 560;

/** An estimate that errs on the wide side; there is no browser to ask. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const letter of text) ems += /[\s.,:;·iIjlft()/|'²³]/.test(letter) ? 0.34 : /[mwMW%]/.test(letter) ? 0.9 : 0.63;
  return ems * fontSize;
}

export function shortened(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const letters = [...text].slice(0, Math.ceil(width / 3));
  while (letters.length > 1 && textWidth(`${letters.join("")}…`) > width) letters.pop();
  return `${letters.join("")}…`;
}

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width));
  }
  return lines;
}

export interface TextStyle {
  readonly anchor?: "start" | "middle" | "end";
  readonly colour?: string;
  readonly bold?: boolean;
  /** Keeps the text legible over lines. */
  readonly halo?: boolean;
  /** Clockwise, in degrees. */
  readonly turn?: number;
}

/** One line of text whose middle height lies at y. */
export function svgText(text: string, [x, y]: Point, { anchor, colour, bold, halo, turn }: TextStyle = {}): string {
  const outline = halo ? `;stroke:${colours.surface};stroke-width:3;stroke-linejoin:round;paint-order:stroke` : "";
  const attributes = {
    x,
    y: y + 0.35 * fontSize,
    "text-anchor": anchor,
    "font-weight": bold ? 600 : undefined,
    transform: turn ? `rotate(${rounded(turn)} ${rounded(x)} ${rounded(y)})` : undefined,
    style: `fill:${colour ?? colours.text}${outline}`,
  };
  const lower = (subscript: string): string => `<tspan baseline-shift="-20%" font-size="80%">${subscript}</tspan>`;
  return element("text", attributes, withSubscripts(text, lower));
}

export function pathThrough(points: readonly Point[], closed = false): string {
  return points.map(([x, y], i) => `${i === 0 ? "M" : "L"}${rounded(x)} ${rounded(y)}`).join("") + (closed ? "Z" : "");
}

export function stroked(d: string, colour: string, width = 1, more: Attributes = {}): string {
  return element("path", { d, fill: "none", "stroke-width": width, ...more, style: `stroke:${colour}` });
}

export function filled(d: string, colour: string, more: Attributes = {}): string {
  return element("path", { d, ...more, style: `fill:${colour}` });
}

function framed({ width, height, content }: Picture, title: string, caption: string | undefined): Picture {
  const [margin, leading] = [12, 15];
  const lines = caption ? wrapped(caption, width) : [];
  const top = margin + 2 * leading;
  const size = { width: width + 2 * margin, height: top + height + leading * lines.length + 1.5 * margin };
  const parts = [
    element("rect", { ...size, style: `fill:${colours.surface}` }),
    svgText(shortened(title, width), [margin, margin + leading / 2], { bold: true }),
    element("g", { transform: `translate(${margin} ${top})` }, content),
    ...lines.map((line, i) => svgText(line, [margin, top + height + leading * (i + 1)], { colour: colours.muted })),
  ];
  const fixed = (style: string): string => style.replace(/var\([\w-]+, (#\w+)\)/g, "$1");
  return { ...size, content: parts.join("").replace(/ style="[^"]*"/g, fixed) };
}

/** A whole SVG element. In a page it shrinks with its container. */
export function svgDocument(picture: Picture, title: string, { standalone }: FigureOptions, caption?: string): string {
  const { width, height, content } = standalone ? framed(picture, title, caption) : picture;
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    width,
    height,
    role: "img",
    "aria-label": title,
    "font-family": fontFamily,
    "font-size": fontSize,
    style: standalone ? undefined : "display:block;max-width:100%;height:auto",
  };
  return element("svg", attributes, standalone ? `<title>${escapeText(title)}</title>` : "", content);
}
