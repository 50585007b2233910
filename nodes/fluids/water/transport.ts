// The IAPWS formulations for viscosity (2008) and thermal conductivity (2011), in their forms for industrial use.
import { denseConductivity, denseViscosity, type Series } from "./coefficients.ts";
import type { Thermodynamics } from "./regions.ts";
import { critical } from "./saturation-line.ts";
import { polynomial, sumSeries } from "./series.ts";

export function diluteViscosity(t: number): number {
  const T = t / critical.t;
  return (1e-4 * Math.sqrt(T)) / polynomial([1.67752, 2.20462, 0.6366564, -0.241605], 1 / T);
}

export function diluteConductivity(t: number): number {
  const T = t / critical.t;
  return (1e-3 * Math.sqrt(T)) / polynomial([2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4], 1 / T);
}

function densityFactor(series: Series, t: number, rho: number): number {
  const delta = rho / critical.rho;
  return Math.exp(delta * sumSeries(series, critical.t / t - 1, delta - 1).f);
}

export function viscosity(t: number, rho: number): number {
  return diluteViscosity(t) * densityFactor(denseViscosity, t, rho);
}

/** Up to each reduced density, the polynomial for ∂p/∂ρ at 1.5 times the critical temperature. */
// biome-ignore format: one band to a line
const referenceStiffness: readonly (readonly [number, readonly number[]])[] = [
  [0.310559006, [6.53786807199516, -5.61149954923348, 3.39624167361325, -2.27492629730878, 10.2631854662709, 1.97815050331519]],
  [0.776397516, [6.52717759281799, -6.30816983387575, 8.08379285492595, -9.82240510197603, 12.1358413791395, -5.54349664571295]],
  [1.242236025, [5.35500529896124, -3.96415689925446, 8.91990208918795, -12.033872950579, 9.19494865194302, -2.16866274479712]],
  [1.863354037, [1.55225959906681, 0.464621290821181, 8.93237374861479, -11.0321960061126, 6.1678099993336, -0.965458722086812]],
  [Infinity, [1.11999926419994, 0.595748562571649, 9.8895256507892, -10.325505114704, 4.66861294457414, -0.503243546373828]],
];

function criticalEnhancement(t: number, { rho, cp, cv, compressibility }: Thermodynamics, mu: number): number {
  const [T, delta] = [t / critical.t, rho / critical.rho];
  const reference = 1 / polynomial(referenceStiffness.find(([upTo]) => delta <= upTo)?.[1] ?? [], delta);
  const susceptibility = delta * (delta * critical.p * compressibility - (1.5 * reference) / T);
  const y = (0.13 / 0.4) * (Math.max(0, susceptibility) / 0.06) ** (0.63 / 1.239);
  if (y < 1.2e-7) return 0;
  const damping = -Math.expm1(-1 / (1 / y + (y * y) / (3 * delta * delta)));
  const Z = (2 / (Math.PI * y)) * ((1 - cv / cp) * Math.atan(y) + (y * cv) / cp - damping);
  return (177.8514e-9 * delta * (cp / 461.51805) * T * Z) / mu;
}

export function conductivity(t: number, point: Thermodynamics, mu: number): number {
  return diluteConductivity(t) * densityFactor(denseConductivity, t, point.rho) + criticalEnhancement(t, point, mu);
}
