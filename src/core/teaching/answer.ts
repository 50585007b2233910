import { InputError } from "../errors.ts";
import { displayUnit, formatNumber, formatQuantity, type UnitSystem } from "../units/format.ts";
import { type Quantity, quantities } from "../units/quantities.ts";
import { parseQuantity, splitTyped } from "../units/typed-value.ts";

/** How far an answer may lie from the value: a share of it, or a difference in SI. */
export type Tolerance = { readonly share: number } | { readonly difference: number };

const isTemperature = (measured: Quantity): boolean => measured.name === "temperature";
const asDifference = (measured: Quantity): Quantity =>
  isTemperature(measured) ? quantities["temperature-difference"] : { ...measured, scale: "difference" };

export function usualTolerance(measured: Quantity): string {
  return isTemperature(measured) ? "1 K" : "2 %";
}

/** Throws an `InputError` if the text is no tolerance for this quantity. */
export function readTolerance(text: string | number | undefined, measured: Quantity): Tolerance {
  const typed = String(text ?? usualTolerance(measured));
  const { number, unit } = splitTyped(typed);
  if (number < 0) throw new InputError("A tolerance cannot be negative.");
  if (unit !== "%") return { difference: parseQuantity(typed, asDifference(measured)) };
  if (!isTemperature(measured)) return { share: number / 100 };
  throw new InputError('A share of a temperature depends on its scale. Give a difference, such as "1 K".');
}

/** "2 %" or "1.8 °F" */
export function spellTolerance(tolerance: Tolerance, measured: Quantity, system: UnitSystem): string {
  if ("share" in tolerance) return `${formatNumber(100 * tolerance.share)} %`;
  const difference = asDifference(measured);
  const unit = measured.name === "fraction" ? "" : displayUnit(tolerance.difference, difference, { system });
  return formatQuantity(tolerance.difference, difference, { unit });
}

/** "scale": right but for a power of ten, or for the zero of the temperature scale. */
export type Verdict = "right" | "high" | "low" | "scale";

/** Judges an answer against the value, both in SI. */
export function judge(answer: number, value: number, measured: Quantity, tolerance: Tolerance): Verdict {
  const room = "share" in tolerance ? tolerance.share * Math.abs(value) : tolerance.difference;
  const near = (tried: number): boolean => Math.abs(tried - value) <= room + 1e-9 * Math.abs(value);
  if (near(answer)) return "right";
  const celsiusZero = parseQuantity("0 °C", quantities.temperature);
  const slips = isTemperature(measured)
    ? [answer + celsiusZero, answer - celsiusZero]
    : [-6, -3, -2, -1, 1, 2, 3, 6].map((power) => answer * 10 ** power);
  // Where the tolerance takes in zero, any answer made small enough would pass for a slip.
  if (!near(0) && slips.some(near)) return "scale";
  return answer > value ? "high" : "low";
}
