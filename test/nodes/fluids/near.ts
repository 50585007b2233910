import { expect } from "vitest";

/** Each expected value lies within a relative tolerance of the one found. */
export function expectNear(found, expected, tolerance) {
  for (const [name, value] of Object.entries(expected)) {
    const off = Math.abs(found[name] / value - 1);
    expect(off, `${name} is ${found[name]}, expected ${value}`).toBeLessThanOrEqual(tolerance[name] ?? tolerance);
  }
}

export const celsius = (t) => t + 273.15;
