import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileExpression, parseExpression, quantity } from "../../src/core/index.ts";
import { expressionTex, lineTex } from "../../src/figures/index.ts";
import { texHtml } from "../../src/figures/typeset/katex.ts";
import { symbolTex } from "../../src/figures/typeset/symbols.ts";
import { workingHtml } from "../../src/figures/working.ts";
import { evaluateNode } from "../support/graph.ts";
import { readTex } from "./read-tex.ts";

const variables = { a: 1.37, b: 0.61, c: 2.83, x: 1.93 };
const names = Object.keys(variables);
const computed = (expression) =>
  compileExpression(expression, { slotOf: (name) => names.indexOf(name) })(Float64Array.from(Object.values(variables)));

const { formula } = fc.letrec((tie) => {
  const between = (part, ...signs) =>
    fc.tuple(tie(part), fc.constantFrom(...signs), tie(part)).map((all) => `(${all.join(" ")})`);
  const called = fc.constantFrom("sqrt", "cbrt", "abs", "exp", "expm1", "ln1p", "ln", "log", "atan", "-");
  return {
    formula: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      fc.constantFrom(...names, "2", "0.7", "1.5e-1", "3 mm", "2 m/s", "(-4 °C)", "pi"),
      { arbitrary: between("formula", "+", "-", "*", "/", "^"), weight: 6 },
      fc.tuple(called, tie("formula")).map(([name, part]) => `(${name}(${part}))`),
      fc.tuple(tie("formula"), tie("formula")).map((parts) => `max(${parts})`),
      fc.tuple(tie("condition"), tie("formula"), tie("formula")).map((parts) => `if(${parts})`),
    ),
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("(a < b)", "(c >= x - b)", "(a + b > c)", "(x != 2)"),
      between("condition", "and", "or"),
      tie("condition").map((part) => `(not ${part})`),
    ),
  };
});

test("a typeset formula keeps every bracket that its meaning needs, however narrow the line", () => {
  let compared = 0;
  const keepsMeaning = (text, room) => {
    const tex = expressionTex(parseExpression(text), { room });
    // The reader takes −4 °C for the number that it shows.
    const wanted = computed(parseExpression(text.replaceAll("-4 °C", "(-4)")));
    const found = readTex(tex, variables);
    expect(texHtml(tex)).not.toContain("katex-error");
    if (!(Math.abs(wanted) > 1e-6 && Math.abs(wanted) < 1e9)) return;
    compared++;
    expect(found / wanted, tex).toBeCloseTo(1, 5);
  };
  fc.assert(fc.property(formula, fc.constantFrom(8, 20, 200), keepsMeaning), { seed: 3, numRuns: 1000 });
  expect(compared).toBeGreaterThan(500);
});

test.each([
  ["alpha_in * dp", "α_{\\mathrm{in}} \\cdot Δp"],
  ["a + (b * c)", "a + b \\cdot c"],
  ["-x^2", "-x^{2}"],
  ["(-x)^2", "\\left( -x \\right)^{2}"],
  ["Pr^(1/3)", "\\mathit{Pr}^{1/3}"],
  ["-expm1(-x)", "1 - \\mathrm{e}^{-x}"],
  ["f * L / d * w / 2", "\\dfrac{f \\cdot L}{d} \\cdot \\dfrac{w}{2}"],
])("%s is set as a textbook would", (text, tex) => expect(expressionTex(parseExpression(text))).toBe(tex));

test("any symbol stays text", () => {
  const odd = fc.constantFrom(
    "\\href{x}{y}",
    "\\",
    "}",
    "{",
    "_",
    "^",
    "%",
    "$",
    "&",
    "#",
    "~",
    "<img>",
    "'",
    "\u0301",
    "\n",
    "ř",
    "/",
  );
  const staysText = (parts) => !/katex-error|<a |<img|#cc0000/.test(texHtml(`${symbolTex(parts.join(""))}^{2}`));
  fc.assert(fc.property(fc.array(fc.oneof(odd, fc.string())), staysText), { seed: 1, numRuns: 300 });
});

