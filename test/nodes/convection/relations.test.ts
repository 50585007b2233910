import { describe, expect, it } from "vitest";
import { jumpsOf, knownCases, runNode } from "../../support/relations.ts";
import known from "./known-values.json";

const bank = { Pr: 0.7, Pr_wall: 0.7, a: 2, b: 2, rows: 20 };
const nusselt = (type, inputs) => runNode(type, inputs).Nu;

describe("known values", () => {
  // Model-computed apart from this code. Where C. Bell's library ht 1.0.7 has the relation, it agrees.
  it.each(knownCases(known))("%s at %j", (type, inputs, { Nu }) => {
    expect(nusselt(type, inputs) / Nu).toBeCloseTo(1, 4);
  });

  it("a long laminar tube settles at Nu = 3.66", () => {
    expect(nusselt("tube.gnielinski", { Re: 100, Pr: 1, d_L: 0 })).toBeCloseTo(3.66, 6);
  });

  it.each([
    ["bank.zukauskas", { ...bank, Pr: 1, Pr_wall: 1, Re: 900, arrangement: "staggered" }, 0.71 * 30],
    ["bank.zukauskas", { ...bank, Pr: 1, Pr_wall: 1, Re: 900, arrangement: "inline", edition: "1972" }, 0.51 * 30],
    ["bank.zukauskas", { ...bank, Pr: 1, Pr_wall: 1, Re: 900, arrangement: "staggered", edition: "1972" }, 0.51 * 30],
    [
      "bank.zukauskas",
      { ...bank, Pr: 1, Pr_wall: 1, Re: 1e5, a: 3, b: 1.2, arrangement: "staggered", edition: "1972" },
      400,
    ],
    ["bank.normative", { ...bank, Pr: 1, Re: 1e4, a: 2.5, b: 1, arrangement: "inline" }, (0.2 * 398.107) / 1.25 ** 2],
    [
      "bank.normative",
      { ...bank, Pr: 1, Re: 1e5, a: 3, rows: 1, arrangement: "staggered" },
      0.8 * 340 * (4 / 3) ** 0.1,
    ],
    ["plate.forced", { Re: 1e7, Pr: 8 }, 2 * (0.037 * 398107.2 - 871)],
  ])("%s takes the right branch at %j", (type, inputs, Nu) => {
    expect(nusselt(type, inputs) / Nu).toBeCloseTo(1, 5);
  });

  it.each([
    ["inline", [0.7, 0.8, 0.86, 0.9, 0.92, 0.935, 0.98, 0.99, 0.995]],
    ["staggered", [0.64, 0.76, 0.84, 0.89, 0.92, 0.935, 0.98, 0.99, 0.995]],
  ])("few rows lower Žukauskas's %s bank by his table", (arrangement, factors) => {
    const at = (rows) => nusselt("bank.zukauskas", { ...bank, Re: 1e4, arrangement, rows });
    expect([1, 2, 3, 4, 5, 6, 13, 16, 18].map((rows) => at(rows) / at(50))).toEqual(
      factors.map((c) => expect.closeTo(c, 9)),
    );
  });

  it("in Gnielinski's shallow bank the first row counts as a single row", () => {
    const at = (rows) => nusselt("bank.gnielinski", { ...bank, Re: 1e4, arrangement: "staggered", rows });
    expect(at(10) / at(1)).toBeCloseTo(4 / 3, 9);
    expect(4 * at(4)).toBeCloseTo(at(1) + 3 * at(10), 9);
  });

  it("the rows are averaged by area", () => {
    const mean = (more) => runNode("bank.row-average", { alpha_3: 100, arrangement: "inline", ...more }).alpha;
    expect([mean({ rows: 1 }), mean({ rows: 2 }), mean({ rows: 3, A_1: 2 })]).toEqual(
      [60, 75, 77.5].map((x) => expect.closeTo(x, 9)),
    );
  });

  it("oblique flow follows the table from end to end, and is refused beyond", () => {
    const factors = [90, 80, 70, 60, 50, 40, 30, 20, 10].map(
      (angle) => runNode("bank.oblique", { angle: `${angle}°` }).factor,
    );
    expect(factors).toEqual([1, 1, 0.98, 0.94, 0.88, 0.78, 0.67, 0.52, 0.42].map((x) => expect.closeTo(x, 9)));
    expect(runNode("bank.oblique", { angle: "5°" }).error).toMatch(/10° to 90°, not 5°/);
  });

  it("a wall colder than the fluid has the same Grashof number as one as much warmer", () => {
    const at = (dt) => runNode("number.grashof", { beta: 1e-3, dt, l: 0.1, nu: 1e-6 }).Gr;
    expect([at(10), at(-10), at(0)]).toEqual([expect.closeTo(9.80665e7, 0), expect.closeTo(9.80665e7, 0), 0]);
  });
});

