import type { GraphNode } from "../document/schema.ts";
import type { Finding, Given, Method, NodeDefinition } from "../node/method.ts";
import type { PortType } from "../node/port.ts";
import { findingFrom } from "./live-node.ts";

export interface Adapted {
  readonly method: Method;
  readonly findings: readonly Finding[];
}

const settingsKeys = new WeakMap<GraphNode, string>();

function settingsKey(node: GraphNode): string {
  let key = settingsKeys.get(node);
  if (key === undefined) {
    key = JSON.stringify({ ...node, inputs: undefined, note: undefined });
    settingsKeys.set(node, key);
  }
  return key;
}

function typeKey(type: PortType): string {
  if (type.kind === "quantity") return type.quantity.name ?? type.quantity.base;
  if (type.kind === "choice") return JSON.stringify(type.options);
  return type.kind === "structure" ? `<${type.structure.name}>` : `(${type.kind})`;
}

/** Remembers adapted declarations from one plan to the next, so that equations are compiled once. */
export class Adaptations {
  #current = new Map<string, Adapted>();
  #earlier = new Map<string, Adapted>();

  /** Starts a new plan. What the last one did not use is dropped. */
  turn(): void {
    this.#earlier = this.#current;
    this.#current = new Map();
  }

  of(definition: Pick<NodeDefinition, keyof Method | "adapt">, node: GraphNode, given: Map<string, Given>): Adapted {
    if (!definition.adapt) return { method: definition, findings: [] };
    let key = settingsKey(node);
    for (const [name, { type, unit }] of given) key += `\n${name}\t${typeKey(type)}\t${unit}`;
    let adapted = this.#current.get(key) ?? this.#earlier.get(key);
    if (!adapted) {
      try {
        const { findings = [], ...changes } = definition.adapt(node, given);
        adapted = { method: { ...definition, ...changes }, findings };
      } catch (error) {
        adapted = { method: definition, findings: [findingFrom(error)] };
      }
    }
    this.#current.set(key, adapted);
    return adapted;
  }
}
