import { didYouMean, formatQuantity, InputError, own, zeroCelsius } from "../../src/core/index.ts";
import type { Fluid } from "./fluid.ts";
import { GasMixture } from "./gas/mixture.ts";
import type { Amounts } from "./gas/nasa.ts";
import { glycolTables, thermalOilTable } from "./liquid-tables.ts";
import { type PropertyRow, tabulatedFluid } from "./tabulated.ts";
import { saturationPressure } from "./water/saturation-line.ts";
import { water } from "./water/water.ts";

type Preset = readonly [label: string, make: () => Fluid];

function rowsOf(table: typeof thermalOilTable): PropertyRow[] {
  return table.map(([celsius, rho, cp, mu, lambda]) => ({ t: celsius + zeroCelsius, rho, cp, mu, lambda }));
}

function gas(label: string, amounts: Amounts, name = label.toLowerCase()): Preset {
  return [label, () => new GasMixture(name, amounts)];
}

function glycol(percent: keyof typeof glycolTables): Preset {
  const name = `${percent} % glycol`;
  const moles = { water: (100 - percent) / 18.015, glycol: percent / 62.068 };
  const cautions = (t: number, p: number): string[] => {
    // Raoult's law; the glycol's own vapour pressure is negligible.
    const boiling = (saturationPressure(Math.max(t, zeroCelsius)) * moles.water) / (moles.water + moles.glycol);
    return p < boiling ? [`At ${formatQuantity(p, "pressure")}, ${name} would boil, but is counted as a liquid.`] : [];
  };
  return [
    `Ethylene glycol, ${percent} % by mass`,
    () => tabulatedFluid({ name, phase: "liquid", rows: rowsOf(glycolTables[percent]), cautions }),
  ];
}

const presets: Readonly<Record<string, Preset>> = {
  air: gas("Dry air", { N2: 0.78084, O2: 0.209476, Ar: 0.009365, CO2: 0.000319 }, "air"),
  water: ["Water and steam", () => water],
  "glycol-20": glycol(20),
  "glycol-30": glycol(30),
  "glycol-40": glycol(40),
  "glycol-50": glycol(50),
  "thermal-oil": [
    "Thermal oil (Therminol 66)",
    () => tabulatedFluid({ name: "thermal oil", phase: "liquid", rows: rowsOf(thermalOilTable) }),
  ],
  nitrogen: gas("Nitrogen", { N2: 1 }),
  oxygen: gas("Oxygen", { O2: 1 }),
  argon: gas("Argon", { Ar: 1 }),
  "carbon-dioxide": gas("Carbon dioxide", { CO2: 1 }),
  hydrogen: gas("Hydrogen", { H2: 1 }),
  methane: gas("Methane", { CH4: 1 }),
};

export const presetLabels = Object.fromEntries(Object.entries(presets).map(([name, [label]]) => [name, label]));

const made = new Map<Preset, Fluid>();

/** One name always gives the same object, so that the engine sees an unchanged value. */
export function fluidNamed(typed: unknown): Fluid {
  if (typeof typed !== "string")
    throw new InputError('It needs the name of a fluid, such as "air", or a wire from one.');
  const name = typed
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const preset = own(presets, name);
  if (!preset) {
    const hint = name === "steam" ? ' "water" covers steam too.' : didYouMean(name, Object.keys(presets));
    throw new InputError(`There is no fluid "${typed.slice(0, 40)}".${hint}`);
  }
  const fluid = made.get(preset) ?? preset[1]();
  made.set(preset, fluid);
  return fluid;
}
