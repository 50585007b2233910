import { count, defineNode, quantity } from "../../src/core/index.ts";
import { d_in, d_out, shell_diameter, tube_count } from "./tubes.ts";

const source = "F. P. Incropera and D. P. DeWitt, Fundamentals of Heat and Mass Transfer";
const D_h = quantity("length", "Hydraulic diameter", { above: 0 });
const A = quantity("area", "Free section", { above: 0 });
const m = quantity("mass-flow", "Mass flow", { symbol: "ṁ", above: 0 });
const rho = quantity("density", "Density", { above: 0 });
const w = quantity("velocity", "Mean velocity", { above: 0 });

export const hydraulicDiameter = defineNode({
  type: "geometry.hydraulic-diameter",
  family: "Geometry",
  title: "Hydraulic diameter",
  explanation:
    "The diameter of the round tube that has the same ratio of section to wetted perimeter as a given duct. With " +
    "it, relations for turbulent flow in tubes serve for ducts of other shapes.",
  source,
  keywords: ["equivalent diameter", "duct", "Dh", "hydraulický průměr", "ekvivalentní průměr"],
  inputs: { A, perimeter: quantity("length", "Wetted perimeter", { symbol: "O", above: 0 }) },
  outputs: { D_h },
  equations: ["D_h = 4 * A / perimeter"],
  example: {
    inputs: { A: "0.04 m2", perimeter: "0.8 m" },
    outputs: { D_h: "0.2 m" },
    origin: "A square duct's hydraulic diameter is its side",
  },
});

export const annulus = defineNode({
  type: "geometry.annulus",
  family: "Geometry",
  title: "Annulus or open shell",
  explanation:
    "The free section and hydraulic diameter for flow along tubes inside a round shell without baffles. With one " +
    "tube this is the annulus of a double pipe, whose hydraulic diameter is the difference of the two diameters.",
  source,
  keywords: ["double pipe", "hydraulic diameter", "tube in tube", "mezikruží", "trubka v trubce"],
  inputs: { shell_diameter, d_out, tube_count: { ...tube_count, default: 1 } },
  outputs: { D_h, A },
  equations: [
    "A = pi / 4 * (shell_diameter^2 - tube_count * d_out^2)",
    "D_h = (shell_diameter^2 - tube_count * d_out^2) / (shell_diameter + tube_count * d_out)",
  ],
  requires: [
    {
      // No packing of two or more circles is denser than the hexagonal one.
      that: "tube_count * d_out^2 < if(tube_count > 1, 0.907, 1) * shell_diameter^2",
      otherwise: "A shell of {shell_diameter} has no room for {tube_count} × {d_out}. Widen the shell.",
    },
  ],
  example: {
    inputs: { shell_diameter: "45 mm", d_out: "25 mm" },
    outputs: { D_h: "20 mm", A: "1099.6 mm2" },
    origin: "An annulus has the hydraulic diameter D − d",
  },
});

export const velocity = defineNode({
  type: "flow.velocity",
  family: "Geometry",
  title: "Velocity in a section",
  explanation: "The mean velocity at which a mass flow passes through a free section, from continuity.",
  source,
  keywords: ["continuity", "speed", "rychlost", "rovnice kontinuity"],
  inputs: { m, rho, A },
  outputs: { w },
  equations: ["w = m / (rho * A)"],
  example: {
    inputs: { m: "2 kg/s", rho: "1000 kg/m3", A: "0.001 m2" },
    outputs: { w: "2 m/s" },
    origin: "Two litres a second through 10 cm²",
  },
});

export const sectionForVelocity = defineNode({
  type: "flow.section",
  family: "Geometry",
  title: "Section for a velocity",
  explanation:
    "The free section that carries a flow at a chosen velocity, and the bore of a round pipe, nozzle or opening " +
    "that has it.",
  source,
  keywords: ["continuity", "pipe size", "nozzle", "duct", "světlý průřez", "průměr potrubí"],
  inputs: { m, rho, w: { ...w, label: "Chosen velocity" } },
  outputs: { A, d: quantity("length", "Bore of a round section", { above: 0 }) },
  equations: ["A = m / (rho * w)", "d = sqrt(4 * A / pi)"],
  example: {
    inputs: { m: "12.49 kg/s", rho: "3.968 kg/m3", w: "5 m/s" },
    outputs: { A: "0.6297 m2", d: "895.4 mm" },
    origin: "Printed in Kučera (2023), for the opening of a ring baffle",
  },
});

export const tubeVelocity = defineNode({
  type: "flow.tube-velocity",
  family: "Geometry",
  title: "Velocity in tubes",
  explanation: "The mean velocity in round tubes that share a flow equally. Each pass has its share of all the tubes.",
  source,
  keywords: ["continuity", "speed", "pipe", "rychlost v trubkách"],
  inputs: {
    m,
    rho,
    d_in,
    tube_count: { ...tube_count, default: 1 },
    tube_passes: count("Tube passes", { symbol: "n_p", min: 1, default: 1, minor: true }),
  },
  outputs: { w },
  equations: ["w = 4 * m * tube_passes / (pi * d_in^2 * tube_count * rho)"],
  example: {
    inputs: { m: "8.405 kg/s", rho: "1.025 kg/m3", d_in: "28 mm", tube_count: 1716 },
    outputs: { w: "7.76 m/s" },
    origin: "8.2 m³/s through the 1.0566 m² of P. Winter's air cooler (2011)",
  },
});

export const tubesForVelocity = defineNode({
  type: "flow.tube-count",
  family: "Geometry",
  title: "Tubes for a velocity",
  explanation:
    "How many tubes side by side carry a flow at a chosen velocity. The count is rounded up, so the velocity " +
    "that results is the chosen one or a little less.",
  source: "Konstrukční návrh svazkových výměníků tepla (lecture notes)",
  keywords: ["continuity", "number of tubes", "parallel tubes", "počet trubek"],
  inputs: { m, rho, d_in, w: { ...w, label: "Chosen velocity" } },
  locals: { n_exact: quantity("number", "Tubes before rounding") },
  outputs: { tube_count, w_actual: quantity("velocity", "Velocity that results") },
  equations: [
    "n_exact = 4 * m / (pi * d_in^2 * w * rho)",
    "tube_count = max(1, ceil(n_exact - 1e-9))",
    "w_actual = w * n_exact / tube_count",
  ],
  example: {
    inputs: { m: "10 kg/s", rho: "1000 kg/m3", d_in: "20 mm", w: "1 m/s" },
    outputs: { tube_count: 32, w_actual: "0.9947 m/s" },
    origin: "Each tube carries π/10 L/s at 1 m/s, so 10 L/s need 31.83",
  },
});
