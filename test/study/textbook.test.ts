import { describe, expect, it } from "vitest";
import { expectNear } from "../support/graph.ts";
import { formulaGraph, study } from "./graphs.ts";

// Results named g… must be at most 0, and h… equal to 0. The optima are the published ones: the G problems from
// Liang et al., "Problem definitions and evaluation criteria for the CEC 2006 special session", the spring from Arora,
// the vessel from Sandgren, the beam from Coello.
const problems = {
  "G06, a thin crescent": {
    vary: { x: [13, 100], y: [0, 100] },
    equations: ["f = (x-10)^3 + (y-20)^3", "g1 = 100 - (x-5)^2 - (y-5)^2", "g2 = (x-6)^2 + (y-5)^2 - 82.81"],
    least: -6961.81388,
  },
  "G08, with many valleys and a pole": {
    vary: { x: [0, 10], y: [0, 10] },
    equations: ["f = -sin(2*pi*x)^3 * sin(2*pi*y) / (x^3 * (x+y))", "g1 = x^2 - y + 1", "g2 = 1 - x + (y-4)^2"],
    least: -0.095825,
  },
  "G24, in two separate regions": {
    vary: { x: [0, 3], y: [0, 4] },
    equations: ["f = -x - y", "g1 = -2*x^4 + 8*x^3 - 8*x^2 + y - 2", "g2 = -4*x^4 + 32*x^3 - 88*x^2 + 96*x + y - 36"],
    least: -5.508013,
  },
  "Hock and Schittkowski 71, with an equality": {
    vary: { a: [1, 5], b: [1, 5], c: [1, 5], d: [1, 5] },
    equations: ["f = a*d*(a+b+c) + c", "g1 = 25 - a*b*c*d", "h1 = (a^2 + b^2 + c^2 + d^2)/40 - 1"],
    least: 17.0140173,
  },
  "the tension spring": {
    vary: { d: [0.05, 2], D: [0.25, 1.3], N: [2, 15] },
    equations: [
      "f = (N+2) * D * d^2",
      "g1 = 1 - D^3*N / (71785*d^4)",
      "g2 = (4*D^2 - d*D) / (12566*(D*d^3 - d^4)) + 1/(5108*d^2) - 1",
      "g3 = 1 - 140.45*d / (D^2*N)",
      "g4 = (D+d)/1.5 - 1",
    ],
    least: 0.0126652,
  },
  "the pressure vessel, with plates in sixteenths of an inch": {
    vary: { s: [0.0625, 6.1875, 99], t: [0.0625, 6.1875, 99], R: [10, 200], L: [10, 200] },
    equations: [
      "f = 0.6224*s*R*L + 1.7781*t*R^2 + 3.1661*s^2*L + 19.84*s^2*R",
      "g1 = 0.0193*R - s",
      "g2 = 0.00954*R - t",
      "g3 = 1296000 - pi*R^2*L - 4/3*pi*R^3",
    ],
    least: 6059.714,
  },
  "the welded beam": {
    vary: { w: [0.1, 2], l: [0.1, 10], t: [0.1, 10], b: [0.1, 2] },
    equations: [
      "f = 1.10471*w^2*l + 0.04811*t*b*(14+l)",
      "R = sqrt(l^2/4 + (w+t)^2/4)",
      "u = 6000 / (sqrt(2)*w*l)",
      "v = 6000*(14 + l/2)*R / (2*sqrt(2)*w*l*(l^2/12 + (w+t)^2/4))",
      "g1 = sqrt(u^2 + u*v*l/R + v^2) - 13600",
      "g2 = 504000/(b*t^2) - 30000",
      "g3 = w - b",
      "g4 = 2.1952/(t^3*b) - 0.25",
      "g5 = 6000 - 4.013*30e6*sqrt(t^2*b^6/36)/196 * (1 - t/28*sqrt(30/48))",
    ],
    least: 1.724852,
  },
  "Rastrigin's function, raised by 1": {
    vary: { x: [-4, 5.12], y: [-5.12, 3], z: [-5.12, 5] },
    equations: ["f = 31 + x^2 + y^2 + z^2 - 10*(cos(2*pi*x) + cos(2*pi*y) + cos(2*pi*z))"],
    least: 1,
  },
};

describe.each(Object.entries(problems))("%s", (_, { vary, equations, least }) => {
  const names = equations.map((equation) => equation.split(" ")[0]);
  const settings = {
    kind: "optimize",
    vary: Object.entries(vary).map(([parameter, [from, to, steps]]) => ({ parameter, from, to, steps })),
    goals: [{ result: "f", aim: "minimize" }],
    constraints: names.flatMap((result) => ({ g: { result, max: 0 }, h: { result, min: 0, max: 0 } })[result[0]] ?? []),
  };
  const graph = formulaGraph(Object.fromEntries(Object.entries(vary).map(([name, [, to]]) => [name, to])), equations);

  it.each([1, 2])("reaches the known optimum from seed %i", (seed) => {
    const { succeeded, points } = study(graph, { ...settings, seed });
    expect(succeeded).toBe(true);
    expectNear(points[0].results.f, least, 1e-4);
    for (const name of names) if (name[0] === "g") expect(points[0].results[name]).toBeLessThanOrEqual(0);
  });
});
