// What version 1 gave to its users. Never edit the files under v1/, except to correct a wrong result.
// The results there are this program's own: they guard against change, and test/templates/ checks that they are right.
// A link and an autosave of version 1 are in test/editor/link.test.ts and test/browser/documents.spec.ts.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as heatwire from "../../src/index.ts";
import { workFolder } from "../support/command-line.ts";

const kept = (name) => readFileSync(new URL(`v1/${name}.json`, import.meta.url), "utf8");

/** Matches every number within a millionth of its size. */
const nearly = (value) => {
  if (typeof value === "number") return expect.closeTo(value, 6 - Math.log10(Math.abs(value) || 1));
  if (Array.isArray(value)) return value.map(nearly);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, nearly(part)]));
};

describe("version 1", () => {
  const { heatwire: command } = workFolder();

  it.each(Object.entries(JSON.parse(kept("results"))))("its %s opens whole, to the same results", (name, results) => {
    const document = heatwire.readDocument(kept(`templates/${name}`));
    expect(JSON.parse(heatwire.writeDocument(document))).toEqual(JSON.parse(kept(`templates/${name}`)));
    expect(heatwire.createEngine(document).results()).toMatchObject(nearly(results));
    expect(heatwire.templateNames).toContain(name);
  });

  it("its node types keep their ports", () => {
    const kinds = (ports) => Object.fromEntries(ports.map(({ name, kind }) => [name, kind]));
    const types = command("nodes", "--json").json.map(({ type, inputs, outputs }) => [
      type,
      { inputs: kinds(inputs), outputs: kinds(outputs) },
    ]);
    expect(Object.fromEntries(types)).toMatchObject(JSON.parse(kept("node-types")));
  });

  it("its exports are still there", () => {
    const names =
      "InputError choice count createEngine defineNode fail nodeTypes quantity readDocument readTemplate templateNames writeDocument";
    expect(Object.keys(heatwire)).toEqual(expect.arrayContaining(names.split(" ")));
  });
});
