import "./dialogs.css";
import { type FormEvent, type ReactNode, useState } from "react";
import { messageOf } from "../../../core/index.ts";
import { closeDialog, openDialog } from "../../ui/Dialog.tsx";

export interface Names {
  readonly title: string;
  /** What wires and the command line know it by. */
  readonly id?: string | undefined;
}

interface Props {
  readonly names: Names;
  /** If it throws, the dialog stays and shows the reason. */
  rename(names: Names): unknown;
}

function Rename({ names, rename }: Props): ReactNode {
  const [{ title, id }, setNames] = useState(names);
  const [fault, setFault] = useState<string>();
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    try {
      await rename({ title: title.trim(), id: id?.trim() });
      closeDialog();
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <form className="edit-form" onSubmit={submit}>
      <label>
        Title
        <input
          value={title}
          onChange={({ target }) => setNames({ title: target.value, id })}
          onFocus={({ target }) => target.select()}
        />
      </label>
      {id !== undefined && (
        <label>
          Name in the file
          <input value={id} spellCheck={false} onChange={({ target }) => setNames({ title, id: target.value })} />
          <small className="muted">Wires, results, studies and lessons follow it.</small>
        </label>
      )}
      {fault && (
        <p role="alert" className="field-fault">
          {fault}
        </p>
      )}
      <div className="edit-form-buttons">
        <button type="submit" className="primary">
          Rename
        </button>
      </div>
    </form>
  );
}

export function askForNames(names: Names, rename: Props["rename"]): void {
  openDialog("Rename", <Rename names={names} rename={rename} />);
}
