import { lazy, type ReactNode } from "react";
import { useMarks } from "../canvas/marks.ts";
import { useTracing } from "../tracing/state.ts";
import { useExercise } from "./exercise/state.ts";

const ExerciseBar = lazy(() => import("./exercise/ExerciseBar.tsx"));
const StructureBar = lazy(() => import("../tracing/StructureBar.tsx"));
const TraceBar = lazy(() => import("../tracing/TraceBar.tsx"));

/** One bar for each switch that changes what the page shows, with the way to turn it off. */
export function TeachingBars(): ReactNode {
  const exercise = useExercise(({ running }) => running);
  const structure = useMarks(({ structureOnly }) => structureOnly);
  const tracing = useTracing(({ on }) => on);
  return (
    <>
      {exercise && <ExerciseBar />}
      {structure && <StructureBar />}
      {tracing && <TraceBar />}
    </>
  );
}
