import { InputError, namePattern } from "../../core/index.ts";

/** The name that was typed in place of `present`. Throws an `InputError`, for the field to show, if it will not do. */
export function checkName(text: string, present: string, taken: object | undefined): string {
  const name = text.trim();
  if (!namePattern.test(name) || name.length > 200) throw new InputError('A name may hold only letters, digits, "_" and "-".');
  if (name !== present && name in (taken ?? {})) throw new InputError(`"${name}" is taken. Choose another name.`);
  return name;
}
