import { engine } from "../state/document.ts";
import { editFor, editOrThrow } from "./apply.ts";
import { tellOfDefaults } from "./emptied.ts";
import { removeParameterIn, removeResultIn } from "./recipes/remove.ts";
import { renameParameterIn, renameResultIn } from "./recipes/rename.ts";

/** Every reference follows. Throws an `InputError` if the name cannot be used. */
export function renameParameter(graphPath: string, name: string, to: string): void {
  editOrThrow("Rename parameter", (document) => renameParameterIn(document, graphPath, name, to));
}

/** Every reference follows. Throws an `InputError` if the name cannot be used. */
export function renameResult(graphPath: string, name: string, to: string): void {
  editOrThrow("Rename result", (document) => renameResultIn(document, graphPath, name, to));
}

/** The inputs that used it keep its value, typed in. */
export function removeParameter(graphPath: string, name: string): void {
  tellOfDefaults(editFor("Remove parameter", (document) => removeParameterIn(document, engine, graphPath, name)) ?? []);
}

export function removeResult(graphPath: string, name: string): void {
  tellOfDefaults(editFor("Remove result", (document) => removeResultIn(document, graphPath, name)) ?? []);
}
