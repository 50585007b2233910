import { type Exercise, quantityIn, type Term } from "../../../core/index.ts";
import { outputOrigin } from "../../../core/teaching/index.ts";
import { currentDocument, type EditOptions, edit, engine } from "../../state/document.ts";
import { notify } from "../../state/notices.ts";
import type { MenuItem } from "../../ui/Menu.tsx";
import { runExercise, useExercise } from "./state.ts";

/** A subgraph's result is saved as the value inside, which renaming and ungrouping keep track of. */
function nameOf(path: string, port: string): string {
  const origin = outputOrigin(engine, path, port) ?? { path, port };
  return `${origin.path}.${origin.port}`;
}

export function exerciseOn(path: string, port: string): Exercise | undefined {
  const name = nameOf(path, port);
  return currentDocument().lesson?.exercises?.find(({ value }) => value === name);
}

export function removeExercise(name: string): void {
  edit("Remove an exercise", ({ lesson }) => {
    if (lesson) lesson.exercises = lesson.exercises?.filter(({ value }) => value !== name);
  });
}

export function toggleExercise(path: string, port: string): void {
  const value = nameOf(path, port);
  if (exerciseOn(path, port)) removeExercise(value);
  else
    edit("Add an exercise", (document) => {
      document.lesson = { ...document.lesson, exercises: [...(document.lesson?.exercises ?? []), { value }] };
    });
}

export function changeExercise(name: string, change: Partial<Exercise>, options?: EditOptions): void {
  edit(
    "Change an exercise",
    ({ lesson }) => Object.assign(lesson?.exercises?.find(({ value }) => value === name) ?? {}, change),
    options,
  );
}

export function setOpensAsExercise(opens: boolean): void {
  edit("Change how the file opens", (document) => {
    document.lesson = { ...document.lesson, opensAsExercise: opens || undefined };
  });
}

/** For the menu of an output. */
export function exerciseItems(path: string, { name, port }: Term): MenuItem[] {
  if (!quantityIn(port.type)) return [];
  const checked = exerciseOn(path, name) !== undefined;
  const run = (): void => {
    toggleExercise(path, name);
    if (checked || useExercise.getState().running) return;
    const action = { label: "Start it", run: () => runExercise(true) };
    notify(`${port.label || name} will be hidden once the exercise is started.`, { action });
  };
  return [{ label: "Ask for it in the exercise", checked, run }];
}
