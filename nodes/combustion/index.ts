import type { NodeDefinition } from "../../src/core/index.ts";
import { gasDewPoint } from "./dew-point.ts";
import { flueGasEnthalpy } from "./enthalpy.ts";
import { flame } from "./flame.ts";
import { gasFuel } from "./fuel.ts";
import { stoichiometry } from "./stoichiometry.ts";
import { combustionStreams } from "./streams.ts";

export const combustionNodes: readonly NodeDefinition[] = [
  gasFuel,
  stoichiometry,
  flueGasEnthalpy,
  flame,
  combustionStreams,
  gasDewPoint,
];
