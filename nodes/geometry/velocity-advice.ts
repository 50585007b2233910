import { choice, defineNode, formatQuantity, quantity } from "../../src/core/index.ts";

const services = {
  "water-in-tubes": { label: "Water in tubes", usual: [0.3, 1] },
  "steam-water-in-tubes": { label: "Steam and water in horizontal tubes", usual: [1, 3] },
  "steam-in-tubes": { label: "Steam in tubes", usual: [0, 30] },
  "gas-in-tubes": { label: "Gas in tubes", usual: [10, 15] },
  "clean-gas-across": { label: "Air or clean gas across tubes", usual: [8, 15] },
  "dusty-gas-across": { label: "Dusty gas across tubes", usual: [5, 10] },
  "water-across": { label: "Water across tubes", usual: [0.2, 0.8] },
} as const;

type Service = keyof typeof services;

const labels = Object.fromEntries(Object.entries(services).map(([name, { label }]) => [name, label]));
const speed = (w: number): string => formatQuantity(w, "velocity");

export const velocityAdvice = defineNode({
  type: "flow.velocity-advice",
  family: "Geometry",
  title: "Advice on velocity",
  explanation:
    "Compares a velocity with what is usual in boilers and their tube banks, and warns outside that. A faster " +
    "stream needs less area but loses more pressure and wears the tubes; a slower one lets deposits settle.",
  source: "Konstrukční návrh svazkových výměníků tepla (lecture notes)",
  keywords: ["recommended velocity", "erosion", "speed", "doporučená rychlost"],
  inputs: {
    w: quantity("velocity", "Velocity", { min: 0 }),
    service: choice("What flows where", labels as Record<Service, string>, { default: "water-in-tubes" }),
  },
  outputs: {
    w_max: quantity("velocity", "Highest usual velocity"),
    w_min: quantity("velocity", "Lowest usual velocity"),
  },
  compute({ w, service }, step) {
    const { label, usual } = services[service];
    const [w_min, w_max] = usual;
    const band = `${label}: ${w_min > 0 ? speed(w_min) : "up"} to ${speed(w_max)} is usual.`;
    step.note(band);
    if (w < w_min) step.warn(`${speed(w)} is slow, so the film is poor and deposits may settle. ${band}`);
    if (w > w_max) step.warn(`${speed(w)} is fast, so look at the pressure drop and at wear. ${band}`);
    return { w_max, w_min };
  },
  example: {
    inputs: { w: "12 m/s", service: "gas-in-tubes" },
    outputs: { w_min: "10 m/s", w_max: "15 m/s" },
    origin: "The table in the source",
  },
});
