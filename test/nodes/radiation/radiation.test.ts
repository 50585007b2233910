import { describe, expect, test } from "vitest";
import { runNode } from "../../support/relations.ts";
import { sideOf } from "../../support/sides.ts";
import { expectNear } from "../fluids/near.ts";

const sigma = 5.670374419e-8;

describe("radiation as a coefficient", () => {
  test("carries the flux of the fourth powers, in either direction", () => {
    for (const [t_source, t_wall] of [
      [900, 400],
      [300, 600],
    ]) {
      const { alpha, alpha_total } = runNode("radiation.alpha", {
        emissivity: 0.5,
        t_source,
        t_wall,
        alpha_convection: 10,
      });
      expectNear(
        { q: alpha * (t_source - t_wall), alpha_total },
        { q: 0.5 * sigma * (t_source ** 4 - t_wall ** 4), alpha_total: alpha + 10 },
        1e-12,
      );
    }
  });

  test.each([0, 1e-13, 1e-9])("is 4 ε σ T³ when gas and wall differ by %d K", (dt) => {
    expectNear(
      runNode("radiation.alpha", { emissivity: 1, t_source: 500 + dt, t_wall: 500 }),
      { alpha: 4 * sigma * 500 ** 3 },
      1e-10,
    );
  });

  test("takes an emissivity of zero, and refuses one above 1", () => {
    expect(runNode("radiation.alpha", { emissivity: 0, t_source: 900, t_wall: 400 }).alpha).toBe(0);
    expect(runNode("radiation.alpha", { emissivity: 1.1, t_source: 900, t_wall: 400 }).error).toMatch(/at most 1/);
  });
});

describe("a body in an enclosure", () => {
  const bodies = { t_1: 800, t_2: 500, emissivity_1: 0.2, emissivity_2: 0.7 };

  test("radiates like a parallel wall when the enclosure fits tightly", () => {
    expectNear(
      runNode("radiation.enclosure", { ...bodies, area_1: 1, area_2: 1 }),
      { Q: runNode("radiation.parallel-walls", bodies).Q },
      1e-12,
    );
  });

  test("radiates with its own emissivity in a hall", () => {
    expectNear(runNode("radiation.enclosure", { ...bodies, area_1: 1, area_2: 1e7 }), { emissivity: 0.2 }, 1e-7);
  });

  test("cannot be larger than its enclosure", () => {
    expect(runNode("radiation.enclosure", { ...bodies, area_1: 2, area_2: 1 }).error).toMatch(/does not fit/);
  });
});

describe("the emissivity of flue gas", () => {
  const at = (t, x_H2O, x_CO2, beam_length) => runNode("radiation.gas-emissivity", { t, x_H2O, x_CO2, beam_length });

  // Model-computed by a separate script.
  test.each([
    [700, 0.1, 0.1, 0.05, 0.090195],
    [2000, 0.1, 0.1, 20, 0.417061],
    [700, 0.2, 0.1, 0.05, 0.117272],
    [2000, 0.2, 0.1, 20, 0.47235],
    [1200, 0.15, 0.1, 1, 0.275496],
    [1200, 0.08, 0.1, 1, 0.228111],
    [1200, 0.3, 0.1, 1, 0.339245],
  ])("follows the fit at %d K with %d of H₂O and %d of CO₂ over %d m", (t, water, dioxide, length, emissivity) => {
    expect(at(t, water, dioxide, length).emissivity).toBeCloseTo(emissivity, 5);
    expect(at(t, water, dioxide, length).warnings).toEqual([]);
  });

  test.each([0.1, 0.2])("has no jump where the share of water passes %d", (water) => {
    expect(at(1000, water - 1e-9, 0.1, 1).emissivity).toBeCloseTo(at(1000, water + 1e-9, 0.1, 1).emissivity, 7);
  });

  test("is zero, without a warning, for a gas with neither", () => {
    expect(at(400, 0, 0, 1)).toMatchObject({ emissivity: 0, warnings: [] });
  });

  test("warns outside the fit", () => {
    expect(at(500, 0.2, 0.1, 1).warnings[0]).toMatch(/outside the range/);
    expect(at(1000, 0.2, 0, 1).warnings[0]).toMatch(/both H₂O and CO₂/);
    expect(at(1000, 0.7, 0.7, 1).error).toMatch(/more than the whole/);
  });

  test("cannot be found for a liquid", () => {
    const { bundle } = runNode("geometry.bank", {});
    expect(runNode("radiation.bank", { side: sideOf("water", 1, 80, 60), bundle, t_wall: 300 }).error).toMatch(
      /known composition/,
    );
  });
});
