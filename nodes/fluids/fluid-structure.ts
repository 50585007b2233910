import { defineStructure } from "../../src/core/index.ts";
import type { Fluid } from "./fluid.ts";

export const fluidStructure = defineStructure<Fluid>({
  name: "fluid",
  noun: "a fluid",
  fields: {},
  summary: (fluid) => fluid.name,
});