const workingOf = (equations, inputs, settings = {}) =>
  evaluateNode("formula", inputs, { equations, ...settings }).engine.working("node");
const plain = (tex) =>
  tex
    ?.replace(/\\(left|right|mathrm|,)|[{} ]/g, "")
    .replaceAll("^\\circ", "°")
    .replaceAll("\\cdot", "·");
function shown(equation, inputs, options = {}, settings = {}) {
  const { numbers, results } = lineTex(workingOf([equation], inputs, settings).lines[0], options);
  return [numbers, ...results].map(plain).join(" = ");
}

describe("the numbers put in", () => {
  test("are in °C in a difference, and in kelvins in a power or a ratio", () => {
    const [t1, t2] = ["80 °C", "20 °C"];
    expect(shown("d = t1 - t2", { t1, t2 })).toBe("80°C-20°C = 60K");
    expect(shown("r = t1 / t2", { t1, t2 })).toBe("\\dfrac353.15K293.15K = 1.205");
    expect(shown("d = t1 - t2", { t1, t2 }, { system: "US" })).toBe("176°F-68°F = 108°F");
    expect(shown("y = (t1 - 0 °C) / (1 K)", { t1 }, { system: "US" })).toBe("\\dfrac176°F-32°F1K = 80");
  });

  test("lead to a temperature by way of kelvins where it is scaled", () => {
    const marked = { ports: { t: { quantity: "temperature" }, T: { quantity: "temperature" } } };
    expect(shown("T = t * r", { t: "26.85 °C", r: 2 }, {}, marked)).toBe("300K·2 = 600K = 326.9°C");
  });

  test("get more digits where a difference would cancel them", () => {
    expect(shown("d = a - b", { a: 1.0000123456789, b: 1 })).toBe("1.00001235-1 = 1.235·10^-5");
  });

  test("keep everyday units only where these need no conversion", () => {
    expect(shown("r = s / d", { s: "42 mm", d: "30 mm" })).toBe("\\dfrac42mm30mm = 1.4");
    expect(shown("A = s * d", { s: "42 mm", d: "30 mm" })).toBe("0.042m·0.03m = 0.00126m^2");
  });

  test("show the two rows of a table, and the mean of equal end differences", () => {
    expect(shown("y = interp(x, 0, 0, 1, 10, 3, 20)", { x: 2 })).toBe("10+(20-10)·\\dfrac2-13-1 = 15");
    expect(shown("y = logmean(a, b)", { a: 39.9, b: 39.900000000000006 })).toBe("\\dfrac39.9+39.92 = 39.9");
  });
});

describe("a whole working", () => {
  const working = workingOf(
    ["y = 2 * x", "z = y + 1"],
    { x: 4321 },
    { ranges: [{ of: "y", max: 100, note: "Mind it." }] },
  );

  test("shows results and range checks", () => {
    expect(workingHtml(working)).toMatch(/8642.*8643.*data-holds="false".*outside.*up to 100.*Mind it/s);
  });

  test("gives no hidden value away", () => {
    const lines = [...working.lines, { kind: "note", text: "It is 8642." }];
    const html = workingHtml({ lines }, { hidden: ({ name }) => name !== "x" });
    expect(html).toContain("4321");
    expect(html).not.toMatch(/864[23]|outside|data-holds/);
  });

  test("keeps a stranger's words as text", () => {
    const words = '<img src=x onerror="go()">';
    const term = { name: words, port: quantity("number", words, { symbol: words }), value: 1 };
    const lines = [
      ...workingOf(["y = x"], { x: 1 }, { ports: { y: { label: words, symbol: words } } }).lines,
      { kind: "heading", title: words, source: words },
      { kind: "note", text: words },
      { kind: "value", term },
      { kind: "range", term, max: 0, holds: false, note: words },
    ];
    expect(workingHtml({ lines })).not.toContain("<img");
  });
});
