import { defineNode, quantity } from "../../src/core/index.ts";
import { bundleLecture } from "../sources.ts";
import { film } from "./ports.ts";

export const wallTemperature = defineNode({
  type: "wall.temperature",
  family: "Wall",
  title: "Wall temperature",
  explanation:
    "A thin, clean wall settles near the fluid with the better film. That is why water keeps a boiler tube cool in a " +
    "flame, while the tube of an air heater runs half-way between gas and air.",
  source: bundleLecture,
  keywords: ["surface temperature", "metal temperature", "teplota stěny"],
  inputs: {
    t_1: quantity("temperature", "Fluid on side 1"),
    alpha_1: film("Film coefficient, side 1", "α_1"),
    t_2: quantity("temperature", "Fluid on side 2"),
    alpha_2: film("Film coefficient, side 2", "α_2"),
  },
  outputs: { t_wall: quantity("temperature", "Wall temperature", { symbol: "t_w" }) },
  equations: ["t_wall = (alpha_1 * t_1 + alpha_2 * t_2) / (alpha_1 + alpha_2)"],
  example: {
    inputs: { t_1: "1000 °C", alpha_1: "100 W/(m2*K)", t_2: "100 °C", alpha_2: "4000 W/(m2*K)" },
    outputs: { t_wall: "122 °C" },
    origin: "Printed in the lecture notes",
  },
});
