import { produce } from "immer";
import { expect, test } from "vitest";
import { readDocument, renameInLesson, writeDocument } from "../../../src/core/index.ts";
import { documentOf } from "../../support/graph.ts";

const use = { type: "subgraph", graph: "pair" };
const document = documentOf({
  nodes: { a: { type: "formula" }, ab: { type: "formula" }, first: use, second: use },
  subgraphs: { pair: { nodes: { a: { type: "formula" } } } },
  lesson: {
    mood: "kept",
    steps: [
      { text: "{{a.y}} {{ ab.y }} {{first/a.y}} {{a}}" },
      ...["a", "ab", "first/a", "second/a"].map((node) => ({ node })),
    ],
    exercises: [{ value: "second/a.y.t", hint: "kept" }],
  },
});

function after(graphOf, moves) {
  const { lesson } = produce(document, (draft) => renameInLesson(draft, graphOf(draft), new Map(moves)));
  return [lesson.steps[0].text, ...lesson.steps.slice(1).map(({ node }) => node), lesson.exercises[0].value];
}

test("a lesson survives saving, with keys of a later release", () => {
  expect(readDocument(writeDocument(document)).lesson).toMatchObject({ mood: "kept", exercises: [{ hint: "kept" }] });
});

test("a rename reaches steps and live values, and no name that merely starts alike", () => {
  expect(after((draft) => draft, [["a", "b"]])).toEqual([
    "{{b.y}} {{ ab.y }} {{first/a.y}} {{a}}",
    ...["b", "ab", "first/a", "second/a", "second/a.y.t"],
  ]);
});

test("a rename inside a subgraph reaches each of its uses", () => {
  expect(after((draft) => draft.subgraphs.pair, [["a", "b"]])).toEqual([
    "{{a.y}} {{ ab.y }} {{first/b.y}} {{a}}",
    ...["a", "ab", "first/b", "second/b", "second/b.y.t"],
  ]);
});

test("collapsing and ungrouping carry the paths along", () => {
  expect(after((draft) => draft, [["second", "group/second"]]).slice(-2)).toEqual([
    "group/second/a",
    "group/second/a.y.t",
  ]);
  expect(after((draft) => draft, [["second/a", "a_2"]]).slice(-3)).toEqual(["first/a", "a_2", "a_2.y.t"]);
});
