import type { ReactNode } from "react";

/** Shows what `src/figures` has drawn, which escapes every text that it is given. */
export function Markup({ html, className }: { readonly html: string; readonly className: string }): ReactNode {
  return <div className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
