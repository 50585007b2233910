import { expect, test } from "vitest";
import { markdownHtml } from "../../src/figures/markdown.ts";

const tagsOf = (html) => [...html.matchAll(/<([a-z0-9]+)/g)].map(([, tag]) => tag);

test("Markdown gives emphasis, lists and tables, and headings below the page's own", () => {
  expect(markdownHtml("# Aim\n\n**hot** and *cold*\n\n- one")).toBe(
    "<h4>Aim</h4>\n<p><strong>hot</strong> and <em>cold</em></p>\n<ul>\n<li>one</li>\n</ul>\n",
  );
  expect(tagsOf(markdownHtml("| a |\n|---|\n| 1 |"))).toContain("table");
});

test("formulas are typeset, and what is Markdown elsewhere is left alone inside them", () => {
  const html = markdownHtml("So $a_1 * b_1 * c$ holds.\n\n$$\nQ = k S\n$$");
  expect(html).toContain('<annotation encoding="application/x-tex">a_1 * b_1 * c</annotation>');
  expect(html).toContain("katex-display");
  expect(tagsOf(html)).not.toContain("em");
});

test.each(["It costs $5 and then $6.", "From \\$a\\$ on", "`$a$`"])("%s holds no formula", (text) => {
  expect(markdownHtml(text)).not.toContain("katex");
});

test.each(["\\frac{<b>", "\\def\\a{\\a\\a}\\a", "{".repeat(1990)])("a broken formula stays text (%#)", (tex) => {
  expect(tagsOf(markdownHtml(`$${tex}$`))).toEqual(["p", "code"]);
});

test.each([
  "<script>alert(1)</script>",
  '<img src="x" onerror="alert(1)">',
  "[a](javascript:alert(1))",
  "[a](JaVa\tScRiPt:alert(1))",
  "[a](&#106;avascript:alert(1))",
  "[a](data:text/html,x)",
  "[a](file:///x)",
  "[a](//example.org)",
  "[a](?template=other)",
  "<vbscript:x>",
  "![<b>](https://example.org/a.png)",
  "[a]: javascript:alert(1)\n\n[a]",
  "{{<b>}}",
])("%s stays text", (text) => {
  expect(new Set(tagsOf(markdownHtml(text)))).toEqual(new Set(["p"]));
});

test.each(["\\href{javascript:alert(1)}{a}", "\\includegraphics{https://example.org/a.png}", "\\htmlId{a}{b}"])(
  "the formula %s reaches nothing",
  (tex) => expect(markdownHtml(`$${tex}$`)).not.toMatch(/<(a|img)\b|\s(href|src|id)=/),
);

test("a link to the web opens apart from the editor", () => {
  expect(markdownHtml('[a](https://example.org/?q="x")')).toContain(
    '<a href="https://example.org/?q=%22x%22" target="_blank" rel="noopener noreferrer">a</a>',
  );
});

test("control and direction characters are dropped, also as entities", () => {
  expect(markdownHtml("a\u001b\u0007\u202eb&#x202e;c\u0000")).toBe("<p>abc</p>\n");
});

test("a live value is filled in, and an unknown one stays as written", () => {
  const values = (name) => (name === "a.t_out" ? "20 °C" : undefined);
  expect(markdownHtml("{{ a.t_out }} {{b.c}}", values)).toBe("<p>20 °C {{b.c}}</p>\n");
});
