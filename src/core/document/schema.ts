import * as z from "zod";
import { byName, nameField as name, textField as text, typedField as typed } from "./fields.ts";
import { lessonSchema } from "./lesson.ts";
import { studySchema } from "./studies.ts";

// Every object is loose, so that keys this release does not know survive opening and saving.

export const formatVersion = 1;

/** `from` is "node.port" or "node.port.field". A bare "node" hands that node over as a method. */
const wire = z.looseObject({ from: z.string() });
const parameterUse = z.looseObject({ parameter: z.string() });
const input = z.union([z.string(), z.number(), wire, parameterUse, z.array(z.unknown()), z.looseObject({})]);

const range = z.looseObject({ of: z.string(), min: typed.optional(), max: typed.optional(), when: text, note: text });

/** How one port of one node is shown. On a Formula node it also declares the port. */
const portSettings = z.looseObject({
  label: text,
  symbol: text,
  unit: text,
  quantity: text,
  options: z.record(z.string(), z.string()).optional(),
  minor: z.boolean().optional(),
  /** A Formula's input that may stay empty, or a result that not every case has. */
  optional: z.boolean().optional(),
});

export const nodeSchema = z.looseObject({
  type: z.string(),
  label: text,
  note: text,
  /** For the type "subgraph": a key of the document's `subgraphs`. */
  graph: name.optional(),
  equations: z.array(z.string()).optional(),
  inputs: z.record(z.string(), input).optional(),
  ports: z.record(z.string(), portSettings).optional(),
  source: text,
  ranges: z.array(range).optional(),
  requires: z.array(z.looseObject({ that: z.string(), otherwise: z.string() })).optional(),
  /** For the type "table". A header such as "t [°C]" names a column and its unit; the first is looked up. */
  table: z.looseObject({ columns: z.array(z.string()), rows: z.array(z.array(z.number())) }).optional(),
});

export const parameterSchema = z.looseObject({
  label: text,
  description: text,
  value: z.union([typed, z.array(z.unknown())]).optional(),
  /** The ends and the step of the slider. A typed value may lie outside them. */
  min: typed.optional(),
  max: typed.optional(),
  step: typed.optional(),
  unit: text,
  /** Says what the value is where no port does, such as "temperature-difference". */
  quantity: text,
});

export const resultSchema = z.looseObject({
  label: text,
  from: z.string(),
  unit: text,
  /** Kept in view at all times, and shown on a subgraph's card. */
  main: z.boolean().optional(),
});

const box = { x: z.number(), y: z.number(), width: z.number().optional(), height: z.number().optional() };

const layout = z.looseObject({
  positions: z.record(z.string(), z.tuple([z.number(), z.number()])).optional(),
  frames: byName(z.looseObject({ title: text, ...box })).optional(),
});

const graphFields = {
  title: text,
  description: text,
  author: text,
  source: text,
  parameters: byName(parameterSchema).optional(),
  nodes: byName(nodeSchema),
  results: byName(resultSchema).optional(),
  /** Where the graph holds, in terms of its parameters and results. */
  ranges: z.array(range).optional(),
  notes: byName(z.looseObject({ text: z.string(), ...box })).optional(),
  layout: layout.optional(),
};

export const graphSchema = z.looseObject(graphFields);

export const documentSchema = z.looseObject({
  format: z.literal("heatwire"),
  version: z.literal(formatVersion),
  ...graphFields,
  subgraphs: byName(graphSchema).optional(),
  studies: byName(studySchema).optional(),
  units: z.enum(["SI", "US"]).optional(),
  lesson: lessonSchema.optional(),
});

export type Wire = z.infer<typeof wire>;
export type ParameterUse = z.infer<typeof parameterUse>;
export type Input = z.infer<typeof input>;
export type PortSettings = z.infer<typeof portSettings>;
export type GraphNode = z.infer<typeof nodeSchema>;
export type Parameter = z.infer<typeof parameterSchema>;
export type Result = z.infer<typeof resultSchema>;
export type Graph = z.infer<typeof graphSchema>;
export type GraphDocument = z.infer<typeof documentSchema>;

export const subgraphType = "subgraph";

export function isWire(value: unknown): value is Wire {
  return typeof (value as Partial<Wire> | undefined)?.from === "string";
}

export function isParameterUse(value: unknown): value is ParameterUse {
  return !isWire(value) && typeof (value as Partial<ParameterUse> | undefined)?.parameter === "string";
}
