import type { NodeDefinition } from "../../src/core/index.ts";

export const radiationNodes: readonly NodeDefinition[] = [];
