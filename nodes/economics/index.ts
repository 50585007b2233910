import type { NodeDefinition } from "../../src/core/index.ts";

export const economicsNodes: readonly NodeDefinition[] = [];
