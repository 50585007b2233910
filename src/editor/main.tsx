import "@fontsource-variable/inter/wght.css";
import "./ui/theme.css";
import "./ui/controls.css";
import "./ui/overlays.css";
import { createRoot } from "react-dom/client";
import { readTemplate, templateNames } from "../../templates/index.ts";
import { emptyDocument } from "../core/index.ts";
import { commands } from "./commands.ts";
import { App } from "./shell/App.tsx";
import { showDocument } from "./state/document.ts";
import { dispatchKey } from "./ui/command.ts";

const asked = new URLSearchParams(location.search).get("template") ?? "regenerator";
showDocument(readTemplate(asked) ?? readTemplate(templateNames[0] ?? "") ?? emptyDocument());
addEventListener("keydown", (event) => dispatchKey(event, commands));
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
