import type { NodeDefinition } from "../../src/core/index.ts";
import { brayton } from "./brayton.ts";

export const cycleNodes: readonly NodeDefinition[] = [brayton];
