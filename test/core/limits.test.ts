import { expect, it } from "vitest";
import { readDocument } from "../../src/core/index.ts";
import { evaluateGraph, evaluateNode, formulaNode, nodeOf } from "../support/graph.ts";

const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, make(i)]));
const use = (level) => ({ type: "subgraph", graph: `n${level}` });
const equation = (text) => evaluateNode("formula", {}, { equations: [text] });

it("a file may hold 10 MB", () => {
  const file = (bytes) => '{"format": "heatwire", "version": 1, "nodes": {}}'.padEnd(bytes);
  expect(readDocument(Buffer.from(file(10_000_000))).nodes).toEqual({});
  expect(() => readDocument(Buffer.from(file(10_000_001)))).toThrow(/limit of 10 MB/);
  expect(() => readDocument(file(10_000_001))).toThrow(/limit of 10 MB/);
});

it("a graph may have 20,000 nodes", () => {
  const graph = (count) => ({ nodes: many(count, () => formulaNode("y = 1")) });
  expect(evaluateGraph(graph(20_000)).nodes.n19999).toEqual({ y: 1 });
  expect(() => evaluateGraph(graph(20_001))).toThrow(/limit of 20,000 nodes/);
});

it("subgraphs that multiply at each level are refused before they are expanded", () => {
  const subgraphs = many(30, (level) => ({ nodes: level < 29 ? many(10, () => use(level + 1)) : {} }));
  expect(() => evaluateGraph({ subgraphs, nodes: { top: use(0) } })).toThrow(/limit of 20,000 nodes/);
});

it("subgraphs may be nested 32 deep, and none within itself", () => {
  const nested = (depth, innermost) => ({
    nodes: { a: use(0) },
    subgraphs: many(depth, (level) => ({ nodes: { a: level < depth - 1 ? use(level + 1) : innermost } })),
  });
  expect(evaluateGraph(nested(32, formulaNode("y = 1"))).nodes[Array(33).fill("a").join("/")]).toEqual({ y: 1 });
  expect(() => evaluateGraph(nested(33, formulaNode("y = 1")))).toThrow(/limit of 32/);
  expect(() => evaluateGraph(nested(3, use(1)))).toThrow(/within itself/);
});

it("an equation may have 2,000 characters", () => {
  const long = (length) => `y = 1${" + 1".repeat(498)}`.padEnd(length - 2).concat("+1");
  expect(equation(long(2000)).outputs).toEqual({ y: 500 });
  expect(equation(long(2001)).errors.join()).toMatch(/2,?000/);
});

it.each([
  ["(", ")"],
  ["abs(", ")"],
])("an equation may have 100 levels of %s", (open, close) => {
  const deep = (levels) => `y = ${open.repeat(levels)}1${close.repeat(levels)}`;
  expect(equation(deep(100)).outputs).toEqual({ y: 1 });
  expect(equation(deep(101)).errors.join()).toMatch(/100/);
});

it("a bundle may have 200,000 tubes", () => {
  const bank = (rows, tubes_per_row) =>
    evaluateNode("geometry.bank", { rows, tubes_per_row, d_out: "20 mm", wall: "1 mm", arrangement: "inline" });
  expect(bank(400, 500).errors).toEqual([]);
  expect(bank(3, 66_667).errors.join()).toMatch(/200.000/);
});

it("a loop gives up after 200 iterations", () => {
  // Each pass adds one, so no acceleration can reach the top sooner.
  const climb = (top) =>
    evaluateGraph({
      nodes: {
        x: nodeOf("loop.iterate", { start: 1, next: "@f.y" }),
        f: formulaNode(`y = min(x + 1, ${top})`, { x: "@x.value" }),
      },
    });
  expect(climb(200).nodes.x).toMatchObject({ value: 200, iterations: 200 });
  expect(climb(201).errors.join()).toMatch(/limit of 200 iterations/);
});

it("nested loops are bounded in their total work", () => {
  const names = [..."abcdefgh"];
  const f = formulaNode(
    names.map((name) => `y${name} = ${name}^3 + 0.01 * (${names.join(" + ")})`),
    Object.fromEntries(names.map((name) => [name, `@${name}.x`])),
  );
  const loops = names.map((name) => [
    name,
    nodeOf("loop.solve", { value: `@sheet.y${name}`, target: 2, min: 0, max: 3 }),
  ]);
  expect(evaluateGraph({ nodes: { ...Object.fromEntries(loops), sheet: f } }).errors.join()).toMatch(
    /1,000,000 node evaluations/,
  );
});
