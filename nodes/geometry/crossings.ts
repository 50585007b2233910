import { choice, count, defineMethod, defineNode, quantity, type Step } from "../../src/core/index.ts";
import { kuceraThesis } from "../sources.ts";
import type { Bundle } from "./bundle.ts";
import { coilSection, isCoiled } from "./coil-section.ts";
import { regeneratorBundle } from "./example-cases.ts";
import { longitudinalSection, mostBafflesDrawn } from "./section.ts";
import { baffle_spacing, bundle, length } from "./tubes.ts";

export const crossings = quantity("number", "Crossings of the bundle", { symbol: "n_c" });
const baffles = count("Baffles to build", { symbol: "n_b" });
const spacing = quantity("length", "Spacing as built", { symbol: "l_built" });

const crossingsOfShell = defineMethod({
  title: "Crossings",
  inputs: { length, baffle_spacing },
  outputs: { crossings },
  equations: ["crossings = max(length / baffle_spacing, 1)"],
});

/** How often the outer stream crosses the tubes. In a shell it is not rounded, so that a design changes smoothly. */
export function crossingsOf(bundle: Bundle, length: number, step: Step): number {
  if (bundle.kind === "bank") return bundle.passes;
  return step.use(crossingsOfShell, { length, baffle_spacing: bundle.baffle_spacing }).crossings;
}

const evenSpacing = defineMethod({
  title: "Whole baffles, evenly spaced",
  inputs: { length, baffles },
  outputs: { spacing },
  equations: ["spacing = length / (baffles + 1)"],
});

function withSpacing(bundle: Bundle, spacing: number): Bundle {
  if (bundle.kind === "bank") return bundle;
  return {
    ...bundle,
    baffle_spacing: spacing,
    cross_section: (bundle.cross_section * spacing) / bundle.baffle_spacing,
  };
}

export const crossingsNode = defineNode({
  type: "geometry.crossings",
  family: "Geometry",
  title: "Crossings and baffles",
  explanation:
    "How often the outer stream crosses the tubes: the length over the baffle spacing, at least once. The figure " +
    "is not rounded, so that designs can be compared smoothly. To be built, the baffles round up to a whole number; " +
    "discs and rings to an odd one, with a ring first and last. The built bundle has those baffles evenly spaced, " +
    "for checking the exchanger as it will be made.",
  source: kuceraThesis,
  keywords: ["baffle count", "passes", "longitudinal section", "drawing", "překřížení", "přepážky", "podélný řez"],
  inputs: {
    bundle,
    length,
    tube_side: choice("Stream drawn in the tubes", { hot: "Hot", cold: "Cold" }, { default: "hot", minor: true }),
  },
  outputs: {
    crossings,
    baffles,
    spacing: { ...spacing, minor: true },
    built: { ...bundle, label: "Bundle as built", minor: true },
  },
  compute({ bundle, length, tube_side }, step) {
    const crossings = crossingsOf(bundle, length, step);
    // A length of exactly so many spacings must not gain a baffle through rounding.
    const whole = Math.max(Math.ceil(crossings * (1 - 1e-9)) - 1, 0);
    const baffles = bundle.kind === "disc-ring" && whole % 2 === 0 ? whole + 1 : whole;
    const { spacing } = step.use(evenSpacing, { length, baffles });
    if (isCoiled(bundle)) step.figure(() => coilSection(bundle, length, tube_side));
    else if (baffles <= mostBafflesDrawn) step.figure(() => longitudinalSection(bundle, length, baffles, tube_side));
    else step.note(`The section is not drawn with more than ${mostBafflesDrawn} baffles.`);
    return { crossings, baffles, spacing, built: withSpacing(bundle, spacing) };
  },
  example: {
    inputs: {
      bundle: { ...regeneratorBundle, inputs: { ...regeneratorBundle.inputs, baffle_spacing: "364.6 mm" } },
      length: "1.631 m",
    },
    outputs: { crossings: 4.473, baffles: 5 },
    origin: "The crossings are printed in Kučera (2023); 3.473 baffles round up to the odd number 5",
  },
});
