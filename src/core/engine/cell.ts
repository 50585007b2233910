import { fieldOf } from "../node/structure.ts";
import { sameValue } from "./same-value.ts";

/** Holds one value for whoever reads it: an output, a field of an output, a parameter or a typed input. */
export class Cell {
  value: unknown;
  readonly readers: { dirty: boolean }[] = [];
  /** What the readers last saw. Inside a loop `value` changes many times before it is published. */
  #published: unknown;
  #fields: Map<string, Cell> | undefined;

  constructor(value?: unknown) {
    this.value = value;
    this.#published = value;
  }

  field(name: string): Cell {
    this.#fields ??= new Map();
    const cell = this.#fields.get(name) ?? new Cell(fieldOf(this.value, name));
    this.#fields.set(name, cell);
    return cell;
  }

  write(value: unknown): void {
    this.value = value;
    if (this.#fields) for (const [name, cell] of this.#fields) cell.write(fieldOf(value, name));
  }

  /** Marks the readers for recomputation, unless the value came out unchanged. */
  publish(): void {
    const { value, readers } = this;
    if (typeof value === "number" ? value === this.#published : sameValue(value, this.#published)) return;
    this.#published = value;
    for (let i = 0; i < readers.length; i++) (readers[i] as { dirty: boolean }).dirty = true;
    if (this.#fields) for (const cell of this.#fields.values()) cell.publish();
  }
}
