const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Leaves out what XML cannot hold. */
export function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (sign) => entities[sign] ?? "");
}

export function clipped(text: string, letters: number): string {
  return text.length > letters ? `${text.slice(0, Math.max(0, letters - 1)).trimEnd()}…` : text;
}

/** Breaks text between words into at most `most` lines. */
export function wrapped(text: string, letters: number, most: number): string[] {
  const lines = text.split(/\n+/).flatMap((paragraph) => {
    const filled: string[] = [];
    for (const word of paragraph.split(/\s+/)) {
      const joined = `${filled.at(-1)} ${word}`;
      if (filled.length > 0 && joined.length <= letters) filled[filled.length - 1] = joined;
      else filled.push(word);
    }
    return filled;
  });
  const kept = lines.length > most ? [...lines.slice(0, most - 1), lines.slice(most - 1).join(" ")] : lines;
  return kept.map((line) => clipped(line, letters));
}

/** Odd parts are subscripts. */
export function withSubscripts(parts: readonly string[]): string {
  const spans = parts.map((part, index) => {
    if (index === 0) return escaped(part);
    return `<tspan ${index % 2 ? 'dy="2.5" font-size="9.5"' : 'dy="-2.5"'}>${escaped(part) || "\u200b"}</tspan>`;
  });
  return spans.join("");
}

/** `content` is markup. */
export function textAt(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;
}
