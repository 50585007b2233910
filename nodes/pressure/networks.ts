import { defineNode, quantity } from "../../src/core/index.ts";
import { drop } from "./losses.ts";

const common = { family: "Pressure drop", source: "Konstrukční návrh svazkových výměníků tepla (lecture notes)" };
const flow = (label: string, symbol: string) => quantity("mass-flow", label, { symbol, above: 0 });

export const series = defineNode({
  ...common,
  type: "pressure.series",
  title: "Drops in series",
  explanation: "Parts that one stream passes in turn: their pressure drops add up.",
  keywords: ["sum", "total pressure drop", "dp", "sériové řazení", "celková tlaková ztráta"],
  inputs: {
    dp_1: drop("First drop", "Δp_1"),
    dp_2: drop("Second drop", "Δp_2"),
    dp_3: { ...drop("Third drop", "Δp_3"), default: "0 Pa", minor: true },
    dp_4: { ...drop("Fourth drop", "Δp_4"), default: "0 Pa", minor: true },
  },
  outputs: { dp: drop("Pressure drop", "Δp") },
  equations: ["dp = dp_1 + dp_2 + dp_3 + dp_4"],
  example: {
    inputs: { dp_1: "604.465 Pa", dp_2: "71.716 Pa", dp_3: "142.736 Pa" },
    outputs: { dp: "818.92 Pa" },
    origin: "Kučera (2023) prints 982.70 Pa with a margin of 20 %",
  },
});

export const parallel = defineNode({
  ...common,
  type: "pressure.parallel",
  title: "Drops in parallel",
  explanation:
    "Two branches between the same two points lose the same pressure, and the flow divides to make it so. Give " +
    "each branch's drop when it carries the whole flow alone. The drop is taken to grow with a power of the flow: " +
    "2 for local losses and rough tubes, 1.75 for smooth tubes, 1 for laminar flow.",
  keywords: ["branches", "flow split", "bypass", "dp", "paralelní řazení"],
  inputs: {
    m: flow("Whole flow", "ṁ"),
    dp_1: { ...drop("Drop of the first branch alone", "Δp_1"), above: 0 },
    dp_2: { ...drop("Drop of the second branch alone", "Δp_2"), above: 0 },
    n: quantity("number", "Exponent of the flow", { min: 1, max: 2, default: 2, minor: true }),
  },
  outputs: {
    dp: drop("Pressure drop", "Δp"),
    m_1: flow("Flow in the first branch", "ṁ_1"),
    m_2: flow("Flow in the second branch", "ṁ_2"),
  },
  equations: ["m_1 = m / (1 + (dp_1 / dp_2)^(1/n))", "m_2 = m / (1 + (dp_2 / dp_1)^(1/n))", "dp = dp_1 * (m_1 / m)^n"],
  example: {
    inputs: { m: "3 kg/s", dp_1: "9 kPa", dp_2: "36 kPa" },
    outputs: { dp: "4 kPa", m_1: "2 kg/s", m_2: "1 kg/s" },
    origin: "Two thirds of the flow lose 4/9 of 9 kPa, and one third loses 1/9 of 36 kPa",
  },
});
