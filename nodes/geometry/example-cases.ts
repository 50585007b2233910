/** The bundles and streams that the worked examples of several steps share. */

export const regeneratorBundle = {
  node: "geometry.disc-ring",
  inputs: { shell_diameter: "2500 mm", opening: "897.5 mm", d_out: "20 mm", wall: "1.5 mm", ligament: "6 mm" },
  output: "bundle",
};

export const airCoolerBank = {
  node: "geometry.bank",
  inputs: {
    d_out: "30 mm",
    wall: "1 mm",
    pitch_across: "42 mm",
    pitch_along: "36 mm",
    rows: 26,
    tubes_per_row: 66,
    passes: 2,
  },
  output: "bundle",
};

const air = (m: string, t: string) => ({
  node: "fluid.stream",
  inputs: { fluid: "air", m, t, p: "1 atm" },
  output: "stream",
});

export const airCoolerSide = (output: "hot" | "cold") => ({
  node: "exchanger.balance",
  inputs: { hot_in: air("3.683 kg/s", "104 °C"), cold_in: air("8.405 kg/s", "57 °C"), t_hot_out: "69 °C" },
  output,
});
