import { canvasCommands } from "./canvas/commands.ts";
import { selectionCommands } from "./edits/commands.ts";
import { historyCommands } from "./edits/history-commands.ts";
import { lessonCommands, reportCommands } from "./lesson/commands.ts";
import { paletteCommands } from "./palette/commands.ts";
import { shareCommands } from "./share/commands.tsx";
import { fileCommands, pageCommands } from "./shell/commands.tsx";
import { tracingCommands } from "./tracing/commands.ts";
import type { Command } from "./ui/command.ts";

/** Every command, in the order of the menus. */
export const commands: readonly Command[] = [
  // Each part of the editor lists its own.
  ...fileCommands,
  ...reportCommands,
  ...shareCommands,
  ...historyCommands,
  ...paletteCommands,
  ...selectionCommands,
  ...canvasCommands,
  ...pageCommands,
  ...lessonCommands,
  ...tracingCommands,
];
