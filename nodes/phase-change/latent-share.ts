import { fail, formatQuantity, type Step } from "../../src/core/index.ts";
import type { Saturation } from "../fluids/fluid.ts";
import { saturationAt } from "../fluids/point.ts";
import type { Side } from "../fluids/stream-structure.ts";

/** The saturation line of a side that boils or condenses. Warns when much of its duty is not latent heat. */
export function changingPhase(side: Side, process: "boil" | "condense", step: Step): Saturation {
  const saturation = saturationAt(side.fluid, side.p);
  const { t, liquid, vapour } = saturation;
  const wet = (h: number): number => Math.min(vapour.h, Math.max(liquid.h, h));
  const latent = wet(side.h_out) - wet(side.h_in);
  const degrees = (t: number): string => formatQuantity(t, "temperature");
  if (process === "boil" ? latent <= 0 : latent >= 0)
    fail(
      `This stream does not ${process}: it goes from ${degrees(side.t_in)} to ${degrees(side.t_out)}, and its ` +
        `saturation temperature is ${degrees(t)}. Wire the other side, or use a film step for one phase.`,
    );
  const sensible = 1 - latent / (side.h_out - side.h_in);
  if (sensible > 0.1)
    step.warn(
      `${formatQuantity(sensible, "fraction", { digits: 2 })} of this side's duty passes in one phase, where the film ` +
        "is weaker. Divide the exchanger into zones.",
      "range",
    );
  step.show("Saturation temperature", "t_sat", t, "temperature");
  return saturation;
}
