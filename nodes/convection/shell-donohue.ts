import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { modelComputed, mu_ratio, Nu, Pr, Re } from "./criteria.ts";

export const donohue = defineNode({
  type: "shell.donohue",
  family: "Convection",
  title: "Donohue, shell side",
  explanation:
    "The shell side of a shell-and-tube exchanger, with the usual leaks included in its constant. Re and Nu are " +
    "formed with the outer diameter of a tube. With baffles, the velocity is the geometric mean of those along " +
    "the tubes in a baffle's opening and across them between two baffles.",
  source: "D. A. Donohue, Heat Transfer and Pressure Drop in Heat Exchangers (1949)",
  keywords: ["Nu", "shell and tube", "baffles", "mezitrubkový prostor", "přepážky"],
  inputs: {
    Re,
    Pr,
    mu_ratio,
    baffles: choice("Baffles", {
      none: "None",
      "segmental-rough": "Segmental, rough shell",
      "segmental-machined": "Segmental, machined shell",
      "disc-ring": "Discs and rings",
    }),
    D_h: quantity("length", "Hydraulic diameter along the tubes", { above: 0, optional: true }),
  },
  locals: { C: quantity("number", "Factor for the baffles") },
  outputs: { Nu },
  equations: [
    'C = if(baffles == "segmental-rough", 0.22, baffles == "segmental-machined", 0.25, ' +
      'baffles == "none", 1.16 * (D_h / (1 m))^0.6, 2.08 * (D_h / (1 m))^0.6)',
    "Nu = C * Re^0.6 * Pr^0.33 * mu_ratio^0.14",
  ],
  ranges: [
    { of: "Re", min: 200, max: 2e4 },
    { of: "Pr", min: 0.5, max: 500 },
    { of: "D_h", min: "12 mm", max: "50 mm" },
  ],
  example: {
    inputs: { Re: 16200, Pr: 11.9, mu_ratio: 0.772, baffles: "disc-ring", D_h: "43.4 mm" },
    outputs: { Nu: 231.99 },
    origin: modelComputed,
  },
});
