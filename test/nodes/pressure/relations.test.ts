import { describe, expect, it } from "vitest";
import { jumpsOf, knownCases, runNode } from "../../support/relations.ts";
import known from "./known-values.json";

// Model-computed apart from this code. Churchill and Colebrook agree with C. Bell's library fluids 1.1.0,
// Gaddis-Gnielinski with the library TORCHE.
it.each(knownCases(known))("%s gives the known value at %j", (type, inputs, outputs) => {
  const result = runNode(type, inputs);
  for (const [name, value] of Object.entries(outputs)) expect(result[name] / value).toBeCloseTo(1, 4);
});

describe("the friction factor", () => {
  const friction = (method, Re, k_d = 0) => runNode("friction.factor", { method, Re, k_d });

  it("is 64/Re in a laminar tube and 96/Re between plates", () => {
    for (const method of ["churchill", "laminar", "three-zones"]) expect(friction(method, 640).f).toBeCloseTo(0.1, 6);
    expect(friction("laminar-plates", 960).f).toBeCloseTo(0.1, 9);
  });

  it("satisfies Colebrook's equation at any Reynolds number and roughness", () => {
    for (const Re of [1, 4000, 1e5, 1e8, 1e12])
      for (const k_d of [0, 1e-4, 0.05]) {
        const root = Math.sqrt(friction("colebrook", Re, k_d).f);
        expect(1 / root + 2 * Math.log10(k_d / 3.7 + 2.51 / (Re * root))).toBeCloseTo(0, 9);
      }
  });

  it("takes the larger of the transitional and the fully rough zone", () => {
    expect(friction("three-zones", 1e4, 1e-3).f).toBeCloseTo(1.42 / 49, 9);
    expect(friction("three-zones", 1e7, 1e-3).f).toBeCloseTo(1 / 7.14 ** 2, 9);
  });

  it("jumps only where the method does", () => {
    const jumps = (method, k_d) => jumpsOf((Re) => friction(method, Re, k_d).f, 100, 1e6).map(([Re]) => Re);
    expect([
      jumps("churchill", 1e-3),
      jumps("colebrook", 1e-3),
      jumps("blasius", 0),
      jumps("three-zones", 1e-3),
    ]).toEqual([[], [], [2e4], [2300]]);
  });

  it("warns of the wrong flow and of a roughness that is left out", () => {
    expect(friction("laminar", 5000).warnings).toEqual([expect.stringMatching(/5000.*2300/)]);
    expect(friction("blasius", 5000, 0.01).warnings).toEqual([expect.stringMatching(/smooth tubes/)]);
  });

  it("refuses the three zones in a smooth tube, where they would give zero", () => {
    expect(friction("three-zones", 5000).error).toMatch(/smooth tube.*Churchill/);
  });
});

describe("the drop across a bank", () => {
  const bank = { Re: 1e4, a: 2, b: 2, rows: 10, arrangement: "staggered", rho: 2, w_max: 1 };
  const across = (more) => runNode("bank.pressure-drop", { ...bank, ...more });

  it("counts one section fewer where the diagonal gap is the narrowest", () => {
    const { dp, xi } = across({ b: 1 });
    expect(xi).toBeCloseTo(0.35664, 4);
    expect(dp / xi).toBeCloseTo(9, 9);
  });

  it("reaches Winter's printed 66.1 Pa from his chart readings", () => {
    expect(across({ method: "chart", chi: 0.8, f: 0.4, rows: 26, rho: 1.025, w_max: 3.94 }).dp).toBeCloseTo(66.15, 0);
  });

  it("asks for a chart reading that is missing", () => {
    expect(across({ method: "chart", chi: 0.8 }).error).toMatch(/Friction factor read from the chart/);
  });

  it.each(["inline", "staggered"])("has no jump over Re for %s tubes", (arrangement) => {
    expect(jumpsOf((Re) => across({ Re, arrangement }).xi, 1, 3e5)).toEqual([]);
  });

  it("refuses overlapping tubes and a coefficient below zero", () => {
    expect(across({ a: 1 }).error).toMatch(/overlap/);
    expect(across({ a: 12, b: 0.6 }).error).toMatch(/must be above 0/);
  });

  it("is zero at rest", () => {
    expect(across({ w_max: 0 }).dp).toBe(0);
  });
});

it("laminar branches in parallel combine as resistors do", () => {
  const { dp, m_1, m_2 } = runNode("pressure.parallel", { m: 5, dp_1: 200, dp_2: 300, n: 1 });
  expect([dp, m_1, m_2]).toEqual([120, 3, 2].map((x) => expect.closeTo(x, 9)));
});
