import { describe, expect, test } from "vitest";
import { parseQuantity, quantities } from "../../../src/core/index.ts";
import { Concealment, judge, readTolerance, spellTolerance } from "../../../src/core/teaching/index.ts";
import { evaluateGraph, evaluateTemplate } from "../../support/graph.ts";

describe("a hidden value", () => {
  const { engine } = evaluateTemplate("regenerator");
  const hidden = (secret, names) => {
    const { hides } = new Concealment(engine, [secret]);
    return names.filter((name) => hides(...name.split(/\.(.*)/s)));
  };

  test("is hidden in each structure that holds it, on later inputs and as a result", () => {
    const aliases = [
      "balance.hot_out",
      "balance.hot",
      "balance.hot.t_out",
      "inside.side",
      "drops/tubes.side",
      ".gas_out",
    ];
    const others = ["balance.Q", "balance.hot.t_in", "balance.cold", "balance.hot_in", ".duty", ".gas_in"];
    expect(hidden("balance.hot_out.t", [...aliases, ...others])).toEqual(aliases);
  });

  test.each(["size/area.length", "size.length", ".tube_length", "inside.length"])(
    "%s is hidden round its loop",
    (secret) => {
      const aliases = [
        "size/area.length",
        "size/length.next",
        "size/length.value",
        "size.length",
        "metal.length",
        ".tube_length",
      ];
      expect(hidden(secret, [...aliases, "size/length.start", "size.area"])).toEqual(aliases);
    },
  );

  test("leaves alone an equal value that is typed, or that it does not reach", () => {
    const double = (x) => ({ type: "formula", equations: ["y = 2 * x"], inputs: { x } });
    const nodes = { a: double(1), b: double(1), c: { ...double({ from: "b.y" }), equations: ["y = x + z + u"] } };
    Object.assign(nodes.c.inputs, { z: { from: "a.y" }, u: 2 });
    const { hides } = new Concealment(evaluateGraph({ nodes }).engine, ["a.y"]);
    expect([hides("a", "y"), hides("b", "y"), hides("c", "x"), hides("c", "z"), hides("c", "u")]).toEqual([
      true,
      false,
      false,
      true,
      false,
    ]);
  });

  test("that no longer exists hides nothing", () => {
    for (const gone of ["gone.Q", "balance.gone", "constructor.name", "", "balance.hot.__proto__"])
      expect(hidden(gone, ["balance.Q", "balance.hot"])).toEqual([]);
  });
});

describe("an answer", () => {
  const verdict = (name, value, answer, tolerance) => {
    const measured = quantities[name];
    return judge(
      parseQuantity(answer, measured),
      parseQuantity(value, measured),
      measured,
      readTolerance(tolerance, measured),
    );
  };

  test.each([
    ["power", "2 MW", "2040 kW", undefined, "right"],
    ["power", "2 MW", "2041 kW", undefined, "high"],
    ["power", "2 MW", "6.8 MMBtu/h", undefined, "right"],
    ["power", "2 MW", "2 kW", undefined, "scale"],
    ["power", "-2 MW", "-2.1 MW", "10 %", "right"],
    ["temperature", "0 °C", "33 °F", undefined, "right"],
    ["temperature", "344 °C", "340 °C", undefined, "low"],
    ["temperature", "344 °C", "344 K", undefined, "scale"],
    ["temperature", "20 °C", "23 °C", "2 °C", "high"],
    ["temperature", "20 °C", "21.1 °C", "1.8 °F", "high"],
    ["temperature-difference", "50 K", "90 °F", undefined, "right"],
    ["pressure", "2 bar", "1 barg", "0.1 barg", "right"],
    ["pressure", "2 bar", "2.5 bar", "0.1 barg", "high"],
    ["fraction", "50 %", "51.5 %", "2 %", "high"],
    ["fraction", "50 %", "51.5 %", 0.02, "right"],
    ["length", "0 m", "5 m", "1 mm", "high"],
  ])("%s of %s, answered %s within %s, is %s", (name, value, answer, tolerance, expected) => {
    expect(verdict(name, value, answer, tolerance)).toBe(expected);
  });

  test("cannot be held to a share of a temperature, or to a tolerance of another kind", () => {
    expect(() => readTolerance("2 %", quantities.temperature)).toThrow("depends on its scale");
    expect(() => readTolerance("2 kg", quantities.length)).toThrow("a length is needed");
    expect(() => readTolerance("-2 %", quantities.length)).toThrow("negative");
  });

  test("is told its tolerance in the units shown", () => {
    const { temperature } = quantities;
    expect(spellTolerance(readTolerance("1 K", temperature), temperature, "US")).toBe("1.8 °F");
  });
});
