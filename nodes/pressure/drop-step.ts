import { type Bars, fail, formatQuantity, quantity, type Step } from "../../src/core/index.ts";
import type { FluidState } from "../fluids/fluid.ts";

export const margin = quantity("fraction", "Margin on the losses", {
  symbol: "x",
  min: 0,
  default: "0 %",
  minor: true,
});

/** The drops are worked out at one density, which holds only while a gas stays slow and keeps most of its pressure. */
export function checkIncompressible({ p, phase, soundSpeed }: FluidState, w: number, dp: number, step: Step): void {
  const lost = (): string =>
    `${formatQuantity(dp, "pressure-difference")} of the ${formatQuantity(p, "pressure")} at the inlet`;
  if (dp >= p)
    fail(`The stream cannot lose ${lost()}. Give it a wider section or a shorter path, or raise its pressure.`);
  if (phase !== "gas") return;
  if (dp > 0.1 * p) step.warn(`The gas loses ${lost()}. Past 10 % it expands, and the true drop is larger.`, "range");
  if (soundSpeed && w > 0.3 * soundSpeed) {
    const mach = formatQuantity(w / soundSpeed, "number", { digits: 3 });
    step.warn(`The gas flows at Mach ${mach}. Past 0.3 it can no longer be taken as incompressible.`, "range");
  }
}

/** The parts of a drop, without those that are zero. */
export function partsOfDrop(parts: Readonly<Record<string, number>>): Bars {
  const bars = Object.entries(parts).flatMap(([label, value]) => (value === 0 ? [] : { label, value }));
  const shares = bars.every(({ value }) => value > 0);
  return { kind: "bars", title: "Where the pressure goes", quantity: "pressure-difference", shares, bars };
}
