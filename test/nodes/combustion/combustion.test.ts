import { describe, expect, test } from "vitest";
import { gasDewPoint } from "../../../nodes/combustion/dew-point.ts";
import { flueGasEnthalpy } from "../../../nodes/combustion/enthalpy.ts";
import { flame } from "../../../nodes/combustion/flame.ts";
import { exampleFuel, gasFuel } from "../../../nodes/combustion/fuel.ts";
import { stoichiometry } from "../../../nodes/combustion/stoichiometry.ts";
import { combustionStreams } from "../../../nodes/combustion/streams.ts";
import { fluidNamed } from "../../../nodes/fluids/presets.ts";
import { attempt, calculate } from "../../../src/core/index.ts";
import { celsius, expectNear } from "../fluids/near.ts";

const burn = (shares, chi = 1.016) => calculate(stoichiometry, { fuel: calculate(gasFuel, shares).fuel, chi });
const { products } = burn({ ...exampleFuel.inputs, LHV: 35.9e6 });
const townGas = { H2: 0.5, CO: 0.2, CH4: 0.1, C2H4: 0.05, N2: 0.1, CO2: 0.04, O2: 0.01 };
const warningsOf = (node, inputs) => attempt((step) => step.use(node, inputs)).warnings.map(({ message }) => message);

describe("a fuel", () => {
  test("whose shares are off by more than 0.5 % offers to normalise them", () => {
    expect.assertions(3);
    try {
      calculate(gasFuel, { CH4: 0.72, N2: 0.08 });
    } catch (error) {
      expect(error.message).toMatch(/add up to 80 %/);
      expect(error.remedy.inputs).toEqual({ CH4: "90 %", N2: "10 %" });
    }
    expect(calculate(gasFuel, { CH4: 0.995 }).fuel.shares).toEqual({ CH4: 1 });
  });

  test("must hold something that burns, and need air", () => {
    expect(() => calculate(gasFuel, { N2: 1 })).toThrow(/Nothing in this gas burns/);
    expect(() => burn({ H2: 0.5, O2: 0.5 })).toThrow(/takes no air/);
  });

  test("warns when the stated heating value looks like the higher one", () => {
    expect(warningsOf(gasFuel, { CH4: 1, LHV: 35.9e6 })).toEqual([]);
    expect(warningsOf(gasFuel, { CH4: 1, LHV: 39.8e6 })[0]).toMatch(/lower value/);
  });
});

describe("stoichiometry", () => {
  test.each([
    ["CH4", 2],
    ["C2H6", 3.5],
    ["C3H8", 5],
    ["C4H10", 6.5],
    ["C5H12", 8],
    ["C6H14", 9.5],
    ["C2H4", 3],
    ["H2", 0.5],
    ["CO", 0.5],
    ["H2S", 1.5],
  ])("gives %s the oxygen of its reaction equation", (formula, oxygen) => {
    expect(burn({ [formula]: 1 }).oxygen_min).toBeCloseTo(oxygen, 12);
  });

  test("conserves mass, with every kind of component in the fuel", () => {
    const shares = { ...townGas, H2: 0.3, H2S: 0.05, SO2: 0.05, Ar: 0.05, H2O: 0.05 };
    const { products } = burn(shares);
    const { m_gas, m_air } = calculate(combustionStreams, { products, fuel_flow: 1, excess_air: 1.4, t_gas: 500 });
    // The method counts 0.6 % of the CO₂ as lost to its smaller molar volume.
    expectNear({ m_gas }, { m_gas: m_air + calculate(gasFuel, shares).rho_n }, 1e-3);
  });
});

