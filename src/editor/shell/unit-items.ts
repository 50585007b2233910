import { type Port, prettyUnit, unitChoices } from "../../core/index.ts";
import type { MenuItem } from "../ui/Menu.tsx";

/** Menu items for the units that a port can be shown in. Picking the chosen one again goes back to the usual unit. */
export function unitItems(port: Port, chosen: string | undefined, pick: (unit?: string) => void): MenuItem[] {
  const units = port.type.kind === "quantity" ? unitChoices(port.type.quantity).filter(Boolean) : [];
  return units.map((unit, i) => ({
    label: `Show in ${prettyUnit(unit)}`,
    checked: unit === chosen,
    startsGroup: i === 0,
    run: () => pick(unit === chosen ? undefined : unit),
  }));
}
