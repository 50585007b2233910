import { expect, it } from "vitest";
import { evaluateTemplate, expectNear } from "../support/graph.ts";

const run = (values) => evaluateTemplate("turbine-economics", values);
const smaller = {
  air_out: "390 °C",
  air_flow: "8 Nm3/s",
  turbine_inlet: "1000 °C",
  pressure_ratio: 6,
  shell_diameter: "2.2 m",
  fuel_price: "0.6 ¤/Nm3",
  operating_time: "4000 h/year",
};

// Model-computed by a separate script with its own properties, tube layout and cash flow. Values are in SI.
it.each([
  [
    {},
    {
      efficiency: 0.38567,
      efficiency_without: 0.30686,
      duty: 2003700,
      k: 29.105,
      area: 874.9,
      mass: 12663,
      dp_total: 7964.9,
      power_lost: 51637,
      fuel_saved: 0.055813,
      investment: 791430,
      payback: 56685000,
      npv: 2977300,
    },
  ],
  [
    smaller,
    {
      efficiency: 0.36253,
      efficiency_without: 0.29631,
      duty: 1574700,
      k: 32.63,
      area: 287.24,
      mass: 4025,
      dp_total: 3132.9,
      power_lost: 25735,
      fuel_saved: 0.043864,
      investment: 251560,
      payback: 21815000,
      npv: 2861200,
    },
  ],
])("the turbine at %j gives the values worked out apart from the engine", (values, expected) => {
  const { results, errors } = run(values);
  expect(errors).toEqual([]);
  for (const [name, value] of Object.entries(expected)) expectNear(results[name], value, 3e-4);
});

it("the present value peaks at an air outlet near 430 °C", () => {
  const [below, peak, above] = [420, 430, 440].map((t) => run({ air_out: `${t} °C` }).results.npv);
  expect(peak).toBeGreaterThan(Math.max(below, above));
});

it("a hotter turbine can heat its air further", () => {
  const { results, errors } = run({ turbine_inlet: "1200 °C", air_out: "540 °C" });
  expect(errors).toEqual([]);
  expect(results.efficiency).toBeGreaterThan(run().results.efficiency);
});

it("a turbine that runs 500 hours a year never repays its regenerator", () => {
  expect(run({ operating_time: "500 h/year" }).warnings).toEqual([expect.stringMatching(/never pays back/)]);
});

it("the regenerator inside is the shipped one", () => {
  const { nodes } = run();
  const { results } = evaluateTemplate("regenerator", {
    fuel_flow: `${nodes.supply.V_f} Nm3/s`,
    flame_limit: "950 °C",
    air_in: `${nodes.plain.t_compressed} K`,
    air_pressure: "7 atm",
    gas_in: `${nodes.exhaust.value} K`,
    gas_pressure: "103 kPa",
  });
  for (const [name, value] of Object.entries(results)) expectNear(nodes.regenerator[name], value, 1e-6);
});
