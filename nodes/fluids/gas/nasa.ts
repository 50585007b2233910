// NASA's nine-coefficient polynomials. They are linear in their coefficients, so a mixture is one blended fit.
import { type Fit, type Formula, formulas, species } from "./species.ts";

/** In J/(kmol·K); the value that the fits were made with. */
export const gasConstant = 8314.51;

/** Amounts or shares by formula. */
export type Amounts = Readonly<Partial<Record<Formula, number>>>;

type Nine = readonly [number, number, number, number, number, number, number, number, number];

export function piece(fit: Fit, t: number): readonly number[] {
  return fit[t <= 1000 ? 0 : 1];
}

export function blend(amounts: Amounts): Fit {
  const low = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  const high = [...low];
  for (const formula of formulas) {
    const amount = amounts[formula];
    if (!amount) continue;
    const { thermo } = species[formula];
    for (let k = 0; k < 9; k++) {
      low[k] = (low[k] as number) + amount * (thermo[0][k] as number);
      high[k] = (high[k] as number) + amount * (thermo[1][k] as number);
    }
  }
  // The published pieces miss each other by a rounding error at 1000 K; a root search should meet no step there.
  high[7] = (high[7] as number) + reducedEnthalpy([low, low], 1000) - reducedEnthalpy([high, high], 1000);
  return [low, high];
}

/** c_p / R */
export function reducedHeatCapacity(fit: Fit, t: number): number {
  const a = piece(fit, t) as Nine;
  return (a[0] / t + a[1]) / t + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6])));
}

/** h / R, with the enthalpy of formation. */
export function reducedEnthalpy(fit: Fit, t: number): number {
  const a = piece(fit, t) as Nine;
  const rising = a[2] + t * (a[3] / 2 + t * (a[4] / 3 + t * (a[5] / 4 + (t * a[6]) / 5)));
  return -a[0] / t + a[1] * Math.log(t) + t * rising + a[7];
}

/** s / R at 1 bar. */
export function reducedEntropy(fit: Fit, t: number): number {
  const a = piece(fit, t) as Nine;
  const rising = a[3] + t * (a[4] / 2 + t * (a[5] / 3 + (t * a[6]) / 4));
  return -(a[0] / (2 * t) + a[1]) / t + a[2] * Math.log(t) + t * rising + a[8];
}
