import { defineNode, open, type Ports, quantityIn } from "../../src/core/index.ts";
import { retyped, sharedType } from "./alike.ts";

const terms = [..."abcdef"];
const inputs: Ports = Object.fromEntries(
  terms.map((name, i) => [name, open(`Term ${i + 1}`, i < 2 ? {} : { optional: true, minor: true })]),
);
const outputs = { sum: open("Sum", { symbol: "Σ" }) };

export const sum = defineNode({
  type: "sum",
  family: "General",
  title: "Sum",
  explanation: "Adds up to six values of one kind, such as the pressure drops along a way or the masses of the parts.",
  source: "Arithmetic",
  keywords: ["add", "total", "plus", "součet"],
  inputs,
  outputs,
  equations: ["sum = a + b"],
  adapt(_, given) {
    const used = terms.filter((name, i) => i < 2 || given.has(name));
    const type = sharedType(given, used);
    const temperatures = type && quantityIn(type)?.name === "temperature";
    const message = "Temperatures cannot be summed. To raise one by a difference, use a Formula.";
    return {
      inputs: retyped(inputs, terms, type),
      outputs: retyped(outputs, ["sum"], type),
      equations: [`sum = ${used.join(" + ")}`],
      findings: temperatures ? [{ severity: "error", message }] : [],
    };
  },
  example: {
    inputs: { a: "1.2 kPa", b: "300 Pa", c: "5 mbar" },
    outputs: { sum: "2 kPa" },
    origin: "1200 + 300 + 500",
  },
});
