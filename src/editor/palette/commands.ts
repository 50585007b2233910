import { toScreen } from "../canvas/camera.ts";
import { pointerPosition } from "../canvas/positions.ts";
import { searchAt } from "../canvas/search.ts";
import { useView } from "../state/view.ts";
import type { Command } from "../ui/command.ts";

export const paletteCommands: readonly Command[] = [
  {
    label: "Add a node…",
    menu: "Edit",
    keys: ["Shift+A", "Ctrl+K", "/"],
    startsGroup: true,
    enabled: () => useView.getState().mode === "graph",
    run: () => searchAt(toScreen(pointerPosition())),
  },
];
