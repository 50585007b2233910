import { defineNode, quantity } from "../../src/core/index.ts";
import { alpha, Gr, incropera, Nu, Pr, Re } from "./criteria.ts";

const common = { family: "Numbers", source: incropera };
const l = quantity("length", "Characteristic length", { above: 0 });
const nu = quantity("diffusivity", "Kinematic viscosity", { above: 0 });
const lambda = quantity("conductivity", "Thermal conductivity", { above: 0 });
const cp = quantity("specific-heat", "Specific heat capacity", { symbol: "c_p", above: 0 });

export const reynolds = defineNode({
  ...common,
  type: "number.reynolds",
  title: "Reynolds number",
  explanation:
    "Inertia against friction in a flow. In a tube the length is the bore, and the flow is laminar up to about " +
    "2300 and fully turbulent from 10 000. Across tubes the length is their outer diameter.",
  keywords: ["Re", "laminar", "turbulent", "Reynoldsovo číslo", "kritérium"],
  inputs: { w: quantity("velocity", "Velocity", { min: 0 }), l, nu },
  outputs: { Re: quantity("number", "Reynolds number") },
  equations: ["Re = w * l / nu"],
  example: {
    inputs: { w: "5 m/s", l: "20 mm", nu: "7.748e-6 m2/s" },
    outputs: { Re: 12906 },
    origin: "Printed in Kučera (2023)",
  },
});

export const prandtl = defineNode({
  ...common,
  type: "number.prandtl",
  title: "Prandtl number",
  explanation: "How fast a fluid spreads momentum against how fast it spreads heat: 0.7 for air, hundreds for oil.",
  keywords: ["Pr", "Prandtlovo číslo", "kritérium"],
  inputs: { mu: quantity("viscosity", "Dynamic viscosity", { above: 0 }), cp, lambda },
  outputs: { Pr },
  equations: ["Pr = mu * cp / lambda"],
  example: {
    inputs: { mu: "18.46e-6 Pa*s", cp: "1007 J/(kg*K)", lambda: "0.0263 W/(m*K)" },
    outputs: { Pr: "0.707" },
    origin: "Air at 300 K, as Incropera and DeWitt tabulate it",
  },
});

export const grashof = defineNode({
  ...common,
  type: "number.grashof",
  title: "Grashof number",
  explanation:
    "Buoyancy against friction: it is to free convection what the Reynolds number is to forced. Only the size of " +
    "the temperature difference counts, not its sign.",
  keywords: ["Gr", "buoyancy", "natural convection", "Grashofovo číslo", "kritérium"],
  inputs: {
    beta: quantity("expansion", "Expansion coefficient"),
    dt: quantity("temperature-difference", "Difference between wall and fluid"),
    l,
    nu,
  },
  outputs: { Gr },
  equations: ["Gr = g_n * abs(beta * dt) * l^3 / nu^2"],
  example: {
    inputs: { beta: "0.000933 1/K", dt: "178.2 K", l: "0.9144 m", nu: "1.636e-5 m2/s" },
    outputs: { Gr: 4.6575e9 },
    origin: "Model-computed by a separate script",
  },
});

export const rayleigh = defineNode({
  ...common,
  type: "number.rayleigh",
  title: "Rayleigh number",
  explanation: "The product on which free convection depends. Along a wall the flow turns turbulent near 10⁹.",
  keywords: ["Ra", "natural convection", "Rayleighovo číslo"],
  inputs: { Gr, Pr },
  outputs: { Ra: quantity("number", "Rayleigh number") },
  equations: ["Ra = Gr * Pr"],
  example: { inputs: { Gr: 2e6, Pr: 0.7 }, outputs: { Ra: 1.4e6 }, origin: "The definition" },
});

