import * as z from "zod";

export const namePattern = /^[\p{L}\p{M}\p{N}_-]+$/u;

export const nameField = z.string().max(200).regex(namePattern, 'A name may hold only letters, digits, "_" and "-"');
export const textField = z.string().optional();
/** A value as a person types it: "20 mm", 0.8, "staggered". */
export const typedField = z.union([z.string(), z.number()]);

export function byName<T extends z.ZodType>(entry: T): z.ZodRecord<z.ZodString, T> {
  return z.record(nameField, entry);
}
