import { describe, expect, it } from "vitest";
import { fluidNamed } from "../../../nodes/fluids/presets.ts";
import { evaluateGraph, evaluateNode, expectNear } from "../../support/graph.ts";
import { jumpsOf, runNode } from "../../support/relations.ts";
import { figuresOf } from "../../support/sides.ts";

describe("the relations", () => {
  // Model-computed by a separate script; Churchill-Chu agrees with C. Bell's library ht 1.0.7.
  it.each([
    ["free.churchill-chu", { Gr: 5.24e7, Pr: 2.21, shape: "horizontal-cylinder" }, 67.82219],
    ["free.churchill-chu", { Gr: 22800, Pr: 0.924, shape: "vertical-wall" }, 6.566225],
    ["free.churchill-chu", { Gr: 0, Pr: 0.7, shape: "horizontal-cylinder" }, 0.36],
    ["free.mikheev", { Gr: 88.6, Pr: 3.02 }, 2.373078],
    ["free.mikheev", { Gr: 104000, Pr: 1.95 }, 11.45937],
    ["free.mikheev", { Gr: 1.1e9, Pr: 1.38 }, 155.1521],
  ])("%s at %j gives %d", (type, inputs, expected) => {
    const { Nu, warnings } = runNode(type, inputs);
    expectNear(Nu, expected, 1e-6);
    expect(warnings).toEqual([]);
  });

  it("Mikheev's bands meet within 2 %, and a fluid at rest only conducts", () => {
    const Nu = (Gr) => runNode("free.mikheev", { Gr, Pr: 1 }).Nu;
    expect(jumpsOf(Nu, 1e-4, 1e9)).toEqual([[2e7, 2]]);
    expect(runNode("free.mikheev", { Gr: 0, Pr: 1 })).toMatchObject({
      Nu: 0.5,
      warnings: [expect.stringMatching(/outside the range/)],
    });
  });

  it("a gap never carries less than conduction, and its bands join", () => {
    const factor = (Gr) => runNode("free.gap", { Gr, Pr: 1, lambda: 1 }).lambda_e;
    expect([0, 1000, 1001, 1800].map(factor)).toEqual([1, 1, 1, 1]);
    expectNear(factor(1e4), 0.105 * 15.848932, 1e-6);
    expectNear(factor(1e10), 40);
    expect(jumpsOf(factor, 100, 1e8)).toEqual([[1e6, -4]]);
  });
});

describe("the film in a still fluid", () => {
  const film = (inputs) => evaluateNode("film.free", { l: "100 mm", ...inputs });

  it("is the same for a wall as much colder as warmer, about one film temperature", () => {
    const [warm, cold] = [film({ t_fluid: "0 °C", t_wall: "40 °C" }), film({ t_fluid: "40 °C", t_wall: "0 °C" })];
    expectNear(cold.outputs.alpha, warm.outputs.alpha);
  });

  it("is finite with the wall at the fluid's temperature", () => {
    const { outputs, problems } = film({ t_fluid: "20 °C", t_wall: "20 °C" });
    expect(problems).toEqual([]);
    expectNear(outputs.Nu, 0.36);
  });

  it("refuses a wall on which water boils or steam condenses", () => {
    expect(film({ fluid: "water", t_fluid: "95 °C", t_wall: "120 °C" }).errors[0]).toMatch(/water boils/);
    expect(film({ fluid: "water", t_fluid: "120 °C", t_wall: "95 °C" }).errors[0]).toMatch(/water condenses/);
  });

  it("warns of water around 4 °C", () => {
    expect(film({ fluid: "water", t_fluid: "10 °C", t_wall: "0 °C" }).warnings[0]).toMatch(/densest/);
  });

  it("asks for the expansion coefficient of the user's own fluid", () => {
    const properties = { rho: "900 kg/m3", cp: "2 kJ/(kg*K)", mu: "10 mPa*s", lambda: "0.1 W/(m*K)" };
    const nodes = {
      oil: { type: "fluid.constant", inputs: properties },
      film: { type: "film.free", inputs: { fluid: { from: "oil.fluid" }, t_wall: "60 °C", l: "1 m" } },
    };
    expect(evaluateGraph({ nodes }).errors).toEqual([expect.stringMatching(/needs the expansion coefficient/)]);
  });

  it("sets both relations side by side, and marks the typical range", () => {
    const [relations, typical] = figuresOf("film.free", { fluid: fluidNamed("air"), t_wall: 350, l: 0.1 });
    expect(relations.rows.map(({ cells }) => [cells[0], cells[3]])).toEqual([
      ["Churchill-Chu", "within"],
      ["Mikheev", "within"],
    ]);
    expect(typical.rows.find(({ tone }) => tone).cells[0]).toBe("Gas, free convection");
  });
});
