import type { NodeDefinition } from "../../src/core/index.ts";
import { gasMixture } from "./gas-mixture.ts";
import { constantFluid, tableFluid } from "./own-fluid.ts";
import { fluidSaturation } from "./saturation.ts";
import { fluidState } from "./state.ts";
import { fluidStream } from "./stream.ts";

export const fluidsNodes: readonly NodeDefinition[] = [
  fluidStream,
  fluidState,
  fluidSaturation,
  gasMixture,
  constantFluid,
  tableFluid,
];
