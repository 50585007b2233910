import type { NodeDefinition } from "../../src/core/index.ts";
import { shellStrength, tubeStrength } from "./thickness.ts";

export const strengthNodes: readonly NodeDefinition[] = [tubeStrength, shellStrength];
