import type { NodeDefinition } from "../../src/core/index.ts";

export const geometryNodes: readonly NodeDefinition[] = [];
