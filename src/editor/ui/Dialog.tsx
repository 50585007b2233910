import { X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { create } from "zustand";
import { Guard } from "./Guard.tsx";

interface Shown {
  readonly title: string;
  readonly content: ReactNode;
  readonly wide: boolean;
}

const useDialog = create<{ readonly shown?: Shown | undefined }>(() => ({}));

export function openDialog(title: string, content: ReactNode, { wide = false } = {}): void {
  useDialog.setState({ shown: { title, content, wide } });
}

export function closeDialog(): void {
  useDialog.setState({ shown: undefined });
}

const focusFirstField = (dialog: Element | null | undefined): void =>
  dialog?.querySelector<HTMLElement>(".dialog-body :is(input, textarea)")?.focus();

function showModally(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
  focusFirstField(dialog);
}

/** Content that loads on demand arrives after the dialog has opened. */
const onArrival = (mark: HTMLElement | null): void => focusFirstField(mark?.closest("dialog"));

export function DialogHost(): ReactNode {
  const { shown } = useDialog();
  if (!shown) return null;
  return (
    <dialog
      key={shown.title}
      ref={showModally}
      className={shown.wide ? "dialog wide" : "dialog"}
      aria-label={shown.title}
      onClose={closeDialog}
    >
      <div className="dialog-title">
        <h2>{shown.title}</h2>
        <button type="button" className="icon" aria-label="Close" onClick={closeDialog}>
          <X />
        </button>
      </div>
      <div className="dialog-body">
        <Guard what="This dialog">
          <Suspense>
            {shown.content}
            <span hidden ref={onArrival} />
          </Suspense>
        </Guard>
      </div>
    </dialog>
  );
}
