/** Repeatable random numbers (Tommy Ettinger's Mulberry32), so that a study always gives the same answer. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** From 0 up to, but not including, 1. */
  share(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.share() * count);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.share())) * Math.cos(2 * Math.PI * this.share());
  }

  cauchy(): number {
    return Math.tan(Math.PI * (this.share() - 0.5));
  }

  /** Points of the unit cube, one in each of `count` slices along every axis. */
  latinHypercube(count: number, dimensions: number): number[][] {
    const axes = Array.from({ length: dimensions }, () =>
      Array.from({ length: count }, (_, slice) => ({ place: (slice + this.share()) / count, key: this.share() })).sort(
        (a, b) => a.key - b.key,
      ),
    );
    return Array.from({ length: count }, (_, i) => axes.map((axis) => axis[i]?.place as number));
  }
}
