import { defineNode, quantity } from "../../src/core/index.ts";
import { kuceraThesis } from "../sources.ts";
import { f } from "./friction-factor.ts";

const common = { family: "Pressure drop", source: "Konstrukční návrh svazkových výměníků tepla (lecture notes)" };
export const rho = quantity("density", "Density", { above: 0 });
export const drop = (label: string, symbol: string) => quantity("pressure-difference", label, { symbol });
const w = quantity("velocity", "Mean velocity", { min: 0 });

export const frictionLoss = defineNode({
  ...common,
  type: "pressure.friction",
  title: "Loss by friction",
  explanation: "The pressure lost to friction along a straight tube or duct, after Darcy and Weisbach.",
  keywords: ["Darcy-Weisbach", "pipe", "dp", "ztráta třením", "tlaková ztráta"],
  inputs: {
    f,
    length: quantity("length", "Length of the path", { symbol: "L", min: 0 }),
    d: quantity("length", "Bore or hydraulic diameter", { above: 0 }),
    rho,
    w,
  },
  outputs: { dp: drop("Loss by friction", "Δp_f") },
  equations: ["dp = f * length / d * rho * w^2 / 2"],
  example: {
    inputs: { f: 0.064, length: "10 m", d: "10 mm", rho: "1000 kg/m3", w: "0.1 m/s" },
    outputs: { dp: "320 Pa" },
    origin: "Hagen and Poiseuille's 32 μ L w / d², for 1 mPa·s and so Re = 1000",
  },
});

export const wallCorrection = defineNode({
  ...common,
  type: "friction.wall-correction",
  title: "Friction of a heated gas",
  explanation: "A wall that is cooler than a gas raises its friction factor, and a warmer wall lowers it.",
  source: kuceraThesis,
  keywords: ["non-isothermal", "wall temperature", "součinitel tření"],
  inputs: {
    f_0: { ...f, label: "Friction factor without heat transfer" },
    t: quantity("temperature", "Gas temperature", { symbol: "T", unit: "K" }),
    t_wall: quantity("temperature", "Wall temperature", { symbol: "T_w", unit: "K" }),
  },
  outputs: { f },
  equations: ["f = f_0 * (t / t_wall)^0.587"],
  example: {
    inputs: { f_0: 0.049, t: "758.15 K", t_wall: "592.341 K" },
    outputs: { f: 0.0567 },
    tolerance: 3e-3,
    origin: "Kučera (2023) prints 604.465 Pa for L/d = 95.94 and a velocity head of 111.04 Pa",
  },
});

export const localLoss = defineNode({
  ...common,
  type: "pressure.local",
  title: "Local loss",
  explanation:
    "The pressure lost at an inlet, an outlet, a bend or a fitting, as a multiple ζ of the velocity head. A sharp " +
    "inlet has 0.5 and an outlet into a large space 1. Coefficients at one velocity add up.",
  keywords: ["minor loss", "K factor", "zeta", "bend", "fitting", "dp", "místní ztráta", "místní odpor"],
  inputs: { zeta: quantity("number", "Loss coefficient", { min: 0 }), rho, w },
  outputs: { dp: drop("Local loss", "Δp_ζ") },
  equations: ["dp = zeta * rho * w^2 / 2"],
  example: {
    inputs: { zeta: 1, rho: "1000 kg/m3", w: "2 m/s" },
    outputs: { dp: "2 kPa" },
    origin: "An outlet loses the whole kinetic energy, 2 J/kg",
  },
});

export const accelerationLoss = defineNode({
  ...common,
  type: "pressure.acceleration",
  title: "Drop by acceleration",
  explanation:
    "A stream that expands in a duct of constant section speeds up, and pays for that in pressure. One that is " +
    "cooled slows down and regains some, so the result is then negative.",
  keywords: ["momentum", "dp", "ztráta urychlením"],
  inputs: {
    G: quantity("mass-flux", "Mass flux", { min: 0 }),
    rho_in: { ...rho, label: "Density at the inlet" },
    rho_out: { ...rho, label: "Density at the outlet" },
  },
  outputs: { dp: drop("Drop by acceleration", "Δp_a") },
  equations: ["dp = G^2 * (1 / rho_out - 1 / rho_in)"],
  example: {
    inputs: { G: "10 kg/(m2*s)", rho_in: "1 kg/m3", rho_out: "0.5 kg/m3" },
    outputs: { dp: "100 Pa" },
    origin: "The momentum balance: 10 kg/s on each m² gain 10 m/s",
  },
});

export const staticHead = defineNode({
  ...common,
  type: "pressure.static-head",
  title: "Static head",
  explanation: "The pressure that lifts a stream from the inlet to a higher outlet. It is negative for a fall.",
  keywords: ["elevation", "hydrostatic", "dp", "hydrostatický tlak", "zdvihová práce"],
  inputs: { rho, rise: quantity("length", "Height of the outlet above the inlet", { symbol: "Δh" }) },
  outputs: { dp: drop("Static head", "Δp_h") },
  equations: ["dp = rho * g_n * rise"],
  example: {
    inputs: { rho: "1000 kg/m3", rise: "10 m" },
    outputs: { dp: "98066.5 Pa" },
    origin: "Ten metres of water are one technical atmosphere",
  },
});
