import type { Tone } from "../core/index.ts";

/** The page's CSS variables, with the colours that stand in for them in a file of their own. */
export const colours = {
  text: "var(--text, #1a202a)",
  muted: "var(--muted, #586373)",
  grid: "var(--line, #dfe3e8)",
  surface: "var(--panel, #ffffff)",
  hot: "var(--hot, #c23c14)",
  cold: "var(--cold, #1764bd)",
  accent: "var(--accent, #0b6e75)",
  warning: "var(--warning, #8a5a00)",
} as const;

const untoned = [colours.accent, colours.warning, colours.cold, colours.hot, colours.muted];

/** The colour of a tone; without one, the next of a small palette. */
export function colourOf(tone: Tone | undefined, index = 0): string {
  return tone ? colours[tone] : (untoned[index % untoned.length] as string);
}

export const fontSize = 11;
export const fontFamily = "'Inter Variable', Inter, system-ui, Arial, sans-serif";
