import { expect, it } from "vitest";
import { expectNear } from "../../support/graph.ts";
import { runNode } from "../../support/relations.ts";

const tube = (inputs) => runNode("strength.tube", { p_gauge: 10e6, d_out: 0.04, stress: 100e6, ...inputs });
const shell = (inputs) => runNode("strength.shell", { p_gauge: 1e6, d_in: 2, stress: 100e6, ...inputs });

it("loads the mean diameter of either wall to the allowed hoop stress", () => {
  const [ofTube, ofShell] = [tube({ weld_factor: 0.8 }).thickness, shell({ weld_factor: 0.7 }).thickness];
  expectNear((10e6 * (0.04 - ofTube)) / (2 * ofTube), 80e6);
  expectNear((1e6 * (2 + ofShell)) / (2 * ofShell), 70e6);
});

it("thickens a bend tighter than four diameters, and no other", () => {
  const factor = (bend_radius) => tube({ bend_radius }).thickness / tube({}).thickness;
  expectNear(factor(0.04), 1.25);
  expectNear(factor(0.1), 1.1);
  expect([factor(0.16), factor(1)]).toEqual([1, 1]);
});

it("needs only the allowance without pressure", () => {
  for (const wall of [tube, shell]) expect(wall({ p_gauge: 0, allowance: 0.002 }).thickness).toBe(0.002);
});

it("warns of a wall too thick for the formula", () => {
  for (const wall of [tube, shell]) {
    expect(wall({}).warnings).toEqual([]);
    expect(wall({ p_gauge: 60e6 }).warnings).toEqual([expect.stringMatching(/thick cylinders/)]);
  }
});

it("refuses what cannot be built", () => {
  for (const wall of [tube, shell]) expect(wall({ p_gauge: -5e4 }).error).toMatch(/buckling/);
  expect(tube({ bend_radius: 0.01 }).error).toMatch(/cannot be bent to a radius of 10 mm/);
  expect(tube({ allowance: 0.02 }).error).toMatch(/leaves no bore/);
  expect(shell({ p_gauge: 200e6 }).error).toMatch(/No wall holds 200 MPa/);
});
