import type { NodeDefinition } from "../../src/core/index.ts";
import { fanPower, fuelSaved, investmentFromMass, yearlyCost } from "./costs.ts";
import { paybackTime } from "./payback.ts";

export const economicsNodes: readonly NodeDefinition[] = [
  fanPower,
  investmentFromMass,
  fuelSaved,
  yearlyCost,
  paybackTime,
];
