import { choice, count, defineMethod, defineNode, quantity, type Step, structure } from "../../src/core/index.ts";
import { reynolds } from "../convection/numbers.ts";
import { meanState, showProperties } from "../convection/side-state.ts";
import { type Side, sideStructure } from "../fluids/stream-structure.ts";
import { tubeVelocity } from "../geometry/ducts.ts";
import { airCoolerBank, airCoolerSide } from "../geometry/example-cases.ts";
import { bundle, length } from "../geometry/tubes.ts";
import { checkIncompressible, margin, partsOfDrop } from "./drop-step.ts";
import { f, frictionFactor, frictionMethod } from "./friction-factor.ts";
import { accelerationLoss, drop, frictionLoss, localLoss, staticHead, wallCorrection } from "./losses.ts";

const coefficient = (label: string, symbol: string, value: number) =>
  quantity("number", label, { symbol, min: 0, default: value, minor: true });
const coefficients = {
  zeta_in: coefficient("Loss coefficient of the inlet", "ζ_in", 0.5),
  zeta_out: coefficient("Loss coefficient of the outlet", "ζ_out", 1),
  zeta_turn: coefficient("Loss coefficient of a turn between passes", "ζ_turn", 2.5),
};
const dp = drop("Pressure drop", "Δp");
const parts = {
  dp_friction: { ...drop("Loss by friction", "Δp_f"), minor: true },
  dp_local: { ...drop("Local losses", "Δp_ζ"), minor: true },
  dp_acceleration: { ...drop("Drop by acceleration", "Δp_a"), minor: true },
  dp_static: { ...drop("Static head", "Δp_h"), minor: true },
} as const;

const wholePath = defineMethod({
  title: "The path through all passes",
  inputs: { ...coefficients, length, passes: count("Tube passes", { symbol: "n_p" }) },
  outputs: {
    path: quantity("length", "Length of the path", { symbol: "L_path" }),
    zeta: quantity("number", "Sum of the loss coefficients"),
  },
  equations: ["path = passes * length", "zeta = zeta_in + zeta_out + (passes - 1) * zeta_turn"],
});

const total = defineMethod({
  title: "All parts together",
  inputs: { ...parts, margin },
  outputs: { dp },
  equations: ["dp = (1 + margin) * (dp_friction + dp_local) + dp_acceleration + dp_static"],
});

function dropByAcceleration({ fluid, p, h_in, h_out }: Side, G: number, step: Step): number {
  // By enthalpy, because an end may lie on the saturation line, where the temperature does not fix the state.
  const [rho_in, rho_out] = [fluid.stateAtEnthalpy(h_in, p).rho, fluid.stateAtEnthalpy(h_out, p).rho];
  return step.use(accelerationLoss, { G, rho_in, rho_out }).dp;
}

export const tubesDrop = defineNode({
  type: "pressure.tubes",
  family: "Pressure drop",
  title: "Pressure drop in tubes",
  explanation:
    "What the stream in the tubes loses to friction, at the inlet, the outlet and the turns between passes, by " +
    "speeding up as it expands, and by rising. A turn through a header costs about 2.5 velocity heads, a smooth " +
    "return bend about 0.5. The margin is added to friction and local losses. For a gas, a wall temperature " +
    "corrects the friction. Nozzles are left out.",
  source: "Konstrukční návrh svazkových výměníků tepla (lecture notes), and the source of the chosen relation",
  keywords: ["dp", "tube side", "head loss", "friction", "tlaková ztráta v trubkách"],
  inputs: {
    side: structure(sideStructure, "Side in the tubes"),
    bundle,
    length,
    roughness: quantity("length", "Roughness", { symbol: "k", min: 0, default: "0 mm" }),
    method: { ...frictionMethod, minor: true },
    ...coefficients,
    acceleration: choice(
      "Acceleration",
      { included: "Included", omitted: "Left out" },
      { default: "included", minor: true },
    ),
    rise: { ...staticHead.inputs.rise, default: "0 m", minor: true },
    t_wall: quantity("temperature", "Wall temperature, for a gas", { symbol: "t_w", optional: true, minor: true }),
    margin,
  },
  outputs: {
    dp,
    ...parts,
    f: { ...f, minor: true },
    w: quantity("velocity", "Velocity in the tubes", { minor: true }),
  },
  compute(given, step) {
    const { side, t_wall, rise, margin, zeta_in, zeta_out, zeta_turn } = given;
    const { d_in, tube_count, tube_passes } = given.bundle;
    const state = meanState(side);
    const { rho, nu } = state;
    showProperties(state, step);
    const { w } = step.use(tubeVelocity, { m: side.m, rho, d_in, tube_count, tube_passes });
    const { Re } = step.use(reynolds, { w, l: d_in, nu });
    let { f } = step.use(frictionFactor, { Re, k_d: given.roughness / d_in, method: given.method });
    if (t_wall !== undefined && state.phase === "gas") f = step.use(wallCorrection, { f_0: f, t: state.t, t_wall }).f;
    else if (t_wall !== undefined) step.warn("The wall temperature is not used: its correction holds for gases only.");
    const { path, zeta } = step.use(wholePath, {
      zeta_in,
      zeta_out,
      zeta_turn,
      length: given.length,
      passes: tube_passes,
    });
    const dp_friction = step.use(frictionLoss, { f, length: path, d: d_in, rho, w }).dp;
    const dp_local = step.use(localLoss, { zeta, rho, w }).dp;
    const dp_acceleration = given.acceleration === "included" ? dropByAcceleration(side, rho * w, step) : 0;
    const dp_static = rise === 0 ? 0 : step.use(staticHead, { rho, rise }).dp;
    const { dp } = step.use(total, { dp_friction, dp_local, dp_acceleration, dp_static, margin });
    checkIncompressible(state, w, dp, step);
    return { dp, dp_friction, dp_local, dp_acceleration, dp_static, f, w };
  },
  figures: ({ dp_friction, dp_local, dp_acceleration, dp_static, margin }) => [
    partsOfDrop({
      Friction: dp_friction,
      "Local losses": dp_local,
      Acceleration: dp_acceleration,
      "Static head": dp_static,
      Margin: margin * (dp_friction + dp_local),
    }),
  ],
  example: {
    inputs: { side: airCoolerSide("cold"), bundle: airCoolerBank, length: "1.8227 m", acceleration: "omitted" },
    outputs: { dp: "105.0 Pa" },
    tolerance: 0.01,
    origin: "Model-computed by a separate script for P. Winter's air cooler (2011)",
  },
});
