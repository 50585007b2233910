import type { NodeDefinition } from "../../src/core/index.ts";
import { exchangerArea } from "./area.ts";
import { exchangerBalance } from "./balance.ts";
import { exchangerEffectiveness, exchangerNtu } from "./effectiveness.ts";
import { exchangerArrangement, exchangerMeanDifference } from "./mean-difference.ts";
import { constantWall, exchangerRating } from "./rating.ts";
import { streamRating } from "./stream-rating.ts";
import { exchangerZones } from "./zones.ts";

export const exchangerNodes: readonly NodeDefinition[] = [
  exchangerBalance,
  exchangerArrangement,
  exchangerArea,
  exchangerZones,
  streamRating,
  exchangerRating,
  exchangerMeanDifference,
  exchangerEffectiveness,
  exchangerNtu,
  constantWall,
];
