import { limits } from "../limits.ts";
import { evenlySpaced } from "./interpolate.ts";

type Curve = (x: number) => number;

/**
 * A zero of `f` between two points where it has opposite signs, by Chandrupatla's blend of bisection and inverse
 * quadratic interpolation. NaN if the signs agree or `f` yields NaN. At a jump it returns the place of the jump.
 */
export function findRoot(f: Curve, from: number, to: number, tolerance = 1e-13): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) return Number.NaN;
  const floor = 1e-9 * tolerance * Math.abs(to - from);
  let share = 0.5;
  for (let i = 0; i < limits.loopIterations; i++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) return Number.NaN;
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (tolerance * Math.abs(best) + floor) / Math.abs(b - a);
    if (fx === 0 || least > 0.5) return best;
    const [xi, phi] = [(a - b) / (c - b), (fa - fb) / (fc - fb)];
    const smooth = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    share = smooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    share = Math.min(1 - least, Math.max(least, share));
  }
  return Number.NaN;
}

/** The point nearest to `bad` at which `f` still has a value. */
function edgeOfDomain(f: Curve, good: number, bad: number): number {
  let [inside, outside] = [good, bad];
  for (let i = 0; i < 24; i++) {
    const middle = (inside + outside) / 2;
    if (Number.isNaN(f(middle))) outside = middle;
    else inside = middle;
  }
  return inside;
}

/**
 * Stretches of `from`…`to` over which `f` changes sign, the likeliest first. `f` may be NaN in places: the search
 * then goes up to the edge of where it has values.
 */
export function* signChanges(f: Curve, from: number, to: number): Generator<[number, number]> {
  const differ = (a: number, b: number): boolean => Math.sign(a) * Math.sign(b) <= 0;
  if (differ(f(from), f(to))) yield [from, to];
  const samples = evenlySpaced(from, to, 25).map((x) => ({ x, y: f(x) }));
  for (const [i, right] of samples.entries()) {
    const left = samples[i - 1];
    if (!left) continue;
    if (differ(left.y, right.y)) yield [left.x, right.x];
    else if (Number.isNaN(left.y) !== Number.isNaN(right.y)) {
      const [good, bad] = Number.isNaN(left.y) ? [right, left] : [left, right];
      const edge = edgeOfDomain(f, good.x, bad.x);
      if (differ(good.y, f(edge))) yield [good.x, edge];
    }
  }
}
