import fc from "fast-check";
import { produce } from "immer";
import { expect, it } from "vitest";
import { library } from "../../nodes/index.ts";
import { Engine, InputError, outcomeOf } from "../../src/core/index.ts";
import { readTemplate, templateNames } from "../../templates/index.ts";

const pick = (list, index) => list[index % list.length];
const factors = [0.9, 1.1, 1.02, 0.5, 3, 0, -1];

/** Changes one input or node, in the document or in one of its subgraphs. */
const rewriting = (change) => (engine, a, b) =>
  engine.load(
    produce(engine.document, (draft) => {
      const graph = pick([draft, draft, ...Object.values(draft.subgraphs ?? {})], b);
      const id = pick(Object.keys(graph.nodes), a);
      const inputs = graph.nodes[id]?.inputs ?? {};
      if (id) change({ graph, id, inputs, port: pick(Object.keys(inputs), b >> 3) ?? "x", choice: b >> 6 });
    }),
  );

function scaled(engine, a, b, spell) {
  const { name, value, port } = pick(engine.graph().inputs, a);
  if (typeof value === "number") engine.set(name, spell(value * pick(factors, b), port.type.quantity?.base ?? ""));
}

const edits = {
  setNumber: (engine, a, b) => scaled(engine, a, b, (value) => value),
  setText: (engine, a, b) => scaled(engine, a, b, (value, unit) => `${value} ${unit}`),
  unwire: rewriting(({ inputs, port }) => delete inputs[port]),
  rewire: rewriting(({ graph, inputs, port, choice }) => {
    const wires = Object.values(graph.nodes).flatMap((node) => Object.values(node.inputs ?? {}));
    inputs[port] = JSON.parse(JSON.stringify(pick(wires, choice) ?? 1));
  }),
  remove: rewriting(({ graph, id }) => delete graph.nodes[id]),
  relabel: rewriting(({ graph, id, choice }) => Object.assign(graph.nodes[id], { label: `Step ${choice}` })),
  goBack: (engine, a, _, history) => engine.load(pick(history, a)),
  startOver: (engine, _, __, history) => engine.load(history[0]),
};

it.each(templateNames)("after any edits of %s the result is that of a fresh evaluation", (name) => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(edits), "setNumber", "setText"),
    fc.nat(),
    fc.nat(),
    fc.boolean(),
  );
  const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 12 }), (steps) => {
    const engine = new Engine(library, readTemplate(name));
    const history = [engine.document];
    for (const [kind, a, b, looks] of steps) {
      try {
        edits[kind](engine, a, b, history);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      if (!looks) continue;
      const outcome = outcomeOf(engine);
      history.push(engine.document);
      const fresh = outcomeOf(new Engine(library, engine.document));
      // A number set in SI is saved in the base unit, in which a fresh engine's messages then quote it.
      const quotesAlike = steps.every(([each]) => each !== "setNumber");
      if (!quotesAlike) for (const problem of [...outcome.problems, ...fresh.problems]) problem.message = "";
      expect(outcome).toEqual(fresh);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 20 });
});
