import fc from "fast-check";
import { expect, it } from "vitest";
import { library } from "../../nodes/index.ts";
import { Engine, InputError, outcomeOf, parseQuantity, quantities, readDocument } from "../../src/core/index.ts";
import { readTemplate, templateNames } from "../../templates/index.ts";
import { evaluateNode } from "../support/graph.ts";

const soup = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces.split(" "), " "), { maxLength }).map((parts) => parts.join(""));
const internalText = /could not be computed:|undefined|NaN|Infinity|\[object|is not a function|Cannot read/;

function valueOrClearError(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(internalText);
  }
}

function expectSound({ nodes, problems }) {
  // JSON writes NaN and Infinity as null.
  expect(JSON.stringify(nodes)).not.toContain(":null");
  expect(problems.filter(({ message }) => internalText.test(message))).toEqual([]);
}

it("any text read as a quantity ends in a finite value or a clear error", () => {
  const text = soup("1 0 25 999 . , - − e E ^ 10 · * / ( ) m kg s K °C ° % ² ⁻ bar g Nm3 h constructor", 9);
  const property = fc.property(
    fc.oneof(text, fc.string({ unit: "binary" })),
    fc.constantFrom(...Object.values(quantities)),
    (typed, quantity) => valueOrClearError(() => expect(Number.isFinite(parseQuantity(typed, quantity))).toBe(true)),
  );
  fc.assert(property, { seed: 2, numRuns: 10_000 });
});

it("any equation ends in finite values or a clear error, and has a working", () => {
  const leaf = fc.constantFrom("x", "t", "0", "1", "2.5", "1e300", "3 m", "20 °C", "5 K", "pi", '"a"');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { depthSize: "small" },
      leaf,
      fc
        .tuple(tie("tree"), fc.constantFrom(..."+-*/^<", "==", "and"), tie("tree"))
        .map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(
          fc.constantFrom("-", "sqrt", "ln", "if", "min", "logmean", "interp", "not"),
          fc.array(tie("tree"), { maxLength: 5 }),
        )
        .map(([name, args]) => `${name}(${args.join(", ")})`),
    ),
  }));
  const text = soup('x t y 1 0 2.5 + - * / ^ ( ) , = < > if( sqrt( and not m °C " ² constructor __proto__', 12);
  const property = fc.property(fc.oneof(tree, text), (expression) => {
    const used = Object.entries({ x: "2 m", t: "20 °C" }).filter(([name]) => RegExp(`\\b${name}\\b`).test(expression));
    const outcome = evaluateNode("formula", Object.fromEntries(used), { equations: [`y = ${expression}`] });
    expectSound(outcome);
    expect(outcome.errors.length > 0 || "y" in outcome.outputs).toBe(true);
    outcome.engine.working("node");
  });
  fc.assert(property, { seed: 3, numRuns: 4000 });
});

const placesIn = (value) =>
  value && typeof value === "object"
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

it("a template with any entries spoilt ends in values and problems, or a clear error", () => {
  const oddities = [undefined, null, true, 0, -1, 1e308, "", "constructor", "a.b", "0 m", [], [[]], [null], {}];
  const references = [{ from: "" }, { from: "constructor.name" }, { parameter: "toString" }, { type: "subgraph" }];
  const spoil = fc.tuple(
    fc.nat(),
    fc.oneof(fc.constantFrom(...oddities, ...references), fc.record({ copyOf: fc.nat() })),
  );
  const property = fc.property(
    fc.constantFrom(...templateNames),
    fc.array(spoil, { minLength: 1, maxLength: 3 }),
    (name, spoils) => {
      const { layout, lesson, ...document } = readTemplate(name);
      for (const [index, oddity] of spoils) {
        const places = placesIn(document);
        const [[holder, key], [other, otherKey]] = [index, oddity?.copyOf ?? 0].map((i) => places[i % places.length]);
        holder[key] = structuredClone(oddity?.copyOf === undefined ? oddity : other[otherKey]);
      }
      valueOrClearError(() => {
        const engine = new Engine(library, readDocument(JSON.stringify(document)));
        expectSound(outcomeOf(engine));
      });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 800 });
});

it("a file with any bytes spoilt ends in a document or a clear error", () => {
  const clean = Buffer.from(JSON.stringify(readTemplate("air-cooler"), null, 1));
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(clean.length - 1), fc.nat(255)), { maxLength: 4 }),
    (spoils) => {
      const bytes = Buffer.from(clean);
      for (const [index, byte] of spoils) bytes[index] = byte;
      valueOrClearError(() => readDocument(bytes));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});
