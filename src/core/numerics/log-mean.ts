/** (a − b)/ln(a/b), accurate also where a and b are equal or differ only by rounding. NaN unless both have one sign. */
export function logMean(a: number, b: number): number {
  if (a === b) return a;
  if (!(Math.sign(a) === Math.sign(b))) return Number.NaN;
  const excess = (a - b) / b;
  return (a - b) / (Math.abs(excess) < 0.5 ? Math.log1p(excess) : Math.log(a / b));
}
