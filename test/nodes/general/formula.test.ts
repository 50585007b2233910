import { describe, expect, it } from "vitest";
import { formatValue } from "../../../src/core/index.ts";
import { evaluateGraph, evaluateNode, expectNear } from "../../support/graph.ts";

const formula = (equations, inputs = {}, settings = {}) =>
  evaluateNode("formula", inputs, { equations: [equations].flat(), ...settings });

function shown(equation, inputs, settings) {
  const { engine, errors } = formula(equation, inputs, settings);
  expect(errors).toEqual([]);
  const { value, port } = engine.node("node").outputs.at(-1);
  return formatValue(value, port);
}

describe("arithmetic", () => {
  it.each([
    ["-x^2", -9],
    ["2^x^2", 512],
    ["2^-x", 0.125],
    ["12 / x / 2", 2],
    ["10 - x - 2", 5],
    ["(1 + x) * 2", 8],
    ["max(1, x, 2) + min(x, 1)", 4],
    ["ln(exp(x)) + log10(1000)", 6],
    ["round(-2.5) + floor(x / 2) + ceil(x / 2)", 0],
    ["if(x < 1, 10, x < 5, 20, 30)", 20],
    ["if(x > 1 and not (x > 2), 1, 2)", 2],
    ["if(1 < x < 5, 1, 2)", 1],
    ["if(1 < x < 2, 1, 2)", 2],
    ["if(x == 3, 1, 1 / (x - 3))", 1],
    ["interp(x, 2, 10, 4, 30)", 20],
    ["logmean(x, x)", 3],
    ["x * sin(30°)", 1.5],
    ["x · 2 − 1", 5],
    ["x²", 9],
  ])("%s at x = 3 is %d", (expression, value) =>
    expect(formula(`y = ${expression}`, { x: 3 }).outputs.y).toBeCloseTo(value, 12),
  );

  it("takes equations in any order", () => {
    expect(formula(["c = b + 1", "b = 2 * a"], { a: 5 }).outputs).toEqual({ b: 10, c: 11 });
  });

  it("takes the names of an object's own machinery as any other", () => {
    expect(formula(["constructor = 2 * toString"], { toString: 4 }).outputs).toEqual({ constructor: 8 });
  });
});

describe("units", () => {
  it.each([
    ["dt = a - b", { a: "80 °C", b: "20 °C" }, "60 K"],
    ["t = (a + b) / 2", { a: "80 °C", b: "20 °C" }, "50 °C"],
    ["t = a + 5 K", { a: "80 °C" }, "85 °C"],
    ["t = a - Q / (m * cp)", { a: "80 °C", Q: "42 kW", m: "1 kg/s", cp: "4.2 kJ/(kg*K)" }, "70 °C"],
    ["q = sigma_SB * T^4", { T: "1000 K" }, "56.7 kW/m²"],
    ["w = sqrt(2 * g_n * h)", { h: "5 m" }, "9.903 m/s"],
    ["f = (D / (1 m))^0.6", { D: "100 mm" }, "0.2512"],
    ["Re = w * d / nu", { w: "1 m/s", d: "20 mm", nu: "1 cSt" }, "20\u202f000"],
  ])("%s gives its result in the right kind of unit", (equation, inputs, text) =>
    expect(shown(equation, inputs)).toBe(text),
  );

  it("asks what a °C value used as a factor means, until the port is marked", () => {
    const inputs = { m: "2 kg/s", cp: "4 kJ/(kg*K)", dt: "20 °C" };
    expect(formula("Q = m * cp * dt", inputs).warnings.join()).toMatch(/difference/);
    const marked = formula("Q = m * cp * dt", inputs, { ports: { dt: { quantity: "temperature-difference" } } });
    expect(marked.problems).toEqual([]);
    expectNear(marked.outputs.Q, 160e3);
  });

  it("hands a difference of temperatures to no port that needs a temperature", () => {
    const { errors } = evaluateGraph({
      nodes: {
        rise: { type: "formula", equations: ["dt = a - b"], inputs: { a: "80 °C", b: "20 °C" } },
        air: { type: "fluid.state", inputs: { fluid: "air", t: { from: "rise.dt" }, p: "1 bar" } },
      },
    });
    expect(errors.join()).toMatch(/needs a temperature, but the wire carries a temperature difference/);
  });
});

describe("a faulty formula", () => {
  it.each([
    ["y = a + b", { a: "1 m", b: "1 s" }, /length.*time|time.*length/],
    ["y = ln(a)", { a: "1 m" }, /plain number/],
    ["y = 2^a", { a: "1 m" }, /plain number/],
    ["y = 1 / a", { a: 0 }, /zero/],
    ["y = sqrt(a)", { a: -1 }, /negative|root/],
    ["y = ln(a)", { a: 0 }, /logarithm|ln/],
    ["y = a^0.5", { a: -1 }, /negative|power/],
    ["y = exp(a)", { a: 1000 }, /large|finite/],
    ["y = if(a > 1, 1)", { a: 0 }, /case|condition/],
    ["y = sqr(a)", { a: 1 }, /Did you mean "sqrt"/],
    ["y = (a + 1", { a: 1 }, /bracket/],
    ["y = a +", { a: 1 }, /./],
    ["y = 1,5 * a", { a: 1 }, /decimal|point/],
    [["y = z", "z = y"], {}, /its own result/],
    [["y = 1", "y = 2"], {}, /twice|already|two/],
    ["y = a", {}, /a needs a value/],
    ["y = rho", { rho: 1, roh: 2 }, /Did you mean "rho"/],
  ])("%j says what is wrong and gives no number", (equations, inputs, message) => {
    const { errors, outputs } = formula(equations, inputs);
    expect(errors.join()).toMatch(message);
    expect(outputs).toEqual({});
  });

  it("points at the place", () => {
    const [{ at }] = formula(["b = 2", "y = 1 + sqr(b)"]).engine.problems();
    expect(at).toMatchObject({ equation: 1, start: 8 });
  });

  it("warns outside its own range, and names the range", () => {
    const { warnings, outputs } = formula("Nu = Re / 10", { Re: 500 }, { ranges: [{ of: "Re", min: 2300 }] });
    expect(outputs.Nu).toBe(50);
    expect(warnings.join()).toMatch(/Re.*500.*2300/);
  });
});