export const graetz = defineNode({
  ...common,
  type: "number.graetz",
  title: "Graetz number",
  explanation:
    "How far laminar flow in a tube is from a settled temperature profile. Above about 20, the entry region " +
    "raises the film coefficient noticeably.",
  keywords: ["Gz", "entry length", "Graetzovo číslo"],
  inputs: {
    Re,
    Pr,
    d: quantity("length", "Bore", { above: 0 }),
    length: quantity("length", "Tube length", { symbol: "L", above: 0 }),
  },
  outputs: { Gz: quantity("number", "Graetz number") },
  equations: ["Gz = Re * Pr * d / length"],
  example: { inputs: { Re: 1000, Pr: 5, d: "20 mm", length: "2 m" }, outputs: { Gz: 50 }, origin: "The definition" },
});

export const fourier = defineNode({
  ...common,
  type: "number.fourier",
  title: "Fourier number",
  explanation: "Time, measured by how long heat needs to soak through a length. Near 1, a body has all but settled.",
  keywords: ["Fo", "transient", "thermal diffusivity", "Fourierovo číslo", "teplotní vodivost"],
  inputs: {
    lambda,
    rho: quantity("density", "Density", { above: 0 }),
    cp,
    time: quantity("time", "Time", { symbol: "τ", min: 0 }),
    l,
  },
  outputs: {
    Fo: quantity("number", "Fourier number"),
    a: quantity("diffusivity", "Thermal diffusivity", { minor: true }),
  },
  equations: ["a = lambda / (rho * cp)", "Fo = a * time / l^2"],
  example: {
    inputs: { lambda: "40 W/(m*K)", rho: "8000 kg/m3", cp: "500 J/(kg*K)", time: "10 s", l: "10 mm" },
    outputs: { Fo: 1 },
    origin: "The definition, with a diffusivity of 10 mm²/s",
  },
});

export const nusselt = defineNode({
  ...common,
  type: "number.nusselt",
  title: "Nusselt number",
  explanation: "A film coefficient over what conduction alone would carry through the characteristic length.",
  keywords: ["Nu", "Nusseltovo číslo", "kritérium"],
  inputs: { alpha, l, lambda },
  outputs: { Nu },
  equations: ["Nu = alpha * l / lambda"],
  example: {
    inputs: { alpha: "35.7 W/(m2*K)", l: "28 mm", lambda: "0.02803 W/(m*K)" },
    outputs: { Nu: 35.7 },
    tolerance: 2e-3,
    origin: "Printed in Winter (2011)",
  },
});

export const alphaFromNusselt = defineNode({
  ...common,
  type: "film.alpha",
  title: "Film coefficient from Nu",
  explanation:
    "Turns a Nusselt number into a film coefficient. Use the same length as the relation that gave it. A layer " +
    "of still fluid of thickness δ would resist heat as much as the film does.",
  keywords: [
    "h",
    "alpha",
    "htc",
    "přestup",
    "heat transfer coefficient",
    "boundary layer",
    "součinitel přestupu tepla",
    "mezní vrstva",
  ],
  inputs: { Nu, lambda, l },
  outputs: { alpha, delta: quantity("length", "Thickness of the equivalent still layer", { minor: true }) },
  equations: ["alpha = Nu * lambda / l", "delta = lambda / alpha"],
  example: {
    inputs: { Nu: 52.1, lambda: "0.030 W/(m*K)", l: "30 mm" },
    outputs: { alpha: "52.1 W/(m2*K)" },
    origin: "Printed in Winter (2011)",
  },
});

export const filmTemperature = defineNode({
  ...common,
  type: "film.temperature",
  title: "Film temperature",
  explanation: "Midway between wall and fluid. Relations for plates and for free convection take properties here.",
  keywords: ["reference temperature", "mean temperature", "určující teplota"],
  inputs: {
    t_wall: quantity("temperature", "Wall temperature", { symbol: "t_w" }),
    t_fluid: quantity("temperature", "Fluid temperature", { symbol: "t_f" }),
  },
  outputs: { t_film: quantity("temperature", "Film temperature", { symbol: "t_m" }) },
  equations: ["t_film = (t_wall + t_fluid) / 2"],
  example: { inputs: { t_wall: "80 °C", t_fluid: "0 °C" }, outputs: { t_film: "40 °C" }, origin: "The definition" },
});
