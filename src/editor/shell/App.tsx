import "./app.css";
import { lazy, type ReactNode, Suspense } from "react";
import { Canvas } from "../canvas/Canvas.tsx";
import { Inspector } from "../inspector/Inspector.tsx";
import { Palette } from "../palette/Palette.tsx";
import { QuickSearchHost } from "../palette/QuickSearch.tsx";
import { useView } from "../state/view.ts";
import { DialogHost } from "../ui/Dialog.tsx";
import { MenuHost } from "../ui/Menu.tsx";
import { Notices } from "../ui/Notices.tsx";

const StudiesView = lazy(() => import("../studies/StudiesView.tsx"));
const LessonView = lazy(() => import("../lesson/LessonView.tsx"));

export function App(): ReactNode {
  const mode = useView((view) => view.mode);
  const studiesOpen = useView((view) => view.studiesOpen);
  return (
    <div className="app" data-mode={mode}>
      <header className="top-bar">
        <button type="button" onClick={() => useView.setState({ studiesOpen: !studiesOpen })}>
          Studies
        </button>
        <button type="button" onClick={() => useView.setState({ mode: mode === "lesson" ? "graph" : "lesson" })}>
          Lesson
        </button>
      </header>
      <aside className="left-panel" aria-label="Parameters and nodes">
        <Palette />
      </aside>
      <main className="centre">
        <Canvas />
        <Suspense>{studiesOpen && <StudiesView />}</Suspense>
      </main>
      <aside className="right-panel" aria-label="Inspector">
        <Suspense>{mode === "lesson" ? <LessonView /> : <Inspector />}</Suspense>
      </aside>
      <footer className="results-bar" />
      <QuickSearchHost />
      <DialogHost />
      <MenuHost />
      <Notices />
    </div>
  );
}
