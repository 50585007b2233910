import { describe, expect, test } from "vitest";
import { runNode } from "../../support/relations.ts";
import { expectNear } from "../fluids/near.ts";

const cycle = (inputs) =>
  runNode("cycle.brayton", { t_inlet: 300, t_turbine_inlet: 1300, pressure_ratio: 8, ...inputs });

describe("the Brayton cycle", () => {
  test.each([2, 7, 12])("has the ideal efficiencies at a pressure ratio of %d", (pressure_ratio) => {
    const x = pressure_ratio ** (2 / 7);
    expectNear(cycle({ pressure_ratio }), { eta_simple: 1 - 1 / x, eta_regenerative: 1 - (300 / 1300) * x }, 1e-12);
  });

  test("rejects in the stack all the heat that does not become work", () => {
    const real = cycle({ eta_compressor: 0.8, eta_turbine: 0.85, effectiveness: 0.8, pressure_loss: 0.04 });
    // Model-computed: 8^(2/7) = 1.811447 and 7.68^(2/7) = 1.790442.
    expectNear(real, { t_compressed: 604.293, t_exhaust: 812.166 }, 1e-5);
    expectNear(real, { eta_regenerative: 1 - (real.t_stack - 300) / (1300 - real.t_preheated) }, 1e-12);
  });

  test("is the simple cycle with an effectiveness of zero", () => {
    expect(cycle({ effectiveness: 0, eta_turbine: 0.9, pressure_ratio: 30 })).toMatchObject({
      fuel_saving: 0,
      warnings: [],
    });
  });

  test("warns when the compressed air is hotter than the exhaust", () => {
    const { warnings, fuel_saving } = cycle({ pressure_ratio: 20 });
    expect(warnings[0]).toMatch(/hotter than the exhaust/);
    expect(fuel_saving).toBeLessThan(0);
  });

  test.each([
    [{ t_turbine_inlet: 500 }, /not below the turbine inlet/],
    [{ eta_compressor: 0.5, eta_turbine: 0.5 }, /cannot drive its own compressor/],
    [{ pressure_ratio: 1 }, /must be above 1/],
  ])("refuses %o", (inputs, message) => {
    expect(cycle(inputs).error).toMatch(message);
  });
});
