import { expect, it } from "vitest";
import { evaluateTemplate, expectNear } from "../support/graph.ts";

// Model-computed by a separate script that finds the surface temperature by bisection. Values are in SI.
it.each([
  [{}, { heat_loss: 605.03, surface_temperature: 304.52, alpha_convection: 3.5609, alpha_radiation: 5.4496 }],
  [
    { insulation: "0 mm", emissivity: 0.8, pipe_temperature: "90 °C", bore: "50 mm" },
    { heat_loss: 1683.1, surface_temperature: 363.06, alpha_convection: 6.7307, radiation_share: 0.49059 },
  ],
  [
    { insulation: "20 mm", emissivity: 0.1, pipe_temperature: "6 °C", room_temperature: "28 °C" },
    { heat_loss: -131.38, surface_temperature: 293.79, alpha_convection: 3.2439, alpha_radiation: 0.59714 },
  ],
])("the pipe at %j gives the values worked out apart from the engine", (values, expected) => {
  const { results, errors } = evaluateTemplate("pipe-heat-loss", values);
  expect(errors).toEqual([]);
  for (const [name, value] of Object.entries(expected)) expectNear(results[name], value, 2e-4);
});

it("a pipe as warm as the room loses nothing", () => {
  const { results, problems } = evaluateTemplate("pipe-heat-loss", { pipe_temperature: "20 °C" });
  expect(problems).toEqual([]);
  expect(results.heat_loss).toBe(0);
});

it("a bare pipe is too hot to touch, and a bright jacket loses less but runs hotter", () => {
  const run = (values) => evaluateTemplate("pipe-heat-loss", values);
  expect(run({ insulation: "0 mm" }).warnings).toEqual([expect.stringMatching(/"Safe to touch" fails/)]);
  const [dull, bright] = [run({}).results, run({ emissivity: 0.1 }).results];
  expect(bright.heat_loss).toBeLessThan(dull.heat_loss);
  expect(bright.surface_temperature).toBeGreaterThan(dull.surface_temperature);
});
