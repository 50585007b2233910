import { describe, expect, test } from "vitest";
import { library } from "../../nodes/index.ts";
import { Engine, exampleGraph } from "../../src/core/index.ts";
import { lineTex } from "../../src/figures/index.ts";
import { readTemplate, templateNames } from "../../templates/index.ts";
import { readTex } from "./read-tex.ts";

const zeros = [
  [/circ\}C\}$/, 273.15],
  [/circ\}F\}$/, (459.67 * 5) / 9],
  [/barg\}$/, 101325],
];

/** One unit in the fourth digit of a displayed result, in SI. */
function lastDigit(tex) {
  const number = readTex(tex.replace(/\\mathrm.*/, ""));
  return number === 0 ? 1e-9 : Math.abs(readTex(tex) / number) * 10 ** (Math.floor(Math.log10(Math.abs(number))) - 3);
}

/** Gives the number of lines that were recomputed. */
function recompute(document, system, room) {
  const engine = new Engine(library, document);
  const lines = engine.order().flatMap((path) => engine.working(path).lines.filter(({ kind }) => kind === "equation"));
  let recomputed = 0;
  for (const line of lines) {
    const { numbers, results } = lineTex(line, { system, room });
    const said = `${line.result.name} = ${numbers} = ${results.join(" = ")}`;
    const absolute = line.result.port.type.quantity?.scale === "absolute";
    for (const result of results) {
      const zero = (absolute && zeros.find(([unit]) => unit.test(result))?.[1]) || 0;
      expect(Math.abs(readTex(result) + zero - line.result.value), said).toBeLessThanOrEqual(0.501 * lastDigit(result));
    }
    if (!numbers || results.length === 0) continue;
    recomputed++;
    expect(Math.abs(readTex(numbers) - readTex(results[0])), said).toBeLessThanOrEqual(1.001 * lastDigit(results[0]));
  }
  return recomputed;
}

describe.each([
  ["SI", 20],
  ["US", 45],
])("from its displayed numbers and %s units, each equation gives its displayed result", (system, room) => {
  test.each(templateNames)("in the template %s", (name) => {
    expect(recompute(readTemplate(name), system, room)).toBeGreaterThan(0);
  });

  test("in every node's worked example", () => {
    const counts = [...library.values()].map((definition) =>
      recompute(exampleGraph(definition, library), system, room),
    );
    expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(library.size);
  });
});
