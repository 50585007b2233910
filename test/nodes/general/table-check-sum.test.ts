import { describe, expect, it } from "vitest";
import { evaluateNode, expectNear } from "../../support/graph.ts";

describe("a table", () => {
  const lookUp = (t, rows) => evaluateNode("table", { t }, { table: { columns: ["t [°C]", "cp [kJ/(kg*K)]"], rows } });
  const rows = JSON.parse("[[0, 1], [100, 2], [200, 4]]");

  it.each([
    ["0 °C", 1000],
    ["32 °F", 1000],
    ["150 °C", 3000],
    ["392 °F", 4000],
  ])("gives its value at %s", (t, cp) => {
    expectNear(lookUp(t, rows).outputs.cp, cp);
    expectNear(lookUp(t, rows.toReversed()).outputs.cp, cp);
  });

  it("never extrapolates", () => expect(lookUp("201 °C", rows).errors.join()).toMatch(/from 0 °C to 200 °C/));

  it.each([[[[0, 1]]], [[...rows, [100, 3]]], [[...rows, [300]]]])("refuses the rows %j", (faulty) => {
    expect(lookUp("0 °C", faulty)).toMatchObject({ outputs: {}, errors: [expect.stringMatching(/row/i)] });
  });
});

describe("a check", () => {
  it("passes at its limit, and warns past it", () => {
    expect(evaluateNode("check", { value: "13000 Pa", max: "13 kPa" }).problems).toEqual([]);
    const { problems } = evaluateNode("check", { value: "13000.1 Pa", max: "13 kPa" });
    expect(problems).toMatchObject([{ severity: "warning", kind: "check", message: /13.0001 kPa is above/ }]);
  });

  it("holds a lower limit of 0 °C", () => {
    expect(evaluateNode("check", { value: "-1 °C", min: "0 °C" }).outputs.passes).toBe(0);
  });

  it("refuses a limit of another kind", () => {
    expect(evaluateNode("check", { value: "1 m", max: "1 s" }).errors).toHaveLength(1);
  });
});

it("a sum refuses temperatures and unlike terms", () => {
  expect(evaluateNode("sum", { a: "20 °C", b: "30 °C" }).errors.join()).toMatch(/cannot be summed/);
  expect(evaluateNode("sum", { a: "1 m", b: "1 kg" }).errors).toHaveLength(1);
});
