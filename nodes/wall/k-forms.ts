import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { k } from "../exchanger/ports.ts";
import { bundleLecture } from "../sources.ts";
import {
  alpha_in,
  alpha_out,
  boreFits,
  d_in,
  d_out,
  deposit,
  film,
  lambda_wall,
  overallKeywords,
  resistance,
  utilisation,
} from "./ports.ts";

const extra = { optional: true, minor: true } as const;
const temperature = (label: string, symbol: string) => quantity("temperature", label, { symbol, ...extra });

export const kPlane = defineNode({
  type: "wall.k-plane",
  family: "Wall",
  title: "k of a plane wall",
  explanation:
    "In a flat wall every layer has the same area, so the resistances simply add. It also serves for a thin tube. A " +
    "deposit of thickness δ and conductivity λ is a fouling resistance δ/λ.",
  source: bundleLecture,
  keywords: [...overallKeywords, "flat wall", "rovinná stěna"],
  inputs: {
    alpha_1: film("Film coefficient, side 1", "α_1"),
    alpha_2: film("Film coefficient, side 2", "α_2"),
    thickness: quantity("length", "Wall thickness", { symbol: "δ", min: 0 }),
    lambda_wall,
    fouling_1: deposit("Fouling, side 1", "R_1"),
    fouling_2: deposit("Fouling, side 2", "R_2"),
    utilisation: { ...utilisation, minor: true },
    t_1: temperature("Fluid on side 1", "t_1"),
    t_2: temperature("Fluid on side 2", "t_2"),
  },
  outputs: {
    k,
    t_wall_1: temperature("Wetted surface, side 1", "t_w1"),
    t_wall_2: temperature("Wetted surface, side 2", "t_w2"),
  },
  locals: { R: resistance("All resistances", "R") },
  equations: [
    "R = 1 / alpha_1 + fouling_1 + thickness / lambda_wall + fouling_2 + 1 / alpha_2",
    "k = utilisation / R",
    "t_wall_1 = t_1 - (t_1 - t_2) / (alpha_1 * R)",
    "t_wall_2 = t_2 + (t_1 - t_2) / (alpha_2 * R)",
  ],
  example: {
    inputs: {
      alpha_1: "100 W/(m2*K)",
      alpha_2: "200 W/(m2*K)",
      thickness: "10 mm",
      lambda_wall: "2 W/(m*K)",
      t_1: "100 °C",
      t_2: "0 °C",
    },
    outputs: { k: "50 W/(m2*K)", t_wall_1: "50 °C", t_wall_2: "25 °C" },
    origin: "Round numbers: resistances of 0.01, 0.005 and 0.005 m²·K/W",
  },
});

const layer = (label: string, symbol: string) => quantity("length", label, { symbol, default: "0 mm", min: 0 });
const conductivity = (label: string, symbol: string) =>
  quantity("conductivity", label, { symbol, default: "1 W/(m*K)", above: 0 });

export const kDeposits = defineNode({
  type: "wall.k-deposits",
  family: "Wall",
  title: "k of a tube with deposits",
  explanation:
    "Treats scale inside and soot or insulation outside as cylindrical layers of their own. A layer adds resistance, " +
    "and it also changes the surface on which its film acts. k is referred to the outer area of the clean tube.",
  source: bundleLecture,
  keywords: [...overallKeywords, "scale", "soot", "insulation", "nános", "vodní kámen"],
  inputs: {
    alpha_in,
    alpha_out,
    d_in,
    d_out,
    lambda_wall: { ...lambda_wall, minor: true },
    thickness_in: layer("Deposit inside", "δ_in"),
    lambda_in: conductivity("Conductivity of the deposit inside", "λ_in"),
    thickness_out: layer("Deposit outside", "δ_out"),
    lambda_out: conductivity("Conductivity of the deposit outside", "λ_out"),
  },
  outputs: { k },
  locals: {
    d_1: quantity("length", "Free bore"),
    d_2: quantity("length", "Diameter over the deposit"),
    layers: quantity("length-resistance", "The three layers, times π", { symbol: "R_λ" }),
  },
  equations: [
    "d_1 = d_in - 2 * thickness_in",
    "d_2 = d_out + 2 * thickness_out",
    "layers = ln(d_in / d_1) / (2 * lambda_in) + ln(d_out / d_in) / (2 * lambda_wall) + ln(d_2 / d_out) / (2 * lambda_out)",
    "k = 1 / (d_out * (1 / (d_1 * alpha_in) + layers + 1 / (d_2 * alpha_out)))",
  ],
  requires: [boreFits, { that: "d_1 > 0", otherwise: "A deposit of {thickness_in} would close a bore of {d_in}." }],
  example: {
    inputs: { alpha_in: "58.51 W/(m2*K)", alpha_out: "194.196 W/(m2*K)", d_in: "17 mm", d_out: "20 mm" },
    outputs: { k: "39.57 W/(m2*K)" },
    tolerance: 2e-3,
    origin: "The limit of a clean tube, printed in L. Kučera's thesis (CTU Prague, 2023)",
  },
});

export const kShort = defineNode({
  type: "wall.k-short",
  family: "Wall",
  title: "k, short forms",
  explanation:
    "Boiler practice drops the small resistances. The wall is always left out; in an economiser or evaporator the " +
    "water's film is too. Dirt counts as a fouling resistance, or in an air heater as a utilisation factor.",
  source: bundleLecture,
  keywords: [...overallKeywords, "economiser", "superheater", "air heater", "ohřívák vzduchu"],
  inputs: {
    surface: choice(
      "Kind of surface",
      { superheater: "Superheater", economiser: "Economiser or evaporator", "air-heater": "Air heater" },
      { default: "superheater" },
    ),
    alpha_gas: film("Film coefficient of the gas, with radiation", "α_g"),
    alpha_cold: { ...film("Film coefficient of the steam or air", "α_c"), optional: true },
    fouling: quantity("area-resistance", "Fouling on the gas side", { symbol: "ε", default: "0 m2*K/W", min: 0 }),
    utilisation,
  },
  outputs: { k },
  equations: [
    'k = if(surface == "economiser", alpha_gas / (1 + fouling * alpha_gas), surface == "superheater", alpha_gas / (1 + (fouling + 1 / alpha_cold) * alpha_gas), utilisation * alpha_gas * alpha_cold / (alpha_gas + alpha_cold))',
  ],
  requires: [
    {
      that: 'surface == "air-heater" or utilisation == 1',
      otherwise:
        "This form counts dirt as fouling, so a utilisation factor of {utilisation} would be ignored. Set it to 1.",
    },
    {
      that: 'surface != "air-heater" or fouling == 0',
      otherwise:
        "An air heater counts dirt in its utilisation factor, so fouling of {fouling} would be ignored. Set it to 0.",
    },
  ],
  example: {
    inputs: { alpha_gas: "74.5 W/(m2*K)", alpha_cold: "500 W/(m2*K)", fouling: "0.005 m2*K/W" },
    outputs: { k: "49.0 W/(m2*K)" },
    origin: "Printed in the lecture notes, for gas at 4 m/s; its α follows from their k = 54.3 without the inner film",
  },
});
