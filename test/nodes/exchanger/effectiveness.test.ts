import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectNear } from "../../support/graph.ts";
import { jumpsOf, runNode } from "../../support/relations.ts";

const { exp, sqrt } = Math;
const effectivenessOf = (inputs) => runNode("exchanger.effectiveness", inputs).effectiveness;

/** Unmixed cross flow as a grid of small cells, each with its mean difference. */
function crossFlowGrid(N, C, cells = 200) {
  const columns = Array(cells).fill(0);
  let gained = 0;
  for (let row = 0; row < cells; row++) {
    let hot = 1;
    for (let i = 0; i < cells; i++) {
      const change = ((N / cells) * (hot - columns[i])) / (1 + (N * (1 + C)) / (2 * cells));
      hot -= change;
      columns[i] += C * change;
    }
    gained += (1 - hot) / cells;
  }
  return gained;
}

// The forms printed in Kays and London, Compact Heat Exchangers.
const textbook = {
  counterflow: (N, C) => (1 - exp(-N * (1 - C))) / (1 - C * exp(-N * (1 - C))),
  parallel: (N, C) => (1 - exp(-N * (1 + C))) / (1 + C),
  "crossflow-unmixed": crossFlowGrid,
  "crossflow-cmin-mixed": (N, C) => 1 - exp(-(1 - exp(-C * N)) / C),
  "crossflow-cmax-mixed": (N, C) => (1 - exp(-C * (1 - exp(-N)))) / C,
  "crossflow-both-mixed": (N, C) => N / (N / (1 - exp(-N)) + (C * N) / (1 - exp(-C * N)) - 1),
  "shell-and-tube": (N, C, s = sqrt(1 + C * C)) => 2 / (1 + C + (s * (1 + exp(-N * s))) / (1 - exp(-N * s))),
};

describe.each(Object.entries(textbook))("%s", (arrangement, expected) => {
  it("gives the textbook's effectiveness, for one pass and for three", () => {
    for (const [NTU, Cr] of [
      [0.3, 0.2],
      [1.5, 0.6],
      [4, 0.95],
    ]) {
      expectNear(effectivenessOf({ NTU, Cr, arrangement }), expected(NTU, Cr), 2e-5);
      const one = expected(NTU / 3, Cr);
      const z = ((1 - one * Cr) / (1 - one)) ** 3;
      expectNear(effectivenessOf({ NTU, Cr, arrangement, passes: 3 }), (z - 1) / (z - Cr), 2e-5);
    }
  });

  it("is steady at and near C = 0, C = 1 and NTU = 0", () => {
    for (const passes of [1, 2.5]) {
      const at = (NTU, Cr) => effectivenessOf({ NTU, Cr, arrangement, passes });
      for (const Cr of [0, 1e-300, 1e-15, 1e-13, 1e-10]) expectNear(at(2, Cr), 1 - exp(-2), 1e-8);
      for (const Cr of [1 - 1e-16, 1 - 1e-13, 1 - 1e-10]) expectNear(at(2, Cr), at(2, 1), 1e-8);
      for (const NTU of [1e-14, 1e-11, 1e-8]) expectNear(at(NTU, 0.5), NTU, 1e-6);
      expect(at(0, 0.5)).toBe(0);
      expect(runNode("exchanger.ntu", { effectiveness: 0, Cr: 0.5, arrangement, passes }).NTU).toBe(0);
    }
  });

  it("has no jump from small sizes to huge ones", () => {
    expect(jumpsOf((NTU) => effectivenessOf({ NTU, Cr: 0.3, arrangement }), 0.5, 600)).toEqual([]);
  });

  it("comes back to its NTU, or to a smaller one of the same effectiveness", () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const size = fc.integer({ min: 1, max: 6000 }).map((n) => n / 1000);
    const ratio = fc.oneof(
      between(0, 1),
      fc.integer({ min: 0, max: 100 }).map((n) => n / 100),
    );
    const property = fc.property(size, ratio, fc.oneof(fc.constant(1), between(1, 6)), (NTU, Cr, passes) => {
      const flow = { Cr, arrangement, passes };
      const effectiveness = effectivenessOf({ NTU, ...flow });
      const back = runNode("exchanger.ntu", { effectiveness, ...flow }).NTU;
      expectNear(effectivenessOf({ NTU: back, ...flow }), effectiveness, 1e-10);
      if (arrangement === "crossflow-both-mixed") expect(back).toBeLessThan(NTU * (1 + 1e-6));
      else expectNear(back, NTU, 1e-7);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

it("nears 1 − 1/√(π NTU) in a huge, balanced cross flow, and refuses one past its limit", () => {
  const flow = { Cr: 1, arrangement: "crossflow-unmixed" };
  for (const NTU of [699, 701, 5000]) expectNear(1 - effectivenessOf({ NTU, ...flow }), 1 / sqrt(Math.PI * NTU), 2e-4);
  expect(runNode("exchanger.effectiveness", { NTU: 2e4, ...flow }).error).toMatch(/computed up to/);
});

it.each([
  [{ effectiveness: 0.7, Cr: 1, arrangement: "parallel" }, /cannot pass 0\.5 .*at least 3 passes/],
  [{ effectiveness: 0.75, Cr: 1, arrangement: "shell-and-tube" }, /cannot pass 0\.5858 .*at least 3 shells/],
  [{ effectiveness: 0.6, Cr: 1, arrangement: "crossflow-both-mixed" }, /cannot pass 0\.5645 .*at least 2 passes/],
  [{ effectiveness: 0.7, Cr: 1, arrangement: "crossflow-cmax-mixed" }, /cannot pass 0\.6321/],
  [{ effectiveness: 0.9, Cr: 0.5, arrangement: "crossflow-cmin-mixed" }, /cannot pass 0\.8647/],
  [{ effectiveness: 0.5, Cr: 1, arrangement: "parallel" }, /at least 2 passes/],
  [{ effectiveness: 1, Cr: 0 }, /infinite area/],
])("says what %j can reach", (inputs, message) => {
  expect(runNode("exchanger.ntu", inputs).error).toMatch(message);
});

it("names the least number of passes that does reach a duty", () => {
  for (const arrangement of ["parallel", "shell-and-tube", "crossflow-both-mixed", "crossflow-cmax-mixed"]) {
    const wanted = { effectiveness: 0.93, Cr: 0.8, arrangement };
    const passes = Number(/at least (\d+)/.exec(runNode("exchanger.ntu", wanted).error)[1]);
    expect(runNode("exchanger.ntu", { ...wanted, passes }).error).toBeUndefined();
    expect(runNode("exchanger.ntu", { ...wanted, passes: passes - 1 }).error).toMatch(/cannot pass/);
  }
});
