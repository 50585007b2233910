import { clamped, isContinuous, type Order, type Space, type Trial } from "./space.ts";

type Vector = readonly number[];

/** A limit to first order: `value + slope · step` must be at most 0, or exactly 0. */
interface Plane {
  readonly value: number;
  readonly slope: Vector;
  readonly exact?: boolean;
}

const dot = (a: Vector, b: Vector): number => a.reduce((sum, x, i) => sum + x * (b[i] as number), 0);
const plus = (a: Vector, factor: number, b: Vector): Vector => a.map((x, i) => x + factor * (b[i] as number));
const times = (matrix: readonly Vector[], vector: Vector): Vector => matrix.map((row) => dot(row, vector));

/** The best step of the quadratic model within the planes, and each plane's multiplier, by Hildreth's method. */
function bestStep(inverse: readonly Vector[], slope: Vector, planes: readonly Plane[]): [Vector, number[]] {
  let step = times(inverse, slope).map((x) => -x) as Vector;
  const pulls = planes.map((plane) => times(inverse, plane.slope));
  const multipliers = planes.map(() => 0);
  for (let round = 0, moved = 1; round < 2000 && moved > 1e-11; round++) {
    moved = 0;
    for (const [i, plane] of planes.entries()) {
      const pull = pulls[i] as Vector;
      const wanted = (plane.value + dot(plane.slope, step)) / dot(plane.slope, pull);
      const change = plane.exact ? wanted : Math.max(wanted, -(multipliers[i] as number));
      if (!change || !Number.isFinite(wanted)) continue;
      multipliers[i] = (multipliers[i] as number) + change;
      step = plus(step, -change, pull);
      moved += Math.abs(change) * Math.hypot(...pull);
    }
  }
  return [step, multipliers];
}

/** The BFGS update of the inverse curvature. It is skipped where the surface does not curve upward. */
function updated(inverse: readonly Vector[], step: Vector, change: Vector): readonly Vector[] {
  const [curve, pull] = [dot(step, change), times(inverse, change)];
  if (!(curve > 1e-6 * Math.hypot(...step) * Math.hypot(...change))) return inverse;
  const own = (1 + dot(change, pull) / curve) / curve;
  return inverse.map((row, i) =>
    plus(plus(row, own * (step[i] as number) - (pull[i] as number) / curve, step), -(step[i] as number) / curve, pull),
  );
}

/**
 * Sequential quadratic programming over the continuous variables, with slopes from differences. It follows the narrow
 * ridges where limits meet. It gives up at a step or a hole in the surface, and returns the best design that it met.
 */
export function descend(space: Space, start: Trial, goal: number, order: Order): Trial {
  const axes = space.variables.flatMap((variable, i) => (isContinuous(variable) ? i : []));
  const unit = (i: number, size: number): Vector => axes.map((_, j) => (i === j ? size : 0));
  const terms = ({ costs, gaps }: Trial): Vector => [costs[goal] as number, ...gaps.map(({ value }) => value)];
  let [here, best] = [start, start];
  const moved = (step: Vector): Trial => {
    const trial = space.at(here.place.map((x, axis) => clamped(x + (step[axes.indexOf(axis)] ?? 0))));
    if (order(trial, best) < 0) best = trial;
    return trial;
  };
  let inverse: readonly Vector[] = [];
  let weights = start.gaps.map(() => 0);
  let last: { step: Vector; slopes: Vector[]; multipliers: number[] } | undefined;
  for (let round = 0; round < 60 && axes.length > 0 && here.violation < Infinity; round++) {
    const x = axes.map((axis) => here.place[axis] as number);
    const rates = x.map((share, i) => {
      const [down, up] = [Math.min(share, 2e-6), Math.min(1 - share, 2e-6)];
      return plus(terms(moved(unit(i, up))), -1, terms(moved(unit(i, -down)))).map((change) => change / (up + down));
    });
    const slopes = terms(here).map((_, k) => rates.map((rate) => rate[k] as number));
    const [slope = [], ...limitSlopes] = slopes;
    if (!slopes.flat().every(Number.isFinite)) break;
    if (last) {
      const { multipliers } = last;
      const pull = ([cost = [], ...limits]: Vector[]): Vector =>
        limits.reduce((sum, limit, k) => plus(sum, multipliers[k] as number, limit), cost);
      inverse = updated(inverse, last.step, plus(pull(slopes), -1, pull(last.slopes)));
    } else inverse = axes.map((_, i) => unit(i, 0.05 / (Math.hypot(...slope) || 1)));
    // Aiming a hair inside each limit lets the steps end on its feasible side.
    const hairs = here.gaps.map(({ exact }, k) => (exact ? 0 : 1e-9 * Math.hypot(...(limitSlopes[k] as Vector))));
    const planesAt = ({ gaps, place }: Trial): Plane[] => [
      ...gaps.map(({ value, exact }, k) => ({
        value: value + (hairs[k] as number),
        exact,
        slope: limitSlopes[k] as Vector,
      })),
      ...axes.flatMap((axis, i) => [
        { value: (place[axis] as number) - 1, slope: unit(i, 1) },
        { value: -(place[axis] as number), slope: unit(i, -1) },
      ]),
    ];
    const [step, multipliers] = bestStep(inverse, slope, planesAt(here));
    if (!(Math.hypot(...step) > 1e-10)) break;
    weights = weights.map((weight, k) => Math.max(weight / 2, 2 * Math.abs(multipliers[k] as number)));
    const merit = ({ costs, gaps }: Trial): number =>
      (costs[goal] as number) +
      dot(
        gaps.map(({ value, exact }, k) => (exact ? Math.abs(value) : Math.max(0, value + (hairs[k] as number)))),
        weights,
      );
    let next = here;
    for (let share = 1; share > 1e-3 && !(merit(next) < merit(here)); share *= 0.4) {
      const part = step.map((length) => share * length);
      next = moved(part);
      // A step along a curved limit leaves it, and is brought back.
      if (!(merit(next) < merit(here))) next = moved(plus(part, 1, bestStep(inverse, unit(0, 0), planesAt(next))[0]));
    }
    if (!(merit(next) < merit(here))) break;
    last = { step: axes.map((axis, i) => (next.place[axis] as number) - (x[i] as number)), slopes, multipliers };
    here = next;
  }
  return best;
}
