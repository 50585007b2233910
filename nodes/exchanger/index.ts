import type { NodeDefinition } from "../../src/core/index.ts";
import { exchangerArea } from "./area.ts";
import { exchangerBalance } from "./balance.ts";
import { exchangerEffectiveness, exchangerNtu } from "./effectiveness.ts";
import { exchangerArrangement, exchangerMeanDifference } from "./mean-difference.ts";

export const exchangerNodes: readonly NodeDefinition[] = [
  exchangerBalance,
  exchangerArrangement,
  exchangerArea,
  exchangerMeanDifference,
  exchangerEffectiveness,
  exchangerNtu,
];
