import type { NodeDefinition } from "../../src/core/index.ts";
import { filmFree } from "./film-free.ts";
import { churchillChu, freeMikheev, narrowGap } from "./relations.ts";

export const freeConvectionNodes: readonly NodeDefinition[] = [filmFree, churchillChu, freeMikheev, narrowGap];
