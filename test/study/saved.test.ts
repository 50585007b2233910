import { produce } from "immer";
import { describe, expect, it } from "vitest";
import { readDocument, writeDocument } from "../../src/core/index.ts";
import { renameNodeIn, renameParameterIn, renameResultIn } from "../../src/editor/edits/recipes/rename.ts";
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
    ["parameter", (draft) => renameParameterIn(draft, "", "a", "new"), ["new", "r", "n"]],
    ["result", (draft) => renameResultIn(draft, "", "r", "new"), ["a", "new", "n"]],
    ["node", (draft) => renameNodeIn(draft, "n", "new"), ["a", "r", "new"]],
  ])("follow the renaming of a %s", (_, rename, names) => {
    const graph = { parameters: { a: {} }, nodes: { n: { type: "formula" } }, results: { r: { from: "n.y" } } };
    const renamed = produce(documentOf({ ...graph, studies: { one: usingNames("a", "r", "n") } }), rename);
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
  it.each(shipped)(
    "of %s: %s runs, and has a feasible design",
    (name, _, settings) => {
      const { succeeded, points } = study(name, settings);
      expect([succeeded, points.some(({ feasible }) => feasible)]).toEqual([true, true]);
    },
    300_000,
  );
});
