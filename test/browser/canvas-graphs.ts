/** Re = 1 m/s · 20 mm / (10⁻⁶ m²/s) = 20 000, and beside it steps that wait for wires. */
export const bench = {
  title: "Bench",
  nodes: {
    flow: { type: "number.reynolds", inputs: { w: "1 m/s", l: "20 mm", nu: "1e-6 m2/s" } },
    half: { type: "formula", label: "Half", equations: ["y = x / 2"], inputs: { x: { from: "flow.Re" } } },
    twice: { type: "formula", label: "Twice", equations: ["z = 2 * u"], inputs: { u: 4 } },
    other: { type: "number.reynolds", label: "Other", inputs: { w: "2 m/s", l: "10 mm", nu: "1e-6 m2/s" } },
  },
  layout: { positions: { flow: [0, 0], half: [260, 0], twice: [260, 200], other: [520, 200] } },
};
