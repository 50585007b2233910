import * as z from "zod/mini";
import { recordSchema, type Write } from "./records.ts";

// A page that is closing cannot wait for IndexedDB. It leaves its last writes in localStorage, which answers at once,
// and the next page to start carries them over.

const prefix = "heatwire.rescue.";
const writeSchema = z.looseObject({ id: z.string(), follows: z.array(z.string()), record: recordSchema });

function attempt<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}

/** Tells whether there was room for it. */
export function leaveRescue(write: Write): boolean {
  const text = JSON.stringify(write, (key, value) => (key === "handle" ? undefined : value));
  return attempt(() => localStorage.setItem(prefix + write.record.stamp, text) ?? true) ?? false;
}

export function dropRescues({ follows, record }: Write): void {
  for (const stamp of [...follows, record.stamp]) attempt(() => localStorage.removeItem(prefix + stamp));
}

/** Oldest first. One that cannot be read stays where it is. */
export function rescues(): Write[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix))) ?? [];
  return keys
    .flatMap((key) => attempt(() => writeSchema.parse(JSON.parse(localStorage[key]))) ?? [])
    .sort((a, b) => a.record.savedAt - b.record.savedAt);
}
