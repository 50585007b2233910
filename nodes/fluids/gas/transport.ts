import { diluteConductivity, diluteViscosity } from "../water/transport.ts";
import { gasConstant, piece, reducedHeatCapacity } from "./nasa.ts";
import { type Fit, type Formula, species } from "./species.ts";

export interface Transport {
  readonly mu: number;
  readonly lambda: number;
}

function fitted(fit: Fit, t: number, lnT: number): number {
  const c = piece(fit, t) as readonly [number, number, number, number];
  return Math.exp(c[0] * lnT + (c[1] + c[2] / t) / t + c[3]);
}

function pureTransport(formula: Formula, t: number, lnT: number): Transport {
  const { M, thermo, transport, lennardJones } = species[formula];
  if (transport) {
    return { mu: 1e-7 * fitted(transport.viscosity, t, lnT), lambda: 1e-4 * fitted(transport.conductivity, t, lnT) };
  }
  // NASA's fit for water starts at 100 °C, and flue gas gets colder than that.
  if (!lennardJones) return { mu: diluteViscosity(t), lambda: diluteConductivity(t) };
  // Chapman and Enskog, with Neufeld's collision integral and the modified Eucken rule.
  const [sigma, wellDepth] = lennardJones;
  const T = t / wellDepth;
  const collision = 1.16145 * T ** -0.14874 + 0.52487 * Math.exp(-0.7732 * T) + 2.16178 * Math.exp(-2.43787 * T);
  const mu = (2.669e-6 * Math.sqrt(M * t)) / (sigma * sigma * collision);
  return { mu, lambda: ((mu * gasConstant) / M) * (1.32 * (reducedHeatCapacity(thermo, t) - 1) + 1.77) };
}

/** Wilke's rule for viscosity, and with the same weights Mason and Saxena's for conductivity. */
export function mixtureTransport(shares: readonly (readonly [Formula, number])[], t: number): Transport {
  const lnT = Math.log(t);
  const parts = shares.map(([formula, x]) => {
    const { mu, lambda } = pureTransport(formula, t, lnT);
    const { M } = species[formula];
    return { x, M, mu, lambda, root: Math.sqrt(mu / Math.sqrt(M)) };
  });
  let mu = 0;
  let lambda = 0;
  for (const one of parts) {
    let weight = 0;
    for (const other of parts) {
      const ratio = 1 + one.root / other.root;
      weight += (other.x * ratio * ratio) / Math.sqrt(8 * (1 + one.M / other.M));
    }
    mu += (one.x * one.mu) / weight;
    lambda += (one.x * one.lambda) / weight;
  }
  return { mu, lambda };
}
