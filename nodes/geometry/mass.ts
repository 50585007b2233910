import { defineMethod, defineNode, fail, quantity } from "../../src/core/index.ts";
import { kuceraThesis } from "../sources.ts";
import type { Bundle } from "./bundle.ts";
import { crossings, crossingsOf } from "./crossings.ts";
import { regeneratorBundle } from "./example-cases.ts";
import { bundle, d_in, d_out, length, shell_diameter, tube_count } from "./tubes.ts";

const density = quantity("density", "Density of the metal", {
  symbol: "ρ",
  above: 0,
  default: "7850 kg/m3",
  minor: true,
});
const shell_thickness = quantity("length", "Wall of the shell", { symbol: "s_s", min: 0 });
const baffle_thickness = quantity("length", "Thickness of a baffle", {
  symbol: "s_b",
  min: 0,
  default: "5 mm",
  minor: true,
});
const masses = {
  mass: quantity("mass", "Mass", { symbol: "m" }),
  tubes: quantity("mass", "Mass of the tubes", { symbol: "m_t", minor: true }),
  shell: quantity("mass", "Mass of the shell", { symbol: "m_s", minor: true }),
  baffles: quantity("mass", "Mass of the baffles", { symbol: "m_b", minor: true }),
};

const metal = defineMethod({
  title: "Mass of the metal",
  inputs: {
    density,
    length,
    tube_count,
    d_out,
    d_in,
    shell_diameter: { ...shell_diameter, optional: true },
    shell_thickness,
    crossings,
    baffle_area: quantity("area", "Face of a baffle, less its holes", { symbol: "A_b" }),
    baffle_thickness,
  },
  outputs: masses,
  equations: [
    "tubes = density * tube_count * pi / 4 * (d_out^2 - d_in^2) * length",
    "shell = if(shell_thickness > 0, density * pi * (shell_diameter + shell_thickness) * shell_thickness * length, 0)",
    "baffles = density * (crossings - 1) * baffle_area * baffle_thickness",
    "mass = tubes + shell + baffles",
  ],
});

function baffleArea(bundle: Bundle): number {
  if (bundle.kind !== "bank") return bundle.baffle_area;
  return bundle.width * bundle.depth - (bundle.tube_count * Math.PI * bundle.d_out ** 2) / 4;
}

export const mass = defineNode({
  type: "geometry.mass",
  family: "Geometry",
  title: "Mass",
  explanation:
    "The metal in the tubes, the shell and the baffles, with one baffle between each two crossings. It serves to " +
    "compare designs and to estimate their price. Tube sheets, heads, nozzles and the casing of a rectangular bank " +
    "are left out.",
  source: kuceraThesis,
  keywords: ["weight", "steel", "hmotnost", "váha"],
  inputs: { bundle, length, shell_thickness: { ...shell_thickness, optional: true }, baffle_thickness, density },
  outputs: masses,
  compute({ bundle, length, shell_thickness, baffle_thickness, density }, step) {
    const open = bundle.kind === "bank";
    if (!open && shell_thickness === undefined)
      fail("Wall of the shell (shell_thickness) needs a value. Type one, or wire it from the shell's strength.");
    if (open && shell_thickness) step.warn("A rectangular bank has no shell, so the wall of the shell is not counted.");
    return step.use(metal, {
      density,
      length,
      tube_count: bundle.tube_count,
      d_out: bundle.d_out,
      d_in: bundle.d_in,
      shell_diameter: open ? undefined : bundle.shell_diameter,
      shell_thickness: open ? 0 : (shell_thickness ?? 0),
      crossings: crossingsOf(bundle, length, step),
      baffle_area: baffleArea(bundle),
      baffle_thickness,
    });
  },
  figures: ({ tubes, shell, baffles }) => [
    {
      kind: "bars",
      title: "Where the mass is",
      quantity: "mass",
      shares: true,
      bars: [
        { label: "Tubes", value: tubes },
        { label: "Shell", value: shell },
        { label: "Baffles", value: baffles },
      ],
    },
  ],
  example: {
    inputs: { bundle: regeneratorBundle, length: "3.0199 m", shell_thickness: "14.12 mm" },
    outputs: { mass: "13876 kg", tubes: "10433 kg" },
    tolerance: 2e-3,
    origin: "Model-computed by a separate script for the regenerator",
  },
});
