import { type Engine, InputError, own, type Study, type StudyKind } from "../core/index.ts";
import { runCases } from "./cases.ts";
import { goalSeek } from "./goal-seek.ts";
import { optimize } from "./optimize.ts";
import { pareto } from "./pareto.ts";
import type { Progress, StudyReport } from "./report.ts";
import { sensitivity } from "./sensitivity.ts";
import { sweep } from "./sweep.ts";
import { compareVariants } from "./variants.ts";

const runners: Readonly<Record<StudyKind, (engine: Engine, study: Study, progress: Progress) => StudyReport>> = {
  sweep,
  optimize,
  pareto,
  "goal-seek": goalSeek,
  sensitivity,
  cases: runCases,
  variants: (engine, { variants = [] }) => compareVariants(engine, variants),
};

/** Runs a study, which leaves the engine at other values. Throws an `InputError` if the study is set up wrongly. */
export function runStudy(engine: Engine, study: Study, progress: Progress = () => {}): StudyReport {
  const runner = own(runners, study.kind);
  if (!runner) throw new InputError(`This Heatwire knows no study of the kind "${study.kind}". It stays in the file.`);
  return runner(engine, study, progress);
}
