import { selectionCommands } from "./edits/commands.ts";
import { historyCommands } from "./edits/history-commands.ts";
import { paletteCommands } from "./palette/commands.ts";
import type { Command } from "./ui/command.ts";

/** Every command, in the order of the menus. */
export const commands: readonly Command[] = [
  // Each part of the editor lists its own.
  ...historyCommands,
  ...paletteCommands,
  ...selectionCommands,
];
