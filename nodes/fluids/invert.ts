/**
 * Where a rising curve with a known slope reaches `target`: Newton's method, falling back on bisection whenever a step
 * would leave the bracket. At a jump, such as a seam between two fits, it returns the place of the jump.
 */
export function invertRising(
  curve: (x: number) => readonly [value: number, slope: number],
  target: number,
  bracket: readonly [number, number],
  start: number,
): number {
  let [low, high] = bracket;
  let x = Math.min(high, Math.max(low, start));
  for (let i = 0; i < 100 && high - low > 1e-14 * x; i++) {
    const [value, slope] = curve(x);
    const step = (target - value) / slope;
    if (Math.abs(step) <= 1e-11 * x) return Math.min(high, Math.max(low, x + step));
    if (value < target) low = x;
    else high = x;
    // Around a steep inflection Newton's steps may swing to and fro for ever.
    const trusted = i < 8 || i % 2 === 0;
    x = trusted && x + step > low && x + step < high ? x + step : (low + high) / 2;
  }
  return x;
}
