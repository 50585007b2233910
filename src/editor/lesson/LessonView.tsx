import type { ReactNode } from "react";

export default function LessonView(): ReactNode {
  return null;
}
