import "./dialogs.css";
import { type FormEvent, type ReactNode, useState } from "react";
import { messageOf, type Port, quantityIn, splitTyped } from "../../../core/index.ts";
import { closeDialog, openDialog } from "../../ui/Dialog.tsx";
import { textToSave } from "../../ui/typed-text.ts";

interface Offer {
  /** The input that the wire leads to, in words. */
  readonly subject: string;
  readonly port: Port;
  readonly start: string;
  insert(start: string | number): void;
  wirePlainly(): void;
}

function IterateOffer({ subject, port, start, insert, wirePlainly }: Offer): ReactNode {
  const [text, setText] = useState(start);
  const [fault, setFault] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    try {
      insert(textToSave(text, splitTyped(start).unit, port, !quantityIn(port.type)));
      closeDialog();
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <form className="edit-form" onSubmit={submit}>
      <p>
        {subject} would depend on its own value. An Iterate node starts from a guess, and feeds the value back until it
        settles.
      </p>
      <label>
        Starting value
        <input
          value={text}
          onChange={({ target }) => setText(target.value)}
          onFocus={({ target }) => target.select()}
        />
      </label>
      {fault && (
        <p role="alert" className="field-fault">
          {fault}
        </p>
      )}
      <div className="edit-form-buttons">
        <button
          type="button"
          onClick={() => {
            closeDialog();
            wirePlainly();
          }}
        >
          Wire without it
        </button>
        <button type="submit" className="primary">
          Insert Iterate
        </button>
      </div>
    </form>
  );
}

export function offerIterate(offer: Offer): void {
  openDialog("This wire closes a loop", <IterateOffer {...offer} />);
}
