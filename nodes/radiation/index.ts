import type { NodeDefinition } from "../../src/core/index.ts";
import { radiationAlpha } from "./alpha.ts";
import { bankRadiation, beamLength } from "./bank.ts";
import { gasEmissivity } from "./gas-emissivity.ts";
import { emission, enclosure, exchange, parallelWalls } from "./grey-bodies.ts";

export const radiationNodes: readonly NodeDefinition[] = [
  bankRadiation,
  radiationAlpha,
  gasEmissivity,
  beamLength,
  emission,
  exchange,
  parallelWalls,
  enclosure,
];
