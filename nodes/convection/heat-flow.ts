import { defineNode, quantity } from "../../src/core/index.ts";
import { alpha, incropera } from "./criteria.ts";
import { filmTemperature } from "./numbers.ts";

export const heatFlow = defineNode({
  type: "film.heat-flow",
  family: "Convection",
  title: "Heat flow through a film",
  explanation:
    "Newton's law of cooling: the heat that a surface gives to a fluid grows with its area and with how much warmer " +
    "it is. It is negative where the fluid warms the wall. The fluid is taken to keep one temperature; a stream " +
    "that warms up on its way needs a mean temperature difference.",
  source: incropera,
  keywords: ["Newton", "law of cooling", "heat flux", "thermal resistance", "Newtonův zákon", "tepelný tok"],
  inputs: {
    alpha,
    area: quantity("area", "Area", { symbol: "A", above: 0, default: "1 m2" }),
    ...filmTemperature.inputs,
  },
  outputs: {
    Q: quantity("power", "Heat flow into the fluid"),
    q: quantity("heat-flux", "Heat flux into the fluid"),
    R: quantity("thermal-resistance", "Resistance of the film", { minor: true }),
  },
  equations: ["q = alpha * (t_wall - t_fluid)", "Q = q * area", "R = 1 / (alpha * area)"],
  example: {
    inputs: { alpha: "8 W/(m2*K)", area: "2.5 m2", t_wall: "50 °C", t_fluid: "0 °C" },
    outputs: { Q: "1 kW", q: "400 W/m2", R: "0.05 K/W" },
    origin: "Round numbers: 50 K across 0.05 K/W",
  },
});
