import { type Display, displayUnit, formatNumber, fromSI, prettyUnit, type Quantity, toSI } from "../core/index.ts";

/** One unit for a whole axis or column. */
export interface SharedUnit {
  /** As it is printed; empty for a plain number. */
  readonly unit: string;
  shown(si: number): number;
  si(shown: number): number;
  format(si: number): string;
}

/** The unit in which the largest of some values reads best. */
export function sharedUnit(values: Iterable<number>, quantity: Quantity, display: Display): SharedUnit {
  let largest = 0;
  for (const value of values) if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
  const unit = displayUnit(largest, quantity, display);
  return {
    unit: prettyUnit(unit),
    shown: (si) => fromSI(si, unit, quantity),
    si: (shown) => toSI(shown, unit, quantity),
    format: (si) => formatNumber(fromSI(si, unit, quantity), display.digits),
  };
}

export const withUnit = (label: string, unit: string): string => (unit ? `${label} [${unit}]` : label);

/** The least and the greatest finite value; infinite ends if there is none. */
export function extentOf(values: Iterable<number>): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}
