import type { Series } from "./coefficients.ts";

/** A function of x and y with its derivatives, each multiplied by its variables: `x` is x ∂f/∂x, `xy` is x y ∂²f/∂x∂y. */
export interface Derivatives {
  readonly f: number;
  readonly x: number;
  readonly xx: number;
  readonly y: number;
  readonly yy: number;
  readonly xy: number;
}

/** By repeated squaring, which is several times faster than `**` for a whole exponent. */
function power(base: number, exponent: number): number {
  let result = 1;
  for (let left = Math.abs(exponent), square = base; left > 0; left >>= 1, square *= square) {
    if (left & 1) result *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

export function sumSeries(series: Series, atX: number, atY: number): Derivatives {
  const sum = { f: 0, x: 0, xx: 0, y: 0, yy: 0, xy: 0 };
  for (let k = 0; k < series.n.length; k++) {
    const i = series.i[k] as number;
    const j = series.j[k] as number;
    const term = (series.n[k] as number) * power(atX, i) * power(atY, j);
    sum.f += term;
    sum.x += i * term;
    sum.xx += i * (i - 1) * term;
    sum.y += j * term;
    sum.yy += j * (j - 1) * term;
    sum.xy += i * j * term;
  }
  return sum;
}

/** c₀ + c₁ x + c₂ x² + … */
export function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}
