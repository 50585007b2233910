import { expect, it } from "vitest";
import { evaluateGraph, expectNear, formulaNode, nodeOf } from "../support/graph.ts";

const use = (graph, inputs) => nodeOf("subgraph", inputs, { graph });
const subgraphs = {
  root: {
    parameters: { x: { value: 100 } },
    nodes: { f: formulaNode("y = sqrt(x)", { x: "$x" }) },
    results: { y: { from: "f.y" } },
    ranges: [{ of: "x", max: 1000 }],
  },
  pair: {
    parameters: { a: {}, b: {} },
    nodes: { first: formulaNode("y = 2 * x", { x: "$a" }), second: formulaNode("y = x + 1", { x: "$b" }) },
    results: { twice: { from: "first.y" }, next: { from: "second.y" } },
  },
};

it("each use of a subgraph has values of its own, and the default where none is given", () => {
  const nodes = { a: use("root", { x: 81 }), b: use("root", { x: "@a.y" }), c: use("root", {}) };
  expect(evaluateGraph({ subgraphs, nodes }).nodes).toMatchObject({ a: { y: 9 }, b: { y: 3 }, c: { y: 10 } });
});

it("a wire that leaves a subgraph and comes back is no cycle", () => {
  const nodes = { p: use("pair", { a: 1, b: "@between.y" }), between: formulaNode("y = 10 * x", { x: "@p.twice" }) };
  expect(evaluateGraph({ subgraphs, nodes }).nodes.p).toEqual({ twice: 2, next: 21 });
});

it("a loop may cross the boundary", () => {
  const nodes = { x: nodeOf("loop.iterate", { start: 50, next: "@r.y" }), r: use("root", { x: "@x.value" }) };
  expectNear(evaluateGraph({ subgraphs, nodes }).nodes.r.y, 1, 1e-7);
});

it("an error inside names the inner node, and a range warns on the subgraph", () => {
  const nodes = { bad: use("root", { x: -1 }), far: use("root", { x: 2500 }) };
  const { problems, nodes: values } = evaluateGraph({ subgraphs, nodes });
  expect(problems.map(({ node, severity }) => `${severity} ${node}`).sort()).toEqual(["error bad/f", "warning far"]);
  expect(values.far.y).toBe(50);
});

it("a misspelt input of a subgraph does not fall back to the default", () => {
  const { errors, nodes } = evaluateGraph({ subgraphs, nodes: { a: use("root", { X: 4 }) } });
  expect(errors.join()).toContain('Did you mean "x"?');
  expect(nodes.a).toEqual({});
});

it("a structure passes in and out, and its fields can be wired on both sides", () => {
  const stream = nodeOf("fluid.stream", { fluid: "water", m: "2 kg/s", t: "60 °C", p: "2 bar" });
  const { errors, nodes } = evaluateGraph({
    subgraphs: { inner: { nodes: { stream }, results: { out: { from: "stream.stream" } } } },
    nodes: { source: use("inner", {}), read: formulaNode("y = 2 * m", { m: "@source.out.m" }) },
  });
  expect(errors).toEqual([]);
  expect(nodes.read.y).toBe(4);
});
