import { defineNode, fail, formatValue, open, type Port, quantity, type Step } from "../../src/core/index.ts";
import { retyped, sharedType } from "./alike.ts";

const inputs = {
  value: open("Value", { symbol: "value" }),
  min: open("Lower limit", { symbol: "min", optional: true, minor: true }),
  max: open("Upper limit", { symbol: "max", optional: true }),
};
const limited = Object.keys(inputs);

interface Limited {
  readonly value: number;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

function judge(
  { value, min, max }: Limited,
  step: Step,
  port: Port,
  title: string,
): { margin: number; passes: number } {
  const spell = (number: number, digits = 4): string => formatValue(number, port, { digits });
  if (min === undefined && max === undefined) fail("Give a lower limit, an upper limit, or both.");
  if (min !== undefined && max !== undefined && min > max)
    fail(`The lower limit of ${spell(min)} lies above the upper limit of ${spell(max)}.`);
  const room = (limit: number | undefined, sign: number): number =>
    limit === undefined ? Infinity : (sign * (value - limit)) / (Math.abs(limit) || Math.abs(value) || 1);
  const [above, below] = [room(min, 1), room(max, -1)];
  const [margin, limit] = (above < below ? [above, min] : [below, max]) as [number, number];
  const passes = margin >= -1e-12;
  if (!passes || step.explaining) {
    const digits = spell(value) === spell(limit) ? 9 : 4;
    const side = above < below === passes ? "above" : "below";
    const verdict = `${spell(value, digits)} is ${margin === 0 ? "at" : side} the limit of ${spell(limit, digits)}.`;
    step.note(`${passes ? "Passes" : "Fails"}: ${verdict}`);
    step.show("Margin, as a share of the limit", "margin", margin, "fraction");
    if (!passes) step.warn(`${title} fails: ${verdict}`, "check");
  }
  return { margin, passes: +passes };
}

export const check = defineNode({
  type: "check",
  family: "General",
  title: "Check",
  explanation:
    "Holds a value against a limit that you set. The margin is the room left, as a share of the nearer limit in SI, so " +
    "for a temperature in kelvins. A failed check is a warning, and makes a point of a study infeasible.",
  source: "The designer's own limits",
  keywords: ["limit", "constraint", "margin", "allowable", "assert", "compare", "kontrola", "mez"],
  inputs,
  outputs: {
    margin: quantity("fraction", "Margin", { symbol: "margin" }),
    passes: quantity("number", "1 if it passes, 0 if it fails", { symbol: "passes", minor: true }),
  },
  compute: (values, step) => judge(values, step, inputs.value, "The check"),
  adapt({ label }, given) {
    const typed = retyped(inputs, limited, sharedType(given, limited));
    const title = label ? `"${label}"` : "The check";
    return {
      inputs: typed,
      compute: (values, step) => judge(values as unknown as Limited, step, typed.value as Port, title),
    };
  },
  example: { inputs: { value: "10.4 kPa", max: "13 kPa" }, outputs: { margin: "20 %" }, origin: "(13 − 10.4) / 13" },
});
