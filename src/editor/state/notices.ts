import { create } from "zustand";

export interface Notice {
  readonly message: string;
  readonly tone?: "error" | undefined;
  readonly action?: { readonly label: string; run(): void } | undefined;
}

const secondsShown = { plain: 5, demanding: 15 };

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** Tells the user something in passing. */
export function notify(message: string, more?: Omit<Notice, "message">): void {
  const notice = { message, ...more };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.message !== message).slice(-2), notice],
  }));
  setTimeout(() => dismiss(notice), 1000 * secondsShown[notice.tone || notice.action ? "demanding" : "plain"]);
}
