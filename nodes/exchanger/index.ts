import type { NodeDefinition } from "../../src/core/index.ts";

export const exchangerNodes: readonly NodeDefinition[] = [];
