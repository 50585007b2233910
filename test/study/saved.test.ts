import { produce } from "immer";
import { describe, expect, it } from "vitest";
import { readDocument, writeDocument } from "../../src/core/index.ts";
import { renameInStudies } from "../../src/study/rename.ts";
import { readTemplate, templateNames } from "../../templates/index.ts";
import { documentOf } from "../support/graph.ts";
import { study } from "./graphs.ts";

const usingNames = (parameter, result, node) => ({
  kind: "sweep",
  vary: [{ parameter }, { parameter: `${node}.x` }, { parameter: "other.a" }],
  goals: [{ result, aim: "minimize" }],
  constraints: [{ result: parameter, max: 1 }],
  show: [{ result: `${node}/inner.y` }],
  target: { result, value: 1 },
  cases: [{ values: { [parameter]: 1, [`${node}.x`]: 2 } }],
  variants: [{ values: { [parameter]: 1 }, results: { [result]: 2 } }],
});

describe("saved studies", () => {
  it.each([
    ["parameter", "a", ["new", "r", "n"]],
    ["result", "r", ["a", "new", "n"]],
    ["node", "n", ["a", "r", "new"]],
  ])("follow the renaming of a %s", (what, from, names) => {
    const document = documentOf({ nodes: {}, studies: { one: usingNames("a", "r", "n") } });
    const renamed = produce(document, (draft) => renameInStudies(draft, what, from, "new"));
    expect(renamed.studies.one).toEqual(usingNames(...names));
  });

  it("survive opening and saving with a kind and keys of a later release", () => {
    const studies = { later: { kind: "monte-carlo", samples: 9, vary: [{ parameter: "a", spread: 2 }] } };
    const document = readDocument(writeDocument(documentOf({ nodes: {}, studies })));
    expect(document.studies).toEqual(studies);
    expect(() => study(document, studies.later)).toThrow('no study of the kind "monte-carlo"');
  });

  const shipped = templateNames.flatMap((name) =>
    Object.entries(readTemplate(name).studies ?? {}).map(([id, settings]) => [name, id, settings]),
  );
  it.each(shipped)("of %s: %s runs, and has a feasible design", (name, _, settings) => {
    const { succeeded, points } = study(name, settings);
    expect([succeeded, points.some(({ feasible }) => feasible)]).toEqual([true, true]);
  });
});
