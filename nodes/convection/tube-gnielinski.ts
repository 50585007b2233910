import { choice, defineNode, quantity } from "../../src/core/index.ts";
import { checkedWithHt, d_L, modelComputed, Nu, Pr, Re } from "./criteria.ts";

export const tubeGnielinski = defineNode({
  type: "tube.gnielinski",
  family: "Convection",
  title: "Gnielinski, in a tube",
  explanation:
    "The mean Nusselt number in a round tube, for any flow. Laminar flow holds to Re = 2300 and turbulent flow " +
    "from 10 000, both with the gain of the entry region. Between them the result is a straight line from the one " +
    "to the other, so it has no jump. The length in Re and Nu is the bore.",
  source: "V. Gnielinski, Heat Transfer in Pipe Flow, VDI Heat Atlas, chapter G1",
  keywords: ["Nu", "pipe", "laminar", "transition", "turbulent", "VDI", "přestup v trubce"],
  inputs: { Re, Pr, d_L },
  locals: {
    z: quantity("number", "Graetz number of the laminar flow"),
    Nu_lam: quantity("number", "Laminar Nusselt number"),
    Re_t: quantity("number", "Reynolds number of the turbulent flow"),
    xi: quantity("number", "Friction factor of a smooth tube"),
    Nu_turb: quantity("number", "Turbulent Nusselt number"),
    gamma: quantity("number", "Share of the way through the transition"),
  },
  outputs: { Nu },
  equations: [
    "z = min(Re, 2300) * Pr * d_L",
    "Nu_lam = cbrt(3.66^3 + 0.7^3 + (1.615 * cbrt(z) - 0.7)^3 + ((2 / (1 + 22 * Pr))^(1/6) * sqrt(z))^3)",
    "Re_t = max(Re, 10000)",
    "xi = (1.8 * log(Re_t) - 1.5)^-2",
    "Nu_turb = xi / 8 * Re_t * Pr * (1 + d_L^(2/3)) / (1 + 12.7 * sqrt(xi / 8) * (Pr^(2/3) - 1))",
    "gamma = (Re - 2300) / (10000 - 2300)",
    "Nu = if(Re <= 2300, Nu_lam, Re >= 10000, Nu_turb, (1 - gamma) * Nu_lam + gamma * Nu_turb)",
  ],
  ranges: [
    { of: "Re", max: 1e6 },
    { of: "Pr", min: 0.6, max: 1000 },
    { of: "d_L", max: 1, note: "The tube is shorter than its bore." },
  ],
  example: { inputs: { Re: 4510, Pr: 15.2, d_L: 0.00418 }, outputs: { Nu: 40.339 }, origin: modelComputed },
});

export const tubeGnielinskiSimple = defineNode({
  type: "tube.gnielinski-simple",
  family: "Convection",
  title: "Gnielinski, short forms",
  explanation:
    "Two power laws that follow Gnielinski's full relation for turbulent flow in a tube: one for gases, one for " +
    "liquids. At low Reynolds numbers they fall to zero and below, and then give no result.",
  source: "V. Gnielinski, New Equations for Heat and Mass Transfer in Turbulent Pipe and Channel Flow (1976)",
  keywords: ["Nu", "pipe", "turbulent", "přestup v trubce"],
  inputs: { Re, Pr, d_L, form: choice("Form", { gas: "For gases", liquid: "For liquids" }) },
  locals: { Nu_0: quantity("number", "Nusselt number of a long tube") },
  outputs: { Nu },
  equations: [
    'Nu_0 = if(form == "gas", 0.0214 * (Re^0.8 - 100) * Pr^0.4, 0.012 * (Re^0.87 - 280) * Pr^0.4)',
    "Nu = Nu_0 * (1 + d_L^(2/3))",
  ],
  ranges: [
    { of: "Re", min: 1e4, max: 5e6, when: 'form == "gas"' },
    { of: "Pr", min: 0.5, max: 1.5, when: 'form == "gas"' },
    { of: "Re", min: 3000, max: 1e6, when: 'form == "liquid"' },
    { of: "Pr", min: 1.5, max: 500, when: 'form == "liquid"' },
  ],
  example: {
    inputs: { Re: 11200, Pr: 1.03, d_L: 0.0411, form: "gas" },
    outputs: { Nu: 39.629 },
    origin: checkedWithHt,
  },
});
