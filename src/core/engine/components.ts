/**
 * Strongly connected components, each after those it depends on, by Tarjan's method. It keeps its own stack, so a
 * chain may be of any depth. Dependencies outside `items` are ignored.
 */
export function components<T>(items: readonly T[], dependencies: (item: T) => readonly T[]): T[][] {
  interface Mark {
    readonly item: T;
    needs: readonly T[];
    next: number;
    index: number;
    low: number;
    open: boolean;
  }
  const marks = new Map<T, Mark>();
  for (const item of items) marks.set(item, { item, needs: [], next: 0, index: -1, low: -1, open: false });
  const found: T[][] = [];
  const pending: Mark[] = [];
  const trail: Mark[] = [];
  let visited = 0;
  const enter = (mark: Mark): void => {
    mark.needs = dependencies(mark.item);
    mark.index = mark.low = visited++;
    mark.open = true;
    pending.push(mark);
    trail.push(mark);
  };
  for (const start of marks.values()) {
    if (start.index < 0) enter(start);
    for (let mark = trail.at(-1); mark; mark = trail.at(-1)) {
      if (mark.next < mark.needs.length) {
        const needed = marks.get(mark.needs[mark.next++] as T);
        if (needed && needed.index < 0) enter(needed);
        else if (needed?.open) mark.low = Math.min(mark.low, needed.index);
        continue;
      }
      trail.pop();
      const caller = trail.at(-1);
      if (caller) caller.low = Math.min(caller.low, mark.low);
      if (mark.low < mark.index) continue;
      const members = pending.splice(pending.lastIndexOf(mark));
      for (const member of members) member.open = false;
      found.push(members.map(({ item }) => item));
    }
  }
  return found;
}
