import { count, defineMethod, defineNode, fail, quantity, type Step } from "../../src/core/index.ts";
import type { Bundle } from "./bundle.ts";
import { baffle_spacing, length, narrowestGap, pattern } from "./tubes.ts";

const flow = {
  m: quantity("mass-flow", "Mass flow", { symbol: "ṁ", above: 0 }),
  rho: quantity("density", "Density"),
  free_width: quantity("length", "Narrowest free width", { symbol: "b_free" }),
};
const w = quantity("velocity", "Velocity in the narrowest section", { above: 0 });

const acrossBank = defineMethod({
  title: "Velocity across the bank",
  inputs: { ...flow, length, passes: count("Passes", { symbol: "n_c" }) },
  outputs: { w },
  equations: ["w = m / (rho * free_width * length / passes)"],
});

const betweenBaffles = defineMethod({
  title: "Velocity between the baffles",
  inputs: { ...flow, baffle_spacing },
  outputs: { w },
  equations: ["w = m / (rho * free_width * baffle_spacing)"],
});

/** The outer stream's velocity where the way between the tubes is narrowest. */
export function crossVelocity(bundle: Bundle, length: number | undefined, m: number, rho: number, step: Step): number {
  const { free_width } = bundle;
  if (bundle.kind !== "bank")
    return step.use(betweenBaffles, { m, rho, free_width, baffle_spacing: bundle.baffle_spacing }).w;
  if (length === undefined) fail("Tube length (length) needs a value: in a rectangular bank it sets the free section.");
  return step.use(acrossBank, { m, rho, free_width, length, passes: bundle.passes }).w;
}

const widerSection = defineMethod({
  title: "Velocity in a wider section",
  inputs: { w, gap: narrowestGap.outputs.gap, a: pattern.a },
  outputs: {
    w_row: quantity("velocity", "Velocity between the tubes of a row"),
    w_0: quantity("velocity", "Velocity in the empty duct"),
  },
  equations: ["w_row = w * gap / (a - 1)", "w_0 = w * gap / a"],
});

/** From the velocity in the narrowest section, those within a row and ahead of the bank. */
export function slowerVelocities(bundle: Bundle, w: number, step: Step): { w_row: number; w_0: number } {
  return step.use(widerSection, { w, gap: step.use(narrowestGap, bundle).gap, a: bundle.a });
}

const w_0 = quantity("velocity", "Velocity in the empty duct", { min: 0 });
const w_max = quantity("velocity", "Velocity in the narrowest section");

const narrowerSection = defineMethod({
  title: "Velocity in the narrowest section",
  inputs: { w_0, gap: narrowestGap.outputs.gap, a: pattern.a },
  outputs: { w_max },
  equations: ["w_max = w_0 * a / gap"],
});

export const bankVelocity = defineNode({
  type: "bank.velocity",
  family: "Geometry",
  title: "Velocity between tubes",
  explanation:
    "From the velocity ahead of a bank to that in its narrowest section, which Žukauskas's relation and the " +
    "pressure drop are formed with. That section lies between the tubes of a row, or, in a staggered bank with " +
    "close rows, in the two diagonal gaps.",
  source: "F. P. Incropera and D. P. DeWitt, Fundamentals of Heat and Mass Transfer",
  keywords: ["maximum velocity", "face velocity", "narrowest section", "maximální rychlost", "nejužší průřez"],
  inputs: { w_0, ...narrowestGap.inputs },
  outputs: { w_max },
  compute: (given, step) => step.use(narrowerSection, { ...given, ...step.use(narrowestGap, given) }),
  example: {
    inputs: { w_0: "1.125 m/s", a: 1.4, b: 1.2, arrangement: "inline" },
    outputs: { w_max: "3.94 m/s" },
    origin: "Printed in Winter (2011)",
  },
});
