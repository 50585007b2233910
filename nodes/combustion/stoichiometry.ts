import { defineMethod, defineNode, quantity, structure } from "../../src/core/index.ts";
import { GasMixture } from "../fluids/gas/mixture.ts";
import { chemicalSymbol } from "../fluids/gas/shares.ts";
import { kuceraThesis } from "../sources.ts";
import { exampleFuel, fuelStructure, weightedSum } from "./fuel.ts";
import { air_min, gas_min, productsPort } from "./products.ts";

const dryAir = { O2: 0.21, N2: 0.7805, Ar: 0.0092, CO2: 0.0003 };

const inFuel = (formula: string) =>
  quantity("number", `${chemicalSymbol(formula)} in the fuel`, { symbol: `x_${formula}`, default: 0 });
const inGas = (formula: string) =>
  quantity("gas-ratio", `${chemicalSymbol(formula)} in the flue gas`, { symbol: `V_${formula}`, minor: true });

const chi = quantity("number", "Humid air per dry air", { default: 1.016, min: 1, max: 2, minor: true });

const volumes = defineMethod({
  title: "Volumes per Nm³ of fuel",
  inputs: {
    x_C: quantity("number", "Carbon atoms in the hydrocarbons, Σ m·x"),
    x_H: quantity("number", "Hydrogen atoms in the hydrocarbons, Σ n·x"),
    x_H2: inFuel("H2"),
    x_CO: inFuel("CO"),
    x_H2S: inFuel("H2S"),
    x_O2: inFuel("O2"),
    x_CO2: inFuel("CO2"),
    x_N2: inFuel("N2"),
    x_Ar: inFuel("Ar"),
    x_SO2: inFuel("SO2"),
    x_H2O: inFuel("H2O"),
    chi,
  },
  outputs: {
    air_min,
    gas_min,
    oxygen_min: quantity("gas-ratio", "Least oxygen", { symbol: "V_O2,min", minor: true }),
    dry_air_min: quantity("gas-ratio", "Least dry air", { symbol: "V_air,dry", minor: true }),
    dry_gas_min: quantity("gas-ratio", "Least dry flue gas", { symbol: "V_gas,dry", minor: true }),
    CO2: inGas("CO2"),
    H2O: inGas("H2O"),
    N2: inGas("N2"),
    Ar: inGas("Ar"),
    SO2: inGas("SO2"),
  },
  equations: [
    "oxygen_min = 0.5 * (x_H2 + x_CO) + 1.5 * x_H2S + x_C + x_H / 4 - x_O2",
    `dry_air_min = oxygen_min / ${dryAir.O2}`,
    "air_min = chi * dry_air_min",
    `CO2 = x_CO2 + 0.994 * (x_CO + x_C) + ${dryAir.CO2} * dry_air_min`,
    `N2 = x_N2 + ${dryAir.N2} * dry_air_min`,
    `Ar = x_Ar + ${dryAir.Ar} * dry_air_min`,
    "SO2 = x_SO2 + x_H2S",
    "H2O = x_H2O + x_H2 + x_H2S + x_H / 2 + (chi - 1) * dry_air_min",
    "dry_gas_min = CO2 + N2 + Ar + SO2",
    "gas_min = dry_gas_min + H2O",
  ],
  requires: [
    {
      that: "oxygen_min > 0",
      otherwise:
        "The fuel already holds all the oxygen that it needs (its O₂ share is {x_O2}), so it takes no air. Check the composition.",
    },
  ],
});

export const stoichiometry = defineNode({
  type: "combustion.stoichiometry",
  family: "Combustion",
  title: "Stoichiometry",
  explanation:
    "The least air that burns 1 Nm³ of the fuel completely, and the flue gas that this makes. Each carbon atom takes " +
    "one O₂, and every four hydrogen atoms take another. χ adds the air's moisture: 1.016 suits 20 °C and 70 % " +
    "humidity, and 1 is dry air. The factor 0.994 allows for a kilomole of CO₂ filling less than an ideal gas's.",
  source: `${kuceraThesis}, section 5.2.`,
  keywords: ["air demand", "oxygen", "flue gas volume", "stechiometrie", "spaliny", "spalovací vzduch"],
  inputs: { fuel: structure(fuelStructure, "Fuel"), chi },
  outputs: { ...volumes.outputs, products: productsPort },
  compute({ fuel: { shares, LHV }, chi }, step) {
    const found = step.use(volumes, {
      x_C: weightedSum(shares, ({ atoms }) => atoms?.C),
      x_H: weightedSum(shares, ({ atoms }) => atoms?.H),
      ...Object.fromEntries(Object.entries(shares).map(([formula, share]) => [`x_${formula}`, share])),
      chi,
    });
    const { air_min, gas_min, dry_air_min, CO2, H2O, N2, Ar, SO2 } = found;
    const gasAmounts = { N2, H2O, CO2, Ar, SO2 };
    const airAmounts = Object.fromEntries(
      Object.entries({ ...dryAir, H2O: chi - 1 }).map(([formula, share]) => [formula, share * dry_air_min]),
    );
    const [air, gas] = [new GasMixture("combustion air", airAmounts), new GasMixture("flue gas", gasAmounts)];
    return { ...found, products: { LHV, air_min, gas_min, airAmounts, gasAmounts, air, gas } };
  },
  figures: ({ products }) => [
    {
      kind: "bars",
      title: "Flue gas with no excess air",
      quantity: "gas-ratio",
      shares: true,
      bars: Object.entries(products.gasAmounts)
        .filter(([, value]) => value > 0)
        .map(([formula, value]) => ({ label: chemicalSymbol(formula), value })),
    },
  ],
  example: {
    inputs: { fuel: exampleFuel },
    outputs: {
      oxygen_min: 2.0009165,
      air_min: 9.6806246,
      gas_min: 10.681611,
      CO2: 1.0021807,
      H2O: 2.1463518,
      N2: 7.4454197,
    },
    tolerance: 1e-4,
    origin:
      "Printed in Kučera's table 1, less 0.001372 Nm³ of CO₂ and of flue gas: the table counts the fuel's own CO₂ once more among the carbon that burns.",
  },
});
