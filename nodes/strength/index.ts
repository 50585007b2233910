import type { NodeDefinition } from "../../src/core/index.ts";

export const strengthNodes: readonly NodeDefinition[] = [];
