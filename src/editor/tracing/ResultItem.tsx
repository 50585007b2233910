import type { LiHTMLAttributes, ReactNode } from "react";
import { useTraced } from "./state.ts";

/** A list item that shows one of the document's results, and takes part in tracing. */
export function ResultItem({ name, ...rest }: { readonly name: string } & LiHTMLAttributes<HTMLLIElement>): ReactNode {
  return <li data-result={name} {...useTraced({ path: "", port: name, side: "output" })} {...rest} />;
}
