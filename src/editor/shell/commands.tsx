import { lazy } from "react";
import type { UnitSystem } from "../../core/index.ts";
import { currentDocument, edit } from "../state/document.ts";
import { useView } from "../state/view.ts";
import { chooseFile, save, saveAs } from "../storage/files.ts";
import { openTemplate } from "../storage/open.ts";
import type { Command } from "../ui/command.ts";
import { openDialog } from "../ui/Dialog.tsx";
import { isDark, prefer, switchTheme, usePreferences } from "./preferences.ts";
import { toggleSheet } from "./results/sheet.ts";

const Gallery = lazy(() => import("./Gallery.tsx"));
const Shortcuts = lazy(() => import("./Shortcuts.tsx"));
const Recent = lazy(() => import("../storage/Recent.tsx"));

export const openGallery = (): void => openDialog("Templates", <Gallery />, { wide: true });

export function showUnits(units: UnitSystem): void {
  if (units !== (currentDocument().units ?? "SI"))
    edit("Change units", (document) => Object.assign(document, { units }));
}

export function toggleStudies(): void {
  const { mode, studiesOpen } = useView.getState();
  useView.setState(mode === "form" ? { mode: "graph", studiesOpen: true } : { studiesOpen: !studiesOpen });
}

async function startNew(): Promise<void> {
  await openTemplate("");
  useView.setState({ mode: "graph" });
}

export const fileCommands: readonly Command[] = [
  { label: "New", menu: "File", run: startNew },
  { label: "New from a template…", menu: "File", run: openGallery },
  { label: "Open…", menu: "File", keys: ["Ctrl+O"], whileTyping: true, startsGroup: true, run: chooseFile },
  { label: "Recent documents…", menu: "File", run: () => openDialog("Recent documents", <Recent />) },
  { label: "Save", menu: "File", keys: ["Ctrl+S"], whileTyping: true, startsGroup: true, run: save },
  { label: "Save as…", menu: "File", keys: ["Ctrl+Shift+S"], whileTyping: true, run: saveAs },
];

const panel = (label: string, keys: string, side: "leftOpen" | "rightOpen"): Command => ({
  label,
  menu: "View",
  keys: [keys],
  startsGroup: side === "leftOpen",
  enabled: () => useView.getState().mode !== "form",
  checked: () => usePreferences.getState()[side],
  run: () => prefer({ [side]: !usePreferences.getState()[side] }),
});

const isUS = (): boolean => currentDocument().units === "US";
const hasSheets = (): boolean => useView.getState().mode !== "form";

export const pageCommands: readonly Command[] = [
  panel("Left panel", "[", "leftOpen"),
  panel("Right panel", "]", "rightOpen"),
  { label: "All results", menu: "View", keys: ["R"], enabled: hasSheets, run: () => toggleSheet("results") },
  { label: "Problems", menu: "View", keys: ["P"], enabled: hasSheets, run: () => toggleSheet("problems") },
  { label: "US units", menu: "View", startsGroup: true, checked: isUS, run: () => showUnits(isUS() ? "SI" : "US") },
  { label: "Dark theme", menu: "View", checked: isDark, run: switchTheme },
  {
    label: "Keyboard shortcuts",
    menu: "Help",
    keys: ["?"],
    run: () => openDialog("Keyboard shortcuts", <Shortcuts />, { wide: true }),
  },
];
