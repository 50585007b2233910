import type { NodeDefinition } from "../../src/core/index.ts";
import { oblique, rowAverage } from "./bank-corrections.ts";
import { bankGnielinski } from "./bank-gnielinski.ts";
import { bankZukauskas } from "./bank-zukauskas.ts";
import { bankNormative, longitudinal } from "./boiler-method.ts";
import { filmInside } from "./film-inside.ts";
import { filmOutside } from "./film-outside.ts";
import { heatFlow } from "./heat-flow.ts";
import {
  alphaFromNusselt,
  filmTemperature,
  fourier,
  graetz,
  grashof,
  nusselt,
  prandtl,
  rayleigh,
  reynolds,
} from "./numbers.ts";
import { donohue } from "./shell-donohue.ts";
import { cylinder, flatPlate } from "./single-bodies.ts";
import { dittusBoelter, hausen, mikheevLaminar, siederTate } from "./tube-classics.ts";
import { tubeGnielinski, tubeGnielinskiSimple } from "./tube-gnielinski.ts";

export const convectionNodes: readonly NodeDefinition[] = [
  reynolds,
  prandtl,
  grashof,
  rayleigh,
  graetz,
  fourier,
  nusselt,
  alphaFromNusselt,
  filmTemperature,
  filmInside,
  filmOutside,
  heatFlow,
  tubeGnielinski,
  tubeGnielinskiSimple,
  dittusBoelter,
  siederTate,
  hausen,
  mikheevLaminar,
  flatPlate,
  cylinder,
  bankZukauskas,
  bankGnielinski,
  bankNormative,
  longitudinal,
  rowAverage,
  oblique,
  donohue,
];
