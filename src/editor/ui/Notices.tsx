import { X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, useNotices } from "../state/notices.ts";

export function Notices(): ReactNode {
  const { notices } = useNotices();
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <div key={notice.message} className="notice" data-tone={notice.tone}>
          <span>{notice.message}</span>
          {notice.action && (
            <button
              type="button"
              className="primary"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button type="button" className="icon" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <X />
          </button>
        </div>
      ))}
    </div>
  );
}
