import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { bundleLecture } from "../sources.ts";
import { film, resistance } from "./ports.ts";

const keywords = ["fouling", "dirt factor", "cleanliness factor", "zanesení", "součinitel využití"];
const fouling = resistance("Fouling resistance", "ε");
const utilisation = quantity("number", "Utilisation factor", { symbol: "ζ", above: 0, max: 1 });
const k_clean = film("Overall coefficient when clean", "k_0");

export const gasSideFouling = defineNode({
  type: "wall.fouling",
  family: "Wall",
  title: "Fouling on the gas side",
  explanation:
    "The boiler method's resistance of an ash deposit. A base value, which falls as the gas flows faster, is corrected " +
    "for the tube diameter and the fineness of the ash, and an allowance for the fuel and the kind of surface is " +
    "added. All four come from the method's charts.",
  source: bundleLecture,
  keywords,
  inputs: {
    base: resistance("Base value", "ε_0"),
    C_D: quantity("number", "Correction for the diameter", { default: 1, above: 0 }),
    C_f: quantity("number", "Correction for the ash", { default: 1, above: 0 }),
    allowance: quantity("area-resistance", "Allowance", { symbol: "Δε", default: "0 m2*K/W", min: 0 }),
  },
  outputs: { fouling },
  equations: ["fouling = C_D * C_f * base + allowance"],
  example: {
    inputs: { base: "0.004 m2*K/W", C_D: 1.25, C_f: 0.8, allowance: "0.001 m2*K/W" },
    outputs: { fouling: "0.005 m2*K/W" },
    origin: "Round numbers: the two corrections cancel",
  },
});

const factors = {
  "anthracite-peat": { tubular: 0.8, "tubular-second-stage": 0.75, plate: 0.85, "cast-iron": 0.75 },
  "oil-wood": { tubular: 0.8, "tubular-second-stage": 0.85, plate: 0.7, "cast-iron": 0.7 },
  other: { tubular: 0.85, "tubular-second-stage": 0.85, plate: 0.85, "cast-iron": 0.85 },
};

export const utilisationTable = defineNode({
  type: "wall.utilisation",
  family: "Wall",
  title: "Utilisation of an air heater",
  explanation:
    "The share of the clean k that a flue-gas air heater keeps in service, by fuel and design. It covers both dirt " +
    "and surface that the streams sweep poorly.",
  source: bundleLecture,
  keywords,
  inputs: {
    fuel: choice(
      "Fuel",
      { "anthracite-peat": "Anthracite fines, peat", "oil-wood": "Heavy oil, wood", other: "Other fuels" },
      { default: "other" },
    ),
    heater: choice(
      "Air heater",
      {
        tubular: "Tubular, no middle tube sheets",
        "tubular-second-stage": "Tubular, second stage",
        plate: "Plate",
        "cast-iron": "Finned cast iron",
      },
      { default: "tubular" },
    ),
  },
  outputs: { utilisation },
  compute({ fuel, heater }, step) {
    step.show("Utilisation factor, from the table", "ζ", factors[fuel][heater], "number");
    return { utilisation: factors[fuel][heater] };
  },
  example: {
    inputs: { fuel: "oil-wood", heater: "plate" },
    outputs: { utilisation: 0.7 },
    origin: "Printed in the lecture notes",
  },
});

export const foulingFromUtilisation = defineNode({
  type: "wall.fouling-from-utilisation",
  family: "Wall",
  title: "Fouling from utilisation",
  explanation:
    "The fouling resistance that lowers k as much as a utilisation factor does. The better the clean surface, the " +
    "less dirt it takes.",
  source: bundleLecture,
  keywords,
  inputs: { utilisation, k_clean },
  outputs: { fouling },
  equations: ["fouling = (1 / utilisation - 1) / k_clean"],
  example: {
    inputs: { utilisation: 0.8, k_clean: "50 W/(m2*K)" },
    outputs: { fouling: "0.0050 m2*K/W" },
    origin: "Printed in the lecture notes",
  },
});

export const utilisationFromFouling = defineNode({
  type: "wall.utilisation-from-fouling",
  family: "Wall",
  title: "Utilisation from fouling",
  explanation: "The share of the clean k that is left under a fouling resistance, also called the cleanliness factor.",
  source: bundleLecture,
  keywords,
  inputs: { fouling, k_clean },
  outputs: { utilisation },
  equations: ["utilisation = 1 / (1 + fouling * k_clean)"],
  example: {
    inputs: { fouling: "0.0111 m2*K/W", k_clean: "30 W/(m2*K)" },
    outputs: { utilisation: 0.75 },
    origin: "Printed in the lecture notes",
  },
});
