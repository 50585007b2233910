import { defineNode, quantity, structure } from "../../src/core/index.ts";
import { fluidStructure } from "./fluid-structure.ts";
import { GasMixture } from "./gas/mixture.ts";
import { normalisedShares, sharePorts } from "./gas/shares.ts";

export const gasMixture = defineNode({
  type: "fluid.mixture",
  family: "Fluids",
  title: "Gas mixture",
  explanation:
    "An ideal gas of your own composition, by shares of the volume: humid air, a measured flue gas, a process gas. " +
    "Viscosity and conductivity are mixed from those of the pure gases. For ethane and the heavier hydrocarbons, " +
    "ethylene and hydrogen sulphide these two are estimates from kinetic theory, good to about 15 %.",
  source: "McBride, Zehe and Gordon, NASA Glenn Coefficients; Svehla, Transport Coefficients; Wilke's mixing rule.",
  keywords: ["composition", "humid air", "flue gas", "biogas", "směs plynů", "složení", "spaliny"],
  inputs: sharePorts(["N2", "O2", "CO2", "H2O"]),
  outputs: {
    fluid: structure(fluidStructure, "Gas"),
    M: quantity("molar-mass", "Molar mass"),
  },
  compute(inputs, step) {
    const fluid = new GasMixture("gas mixture", normalisedShares(inputs, step));
    return { fluid, M: fluid.molarMass };
  },
  example: {
    inputs: { N2: "78.084 %", O2: "20.9476 %", Ar: "0.934 %", CO2: "0.0314 %" },
    outputs: { M: "28.9644 kg/kmol" },
    tolerance: 1e-4,
    origin: "Dry air in the U.S. Standard Atmosphere, 1976.",
  },
});
