import { describe, expect, it } from "vitest";
import { readTemplate } from "../../../templates/index.ts";
import { evaluateGraph, evaluateTemplate, expectNear } from "../../support/graph.ts";

/** The air cooler with the user's Formula wired to one of its film steps. */
function withOwn(film, own) {
  const { nodes, ...rest } = readTemplate("air-cooler");
  const step = { ...nodes[film], inputs: { ...nodes[film].inputs, formula: { from: "own" } } };
  return evaluateGraph({ ...rest, nodes: { ...nodes, [film]: step, own: { type: "formula", label: "Mine", ...own } } });
}

describe("a Formula wired to a film step", () => {
  it("gives inside what the same built-in relation gives", () => {
    const { results, problems } = withOwn("inside", { equations: ["Nu = 0.023 * Re^0.8 * Pr^0.4"] });
    expect(problems).toEqual([]);
    expectNear(
      results.tube_length,
      evaluateTemplate("air-cooler", { "inside.method": "dittus-boelter" }).results.tube_length,
      1e-7,
    );
  });

  it("gives outside what the same built-in relation gives, and can read the bank", () => {
    const { results } = withOwn("outside", {
      equations: ["Nu = if(rows >= 20 and a > b, 0.27, 0) * Re^0.63 * Pr^0.36"],
    });
    expectNear(results.tube_length, 1.8227, 1e-4);
  });

  it("warns outside its own range", () => {
    const { warnings } = withOwn("inside", { equations: ["Nu = 0.02 * Re^0.8"], ranges: [{ of: "Re", min: 50_000 }] });
    expect(warnings).toEqual([expect.stringMatching(/Mine.*50.000 and above/)]);
  });

  it("is refused if its Nusselt number is negative", () => {
    expect(withOwn("inside", { equations: ["Nu = 100 - Re"] }).errors).toEqual([
      expect.stringMatching(/must be above 0/),
    ]);
  });
});
