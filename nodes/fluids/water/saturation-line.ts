// IAPWS-IF97, region 4, and the IAPWS releases on surface tension (2014) and on sublimation (2011).
import { findRoot, zeroCelsius } from "../../../src/core/index.ts";

export const critical = { t: 647.096, p: 22.064e6, rho: 322 } as const;

const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = [
  1167.0521452767, -724213.16703206, -17.073846940092, 12020.82470247, -3232555.0322333, 14.91510861353,
  -4823.2657361591, 405113.40542057, -0.23855557567849, 650.17534844798,
] as const;

/** From 0 °C to the critical point. */
export function saturationPressure(t: number): number {
  const theta = t + n9 / (t - n10);
  const A = (theta + n1) * theta + n2;
  const B = (n3 * theta + n4) * theta + n5;
  const C = (n6 * theta + n7) * theta + n8;
  return 1e6 * ((2 * C) / (Math.sqrt(B * B - 4 * A * C) - B)) ** 4;
}

/** Below it, water is never liquid. */
export const lowestBoilingPressure = saturationPressure(zeroCelsius);

export function saturationTemperature(p: number): number {
  const beta = Math.sqrt(Math.sqrt(p / 1e6));
  const E = (beta + n3) * beta + n6;
  const F = (n1 * beta + n4) * beta + n7;
  const G = (n2 * beta + n5) * beta + n8;
  const D = (-2 * G) / (F + Math.sqrt(F * F - 4 * E * G));
  return (n10 + D - Math.sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2;
}

export function surfaceTension(t: number): number {
  const tau = Math.max(0, 1 - t / critical.t);
  return 0.2358 * tau ** 1.256 * (1 - 0.625 * tau);
}

/** ln(p / 611.657 Pa) over ice. */
function logSublimation(t: number): number {
  const theta = t / 273.16;
  return (
    (-21.2144006 * theta ** 0.00333333333 + 27.3203819 * theta ** 1.20666667 - 6.1059813 * theta ** 1.70333333) / theta
  );
}

/** Where water vapour of this partial pressure starts to condense, or below 0 °C to freeze out. Nothing in a dry gas. */
export function dewPoint(partialPressure: number): number | undefined {
  if (partialPressure >= lowestBoilingPressure) return saturationTemperature(Math.min(partialPressure, critical.p));
  if (!(partialPressure > 1e-30)) return undefined;
  const wanted = Math.log(partialPressure / 611.657);
  return findRoot((t) => logSublimation(t) - wanted, 50, 273.16);
}
