import { type GraphDocument, own, readDocument } from "../src/core/index.ts";

const files = import.meta.glob<string>("./*.json", { query: "?raw", import: "default", eager: true });

export const templateNames: readonly string[] = Object.keys(files)
  .map((path) => path.slice(2, -5))
  .sort();

/** A fresh copy of a shipped graph; nothing if there is none of that name. */
export function readTemplate(name: string): GraphDocument | undefined {
  const text = own(files, `./${name}.json`);
  return text === undefined ? undefined : readDocument(text);
}
