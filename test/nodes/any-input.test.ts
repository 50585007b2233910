import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { library } from "../../nodes/index.ts";
import { Engine, exampleGraph, exampleId } from "../../src/core/index.ts";
import { flawsOf } from "../support/flaws.ts";
import { perturbationsOf, withChanges } from "../support/perturbations.ts";

const mixtures = 40;
/** Far beyond any honest run. It turns an endless loop into a failure that names its inputs. */
const patience = 60_000;

/** Each input of the node alone at each extreme, then seeded mixtures that reach the nodes feeding it too. */
function casesFor(inputs) {
  const alone = inputs
    .filter(({ id }) => id === exampleId)
    .flatMap(({ id, name, wild }) => wild.map((value) => [[id, name, value]]));
  if (inputs.length === 0) return alone;
  const change = fc
    .constantFrom(...inputs)
    .chain(({ id, name, mild, wild }) =>
      fc.constantFrom(...mild, ...mild, ...mild, ...wild).map((value) => [id, name, value]),
    );
  return [...alone, ...fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), { seed: 4, numRuns: mixtures })];
}

describe.each([...library.values()])("$type", (definition) => {
  it("meets any input with finite values or a message in an engineer's words", { timeout: 2 * patience }, () => {
    const example = exampleGraph(definition, library);
    const engine = new Engine(library, example);
    const flaws = [];
    let present = "the example";
    const tryAll = () => {
      for (const changes of casesFor(perturbationsOf(engine))) {
        present = changes.map(([id, name, value]) => `${id}.${name} = ${value}`).join(", ");
        engine.load(withChanges(example, changes));
        flaws.push(...flawsOf(engine, [exampleId]).map((flaw) => `${present}: ${flaw}`));
      }
    };
    try {
      runInNewContext("tryAll()", { tryAll }, { timeout: patience });
    } catch (error) {
      flaws.push(`${present}: ${error.stack}`);
    }
    expect(flaws).toEqual([]);
  });
});
