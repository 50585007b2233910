import type { ReactNode } from "react";

export default function StudiesView(): ReactNode {
  return null;
}
