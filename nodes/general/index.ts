import type { NodeDefinition } from "../../src/core/index.ts";
import { check } from "./check.ts";
import { formula } from "./formula.ts";
import { iterate, solve } from "./loops.ts";
import { sum } from "./sum.ts";
import { table } from "./table.ts";

export const generalNodes: readonly NodeDefinition[] = [formula, table, iterate, solve, check, sum];
