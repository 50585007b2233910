import type { NodeDefinition } from "../../src/core/index.ts";

export const pressureNodes: readonly NodeDefinition[] = [];
