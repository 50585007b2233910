import type { NodeDefinition } from "../../src/core/index.ts";
import { cooperBoiling, criticalFlux, filmBoiling } from "./boiling.ts";
import { filmCondensation, nusseltCondensation } from "./condensation.ts";

export const phaseChangeNodes: readonly NodeDefinition[] = [
  filmCondensation,
  filmBoiling,
  nusseltCondensation,
  cooperBoiling,
  criticalFlux,
];
