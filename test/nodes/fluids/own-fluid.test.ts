import { describe, expect, test } from "vitest";
import { constantFluid, tableFluid } from "../../../nodes/fluids/own-fluid.ts";
import { calculate } from "../../../src/core/index.ts";
import { celsius, expectNear } from "./near.ts";

const columns = ["t [°C]", "rho [kg/m3]", "cp [kJ/(kg*K)]", "mu [mPa*s]", "lambda [W/(m*K)]"];
const rows = [
  [0, 1000, 2, 100, 0.2],
  [100, 900, 3, 1, 0.1],
];
const adapted = (table) => tableFluid.adapt({ type: "fluid.table", table }, new Map());
const halfway = (table) => calculate({ ...tableFluid, ...adapted(table) }, {}).fluid.state(celsius(50), 1e5);

describe("a fluid of the user's own", () => {
  test("with constant properties has the enthalpy c_p · t", () => {
    const { fluid } = calculate(constantFluid, { rho: 900, cp: 2000, mu: 0.01, lambda: 0.1 });
    expect(fluid.enthalpy(celsius(0), 1e5)).toBe(0);
    expectNear(fluid.state(celsius(-40), 1e5), { h: -8e4, Pr: 200 }, 1e-12);
    expect(fluid.temperature(2e5, 1e5)).toBeCloseTo(celsius(100), 9);
  });

  test("is interpolated in its table, the viscosity logarithmically", () => {
    expectNear(halfway({ columns, rows }), { rho: 950, cp: 2500, mu: 0.01, lambda: 0.15, h: 112_500 }, 1e-12);
  });

  test("knows its columns by their units, in any order and beside others", () => {
    const table = {
      columns: ["k [W/mK]", "Pr", "a [mm2/s]", "ν [cSt]", "Teplota [°F]", "hustota [g/cm3]", "c [J/kg.K]", "β [1/K]"],
      rows: [
        [0.1, 30, 7, 1 / 0.9, 212, 0.9, 3000, 2e-3],
        [0.2, 1000, 7, 100, 32, 1, 2000, 1e-3],
      ],
    };
    expectNear(halfway(table), { rho: 950, cp: 2500, mu: 0.01, lambda: 0.15, beta: 1.5e-3 }, 1e-9);
  });

  test.each([
    [undefined, /at least two rows/],
    [{ columns: columns.slice(0, 4), rows }, /No column holds a thermal conductivity/],
    [{ columns: columns.with(1, "rho [kg/mx]"), rows }, /mx/],
    [{ columns: [...columns, "T [K]"], rows }, /Keep one of them/],
    [{ columns, rows: [rows[0], rows[0]] }, /two rows for 0 °C/],
    [{ columns, rows: [rows[0], [100, 900]] }, /Row 2 has no value/],
    [{ columns, rows: [rows[0], rows[1].with(3, 0)] }, /Row 2 has 0 under "mu/],
  ])("says what is wrong with its table (%#)", (table, message) => {
    expect(adapted(table).findings[0].message).toMatch(message);
  });
});
