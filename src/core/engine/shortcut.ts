import { safeSpan } from "../node/port-value.ts";
import { type Sheet, sheetOf } from "../node/sheet.ts";
import type { Cell } from "./cell.ts";
import type { LiveNode, Socket } from "./live-node.ts";

interface Lane {
  readonly cell: Cell;
  readonly slot: number;
  readonly low: number;
  readonly high: number;
}

/** Runs plain equations straight from cell to cell. Whatever is out of the ordinary is left to the full run. */
export class Shortcut {
  readonly #sheet: Sheet;
  readonly #inputs: readonly Lane[];
  readonly #outputs: readonly Lane[];

  private constructor(sheet: Sheet, inputs: readonly Socket[], outputs: readonly Socket[]) {
    const lane = ({ name, port, cell }: Socket): Lane => ({
      cell,
      slot: sheet.slotOf(name),
      ...safeSpan(port),
    });
    this.#sheet = sheet;
    this.#inputs = inputs.map(lane);
    this.#outputs = outputs.map(lane);
  }

  static of({ method, bindings, outputs, flat }: LiveNode): Shortcut | null {
    if (!method?.equations || flat.inside || bindings.length !== Object.keys(method.inputs).length) return null;
    if (![...bindings, ...outputs].every(({ port }) => port.type.kind === "quantity")) return null;
    const sheet = sheetOf(method);
    const plain = sheet.faults.length + sheet.requirements.length + sheet.ranges.length === 0;
    return plain ? new Shortcut(sheet, bindings, outputs) : null;
  }

  run(): boolean {
    const inputs = this.#inputs;
    const outputs = this.#outputs;
    const { frame } = this.#sheet;
    for (let i = 0; i < inputs.length; i++) {
      const { cell, slot, low, high } = inputs[i] as Lane;
      const { value } = cell;
      if (!(typeof value === "number" && value > low && value < high)) return false;
      frame[slot] = value;
    }
    if (!this.#sheet.solve()) return false;
    for (let i = 0; i < outputs.length; i++) {
      const { cell, slot, low, high } = outputs[i] as Lane;
      const value = frame[slot] as number;
      if (!(value > low && value < high)) return false;
      cell.value = value;
    }
    return true;
  }
}
