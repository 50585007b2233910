import { childPath, type GraphDocument } from "../../core/index.ts";
import { engine } from "../state/document.ts";
import { notify } from "../state/notices.ts";
import { editFor } from "./apply.ts";
import { tellOfDefaults } from "./emptied.ts";
import { placing, showAdded } from "./placing.ts";
import { type Paste, type Pasted, pasteIn } from "./recipes/fragment.ts";

/** Adds a fragment's nodes to the graph on view and selects them. `then` carries on within the same step of undo. */
export function insertFragment(
  label: string,
  fragment: GraphDocument,
  paste: Paste,
  then?: (document: GraphDocument, ids: readonly string[]) => void,
): string[] {
  let pasted: Pasted = { ids: [], emptied: [], renamed: [] };
  const ids = editFor(label, (document) =>
    placing(document, paste.path, () => {
      pasted = pasteIn(document, engine, fragment, paste);
      then?.(document, pasted.ids);
      return pasted.ids;
    }),
  );
  if (!ids) return [];
  showAdded(ids);
  tellOfDefaults(pasted.emptied.map(({ id, port }) => ({ path: childPath(paste.path, id), port })));
  const renamed = pasted.renamed.map(([from, to]) => `${from} as ${to}`).join(", ");
  if (renamed) notify(`Parameters that differ from those here keep their own values: ${renamed}.`);
  return ids;
}
