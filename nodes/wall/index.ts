import type { NodeDefinition } from "../../src/core/index.ts";

export const wallNodes: readonly NodeDefinition[] = [];
