import type { Engine } from "../engine/engine.ts";
import { Wiring } from "./wiring.ts";

/**
 * The nodes that compute, in the order in which a person would work: each chain is followed to its end before the next
 * begins, and a loop node comes after its cycle, where it can say that the guess has settled.
 */
export function readingOrder(engine: Engine): string[] {
  const wiring = new Wiring(engine);
  const rank = new Map(wiring.steps.map((path, i) => [path, i]));
  const loops = wiring.steps.filter((path) => engine.node(path)?.definition?.loop);
  const feeding = new Map(loops.map((path) => [path, wiring.upstream([path])]));
  const needs = new Map<string, string[]>();
  for (const step of wiring.steps) {
    const paths = new Set(wiring.reads(step).map(({ path }) => path));
    const earlier = [...paths].filter((path) => rank.has(path) && !feeding.get(path)?.has(step));
    needs.set(
      step,
      earlier.sort((a, b) => (rank.get(b) ?? 0) - (rank.get(a) ?? 0)),
    );
  }
  const needed = new Set([...needs.values()].flat());
  const ends = wiring.steps.filter((path) => !needed.has(path));
  const order: string[] = [];
  const seen = new Set<string>();
  for (const end of [...ends, ...wiring.steps]) {
    // A stack of our own, because a chain may be deeper than the call stack.
    const stack = seen.has(end) ? [] : [end];
    for (let path = stack.at(-1); path !== undefined; path = stack.at(-1)) {
      seen.add(path);
      const next = needs.get(path)?.pop();
      if (next === undefined) order.push(stack.pop() as string);
      else if (!seen.has(next)) stack.push(next);
    }
  }
  return order;
}
