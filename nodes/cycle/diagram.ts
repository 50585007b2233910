import { type Chart, evenlySpaced, type Point } from "../../src/core/index.ts";

type Temperatures = `t_${"inlet" | "compressed" | "turbine_inlet" | "exhaust" | "preheated" | "stack"}`;
type Cycle = Readonly<Record<Temperatures | "pressure_ratio" | "pressure_loss" | "kappa" | "cp", number>>;

/** The T-s diagram, with entropy counted from the compressor inlet and all pressure loss drawn on the exhaust side. */
export function cycleDiagram(cycle: Cycle): Chart {
  const { t_inlet, t_compressed, t_turbine_inlet, t_exhaust, t_preheated, t_stack, kappa, cp } = cycle;
  const at = (t: number, p: number): Point => [cp * (Math.log(t / t_inlet) - ((kappa - 1) / kappa) * Math.log(p)), t];
  const [high, back] = [cycle.pressure_ratio, 1 / (1 - cycle.pressure_loss)];
  const path = (from: number, to: number, pFrom: number, pTo = pFrom): Point[] =>
    evenlySpaced(0, 1, 16).map((u) => at(from * (to / from) ** u, pFrom * (pTo / pFrom) ** u));
  const corners = [
    at(t_inlet, 1),
    at(t_compressed, high),
    at(t_turbine_inlet, high),
    at(t_exhaust, back),
    at(t_preheated, high),
    at(t_stack, 1),
  ];
  return {
    kind: "chart",
    title: "T-s diagram",
    x: { label: "Entropy", quantity: "specific-heat" },
    y: { label: "Temperature", quantity: "temperature" },
    series: [
      { label: "Compressor and stack", tone: "muted", points: [...path(t_stack, t_inlet, 1), at(t_compressed, high)] },
      { label: "Air in the regenerator", tone: "cold", points: path(t_compressed, t_preheated, high) },
      {
        label: "Combustor and turbine",
        tone: "accent",
        points: [...path(t_preheated, t_turbine_inlet, high), at(t_exhaust, back)],
      },
      { label: "Exhaust in the regenerator", tone: "hot", dashed: true, points: path(t_exhaust, t_stack, back, 1) },
    ],
    marks: corners.map((corner, i) => ({ label: String(i + 1), at: corner })),
  };
}
