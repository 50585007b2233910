import { fromShown, shownNumber } from "../column.ts";
import { descend } from "./descent.ts";
import { byGoal, clamped, isContinuous, type Order, type Place, type Space, type Trial } from "./space.ts";

/** Nelder and Mead's simplex over the continuous variables. It only compares designs, so steps do not stop it. */
function simplex(space: Space, start: Trial, size: number, order: Order): Trial {
  const axes = space.variables.flatMap((variable, i) => (isContinuous(variable) ? i : []));
  const along = (from: Place, to: Place, share: number): Trial =>
    space.at(from.map((x, i) => (axes.includes(i) ? clamped(x + share * ((to[i] as number) - x)) : x)));
  const stepped = (axis: number): Place => start.place.map((x, i) => (i === axis ? x + (x < 0.5 ? size : -size) : x));
  let corners = [start, ...axes.map((axis) => space.at(stepped(axis)))].sort(order);
  for (let round = 0; round < 50 * axes.length; round++) {
    const [best, worst, kept] = [corners[0] as Trial, corners.at(-1) as Trial, corners.slice(0, -1)];
    if (worst.place.every((x, i) => Math.abs(x - (best.place[i] as number)) < 1e-10)) break;
    const centre = best.place.map(
      (_, i) => kept.reduce((sum, { place }) => sum + (place[i] as number), 0) / kept.length,
    );
    let next = along(worst.place, centre, 2);
    if (order(next, best) < 0) next = [next, along(worst.place, centre, 3)].sort(order)[0] as Trial;
    else if (order(next, kept.at(-1) as Trial) >= 0)
      next = along(worst.place, centre, order(next, worst) < 0 ? 1.5 : 0.5);
    corners =
      order(next, worst) < 0
        ? [...kept, next]
        : [best, ...corners.slice(1).map(({ place }) => along(best.place, place, 0.5))];
    corners.sort(order);
  }
  return corners[0] as Trial;
}

/** The designs one step away: the next whole number or value, any other choice, or `nudge` of a continuous range. */
export function neighbours(space: Space, { place }: Trial, nudge?: number): Place[] {
  return space.variables.flatMap((variable, axis) => {
    const [{ count, column }, here] = [variable, place[axis] as number];
    const moved = (share: number): Place => place.with(axis, share);
    if (isContinuous(variable)) return nudge ? [here - nudge, here + nudge].map(clamped).map(moved) : [];
    const index = Math.min(count - 1, Math.floor(here * count));
    const others = column.quantity ? [index - 1, index + 1] : [...Array(count).keys()];
    return others.filter((i) => i !== index && i >= 0 && i < count).map((i) => moved((i + 0.5) / count));
  });
}

/** Settles the continuous variables, and does so again for each neighbouring choice or whole number. */
export function finish(space: Space, start: Trial, goal: number): Trial {
  const order = byGoal(goal);
  const settle = (from: Trial, size: number): Trial => simplex(space, descend(space, from, goal, order), size, order);
  let best = settle(start, 1e-2);
  for (let round = 0; round < 20; round++) {
    const [rival] = neighbours(space, best)
      .map((place) => settle(space.at(place), 0.1))
      .sort(order);
    if (!rival || order(rival, best) >= 0) break;
    best = rival;
  }
  return settle(settle(best, 1e-3), 1e-5);
}

/** The same design in rounder numbers, as long as it stays feasible and costs no more to seven digits. */
export function tidy(space: Space, found: Trial, goal: number): Trial {
  const cost = found.costs[goal] as number;
  const asGood = (trial: Trial): boolean =>
    trial.violation <= found.violation * 1.0001 && (trial.costs[goal] as number) <= cost + 1e-7 * Math.abs(cost);
  let best = found;
  const continuous = space.variables.filter(isContinuous);
  // Twice, because rounding one variable can make room for another.
  for (const variable of [...continuous, ...continuous]) {
    const { column, range: [from, to] = [0, 0] } = variable;
    const exact = shownNumber(column, best.point.parameters[column.name] as number);
    const span = Math.abs(shownNumber(column, to) - shownNumber(column, from));
    const values = [from, to];
    for (let power = Math.floor(Math.log10(span)), last = power - 9; power > last; power--) {
      const near = [Math.round, Math.ceil, Math.floor].map(
        (round) => Number(`${round(exact / 10 ** power)}e${power}`) + 0,
      );
      values.push(...near.map((number) => fromShown(column, number)));
    }
    for (const value of values) {
      if ((value - from) * (value - to) > 0 || Math.abs(shownNumber(column, value) - exact) > 1e-3 * span) continue;
      const trial = space.with({ ...best.point.parameters, [column.name]: value }, best.place);
      if (!asGood(trial)) continue;
      best = trial;
      break;
    }
  }
  return best;
}
