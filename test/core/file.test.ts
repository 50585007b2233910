import { describe, expect, it } from "vitest";
import { readDocument, writeDocument } from "../../src/core/index.ts";

const graph = {
  format: "heatwire",
  version: 1,
  title: "Výměník – řez",
  nodes: { průtok: { type: "formula", equations: ["y = 2 * x"], inputs: { x: "1.50 m" } } },
};
const text = JSON.stringify(graph, null, 2);
const utf16 = (source) => Buffer.from(source, "utf16le");

it.each([
  ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", utf16(`\ufeff${text}`)],
  ["UTF-16, big-endian", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 without a mark", utf16(text)],
])("a file with %s reads as a clean one", (_, bytes) => expect(readDocument(bytes)).toEqual(graph));

describe("a broken file", () => {
  it.each([
    ['{\n  "format": "heatwire",\n}', /^Line 2, column 23: remove this trailing comma/],
    ['{\n  "format": "heatw', /^Line 2, column 19: the file is cut off/],
    ['{\n  "format": "heatwire"\n  "version": 1}', /^Line 3, column 3: a comma is missing/],
    ['{"nodes": {}, "nodes": {}}', /given twice/],
    ['{"format": "heatwire", "version": 1,\n "nodes": {"a": {"type": 5}}}', /^Line 2.*"nodes.a.type" must be text/],
    ['{"format": "heatwire", "version": 1, "nodes": {"a b": {"type": "sum"}}}', /not a usable name/],
    ['{"format": "heatwire", "version": 1}', /"nodes" is missing/],
    ['{"format": "heatwire", "version": 2, "nodes": {}}', /Update Heatwire/],
    ['{"name": "a package"}', /not a Heatwire graph/],
    ["null", /not a Heatwire graph/],
    ["", /empty/],
    ["[".repeat(100_000), /nested/],
  ])("%#: is refused with the reason", (source, message) => expect(() => readDocument(source)).toThrow(message));

  it("is known to be cut off wherever the cut falls", () => {
    for (let length = 2; length < text.length; length++)
      expect(() => readDocument(text.slice(0, length))).toThrow(/^Line \d+, column \d+: the file is cut off/);
  });
});

it("unknown node types, ports and keys survive opening and saving, and saving again changes nothing", () => {
  const later = {
    ...graph,
    colour: { any: ["thing"] },
    parameters: { p: { value: 1, locked: true } },
    nodes: { a: { type: "plate.chevron", angle: 60, inputs: { gap: { from: "b.gap", bend: [1, 2] } } } },
  };
  const saved = writeDocument(readDocument(JSON.stringify(later)));
  expect(JSON.parse(saved)).toEqual(later);
  expect(writeDocument(readDocument(saved))).toBe(saved);
});
