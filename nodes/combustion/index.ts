import type { NodeDefinition } from "../../src/core/index.ts";

export const combustionNodes: readonly NodeDefinition[] = [];
