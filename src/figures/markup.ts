const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** One line of text without control characters, direction overrides, or anything else that XML refuses. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, "");
}

/** Text as it may stand in HTML or SVG, between tags or in an attribute. */
export function escapeText(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => entities[character] ?? "");
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A coordinate to a hundredth of a pixel. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** An element. Attributes are escaped; `content` is markup, so text must go through `escapeText`. */
export function element(name: string, attributes: Attributes, ...content: string[]): string {
  const spelt = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escapeText(value)}"`,
  );
  return `<${name}${spelt.join("")}>${content.join("")}</${name}>`;
}

/** Text in which a short symbol such as Δt_log gets its subscript, wrapped by `lower`. */
export function withSubscripts(text: string, lower = (subscript: string) => `<sub>${subscript}</sub>`): string {
  return escapeText(text).replace(
    /(?<=(?:^|[^\p{L}\d_])\p{L}{1,3})_([\p{L}\d]+(?:,[\p{L}\d]+)*)(?![\p{L}\d_])/gu,
    (_, subscript: string) => lower(subscript),
  );
}

/** A port's symbol, in which one `_` starts the subscript. */
export function symbolHtml(symbol: string): string {
  const parts = escapeText(symbol).replace(/_([^\s/·*+^()]+)/gu, "<sub>$1</sub>");
  return `<span class="hw-symbol">${parts}</span>`;
}
