import { type ReactNode, useState } from "react";
import { type Port, quantityIn, splitTyped } from "../../../core/index.ts";
import { closeDialog, openDialog } from "../../ui/Dialog.tsx";
import { textToSave } from "../../ui/typed-text.ts";
import { DialogForm } from "./DialogForm.tsx";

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
  const submit = (): void => insert(textToSave(text, splitTyped(start).unit, port, !quantityIn(port.type)));
  const decline = (): void => {
    closeDialog();
    wirePlainly();
  };
  return (
    <DialogForm
      action="Insert Iterate"
      onSubmit={submit}
      other={
        <button type="button" onClick={decline}>
          Wire without it
        </button>
      }
    >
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
    </DialogForm>
  );
}

export function offerIterate(offer: Offer): void {
  openDialog("This wire closes a loop", <IterateOffer {...offer} />);
}
