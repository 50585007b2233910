import { fail, formatQuantity, quantity, type Step, structure, type Values } from "../../src/core/index.ts";
import type { Fluid, FluidState, Saturation } from "./fluid.ts";
import { fluidStructure } from "./fluid-structure.ts";

/** The ports that fix a state: the pressure, and one of temperature, quality and enthalpy. */
export const pointPorts = {
  fluid: structure(fluidStructure, "Fluid", { default: "air" }),
  t: quantity("temperature", "Temperature", { optional: true }),
  p: quantity("pressure", "Pressure", { default: "101.325 kPa" }),
  quality: quantity("number", "Vapour quality", { symbol: "x", min: 0, max: 1, optional: true, minor: true }),
  h: quantity("specific-energy", "Specific enthalpy", { optional: true, minor: true }),
};

/** The saturation line at this pressure, or an error that says why there is none. */
export function saturationAt(fluid: Fluid, p: number): Saturation {
  const { name, criticalPressure = Number.POSITIVE_INFINITY } = fluid;
  if (!fluid.saturation)
    fail(`The model of ${name} has one phase only, so it has no boiling point or quality. Water has both.`);
  const reason =
    p >= criticalPressure
      ? `its critical pressure is ${formatQuantity(criticalPressure, "pressure", { digits: 5 })}`
      : "below its triple point it is never liquid";
  return (
    fluid.saturation(p) ?? fail(`At ${formatQuantity(p, "pressure", { digits: 5 })}, ${name} does not boil: ${reason}.`)
  );
}

function stateAtTemperature(fluid: Fluid, t: number, p: number, step: Step): FluidState {
  const state = fluid.state(t, p);
  const boiling = fluid.saturation?.(p)?.t;
  if (boiling === undefined || Math.abs(t - boiling) >= 0.5) return state;
  const fact = `At ${formatQuantity(p, "pressure")}, ${fluid.name} boils at ${formatQuantity(boiling, "temperature", { digits: 5 })}`;
  const advice = "Give the vapour quality in place of the temperature: 0 for boiling liquid, 1 for dry vapour.";
  if (Math.abs(t - boiling) < 0.01) fail(`${fact}, so temperature and pressure do not fix its state. ${advice}`);
  const phase = t < boiling ? "liquid" : "vapour";
  step.warn(`${fact}, so at ${formatQuantity(t, "temperature", { digits: 5 })} it is only just ${phase}. ${advice}`);
  return state;
}

function stateAtQuality(fluid: Fluid, quality: number, p: number, t: number | undefined): FluidState {
  const { liquid, vapour } = saturationAt(fluid, p);
  if (t !== undefined && Math.abs(t - liquid.t) >= 0.5) {
    fail(
      `A quality puts ${fluid.name} at its boiling point, ${formatQuantity(liquid.t, "temperature")} at this pressure, but the temperature is ${formatQuantity(t, "temperature")}. Leave one of the two empty.`,
    );
  }
  return fluid.stateAtEnthalpy(liquid.h + quality * (vapour.h - liquid.h), p);
}

/** The state that `pointPorts` describe, with the model's cautions as warnings. */
export function stateAtPoint({ fluid, t, p, quality, h }: Values<typeof pointPorts>, step: Step): FluidState {
  if (h !== undefined && (t ?? quality) !== undefined) {
    fail(
      `The state is given twice: by the enthalpy and by the ${t === undefined ? "quality" : "temperature"}. Leave one empty.`,
    );
  }
  let state: FluidState;
  if (h !== undefined) state = fluid.stateAtEnthalpy(h, p);
  else if (quality !== undefined) state = stateAtQuality(fluid, quality, p, t);
  else if (t !== undefined) state = stateAtTemperature(fluid, t, p, step);
  else fail(`Give the temperature, or else the ${fluid.saturation ? "vapour quality or the " : ""}enthalpy.`);
  for (const caution of fluid.cautions(state.t, p)) step.warn(caution, "range");
  return state;
}
