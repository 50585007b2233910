import { pointerPosition } from "../canvas/positions.ts";
import { useView } from "../state/view.ts";
import type { Command } from "../ui/command.ts";
import { openQuickSearch } from "./QuickSearch.tsx";

export const paletteCommands: readonly Command[] = [
  {
    label: "Add a node…",
    menu: "Edit",
    keys: ["Shift+A", "Ctrl+K", "/"],
    startsGroup: true,
    enabled: () => useView.getState().mode === "graph",
    run: () => openQuickSearch({ screen: { x: innerWidth / 2 - 240, y: 140 }, position: pointerPosition() }),
  },
];
