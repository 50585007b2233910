import * as z from "zod/mini";

export const namePattern = /^[\p{L}\p{M}\p{N}_-]+$/u;

export const nameField = z
  .string()
  .check(
    z.maxLength(200, "A name may have 200 characters at most"),
    z.regex(namePattern, 'A name may hold only letters, digits, "_" and "-"'),
  );
export const textField = z.optional(z.string());
/** A value as a person types it: "20 mm", 0.8, "staggered". */
export const typedField = z.union([z.string(), z.number()]);

export function byName<T extends z.ZodMiniType>(entry: T): z.ZodMiniRecord<z.ZodMiniString<string>, T> {
  return z.record(nameField, entry);
}
