import { useView } from "../state/view.ts";
import type { Command } from "../ui/command.ts";
import { removeNodes } from "./nodes.ts";

/** What can be done with the selected nodes. */
export const selectionCommands: readonly Command[] = [
  {
    label: "Delete",
    menu: "Edit",
    keys: ["Delete", "Backspace", "X"],
    enabled: () => useView.getState().mode === "graph" && useView.getState().selection.length > 0,
    run: () => removeNodes(useView.getState().path, useView.getState().selection),
  },
];
