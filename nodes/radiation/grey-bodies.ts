import { defineNode, quantity } from "../../src/core/index.ts";
import { emissivity, greyBodyLaw } from "./alpha.ts";

const family = "Radiation";
const area = quantity("area", "Area", { symbol: "A", above: 0, default: "1 m2" });
const t_1 = quantity("temperature", "Temperature of body 1", { symbol: "T_1" });
const t_2 = quantity("temperature", "Temperature of body 2", { symbol: "T_2" });
const emissivity_1 = quantity("number", "Emissivity of body 1", { symbol: "ε_1", above: 0, max: 1, default: 0.8 });
const emissivity_2 = quantity("number", "Emissivity of body 2", { symbol: "ε_2", above: 0, max: 1, default: 0.8 });
const Q = quantity("power", "Net heat flow from 1 to 2");
const effective = { ...emissivity, label: "Effective emissivity", symbol: "ε_12" };

export const emission = defineNode({
  type: "radiation.emission",
  family,
  title: "Emission of a grey body",
  explanation:
    "All that a surface radiates at its temperature, before what it receives is taken off. A black body has ε = 1, " +
    "oxidised steel and most paints about 0.8 to 0.9, and bright metal 0.05 to 0.2.",
  source: greyBodyLaw,
  keywords: ["black body", "emissive power", "Stefan-Boltzmann", "vyzařování", "šedé těleso"],
  inputs: {
    t: quantity("temperature", "Surface temperature", { symbol: "T" }),
    emissivity: { ...emissivity, default: 1 },
    area,
  },
  outputs: { q: quantity("heat-flux", "Emitted flux"), Q: quantity("power", "Emitted power") },
  equations: ["q = emissivity * sigma_SB * t^4", "Q = q * area"],
  example: {
    inputs: { t: "1000 K", emissivity: 0.5, area: "2 m2" },
    outputs: { q: "28.352 kW/m2", Q: "56.704 kW" },
    origin: "A black body at 1000 K emits 56.704 kW/m², by CODATA's constant.",
  },
});

export const exchange = defineNode({
  type: "radiation.exchange",
  family,
  title: "Radiation with a view factor",
  explanation:
    "The net radiation between two surfaces that see each other only in part. The view factor is the share of body " +
    "1's radiation that reaches body 2. For two dull surfaces far apart, the effective emissivity is about ε₁ ε₂.",
  source: greyBodyLaw,
  keywords: ["shape factor", "configuration factor", "úhlový součinitel", "sálání"],
  inputs: {
    t_1,
    t_2,
    area: { ...area, label: "Area of body 1", symbol: "A_1" },
    view_factor: quantity("number", "View factor from 1 to 2", { symbol: "φ_12", min: 0, max: 1, default: 1 }),
    emissivity: { ...effective, default: 0.8 },
  },
  outputs: { Q },
  equations: ["Q = view_factor * emissivity * area * sigma_SB * (t_1^4 - t_2^4)"],
  example: {
    inputs: { t_1: "1000 K", t_2: "500 K", area: "2 m2", view_factor: 0.25, emissivity: 0.8 },
    outputs: { Q: "21.264 kW" },
    origin: "Model-computed: 0.4 m² times 15/16 of a black body's 56.704 kW/m².",
  },
});

export const parallelWalls = defineNode({
  type: "radiation.parallel-walls",
  family,
  title: "Two parallel walls",
  explanation:
    "The net radiation across a gap that is narrow beside the walls' size, with every reflection counted. The " +
    "brighter of the two surfaces decides it, which is why one sheet of foil insulates so well.",
  source: greyBodyLaw,
  keywords: ["plates", "gap", "grey bodies", "rovnoběžné stěny", "sálání"],
  inputs: { t_1, t_2, emissivity_1, emissivity_2, area },
  outputs: { Q, emissivity: effective },
  equations: [
    "emissivity = 1 / (1 / emissivity_1 + 1 / emissivity_2 - 1)",
    "Q = emissivity * area * sigma_SB * (t_1^4 - t_2^4)",
  ],
  example: {
    inputs: { t_1: "800 K", t_2: "500 K", emissivity_1: 0.2, emissivity_2: 0.7, area: "1 m2" },
    outputs: { Q: "3625.6 W" },
    origin: "Model-computed by summing the reflections one by one.",
  },
});

export const enclosure = defineNode({
  type: "radiation.enclosure",
  family,
  title: "A body in an enclosure",
  explanation:
    "The net radiation from a convex body (1) to the surface that surrounds it (2), such as a tube in a jacket. The " +
    "larger the enclosure, the less its own emissivity matters: in a hall, only that of the body counts.",
  source: greyBodyLaw,
  keywords: ["concentric", "room", "grey bodies", "uzavřený prostor", "sálání"],
  inputs: {
    t_1,
    t_2,
    emissivity_1,
    emissivity_2,
    area_1: quantity("area", "Area of the body", { symbol: "A_1", above: 0 }),
    area_2: quantity("area", "Area of the enclosure", { symbol: "A_2", above: 0 }),
  },
  outputs: { Q, emissivity: effective },
  equations: [
    "emissivity = 1 / (1 / emissivity_1 + area_1 / area_2 * (1 / emissivity_2 - 1))",
    "Q = emissivity * area_1 * sigma_SB * (t_1^4 - t_2^4)",
  ],
  requires: [
    {
      that: "area_1 <= area_2",
      otherwise: "A convex body of {area_1} does not fit in an enclosure of {area_2}. Body 1 is the inner one.",
    },
  ],
  example: {
    inputs: { t_1: "1000 K", t_2: "500 K", emissivity_1: 0.5, emissivity_2: 0.2, area_1: "1 m2", area_2: "2 m2" },
    outputs: { Q: "13.290 kW", emissivity: 0.25 },
    origin: "Model-computed from the network of radiation resistances: 1 + 1 + 2 per m².",
  },
});