describe("the I-T diagram", () => {
  test.each([
    [100, 1466.18],
    [500, 7687.7],
    [1000, 16354.38],
    [2000, 35524.09],
  ])("meets Kučera's table of the least flue gas at %d °C", (t, I) => {
    expectNear(calculate(flueGasEnthalpy, { products, t: celsius(t) }), { I: 1000 * I }, 6e-3);
  });

  test.each([0, 20, 726.85, 2500])("is read backwards to %d °C", (t) => {
    const { I } = calculate(flueGasEnthalpy, { products, excess_air: 2.5, t: celsius(t) });
    expect(calculate(flueGasEnthalpy, { products, excess_air: 2.5, I }).t).toBeCloseTo(celsius(t), 7);
  });

  test("agrees with the enthalpy of the flue-gas stream", () => {
    const { gas } = calculate(combustionStreams, { products, fuel_flow: 0.35, excess_air: 2.5, t_gas: 800 });
    expectNear(calculate(flueGasEnthalpy, { products, excess_air: 2.5, t: 800 }), { I: (gas.m * gas.h) / 0.35 }, 1e-9);
  });

  test("needs exactly one of temperature and enthalpy", () => {
    expect(() => calculate(flueGasEnthalpy, { products })).toThrow(/temperature or the enthalpy/);
    expect(() => calculate(flueGasEnthalpy, { products, t: 400, I: 1e6 })).toThrow(/leave the other empty/);
  });
});

describe("a flame", () => {
  test.each([
    [{ CH4: 1 }, 2.5, 693.15, 1591.83],
    [{ CH4: 1 }, 1, 273.15, 2314.2],
    [townGas, 1.8, 400, 1780.38],
    [{ C3H8: 1 }, 2, 293.15, 1509.14],
  ])("is as hot as Cantera 3.2 finds it without dissociation (%#)", (shares, excess_air, t_air, t_flame) => {
    const { products } = burn(shares, 1);
    const found = calculate(flame, { products, excess_air, t_air });
    expectNear(found, { t_flame }, 2.5e-3);
    expectNear(calculate(flame, { products, t_flame: found.t_flame, t_air }), { excess_air }, 1e-8);
  });

  test("warns of dissociation above 1500 °C", () => {
    expect(warningsOf(flame, { products, t_flame: celsius(1500) })).toEqual([]);
    expect(warningsOf(flame, { products, excess_air: 1.1 })[0]).toMatch(/Dissociation/);
  });

  test.each([
    [{ excess_air: 0.9 }, /0.9 is too little air/],
    [{ t_flame: celsius(2300) }, /reaches 20\d\d °C at most/],
    [{ t_flame: 500, t_air: 500 }, /hotter than the air/],
    [{ t_flame: 1500, excess_air: 2 }, /Give one/],
    [{}, /Give the flame temperature/],
  ])("refuses %o", (inputs, message) => {
    expect(() => calculate(flame, { products, ...inputs })).toThrow(message);
  });
});

describe("flue gas", () => {
  // Methane in dry air makes 2 Nm³ of water in 10.52 of gas: 19.27 kPa, which the steam table saturates at 59.26 °C.
  const inputs = { products: burn({ CH4: 1 }, 1).products, fuel_flow: 1, excess_air: 1, t_gas: 400 };

  test("has the dew point of the steam table, and warns below it", () => {
    expect(calculate(combustionStreams, inputs).t_dew).toBeCloseTo(celsius(59.26), 1);
    expect(warningsOf(combustionStreams, inputs)).toEqual([]);
    expect(warningsOf(combustionStreams, { ...inputs, t_gas: celsius(55) })[0]).toMatch(/below its water dew point/);
  });

  test("wets a wall that is colder than its dew point", () => {
    const { fluid } = calculate(combustionStreams, inputs).gas;
    expect(warningsOf(gasDewPoint, { fluid, t_wall: celsius(60) })).toEqual([]);
    expect(warningsOf(gasDewPoint, { fluid, t_wall: celsius(58) })[0]).toMatch(/will be wet/);
  });

  test("has no dew point when it holds no water", () => {
    expect(calculate(combustionStreams, { ...inputs, products: burn({ CO: 1 }, 1).products }).t_dew).toBeUndefined();
    expect(() => calculate(gasDewPoint, { fluid: fluidNamed("air") })).toThrow(/water vapour/);
  });

  test("cannot come from too little air", () => {
    expect(() => calculate(combustionStreams, { ...inputs, excess_air: 0.2 })).toThrow(/give 1.2/);
  });
});
