import { describe, expect, it } from "vitest";
import { fluidNamed } from "../../../nodes/fluids/presets.ts";
import { expectNear } from "../../support/graph.ts";
import { runNode } from "../../support/relations.ts";
import { atTenBar, kelvin, liquid, stream, water, wetSteam } from "./streams.ts";

const balance = (inputs) => runNode("exchanger.balance", inputs);
const oil = (m, t = 100) => stream(liquid(2000), m, t);
const brine = (m, t = 0) => stream(liquid(4000), m, t);
const outlets = { t_hot_out: "40 °C", t_cold_out: "20 °C" };

describe("2 kg/s cooled from 100 to 40 °C by 3 kg/s warmed from 0 to 20 °C", () => {
  it.each([
    ["both outlets from the duty", { hot_in: oil(2), cold_in: brine(3), duty: "240 kW" }],
    ["both flows from the duty", { hot_in: oil(), cold_in: brine(), duty: "240 kW", ...outlets }],
    ["the cold outlet", { hot_in: oil(2), cold_in: brine(3), t_hot_out: "40 °C" }],
    ["the hot outlet", { hot_in: oil(2), cold_in: brine(3), t_cold_out: "20 °C" }],
    ["the cold flow", { hot_in: oil(2), cold_in: brine(), ...outlets }],
    ["the hot flow", { hot_in: oil(), cold_in: brine(3), ...outlets }],
    ["a flow and an outlet", { hot_in: oil(), cold_in: brine(3), duty: "240 kW", t_hot_out: "40 °C" }],
  ])("finds %s", (_, inputs) => {
    const { Q, hot, cold, pinch, W_hot, W_cold } = balance(inputs);
    const found = [Q, hot.m, cold.m, hot.t_out, cold.t_out, pinch, W_hot, W_cold];
    for (const [i, value] of [240e3, 2, 3, kelvin(40), kelvin(20), 40, 4e3, 12e3].entries())
      expectNear(found[i], value);
  });

  it.each([
    [{ hot_in: oil(2), cold_in: brine(3), t_hot_out: "40 °C" }],
    [{ hot_in: oil(2), cold_in: brine(3), t_cold_out: "18 °C" }],
    [{ hot_in: oil(), cold_in: brine(3), t_hot_out: "40 °C", t_cold_out: "18 °C" }],
  ])("takes a loss of a tenth off what the hot stream gives", (inputs) => {
    const { Q, Q_loss, hot, cold } = balance({ ...inputs, loss: "10 %" });
    const found = [Q, Q_loss, hot.m, hot.t_out, cold.t_out];
    for (const [i, value] of [216e3, 24e3, 2, kelvin(40), kelvin(18)].entries()) expectNear(found[i], value);
  });
});

it("takes a duty of zero as an ordinary value", () => {
  const { hot, cold, pinch } = balance({ hot_in: oil(2), cold_in: brine(3), duty: "0 W" });
  expect([hot.t_out, cold.t_out, pinch]).toEqual([kelvin(100), kelvin(0), 100]);
});

it.each([
  [{}, /One value is missing/],
  [outlets, /given twice: 240 kW by the hot.*240 kW by the cold/],
  [{ ...outlets, duty: "1 kW" }, /three times/],
  [{ hot_in: oil(), duty: "1 kW" }, /hot stream has neither a flow nor an outlet/],
  [{ hot_in: oil(0), duty: "1 kW" }, /hot stream does not flow/],
  [{ hot_in: oil(2, 0), duty: "1 kW" }, /enters at 0 °C, which is not above/],
  [{ t_cold_out: "100 °C" }, /cold stream cannot leave at 100 °C/],
  [{ t_hot_out: "-1 °C" }, /hot stream cannot leave at [-−]1 °C/],
  [{ t_hot_out: "110 °C" }, /hot stream would gain heat/],
  [{ t_cold_out: "-5 °C" }, /cold stream would lose heat/],
  [{ duty: "500 kW" }, /hot stream cannot give 500 kW: after 400 kW it is at 0 °C/],
  [{ duty: "400 kW" }, /temperatures meet at the hot stream's outlet/],
  [{ cold_in: brine(0.5), duty: "300 kW" }, /cold stream cannot take 300 kW: after 200 kW/],
  [{ hot_in: oil(), t_hot_out: "40 °C", duty: "0 W" }, /hot flow cannot be found.*duty is zero/],
  [{ hot_in: oil(), t_hot_out: "100 °C", duty: "1 kW" }, /leaves as it enters/],
  [{ quality_hot_out: 0 }, /has no vapour quality/],
  [{ quality_hot_out: 0, t_hot_out: "40 °C" }, /given twice, by its temperature and by its quality/],
  [
    { hot_in: oil(200, 900), cold_in: stream(fluidNamed("glycol-30"), 1, 20), duty: "2 MW" },
    /where the properties of .* end/,
  ],
])("refuses case %# with %s", (inputs, message) => {
  expect(balance({ hot_in: oil(2), cold_in: brine(3), ...inputs }).error).toMatch(message);
});

describe("with a change of phase", () => {
  it("condenses steam with its latent heat", () => {
    const { Q, hot_out, W_hot } = balance({ hot_in: wetSteam(1, 1), cold_in: brine(20), quality_hot_out: 0 });
    expectNear(Q, atTenBar.latent, 1e-6);
    expect([hot_out.quality, W_hot]).toEqual([0, undefined]);
  });

  it("gives the quality of an outlet that is still wet", () => {
    const { cold_out } = balance({ hot_in: oil(20, 300), cold_in: wetSteam(1, 0), duty: atTenBar.latent / 4 });
    expectNear(cold_out.quality, 0.25, 1e-6);
  });

  it("finds the pinch where boiling starts, and refuses one that crosses there", () => {
    const boiler = (m) => balance({ hot_in: oil(m, 400), cold_in: stream(water, 1, 20), quality_cold_out: 1 });
    expectNear(boiler(5).pinch, kelvin(400) - atTenBar.latent / 10e3 - atTenBar.t_sat, 1e-4);
    expect(boiler(4).error).toMatch(/cross inside the exchanger, 75 % of the duty/);
  });

  it("finds a pinch that only the curve of a heat capacity makes", () => {
    // The cold stream's capacity rate passes the hot one's 2 kW/K at 50 °C, where 75 of its 200 kW are in.
    const cold_in = stream(liquid(1000, 20), 1, 0);
    const { pinch } = balance({ hot_in: oil(1, 120), cold_in, t_cold_out: "100 °C" });
    expectNear(pinch, 20 + 75 / 2 - 50, 1e-5);
  });

  it("asks for the quality of an outlet typed at the boiling point", () => {
    const condense = (t_hot_out) => balance({ hot_in: stream(water, 1, 250), cold_in: brine(20), t_hot_out });
    expect(condense(atTenBar.t_sat).error).toMatch(/does not fix the hot outlet.*quality_hot_out/);
    expect(condense("180 °C").warnings).toEqual([expect.stringMatching(/only just as vapour/)]);
    expect(condense("179.5 °C").warnings).toEqual([expect.stringMatching(/only just as liquid/)]);
    expect(condense("170 °C").warnings).toEqual([]);
  });
});
