import { splitValueName } from "../document/lesson.ts";
import type { Engine } from "../engine/engine.ts";
import { own } from "../names.ts";
import { fieldOf } from "../node/structure.ts";
import type { Term } from "../node/working.ts";

/** The value on a port, or in a field such as "hot_out.t". */
export function termAmong(ports: readonly Term[], port: string): Term | undefined {
  const [first, ...fields] = port.split(".");
  const named = ports.filter(({ name }) => name === first);
  let term = named.find(({ value }) => value !== undefined) ?? named[0];
  for (const name of fields) {
    const type = term?.port.type;
    const field = type?.kind === "structure" ? own(type.structure.fields, name) : undefined;
    term = field && { name, port: field, value: fieldOf(term?.value, name) };
  }
  return term;
}

/** The value that "path.port" names: an output, or else an input. */
export function valueNamed(engine: Engine, name: string): Term | undefined {
  const [path, port] = splitValueName(name);
  const view = engine.node(path);
  return view && termAmong([...view.outputs, ...view.inputs], port);
}

/** A structure's fields. */
export function fieldsOf({ port: { type }, value }: Term): Term[] {
  if (type.kind !== "structure") return [];
  return Object.entries(type.structure.fields).map(([name, port]) => ({ name, port, value: fieldOf(value, name) }));
}

/** The numbers that a node gives, with those in its structures named as fields: "hot_out.t". */
export function numbersOf(engine: Engine, path: string): Term[] {
  const within = (term: Term): Term[] =>
    typeof term.value === "number"
      ? [term]
      : fieldsOf(term).flatMap((field) =>
          typeof field.value === "number" ? { ...field, name: `${term.name}.${field.name}` } : [],
        );
  return engine.node(path)?.outputs.flatMap(within) ?? [];
}
