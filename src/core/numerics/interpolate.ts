/** Linear interpolation over rising `xs`. NaN outside them: the caller decides what leaving a table means. */
export function interpolate(x: number, xs: readonly number[], ys: readonly number[]): number {
  let [low, high] = [0, xs.length - 1];
  if (!(x >= (xs[low] as number) && x <= (xs[high] as number))) return Number.NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x < (xs[middle] as number)) high = middle;
    else low = middle;
  }
  const [x0, x1, y0, y1] = [xs[low], xs[high], ys[low], ys[high]] as [number, number, number, number];
  return x === x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** `count` evenly spaced values that include both ends exactly. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === 0 ? from : i === count - 1 ? to : from + ((to - from) * i) / (count - 1),
  );
}
