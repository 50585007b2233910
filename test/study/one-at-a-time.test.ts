import { describe, expect, it } from "vitest";
import { compareVariants, pinVariant } from "../../src/study/variants.ts";
import { evaluateTemplate, expectNear } from "../support/graph.ts";
import { engineOf, formulaGraph, study } from "./graphs.ts";

describe("goal seek", () => {
  const seek = (equation, value, start = 1) =>
    study(formulaGraph({ x: start }, [equation]), {
      kind: "goal-seek",
      vary: [{ parameter: "x", from: -10, to: 10 }],
      target: { result: "y", value },
    });

  it("finds the air outlet that gives a duty", () => {
    const target = { result: "duty", value: "1.5 MW" };
    const [{ parameters }] = study("regenerator", {
      kind: "goal-seek",
      vary: [{ parameter: "air_out" }],
      target,
    }).points;
    expectNear(evaluateTemplate("regenerator", parameters).results.duty, 1.5e6, 1e-6);
  });

  it("takes the answer nearest to the present value, and names the other", () => {
    expect(seek("y = x^2", 9, -1)).toMatchObject({
      points: [{ parameters: { x: -3 } }],
      cautions: ["The target is also met at 3."],
    });
  });

  it("finds an answer next to where the graph does not compute", () => {
    expectNear(seek("y = ln(x - 1)", -5).points[0].parameters.x, 1 + Math.exp(-5), 1e-7);
  });

  it.each([
    ["y = 2 * x", 30, "y does not reach 30 in this range. Nearest: x = 10 gives 20."],
    ["y = floor(x)", 2.5, "y steps past 2.5"],
    ["y = 1 / (x - 0.123)", 0, "y steps past 0"],
    ["y = ln(x - 20)", 0, "Nothing in the range computes"],
  ])("does not pass off a miss of %s as an answer", (equation, value, summary) => {
    expect(seek(equation, value)).toMatchObject({ succeeded: false, summary: expect.stringContaining(summary) });
  });
});

describe("sensitivity", () => {
  it("ranks by effect, moves a temperature by kelvins, and says what it left alone", () => {
    const values = { a: 2, b: 2, t: "126.85 °C", zero: 0 };
    const graph = formulaGraph(values, ["y = a * b^3 * t / (400 K) + zero"]);
    const { inputs, points, cautions } = study(graph, { kind: "sensitivity", change: { share: "10 %" } });
    expect(inputs.map(({ name }) => name)).toEqual(["b", "a", "t"]);
    const factors = [0.9 ** 3, 1.1 ** 3, 0.9, 1.1, 395 / 400, 405 / 400];
    for (const [i, factor] of factors.entries()) expectNear(points[i].results.y, 16 * factor);
    expect(cautions).toEqual([expect.stringContaining("zero")]);
  });
});

describe("variants", () => {
  it("keep their results when the graph is rewritten, and list only the inputs that differ", () => {
    const pinned = pinVariant(engineOf(formulaGraph({ a: "2 m", b: "3 m" }, ["y = a * b"])), "First");
    const { inputs, points } = compareVariants(engineOf(formulaGraph({ a: "2000 mm", b: "5 m" }, ["y = a * b / 2"])), [
      pinned,
    ]);
    expect(inputs.map(({ name }) => name)).toEqual(["b"]);
    expect(points.map(({ label, results }) => [label, results.y])).toEqual([
      ["First", 6],
      ["Present", 5],
    ]);
  });
});
