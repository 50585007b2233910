// The basic equations of IAPWS-IF97 for regions 1 (liquid), 2 (steam) and 3 (around the critical point).
import { invertRising } from "../invert.ts";
import { region1, region2Ideal, region2Residual, region3 } from "./coefficients.ts";
import { critical } from "./saturation-line.ts";
import { type Derivatives, polynomial, sumSeries } from "./series.ts";

const R = 461.526;

export interface Thermodynamics {
  readonly rho: number;
  readonly h: number;
  readonly s: number;
  readonly cp: number;
  readonly cv: number;
  readonly beta: number;
  /** Isothermal, in 1/Pa. */
  readonly compressibility: number;
}

/** From the Gibbs energy g/(RT), with x the pressure and y the inverse temperature. */
function fromGibbs(g: Derivatives, t: number, p: number): Thermodynamics {
  return {
    rho: p / (R * t * g.x),
    h: R * t * g.y,
    s: R * (g.y - g.f),
    cp: -R * g.yy,
    cv: R * ((g.x - g.xy) ** 2 / g.xx - g.yy),
    beta: (1 - g.xy / g.x) / t,
    compressibility: -g.xx / (g.x * p),
  };
}

function liquidRegion(t: number, p: number): Thermodynamics {
  const [pi, tau] = [p / 16.53e6, 1386 / t];
  const { f, x, xx, y, yy, xy } = sumSeries(region1, 7.1 - pi, tau - 1.222);
  const [a, b] = [-pi / (7.1 - pi), tau / (tau - 1.222)];
  return fromGibbs({ f, x: a * x, xx: a * a * xx, y: b * y, yy: b * b * yy, xy: a * b * xy }, t, p);
}

function steamRegion(t: number, p: number): Thermodynamics {
  const [pi, tau] = [p / 1e6, 540 / t];
  const ideal = sumSeries(region2Ideal, 1, tau);
  const { f, x, xx, y, yy, xy } = sumSeries(region2Residual, pi, tau - 0.5);
  const b = tau / (tau - 0.5);
  return fromGibbs(
    { f: Math.log(pi) + ideal.f + f, x: 1 + x, xx: xx - 1, y: ideal.y + b * y, yy: ideal.yy + b * b * yy, xy: b * xy },
    t,
    p,
  );
}

/** The Helmholtz energy f/(RT), with x the density and y the inverse temperature. */
function helmholtz(rho: number, t: number): Derivatives {
  const n1 = 1.0658070028513;
  const delta = rho / critical.rho;
  const sum = sumSeries(region3, delta, critical.t / t);
  return { ...sum, f: sum.f + n1 * Math.log(delta), x: sum.x + n1, xx: sum.xx - n1 };
}

function criticalRegion(t: number, p: number, liquid: boolean): Thermodynamics {
  const pressure = (rho: number): [number, number] => {
    const { x, xx } = helmholtz(rho, t);
    return [rho * R * t * x, R * t * (2 * x + xx)];
  };
  // Below the critical temperature an isotherm meets the pressure up to three times: come from the stable side.
  const rho =
    t >= critical.t
      ? invertRising(pressure, p, [50, 780], p / (R * t))
      : liquid
        ? invertRising(pressure, p, [critical.rho, 780], 780)
        : invertRising(pressure, p, [50, critical.rho], p / (R * t));
  const { f, x, xx, y, yy, xy } = helmholtz(rho, t);
  // It vanishes at the critical point itself, where rounding could turn it negative.
  const stiffness = Math.max(2 * x + xx, 1e-9);
  return {
    rho,
    h: R * t * (y + x),
    s: R * (y - f),
    cp: R * ((x - xy) ** 2 / stiffness - yy),
    cv: -R * yy,
    beta: (x - xy) / (stiffness * t),
    compressibility: 1 / (stiffness * rho * R * t),
  };
}

/** The caller says on which side of the saturation line the point lies, because t and p on the line do not. */
export function thermodynamics(t: number, p: number, liquid: boolean): Thermodynamics {
  if (t <= 623.15) return liquid ? liquidRegion(t, p) : steamRegion(t, p);
  const boundary = 1e6 * polynomial([348.05185628969, -1.1671859879975, 0.0010192970039326], t);
  return liquid || p > boundary ? criticalRegion(t, p, liquid) : steamRegion(t, p);
}
