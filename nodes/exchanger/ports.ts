import { formatQuantity, quantity, structure } from "../../src/core/index.ts";
import { sideStructure, streamStructure } from "../fluids/stream-structure.ts";

export const t_hot_in = quantity("temperature", "Hot inlet", { symbol: "t_h1", tone: "hot" });
export const t_hot_out = quantity("temperature", "Hot outlet", { symbol: "t_h2", tone: "hot" });
export const t_cold_in = quantity("temperature", "Cold inlet", { symbol: "t_c1", tone: "cold" });
export const t_cold_out = quantity("temperature", "Cold outlet", { symbol: "t_c2", tone: "cold" });
export const Q = quantity("power", "Duty", { min: 0 });
export const k = quantity("heat-transfer-coefficient", "Overall coefficient", { above: 0 });
export const area = quantity("area", "Area", { symbol: "S", min: 0 });
export const kS = quantity("conductance", "Overall coefficient times area", { symbol: "kS", min: 0 });

export const inlets = {
  hot_in: structure(streamStructure, "Hot stream in", { symbol: "hot_in", tone: "hot" }),
  cold_in: structure(streamStructure, "Cold stream in", { symbol: "cold_in", tone: "cold" }),
};

export const sides = {
  hot: structure(sideStructure, "Hot side", { tone: "hot" }),
  cold: structure(sideStructure, "Cold side", { tone: "cold" }),
};

export const outlets = {
  hot_out: structure(streamStructure, "Hot stream out", { symbol: "hot_out", tone: "hot", minor: true }),
  cold_out: structure(streamStructure, "Cold stream out", { symbol: "cold_out", tone: "cold", minor: true }),
};

export const degrees = (t: number): string => formatQuantity(t, "temperature");
export const watts = (Q: number): string => formatQuantity(Q, "power");
