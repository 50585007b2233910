import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The built editor, which lies beside the built command line. */
export const editorFolder = join(dirname(fileURLToPath(import.meta.url)), "..", "editor");
