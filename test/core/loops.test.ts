import { describe, expect, it } from "vitest";
import { evaluateGraph, expectNear, formulaNode, nodeOf } from "../support/graph.ts";

const iterate = (start, next) => nodeOf("loop.iterate", { start, next });
const solve = (value, target, min, max) => nodeOf("loop.solve", { value, target, min, max });
const iterated = (expression, start) =>
  evaluateGraph({ nodes: { x: iterate(start, "@f.y"), f: formulaNode(`y = ${expression}`, { x: "@x.value" }) } });
const solved = (expression, target, min, max) =>
  evaluateGraph({ nodes: { s: solve("@f.y", target, min, max), f: formulaNode(`y = ${expression}`, { x: "@s.x" }) } });

describe("Iterate", () => {
  it.each([
    ["1 + 1 / x", 1, (1 + Math.sqrt(5)) / 2],
    ["0.999 * x + 1", 0, 1000],
    ["10 - 3 * x", 0, 2.5],
    ["2 / x", 1, Math.SQRT2],
  ])("settles x = %s from %d", (expression, start, value) => {
    const { nodes, errors } = iterated(expression, start);
    expect(errors).toEqual([]);
    expectNear(nodes.x.value, value, 1e-6);
    expect(nodes.x.residual).toBeLessThanOrEqual(1e-9);
  });

  it("settles at zero", () => expect(iterated("x / 2", 1).nodes.x.value).toBeCloseTo(0, 9));

  it.each(["x + 1", "x^2 + 1", "if(x < 1, 2, 0)", "x + 1 / x"])(
    "gives no value for x = %s, which has none",
    (expression) => {
      const { nodes, errors } = iterated(expression, 0.5);
      expect(errors).toHaveLength(1);
      expect(nodes).toEqual({ x: {}, f: {} });
    },
  );

  it("settles several values together", () => {
    const f = formulaNode(["p = (7 - b) / 2", "q = 8 - 2 * a + b / 3"], { a: "@a.value", b: "@b.value" });
    const { nodes } = evaluateGraph({ nodes: { a: iterate(0, "@f.p"), b: iterate(0, "@f.q"), f } });
    expectNear(nodes.a.value, 5, 1e-7);
    expectNear(nodes.b.value, -3, 1e-7);
  });

  it("is asked for by a cycle without one", () => {
    const nodes = {
      a: formulaNode("y = x", { x: "@b.y" }),
      b: formulaNode("y = x", { x: "@a.y" }),
      c: formulaNode("y = 1"),
    };
    const outcome = evaluateGraph({ nodes });
    expect(outcome.errors[0]).toMatch(/Put an Iterate/);
    expect(outcome.nodes.c).toEqual({ y: 1 });
  });
});

describe("Solve", () => {
  it("finds a root, also at a bound and beside a part that does not compute", () => {
    expectNear(solved("x^3", 27, 0, 10).nodes.s.x, 3);
    expectNear(solved("x^3", 8, 2, 10).nodes.s.x, 2);
    expectNear(solved("sqrt(x - 5)", 1, 0, 10).nodes.s.x, 6);
  });

  it("says what can be reached", () => expect(solved("x^2", 200, 0, 10).errors.join()).toMatch(/from 0 to 100/));

  it.each(["if(x < 1, -1, 1)", "1 / (x - 1.3)"])("takes no jump of %s for a root", (expression) => {
    expect(solved(expression, 0, 0, 3)).toMatchObject({ nodes: { s: {} }, errors: [expect.stringMatching(/jumps/)] });
  });

  it("nests outside an Iterate node", () => {
    const nodes = {
      s: solve("@root.value", 3, 1, 100),
      root: iterate(1, "@heron.y"),
      heron: formulaNode("y = (x + a / x) / 2", { x: "@root.value", a: "@s.x" }),
    };
    expectNear(evaluateGraph({ nodes }).nodes.s.x, 9, 1e-7);
  });

  it("nests in another", () => {
    const f = formulaNode(["sum = a + b", "gap = a - b"], { a: "@outer.x", b: "@within.x" });
    const { nodes } = evaluateGraph({
      nodes: { outer: solve("@f.gap", 2, 0, 10), within: solve("@f.sum", 10, -5, 20), f },
    });
    expectNear(nodes.outer.x, 6, 1e-7);
    expectNear(nodes.within.x, 4, 1e-7);
  });
});
