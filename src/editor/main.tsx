import "@fontsource-variable/inter/wght.css";
import "./ui/theme.css";
import "./ui/controls.css";
import "./ui/overlays.css";
import { createRoot } from "react-dom/client";
import { commands } from "./commands.ts";
import { watchClipboard } from "./edits/clipboard.ts";
import { watchConcealment } from "./lesson/exercise/state.ts";
import { watchLibrary } from "./library/store.ts";
import { App } from "./shell/App.tsx";
import { applyTheme } from "./shell/preferences.ts";
import { start } from "./storage/start.ts";
import { dispatchKey } from "./ui/command.ts";

applyTheme();
watchConcealment();
void start().finally(() => {
  addEventListener("keydown", (event) => dispatchKey(event, commands));
  watchClipboard();
  watchLibrary();
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
});
