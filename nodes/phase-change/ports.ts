import { quantity } from "../../src/core/index.ts";

export const family = "Boiling and condensation";

export const alpha = quantity("heat-transfer-coefficient", "Heat transfer coefficient", { above: 0 });
export const t_wall = quantity("temperature", "Wall temperature", { symbol: "t_w" });
export const t_sat = quantity("temperature", "Saturation temperature");
export const q = quantity("heat-flux", "Heat flux", { above: 0 });

export const phases = {
  h_fg: quantity("specific-energy", "Latent heat", { symbol: "r", above: 0 }),
  rho_liquid: quantity("density", "Density of the liquid", { symbol: "ρ_l", above: 0 }),
  rho_vapour: quantity("density", "Density of the vapour", { symbol: "ρ_v", min: 0 }),
};

export const liquidIsDenser = {
  that: "rho_liquid > rho_vapour",
  otherwise: "The liquid, at {rho_liquid}, must be denser than its vapour, at {rho_vapour}. Check the two densities.",
};

/** One side of a balance between water at 1 atm that changes phase fully and a stream of air, for the examples. */
export function exampleSide(role: "hot" | "cold") {
  const stream = (inputs: Record<string, string | number>) => ({ node: "fluid.stream", inputs, output: "stream" });
  const water = stream({ fluid: "water", m: "0.1 kg/s", quality: role === "hot" ? 1 : 0 });
  const air = stream({ fluid: "air", m: "10 kg/s", t: role === "hot" ? "20 °C" : "300 °C" });
  const inputs: Record<string, number | typeof water> =
    role === "hot"
      ? { hot_in: water, cold_in: air, quality_hot_out: 0 }
      : { hot_in: air, cold_in: water, quality_cold_out: 1 };
  return { node: "exchanger.balance", inputs, output: role };
}
