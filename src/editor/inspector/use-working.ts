import { startTransition, useEffect, useMemo, useRef, useState } from "react";
import type { NodeView, Term, Working } from "../../core/index.ts";
import { useNode } from "../state/computed.ts";
import { engine } from "../state/document.ts";
import { useView } from "../state/view.ts";

const pause = 150;

/** Follows a value, but at most once in each pause, so that a slider does not wait for what is drawn from it. */
export function usePaced<T>(value: T): T {
  const [paced, setPaced] = useState(value);
  const lastTaken = useRef(0);
  useEffect(() => {
    if (value === paced) return;
    const take = (): void => {
      lastTaken.current = performance.now();
      startTransition(() => setPaced(value));
    };
    const timer = setTimeout(take, lastTaken.current + pause - performance.now());
    return () => clearTimeout(timer);
  }, [value, paced]);
  return paced;
}

export interface ShownWorking extends Working {
  /** Set while an exercise hides any of the node's values. */
  readonly hidden?: (term: Term) => boolean;
}

function shownWorking(view: NodeView | undefined, hides: (path: string, port: string) => boolean): ShownWorking {
  if (!view) return { lines: [], figures: [] };
  const { path, inputs, outputs, method } = view;
  const working = engine.working(path);
  if (![...inputs, ...outputs].some(({ name }) => hides(path, name))) return working;
  // Only a closed form's terms can be told to be its inputs, and with their numbers its equations are the solution.
  const asked = outputs.some(({ name }) => hides(path, name));
  const given = method?.equations && !asked ? inputs.filter(({ name }) => !hides(path, name)) : [];
  return { lines: working.lines, figures: [], hidden: (term) => !given.some(({ name }) => name === term.name) };
}

/** A node's working and figures, a moment after its values. */
export function useWorking(path: string): ShownWorking {
  const view = usePaced(useNode(path));
  const hides = useView((state) => state.hides);
  return useMemo(() => shownWorking(view, hides), [view, hides]);
}
