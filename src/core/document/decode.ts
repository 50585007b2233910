import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > limits.fileBytes) throw new InputError(`It is larger than the limit of ${limits.fileBytes / 1e6} MB.`);
}

function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** Reads a file as editors and spreadsheets save it: UTF-8 or UTF-16, and failing those Windows-1250. */
export function decodeText(bytes: Uint8Array): string {
  refuseIfTooLarge(bytes.length);
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    // As a stream, so that a file cut off inside a character still counts as UTF-8.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder("windows-1250").decode(bytes);
  }
}
