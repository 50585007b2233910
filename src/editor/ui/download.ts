/** A title as the name of a file that every system accepts. */
export function fileName(title: string | undefined, extension: string): string {
  const words = (title ?? "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["graph"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}

export function download(name: string, content: BlobPart, type: string): void {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
