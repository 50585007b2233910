import katex from "katex";
import MarkdownIt, { type StateInline } from "markdown-it";

/** Gives the HTML that stands for `{{name}}`, or nothing to leave it as written. */
export type LiveValues = (name: string) => string | undefined;

const unprintable = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const liveValues = Symbol("live values");

const parser = new MarkdownIt({ html: false, linkify: false });
const { escapeHtml } = parser.utils;
parser.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url);

/** An inline rule that turns what a sticky pattern matches into one token. */
function matching(type: string, pattern: RegExp): void {
  parser.inline.ruler.before("escape", type, (state: StateInline, silent: boolean) => {
    pattern.lastIndex = state.pos;
    const match = pattern.exec(state.src);
    if (!match || pattern.lastIndex > state.posMax) return false;
    if (!silent) state.push(type, "", 0).content = match[1] ?? "";
    state.pos = pattern.lastIndex;
    return true;
  });
}

matching("display_formula", /\$\$((?:\\.|[^\\$]){1,2000})\$\$/sy);
// As in Pandoc, no space lies inside the dollars and no digit follows them, so that "$5 and $6" stays text.
matching("formula", /\$(?!\s)((?:\\.|[^\\$]){1,2000})(?<!\s)\$(?!\d)/sy);
matching("live_value", /\{\{\s*([^\s{}]{1,400})\s*\}\}/y);

function typeset(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, { displayMode, trust: false, strict: "ignore", maxSize: 8, maxExpand: 200 });
  } catch {
    return `<code class="bad-formula" title="This formula cannot be read">${escapeHtml(tex)}</code>`;
  }
}

const { rules } = parser.renderer;
rules.formula = (tokens, i) => typeset(tokens[i]?.content ?? "", false);
rules.display_formula = (tokens, i) => typeset(tokens[i]?.content ?? "", true);
rules.live_value = (tokens, i, _, env) => {
  const name = tokens[i]?.content ?? "";
  return (env?.[liveValues] as LiveValues | undefined)?.(name) ?? escapeHtml(`{{${name}}}`);
};
rules.image = (tokens, i) => escapeHtml(tokens[i]?.content ?? "");
rules.link_open = (tokens, i) =>
  `<a href="${escapeHtml(String(tokens[i]?.attrGet("href")))}" target="_blank" rel="noopener noreferrer">`;
// The text sits under the page's own headings, whatever level it asks for.
rules.heading_open = () => "<h4>";
rules.heading_close = () => "</h4>\n";

/**
 * A stranger's Markdown as HTML, with formulas between `$` or `$$`. Raw HTML stays text, a link leads only to the web
 * or to mail, and an image becomes its description. The formulas need KaTeX's style sheet.
 */
export function markdownHtml(text: string, values?: LiveValues): string {
  const source = text.replace(/\r\n?/g, "\n").replace(unprintable, "");
  // An entity such as &#x202e; becomes a control character only in rendering.
  return parser.render(source, { [liveValues]: values }).replace(unprintable, "");
}
