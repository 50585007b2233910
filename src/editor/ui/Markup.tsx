import "../../figures/figures.css";
import type { ReactNode } from "react";

/** Shows HTML from `src/figures`, which escapes all text. */
export function Markup({ html, className }: { readonly html: string; readonly className?: string }): ReactNode {
  return <div className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
