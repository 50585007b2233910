import * as z from "zod";
import { textField as text, typedField as typed } from "./fields.ts";

// A `parameter` is a parameter's name or "node.port". A `result` is a result's name, "node.port" or a parameter.

/** A range, `steps` evenly spaced values of it, or a list of `values`. An end left out is that of the slider. */
const varied = z.looseObject({
  parameter: z.string(),
  from: typed.optional(),
  to: typed.optional(),
  steps: z.number().optional(),
  values: z.array(typed).optional(),
  /** Only whole numbers, for a port that is no count. */
  whole: z.boolean().optional(),
});

const goal = z.looseObject({ result: z.string(), aim: z.enum(["minimize", "maximize"]) });
const constraint = z.looseObject({ result: z.string(), min: typed.optional(), max: typed.optional() });
const byParameter = z.record(z.string(), typed);
const operatingCase = z.looseObject({ label: text, values: byParameter });

/** A design as it was when pinned. Its results are kept, because the graph may have been rewired since. */
const variant = z.looseObject({ label: text, values: byParameter, results: byParameter, fault: text });

export const studyKinds = ["sweep", "optimize", "pareto", "goal-seek", "sensitivity", "cases", "variants"] as const;

export const studySchema = z.looseObject({
  /** One of `studyKinds`. A study of another kind is kept, and not run. */
  kind: z.string(),
  title: text,
  description: text,
  vary: z.array(varied).optional(),
  goals: z.array(goal).optional(),
  constraints: z.array(constraint).optional(),
  target: z.looseObject({ result: z.string(), value: typed }).optional(),
  /** The results to chart. */
  show: z.array(z.looseObject({ result: z.string() })).optional(),
  /** How far a sensitivity study moves each parameter: a share of its value, or a difference for a temperature. */
  change: z.looseObject({ share: typed.optional(), temperature: typed.optional() }).optional(),
  seed: z.number().optional(),
  cases: z.array(operatingCase).optional(),
  variants: z.array(variant).optional(),
});

export type StudyKind = (typeof studyKinds)[number];
export type Study = z.infer<typeof studySchema>;
export type Varied = z.infer<typeof varied>;
export type Goal = z.infer<typeof goal>;
export type Constraint = z.infer<typeof constraint>;
export type OperatingCase = z.infer<typeof operatingCase>;
export type Variant = z.infer<typeof variant>;
