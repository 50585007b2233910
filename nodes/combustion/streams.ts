import { defineMethod, defineNode, quantity, type Step, structure } from "../../src/core/index.ts";
import type { Fluid } from "../fluids/fluid.ts";
import { chemicalSymbol } from "../fluids/gas/shares.ts";
import { type Stream, streamStructure } from "../fluids/stream-structure.ts";
import { dewPoint } from "../fluids/water/saturation-line.ts";
import { LHV } from "./fuel.ts";
import { air_min, enoughAir, exampleProducts, excess_air, flueGas, gas_min, productsPort } from "./products.ts";

const minor = true;
const fuel_flow = quantity("normal-flow", "Fuel flow", { symbol: "V_fuel", above: 0 });
const p_gas = quantity("pressure", "Flue-gas pressure", { default: "101.325 kPa", tone: "hot", minor });
const water_share = quantity("fraction", "Water vapour in the flue gas", { symbol: "x_H2O", minor });

const flows = defineMethod({
  title: "Flows",
  inputs: {
    fuel_flow,
    excess_air,
    air_min,
    gas_min,
    LHV,
    rho_gas: quantity("molar-mass", "Normal density of the flue gas", { symbol: "ρ_n,gas", unit: "kg/Nm3" }),
    rho_air: quantity("molar-mass", "Normal density of the air", { symbol: "ρ_n,air", unit: "kg/Nm3" }),
  },
  outputs: {
    V_gas: quantity("normal-flow", "Flue-gas flow", { tone: "hot", minor }),
    V_air: quantity("normal-flow", "Air flow", { tone: "cold", minor }),
    m_gas: quantity("mass-flow", "Flue-gas mass flow", { symbol: "ṁ_gas", tone: "hot", minor }),
    m_air: quantity("mass-flow", "Air mass flow", { symbol: "ṁ_air", tone: "cold", minor }),
    Q_fuel: quantity("power", "Heat input of the fuel", { minor }),
  },
  equations: [
    "V_gas = fuel_flow * (gas_min + (excess_air - 1) * air_min)",
    "V_air = fuel_flow * excess_air * air_min",
    "m_gas = rho_gas * V_gas",
    "m_air = rho_air * V_air",
    "Q_fuel = fuel_flow * LHV",
  ],
});

function streamOf(fluid: Fluid, m: number, t: number, p: number, step: Step): Stream {
  for (const caution of fluid.cautions(t, p)) step.warn(caution, "range");
  return { fluid, m, t, p, h: fluid.enthalpy(t, p) };
}

export const combustionStreams = defineNode({
  type: "combustion.streams",
  family: "Combustion",
  title: "Flue gas and air",
  explanation:
    "The flue gas and the combustion air for a flow of fuel, each as a stream at the temperature and pressure with " +
    "which it enters the exchanger. The water dew point is where the vapour's partial pressure is saturated; any " +
    "step that cools the gas below it warns, and the Dew point node checks a wall against it.",
  source: "The combustion balance per Nm³ of fuel; the dew point from IAPWS-IF97.",
  keywords: ["exhaust", "dew point", "combustion air", "spaliny", "vzduch", "rosný bod"],
  inputs: {
    products: productsPort,
    fuel_flow,
    excess_air,
    t_gas: quantity("temperature", "Flue-gas temperature", { tone: "hot" }),
    p_gas,
    t_air: quantity("temperature", "Air temperature", { default: "20 °C", tone: "cold" }),
    p_air: quantity("pressure", "Air pressure", { default: "101.325 kPa", tone: "cold", minor }),
  },
  outputs: {
    gas: structure(streamStructure, "Flue gas", { tone: "hot" }),
    air: structure(streamStructure, "Air", { tone: "cold" }),
    t_dew: quantity("temperature", "Water dew point of the flue gas", { optional: true }),
    water_share,
    ...flows.outputs,
  },
  requires: [enoughAir],
  compute({ products, fuel_flow, excess_air, t_gas, p_gas, t_air, p_air }, step) {
    const { air, air_min, gas_min, LHV } = products;
    const gas = flueGas(products, excess_air);
    const found = step.use(flows, {
      fuel_flow,
      excess_air,
      air_min,
      gas_min,
      LHV,
      rho_gas: gas.molarMass,
      rho_air: air.molarMass,
    });
    const water_share = gas.composition.H2O ?? 0;
    const t_dew = dewPoint(water_share * p_gas);
    step.show("Partial pressure of the water vapour", "p_H2O", water_share * p_gas, "pressure");
    if (t_dew !== undefined) step.show("Its saturation temperature: the dew point", "t_dew", t_dew, "temperature");
    return {
      gas: streamOf(gas, found.m_gas, t_gas, p_gas, step),
      air: streamOf(air, found.m_air, t_air, p_air, step),
      t_dew,
      water_share,
      ...found,
    };
  },
  figures: ({ gas }) => [
    {
      kind: "bars",
      title: "Flue gas by volume",
      quantity: "fraction",
      bars: Object.entries(gas.fluid.composition ?? {})
        .map(([formula, value]) => ({ label: chemicalSymbol(formula), value }))
        .sort((a, b) => b.value - a.value),
    },
  ],
  example: {
    inputs: {
      products: exampleProducts,
      fuel_flow: "0.35 Nm3/s",
      excess_air: 2.868836,
      t_gas: "485 °C",
      t_air: "272 °C",
    },
    outputs: { V_air: "9.720 Nm3/s", m_air: "12.49 kg/s" },
    origin: "Printed in Kučera (9.5), and times the density of (12.12).",
  },
});
