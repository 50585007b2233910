import type { NodeDefinition } from "../../src/core/index.ts";

export const fluidsNodes: readonly NodeDefinition[] = [];
