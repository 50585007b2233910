import { fail, findRoot, formatNumber } from "../../src/core/index.ts";

/** The series takes about NTU terms, and no exchanger comes near this many transfer units. */
export const largestNtu = 1e4;

/** Gives Pₙ(x) = 1 − e⁻ˣ Σ xᵐ/m! over m ≤ n, for n = 0, 1, 2, … in turn. */
class PoissonTail {
  readonly #x: number;
  #n = 0;
  #tail: number;
  #term: number;
  #logTerm: number;

  constructor(x: number) {
    this.#x = x;
    this.#tail = -Math.expm1(-x);
    this.#term = Math.exp(-x);
    this.#logTerm = -x;
  }

  next(): number {
    const tail = this.#tail;
    const ratio = this.#x / ++this.#n;
    // Past this x, e⁻ˣ underflows, so the terms go by their logarithms.
    if (this.#x > 700) {
      this.#logTerm += Math.log(ratio);
      this.#term = Math.exp(this.#logTerm);
    } else this.#term *= ratio;
    this.#tail -= this.#term;
    return tail;
  }
}

/** Cross flow with neither stream mixed, by Mason's series: ε = Σ Pₙ(NTU) Pₙ(C·NTU) / (C·NTU). */
export function unmixedEffectiveness(NTU: number, Cr: number): number {
  const weaker = Cr * NTU;
  if (weaker < 1e-16) return -Math.expm1(-NTU);
  if (NTU - weaker > 13 * Math.sqrt(NTU + weaker)) return 1;
  if (NTU > largestNtu)
    fail(
      `NTU is ${formatNumber(NTU)}; cross flow is computed up to ${formatNumber(largestNtu)}. Check k·S and the flows.`,
    );
  const [strong, weak] = [new PoissonTail(NTU), new PoissonTail(weaker)];
  let sum = 0;
  for (let n = 1; n < weaker + 8 * Math.sqrt(weaker) + 8; n++) sum += strong.next() * weak.next();
  return Math.min(1, sum / weaker);
}

/** With both streams mixed, ε rises to a peak and then falls. This is the NTU at which dε/dNTU = 0. */
export function peakOfMixedFlow(Cr: number): number {
  const damping = (x: number): number => (x / 2 / Math.sinh(x / 2)) ** 2;
  return findRoot((NTU) => damping(NTU) + Math.min(1, damping(Cr * NTU)) - 1, 2, 100);
}
