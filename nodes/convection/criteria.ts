import { quantity } from "../../src/core/index.ts";

/** The ports that the relations share. */
export const Re = quantity("number", "Reynolds number", { above: 0 });
export const Pr = quantity("number", "Prandtl number", { above: 0 });
export const Gr = quantity("number", "Grashof number", { min: 0 });
export const Nu = quantity("number", "Nusselt number", { above: 0 });
export const Pr_wall = quantity("number", "Prandtl number at the wall", { symbol: "Pr_w", above: 0 });
export const mu_ratio = quantity("number", "Viscosity over that at the wall", {
  symbol: "μ/μ_w",
  above: 0,
  default: 1,
});
export const d_L = quantity("number", "Bore over length", { symbol: "d/L", min: 0, default: 0 });
export const alpha = quantity("heat-transfer-coefficient", "Heat transfer coefficient", { above: 0 });

export const incropera = "F. P. Incropera and D. P. DeWitt, Fundamentals of Heat and Mass Transfer";
export const boilerMethod =
  "Thermal Calculation of Boiler Units: Normative Method (1973), after T. Dlouhý, Výpočty kotlů a spalinových výměníků";
export const checkedWithHt = "Model-computed apart from this code; agrees with C. Bell's library ht 1.0.7";
export const modelComputed = "Model-computed by a separate script";
