import type { NodeDefinition } from "../../src/core/index.ts";

export const cycleNodes: readonly NodeDefinition[] = [];
