import type { Engine, Study } from "../core/index.ts";
import type { Value } from "./column.ts";
import { hasError, type Progress, refuseIfTooMany, type StudyPoint, type StudyReport, tally } from "./report.ts";
import { Subject } from "./subject.ts";
import { combinations, indicesOf, variablesOf } from "./variable.ts";

export const defaultSteps = 11;

export function pointsInSweep(engine: Engine, { vary }: Study): number {
  return combinations(variablesOf(engine, vary, defaultSteps));
}

/** Every combination of the values, the last parameter changing fastest. */
export function sweep(engine: Engine, study: Study, progress: Progress): StudyReport {
  const variables = variablesOf(engine, study.vary, defaultSteps);
  const total = combinations(variables);
  refuseIfTooMany(total);
  const subject = new Subject(engine, study);
  const inputs = variables.map(({ column }) => column);
  // A change of a choice compiles the graph anew, so choices change last, wherever their rows stand.
  const order = variables.toSorted((a, b) => Number(Boolean(a.column.quantity)) - Number(Boolean(b.column.quantity)));
  const points = new Array<StudyPoint>(total);
  for (let done = 0; done < total; done++) {
    const indices = indicesOf(order, done);
    const parameters: Record<string, Value> = {};
    let row = 0;
    for (const variable of variables) {
      const index = indices[order.indexOf(variable)] as number;
      parameters[variable.column.name] = variable.at(index);
      row = row * variable.count + index;
    }
    points[row] = subject.run(parameters);
    progress((done + 1) / total);
  }
  const { outputs, limits } = subject;
  return {
    inputs,
    outputs,
    limits,
    points,
    succeeded: !points.every(hasError),
    summary: tally(points, "point"),
  };
}
