import { type Engine, InputError, own, type PlainProblem, type Study } from "../core/index.ts";
import { about, type Column, inUnit, readValue, spelled, type Value } from "./column.ts";
import { hasError, type Progress, refuseIfTooMany, type StudyReport, tally } from "./report.ts";
import { inputColumn, Subject } from "./subject.ts";

/** One run for each case. An input that a case leaves out keeps the graph's value, and the case says so. */
export function runCases(engine: Engine, study: Study, progress: Progress): StudyReport {
  const { cases = [] } = study;
  if (cases.length === 0) throw new InputError("There are no cases yet. Paste a table, or read one from a CSV file.");
  refuseIfTooMany(cases.length);
  const subject = new Subject(engine, study);
  const columns = new Map<string, Column>();
  for (const { values } of cases) {
    for (const [name, typed] of Object.entries(values)) {
      if (!columns.has(name))
        columns.set(name, inUnit(inputColumn(engine, name), String(typed).replace(/^\S+\s*/, "")));
    }
  }
  const inputs = [...columns.values()];
  const present = subject.present(inputs);
  const points = cases.map(({ label, values }, index) => {
    const parameters: Record<string, Value> = {};
    const remarks: PlainProblem[] = [];
    for (const column of inputs) {
      const { name } = column;
      const [typed, kept] = [own(values, name), own(present.parameters, name)];
      const place = `Case ${label ?? index + 1}, ${name}`;
      if (typed !== undefined) parameters[name] = about(place, () => readValue(column, typed));
      else if (kept === undefined || !own(engine.document.parameters, name))
        throw new InputError(`${place}: The value is empty.`);
      else {
        parameters[name] = kept;
        remarks.push({
          severity: "warning",
          node: "",
          message: `${name} is empty, so the graph's ${spelled(column, kept)} is used.`,
        });
      }
    }
    const point = subject.run(parameters);
    progress((index + 1) / cases.length);
    return { label, ...point, problems: [...point.problems, ...remarks] };
  });
  const { outputs, limits } = subject;
  return { inputs, outputs, limits, points, succeeded: !points.some(hasError), summary: tally(points, "case") };
}
