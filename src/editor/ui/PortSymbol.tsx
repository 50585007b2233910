import type { ReactNode } from "react";
import { type Port, symbolFor } from "../../core/index.ts";

/** A port's symbol with its subscript, such as α_in. */
export function PortSymbol({ name, port }: { readonly name: string; readonly port: Port }): ReactNode {
  const [base, subscript] = symbolFor(name, port).split(/_(.*)/s);
  return (
    <span className="symbol">
      {base}
      {subscript && <sub>{subscript}</sub>}
    </span>
  );
}
