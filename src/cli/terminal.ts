/** A graph may be a stranger's file, so its text reaches the terminal without control or direction characters. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, " ");
}

export function print(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(lines.map((line) => `${printable(line).trimEnd()}\n`).join(""));
}

export function jsonText(data: unknown, indent = 0): string {
  const escapeCode = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data, null, indent).replace(/[\u007f-\u009f\p{Bidi_Control}]/gu, escapeCode);
}

export function printJson(data: unknown): void {
  process.stdout.write(`${jsonText(data, 2)}\n`);
}

const widthOf = (text: string): number => text.replace(/\p{M}/gu, "").length;

/** Rows as lines with their columns aligned. `right` lists the columns that are flush right. */
export function aligned(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  const padded = (cell: string, i: number): string => {
    const room = " ".repeat((widths[i] ?? 0) - widthOf(cell));
    return right.includes(i) ? room + cell : cell + room;
  };
  return rows.map((row) => row.map(padded).join("  "));
}

/** A titled, indented block followed by a blank line; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ""] : [];
}
