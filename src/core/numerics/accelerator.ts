type Vector = readonly number[];

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * (b[i] as number), 0);
const addScaled = (a: Vector, factor: number, b: Vector): Vector =>
  a.map((value, i) => value + factor * (b[i] as number));

/** A leap is cut to this many plain steps, so that a drifting loop cannot jump to where it merely looks settled. */
const longestLeap = 200;

/** Anderson's acceleration of the fixed-point iteration x ← g(x). With one variable it is the secant method. */
export class Accelerator {
  #history: { residual: Vector; image: Vector }[] = [];
  readonly #scales: Vector;

  /** `scales` are the typical sizes of the variables. */
  constructor(scales: Vector) {
    this.#scales = scales;
  }

  /** The next guess, given the last one and its image g(x). */
  next(x: Vector, image: Vector): Vector {
    const scaled = (vector: Vector): Vector => vector.map((value, i) => value / (this.#scales[i] as number));
    const residual = scaled(addScaled(image, -1, x));
    const basis: { residual: Vector; image: Vector }[] = [];
    let leap: Vector = x.map(() => 0);
    for (const earlier of this.#history) {
      let change = { residual: addScaled(residual, -1, earlier.residual), image: addScaled(image, -1, earlier.image) };
      const before = dot(change.residual, change.residual);
      for (const axis of basis) {
        const along = -dot(change.residual, axis.residual) / dot(axis.residual, axis.residual);
        change = {
          residual: addScaled(change.residual, along, axis.residual),
          image: addScaled(change.image, along, axis.image),
        };
      }
      const size = dot(change.residual, change.residual);
      if (!(size > 1e-8 * before)) continue;
      basis.push(change);
      leap = addScaled(leap, -dot(residual, change.residual) / size, change.image);
    }
    this.#history = [{ residual, image }, ...this.#history].slice(0, Math.min(x.length, 5));
    const steps = Math.hypot(...scaled(leap)) / Math.hypot(...residual);
    return Number.isFinite(steps) ? addScaled(image, Math.min(1, longestLeap / steps), leap) : image;
  }

  forget(): void {
    this.#history = [];
  }
}