describe("jumps", () => {
  const overRe = (type, inputs) => jumpsOf((Re) => nusselt(type, { ...inputs, Re }), 10, 1e6);

  it.each([
    ["tube.gnielinski", { Pr: 0.7, d_L: 0.01 }],
    ["plate.forced", { Pr: 0.7 }],
    ["bank.gnielinski", { ...bank, arrangement: "inline" }],
  ])("%s has none", (type, inputs) => {
    expect(overRe(type, inputs)).toEqual([]);
  });

  // Each expected jump is the ratio of the two bands' C·Re^m·Pr^n at their boundary.
  it.each([
    [
      "inline",
      "1987",
      [
        [100, -8],
        [1000, 28],
        [2e5, -4],
      ],
    ],
    [
      "staggered",
      "1987",
      [
        [500, 27],
        [1000, -2],
      ],
    ],
    [
      "inline",
      "1972",
      [
        [100, 1],
        [1000, 30],
        [2e5, 1],
      ],
    ],
    [
      "staggered",
      "1972",
      [
        [100, -10],
        [1000, 37],
        [2e5, 18],
      ],
    ],
  ])("Žukauskas's %s bank of %s jumps only where his bands do not join", (arrangement, edition, jumps) => {
    expect(overRe("bank.zukauskas", { ...bank, arrangement, edition })).toEqual(jumps);
  });

  it.each(["inline", "staggered"])("the boiler method's corrections for %s tubes join", (arrangement) => {
    const at = (more) => nusselt("bank.normative", { ...bank, Re: 1e4, a: 2.4, arrangement, ...more });
    expect(jumpsOf((b) => at({ b }), 1, 3)).toEqual([]);
    expect(jumpsOf((a) => at({ a, b: 1.2 }), 1.2, 2.9)).toEqual([]);
    expect(at({ rows: 9.999 }) / at({ rows: 10 })).toBeCloseTo(1, 1);
  });
});

describe("bad input", () => {
  it("a relation outside its range warns with the value and the range", () => {
    const { Nu, warnings } = runNode("tube.dittus-boelter", { Re: 800, Pr: 5, process: "heating", d_L: 0.1, mu: 0.01 });
    expect(Nu).toBeGreaterThan(0);
    expect(warnings).toEqual(
      [/800.*10.000 and above/, /50 bores/, /Sieder-Tate/].map((text) => expect.stringMatching(text)),
    );
  });

  it.each([
    ["tube.gnielinski-simple", { Re: 200, Pr: 5, form: "liquid" }],
    ["tube.gnielinski-simple", { Re: 200, Pr: 1, form: "gas" }],
    ["tube.hausen", { Re: 200, Pr: 5 }],
  ])("%s refuses a negative Nusselt number", (type, inputs) => {
    expect(runNode(type, inputs).error).toMatch(/Nusselt.*Re = 200/);
  });

  it.each(["bank.zukauskas", "bank.gnielinski", "bank.normative"])("%s refuses tubes that overlap", (type) => {
    const at = (a, b, arrangement) => runNode(type, { ...bank, Re: 5000, a, b, arrangement }).error;
    for (const error of [
      at(0.9, 1.5, "inline"),
      at(2, 0.9, "inline"),
      at(1.2, 0.7, "staggered"),
      at(3, 0.45, "staggered"),
    ])
      expect(error).toMatch(/overlap/);
    expect(at(2, 0.9, "staggered")).toBeUndefined();
  });

  it("Donohue's relation asks for the hydraulic diameter only where it uses it", () => {
    expect(runNode("shell.donohue", { Re: 1000, Pr: 5, baffles: "segmental-rough" }).error).toBeUndefined();
    expect(runNode("shell.donohue", { Re: 1000, Pr: 5, baffles: "none" }).error).toMatch(/D_h/);
  });
});
