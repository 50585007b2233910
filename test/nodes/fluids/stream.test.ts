import { describe, expect, test } from "vitest";
import { fluidNamed } from "../../../nodes/fluids/presets.ts";
import { fluidStream } from "../../../nodes/fluids/stream.ts";
import { attempt, calculate } from "../../../src/core/index.ts";
import { celsius, expectNear } from "./near.ts";

const water = fluidNamed("water");

describe("a stream", () => {
  test("takes its flow by mass, by normal volume or by actual volume", () => {
    expect(calculate(fluidStream, { m: 2, t: 300 }).stream.m).toBe(2);
    expectNear(calculate(fluidStream, { V_n: 1, t: celsius(0) }), { m: 1.2922, V: 1 }, 1e-4);
    expectNear(calculate(fluidStream, { fluid: water, V: 0.01, t: celsius(60), p: 3e5 }), { m: 9.832972 }, 1e-6);
  });

  test("may leave its flow for a balance to find", () => {
    expect(calculate(fluidStream, { t: 300 }).stream).toMatchObject({ m: undefined, t: 300 });
  });

  test("is saturated steam when it is given a quality", () => {
    const { stream } = calculate(fluidStream, { fluid: water, m: 1, p: 5e5, quality: 1 });
    expectNear(stream, { t: 424.9862, h: 2748.108e3, quality: 1 }, 1e-6);
  });

  test("passes on its fluid's cautions", () => {
    expect(attempt((step) => step.use(fluidStream, { t: 400, p: 2e6 })).warnings[0].message).toMatch(/ideal gas/);
  });

  test.each([
    [{ m: 1, V: 1, t: 300 }, /more than once, as m and V/],
    [{ m: 0, t: 300 }, /must be above 0/],
    [{ fluid: fluidNamed("thermal-oil"), V_n: 1, t: 300 }, /do not measure thermal oil/],
    [{ quality: 1 }, /one phase only/],
  ])("refuses what cannot be (%#)", (inputs, message) => {
    expect(() => calculate(fluidStream, inputs)).toThrow(message);
  });
});
