import { type Given, type Port, type Ports, type PortType, quantityIn } from "../../src/core/index.ts";

/** The quantity that several open ports share: that of the first wire among them, or else of the first typed value. */
export function sharedType(given: ReadonlyMap<string, Given>, names: readonly string[]): PortType | undefined {
  const known = names.flatMap((name) => given.get(name) ?? []).filter(({ type }) => quantityIn(type));
  const lead = known.find(({ unit }) => unit === undefined) ?? known[0];
  const quantity = lead && quantityIn(lead.type);
  return quantity && { kind: "quantity", quantity };
}

/** The ports, with the open ones among `names` given that type. */
export function retyped(ports: Ports, names: readonly string[], type: PortType | undefined): Ports {
  const entries = Object.entries(ports).map(([name, port]): [string, Port] => [
    name,
    type && names.includes(name) ? { ...port, type } : port,
  ]);
  return Object.fromEntries(entries);
}
