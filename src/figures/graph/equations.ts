import { superscript, symbolOf } from "../../core/index.ts";

/** An equation as a card shows it. */
export interface EquationRow {
  /** Running text with the field's symbols. Odd parts are subscripts. */
  readonly parts: readonly string[];
  /** How many lines it may take. */
  readonly lines: number;
}

const lettersAcross = 25;
const mostLines = 4;

function partsOf(equation: string): string[] {
  const text = equation
    .slice(0, 4 * lettersAcross * mostLines)
    .replace(/\s*\*\s*/g, "\u200b·")
    .replace(/ - /g, " − ")
    .replace(/\bsqrt\(/g, "√(")
    .replace(/\^(-?\d+)(?![\d.^]|e-?\d)/g, (_, power: string) => superscript(power));
  const marked = text.replace(/(?<![\p{L}\d_.])\p{L}[\p{L}\d]*(_[\p{L}\d_]+)?/gu, (name, subscript) =>
    subscript || !/\d/.test(name) ? symbolOf(name).replace(/_(.*)/s, "\0$1\0") : name,
  );
  return marked.split("\0");
}

/** As much of a Formula as fits on its card. */
export function equationRows(equations: readonly string[]): EquationRow[] {
  const written = equations.filter((equation) => equation.trim() !== "");
  const shown = written.length > mostLines ? written.slice(0, mostLines - 1) : written;
  let spare = mostLines - written.length;
  const rows = shown.map(partsOf).map((parts) => {
    const needed = Math.ceil(parts.join("").replaceAll("\u200b·", "").length / lettersAcross);
    const extra = Math.max(0, Math.min(spare, needed - 1));
    spare -= extra;
    return { parts, lines: 1 + extra };
  });
  return shown === written ? rows : [...rows, { parts: [`and ${written.length - shown.length} more`], lines: 1 }];
}
