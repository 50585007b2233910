import type { NodeDefinition } from "../../src/core/index.ts";

export const generalNodes: readonly NodeDefinition[] = [];
