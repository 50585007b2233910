import { quantityIn, sameDimension, spellValue } from "../../src/core/index.ts";

/** Every typed input of a computed graph, with the values as a file would hold them that it should survive. */
export function perturbationsOf(engine) {
  return engine.order().flatMap((id) => {
    const { inputs } = engine.node(id);
    return inputs.flatMap((input) => {
      const { mild = [], wild = [] } = valuesFor(input, inputs);
      const spell = (values) => [...new Set(values)].map((value) => spelt(value, input.port));
      return wild.length > 0 ? { id, name: input.name, mild: spell(mild), wild: spell(wild) } : [];
    });
  });
}

const spelt = (value, { type }) => (typeof value === "number" ? spellValue(value, type) : value);

function valuesFor({ port, value, input }, siblings) {
  const { type } = port;
  const empty = input !== undefined && port.optional ? [undefined] : [];
  if (typeof input === "object") return { wild: empty };
  if (type.kind === "choice") return { mild: Object.keys(type.options), wild: Object.keys(type.options) };
  if (type.kind === "structure") {
    const presets = Object.keys(type.structure.presets ?? {});
    return { mild: presets, wild: presets };
  }
  if (type.kind === "method") return {};
  if (type.kind === "count") return { mild: [1, 2, 3, 4, 7], wild: [0, -1, 1, 2, 2.5, 1e3, 1e9, 1e300, ...empty] };
  const usual = value || 1;
  const alike = siblings.filter(
    (other) => other.port !== port && typeof other.value === "number" && akin(port, other.port),
  );
  const equal = alike.map((other) => other.value);
  const bounds = [port.min, port.max, port.above, port.below].filter((bound) => bound !== undefined);
  const freezing = quantityIn(type)?.name === "temperature" ? [273.15] : [];
  return {
    mild: [0.1, 0.5, 0.8, 0.95, 1.05, 1.25, 2, 10].map((factor) => factor * usual).concat(equal, freezing),
    wild: [
      ...[0, -usual, 1, 1e-300, 1e300, ...freezing, ...empty],
      ...[1e-12, 1e-4, 1e4, 1e12].map((factor) => factor * usual),
      ...[...bounds, ...equal].flatMap((near) => [near, near * (1 + 2e-16), near * (1 - 2e-16)]),
    ],
  };
}

function akin(one, other) {
  const [first, second] = [quantityIn(one.type), quantityIn(other.type)];
  return first && second && sameDimension(first.dimension, second.dimension);
}

/** The document with these inputs changed; `undefined` empties one. */
export function withChanges(document, changes) {
  const nodes = { ...document.nodes };
  for (const [id, name, value] of changes) {
    const { [name]: _, ...inputs } = nodes[id].inputs;
    nodes[id] = { ...nodes[id], inputs: value === undefined ? inputs : { ...inputs, [name]: value } };
  }
  return { ...document, nodes };
}
