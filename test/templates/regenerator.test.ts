import { describe, expect, it } from "vitest";
import { readTemplate } from "../../templates/index.ts";
import { evaluateTemplate, expectNear } from "../support/graph.ts";

// Model-computed apart from the engine. Values are in SI.
const operatingPoints = [
  [{}, { excess_air: 2.8833, duty: 1978700, tube_count: 5048, k: 29.508, area: 957.84, dp_total: 8611.7, mass: 13876 }],
  [
    { shell_diameter: "2.0 m", air_velocity: "6 m/s" },
    { duty: 1978700, tube_count: 2927, k: 50.044, area: 565.19, dp_total: 11586, mass: 8418.2 },
  ],
  [{ air_out: "400 °C" }, { excess_air: 2.8162, duty: 1667600, k: 28.891, area: 644.8, dp_total: 6090, mass: 9301.2 }],
];

describe.each(operatingPoints)("the regenerator at %j", (values, expected) => {
  it("gives the values worked out apart from the engine, without a problem", () => {
    const { results, problems } = evaluateTemplate("regenerator", values);
    expect(problems).toEqual([]);
    for (const [name, value] of Object.entries(expected)) expectNear(results[name], value, 2e-3);
  });

  it("passes through the wall what the exhaust gives and the air takes", () => {
    const { results, engine } = evaluateTemplate("regenerator", values);
    const [hot, cold] = ["hot", "cold"].map(
      (role) => engine.node("balance").outputs.find(({ name }) => name === role).value,
    );
    const gained = ({ fluid, m, p, t_in, t_out }) => m * (fluid.enthalpy(t_out, p) - fluid.enthalpy(t_in, p));
    const [first, second] = [hot.t_in - cold.t_out, hot.t_out - cold.t_in];
    const logMean = (first - second) / Math.log(first / second);
    expectNear(-gained(hot), results.duty, 1e-3);
    expectNear(gained(cold), results.duty, 1e-3);
    expectNear(results.k * results.area * results.psi * logMean, results.duty, 1e-3);
  });
});

it("an edit of the air velocity recomputes neither the combustion nor the balance", () => {
  const { engine } = evaluateTemplate("regenerator");
  for (const velocity of [6, "7 m/s"]) {
    engine.set("air_velocity", velocity);
    const ran = engine.evaluate();
    expect(ran).toEqual(expect.arrayContaining(["layout", "outside", "size/area", "metal/mass"]));
    const upstream = ["fuel", "stoichiometry", "enthalpy", "flame", "streams", "balance"];
    expect(engine.order()).toEqual(expect.arrayContaining(upstream));
    expect(ran.filter((path) => upstream.includes(path))).toEqual([]);
  }
});

it.each([
  [{ air_out: "490 °C" }, "balance", /cannot leave at 490 °C.*enters at 485 °C/],
  [{ shell_diameter: "1200 mm" }, "layout", /do not fit in a shell of 1\.2 m.*Widen/],
  [{ tube_wall: "11 mm" }, "layout", /11 mm.*20 mm/],
])("%j is one clear error, on %s", (values, node, message) => {
  const { problems, results } = evaluateTemplate("regenerator", values);
  expect(problems).toEqual([
    expect.objectContaining({ severity: "error", node, message: expect.stringMatching(message) }),
  ]);
  expect(results.area).toBeUndefined();
  expect(results.excess_air).toBeGreaterThan(1);
});

it("warns when both drops together pass 13 kPa", () => {
  const { problems } = evaluateTemplate("regenerator", { air_velocity: "7 m/s" });
  expect(problems).toEqual([expect.objectContaining({ severity: "warning", node: "drops/check" })]);
});

it.each([
  ["enthalpy", "chart", /I-T/],
  ["flame", "chart", /I-T/],
  ["balance", "chart", /t-Q/],
  ["layout", "drawing", /plan/i],
])("the working of %s has its %s", (path, kind, title) => {
  const { figures } = evaluateTemplate("regenerator").engine.working(path);
  expect(figures).toContainEqual(expect.objectContaining({ kind, title: expect.stringMatching(title) }));
});

it("keeps to fourteen cards", () => {
  expect(Object.keys(readTemplate("regenerator").nodes).length).toBeLessThanOrEqual(14);
});

it.each([{}, { shell_diameter: "2 m", air_velocity: "6 m/s" }, { air_out: "400 °C" }])(
  "the rating of the design for %j returns its temperatures",
  (values) => {
    const { results: design, nodes } = evaluateTemplate("regenerator", values);
    const { results } = evaluateTemplate("regenerator-rating", {
      shell_diameter: nodes.layout.bundle.shell_diameter,
      ring_opening: nodes.layout.ring_opening,
      tube_length: design.tube_length,
      baffles: design.crossings - 1,
    });
    expect(results.air_out).toBeCloseTo(nodes.balance.cold.t_out, 3);
    expect(results.gas_out).toBeCloseTo(design.gas_out, 3);
  },
);
