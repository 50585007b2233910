import { defineNode, quantity } from "../../src/core/index.ts";
import { kuceraThesis } from "../sources.ts";
import { cycleDiagram } from "./diagram.ts";

const minor = true;
const share = { above: 0, max: 1, default: 1 } as const;

export const brayton = defineNode({
  type: "cycle.brayton",
  family: "Cycle",
  title: "Brayton cycle",
  explanation:
    "The gas turbine as a cycle of one ideal gas with constant heat capacity: compression 1–2, heating 2–3, " +
    "expansion 3–4. A regenerator lets the exhaust (4–6) preheat the compressed air (2–5), so that less fuel is " +
    "needed, and its pressure loss costs a little work. With every efficiency at 100 % this is the ideal cycle; real " +
    "machines have about 85 to 90 %.",
  source: `The air-standard Brayton cycle, as in ${kuceraThesis}, chapter 3.`,
  keywords: [
    "gas turbine",
    "Joule",
    "regeneration",
    "recuperator",
    "efficiency",
    "T-s",
    "Braytonův oběh",
    "plynová turbína",
    "účinnost",
  ],
  inputs: {
    t_inlet: quantity("temperature", "Compressor inlet", { symbol: "T_1", default: "20 °C", tone: "cold" }),
    t_turbine_inlet: quantity("temperature", "Turbine inlet", { symbol: "T_3", default: "1200 °C", tone: "hot" }),
    pressure_ratio: quantity("number", "Pressure ratio", { symbol: "Π", above: 1, default: 7 }),
    eta_compressor: quantity("fraction", "Isentropic efficiency of the compressor", { symbol: "η_C", ...share }),
    eta_turbine: quantity("fraction", "Isentropic efficiency of the turbine", { symbol: "η_T", ...share }),
    effectiveness: quantity("fraction", "Effectiveness of the regenerator", {
      symbol: "ε",
      min: 0,
      max: 1,
      default: 1,
    }),
    pressure_loss: quantity("fraction", "Pressure loss of the regenerator, Δp/p of both sides together", {
      symbol: "δ",
      min: 0,
      below: 1,
      default: 0,
      minor,
    }),
    kappa: quantity("number", "Ratio of heat capacities", { above: 1, max: 1.67, default: 1.4, minor }),
    cp: quantity("specific-heat", "Specific heat capacity", {
      symbol: "c_p",
      above: 0,
      default: "1.005 kJ/(kg*K)",
      minor,
    }),
  },
  outputs: {
    eta_regenerative: quantity("fraction", "Efficiency with regeneration", { symbol: "η_reg" }),
    eta_simple: quantity("fraction", "Efficiency without regeneration", { symbol: "η_0" }),
    t_compressed: quantity("temperature", "Air after the compressor", { symbol: "T_2", tone: "cold" }),
    t_exhaust: quantity("temperature", "Exhaust into the regenerator", { symbol: "T_4", tone: "hot" }),
    t_preheated: quantity("temperature", "Air after the regenerator", { symbol: "T_5", tone: "cold", minor }),
    t_stack: quantity("temperature", "Exhaust after the regenerator", { symbol: "T_6", tone: "hot", minor }),
    w_net: quantity("specific-energy", "Net work with regeneration", { symbol: "w_reg", minor }),
    w_simple: quantity("specific-energy", "Net work without regeneration", { symbol: "w_0", minor }),
    q_in: quantity("specific-energy", "Heat from the fuel with regeneration", { symbol: "q_reg", minor }),
    q_simple: quantity("specific-energy", "Heat from the fuel without regeneration", { symbol: "q_0", minor }),
    fuel_saving: quantity("fraction", "Fuel saved for the same work", { symbol: "Δf", minor }),
  },
  locals: {
    m: quantity("number", "Isentropic exponent"),
    t_expanded: quantity("temperature", "Exhaust without a regenerator", { symbol: "T_4,0" }),
    w_compressor: quantity("specific-energy", "Work of the compressor", { symbol: "w_C" }),
  },
  equations: [
    "m = (kappa - 1) / kappa",
    "t_compressed = t_inlet * (1 + (pressure_ratio^m - 1) / eta_compressor)",
    "w_compressor = cp * (t_compressed - t_inlet)",
    "t_expanded = t_turbine_inlet * (1 - eta_turbine * (1 - pressure_ratio^(-m)))",
    "w_simple = cp * (t_turbine_inlet - t_expanded) - w_compressor",
    "q_simple = cp * (t_turbine_inlet - t_compressed)",
    "eta_simple = w_simple / q_simple",
    "t_exhaust = t_turbine_inlet * (1 - eta_turbine * (1 - (pressure_ratio * (1 - pressure_loss))^(-m)))",
    "t_preheated = t_compressed + effectiveness * (t_exhaust - t_compressed)",
    "t_stack = t_exhaust - (t_preheated - t_compressed)",
    "w_net = cp * (t_turbine_inlet - t_exhaust) - w_compressor",
    "q_in = cp * (t_turbine_inlet - t_preheated)",
    "eta_regenerative = w_net / q_in",
    "fuel_saving = 1 - eta_simple / eta_regenerative",
  ],
  requires: [
    {
      that: "t_turbine_inlet > t_compressed",
      otherwise:
        "The air leaves the compressor at {t_compressed}, which is not below the turbine inlet of {t_turbine_inlet}. Lower the pressure ratio, or raise the turbine inlet.",
    },
    {
      that: "w_net > 0",
      otherwise:
        "The turbine cannot drive its own compressor: the net work is {w_net}. Raise the turbine inlet or the efficiencies, or lower the pressure ratio or the pressure loss.",
    },
  ],
  ranges: [
    {
      of: "t_exhaust - t_compressed",
      min: "0 K",
      when: "effectiveness > 0",
      note: "The compressed air is hotter than the exhaust, so a regenerator would cool it and lower the efficiency.",
    },
  ],
  figures: (cycle) => [cycleDiagram(cycle)],
  example: {
    inputs: { t_inlet: "20 °C", t_turbine_inlet: "1200 °C", pressure_ratio: 7 },
    outputs: { eta_simple: 0.42649, eta_regenerative: 0.653 },
    origin: "The closed forms of the ideal cycle; 65.3 % is printed in Kučera's table 3.",
  },
});
