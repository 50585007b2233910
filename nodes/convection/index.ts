import type { NodeDefinition } from "../../src/core/index.ts";

export const convectionNodes: readonly NodeDefinition[] = [];
