import {
  fail,
  type GraphNode,
  namePattern,
  own,
  type Port,
  type Quantity,
  quantity,
  quantityNamed,
  quantityOfUnit,
  splitHeader,
  toSI,
} from "../../src/core/index.ts";

export interface Column {
  readonly name: string;
  readonly quantity: Quantity;
  readonly port: Port;
  /** In SI, in rising order of the first column. */
  readonly values: readonly number[];
}

/** Reads a node's `table`. The first column must rise or fall throughout. */
export function columnsOf({ table, ports }: GraphNode): [Column, ...Column[]] {
  const { columns: headers = [], rows = [] } = table ?? {};
  if (headers.length < 2 || rows.length < 2) fail("Paste or type a table of at least two columns and two rows.");
  const ragged = rows.findIndex((row) => row.length !== headers.length);
  if (ragged >= 0)
    fail(`Row ${ragged + 1} has ${rows[ragged]?.length} values, but there are ${headers.length} columns.`);
  const keys = rows.map((row) => row[0] as number);
  const direction = Math.sign((keys[1] as number) - (keys[0] as number));
  const astray = keys.findIndex((key, i) => i > 0 && (key - (keys[i - 1] as number)) * direction <= 0);
  if (astray >= 0)
    fail(
      `The first column must rise or fall throughout, but row ${astray + 1} has ${keys[astray]} after ${keys[astray - 1]}.`,
    );
  const rising = direction > 0 ? rows : rows.toReversed();
  const columns = headers.map((header, i): Column => {
    const { name: title, unit } = splitHeader(header);
    const name = title.replace(/[\s.]+/g, "_");
    if (!namePattern.test(name) || name === "__proto__")
      fail(`Column ${i + 1} is headed "${header}". Write a name and a unit, as in "t [°C]".`);
    const settings = own(ports, name);
    const measured = quantityNamed(settings?.quantity) ?? quantityOfUnit(unit);
    const port = quantity(measured, settings?.label ?? "", { unit: unit || undefined });
    return { name, quantity: measured, port, values: rising.map((row) => toSI(row[i] as number, unit, measured)) };
  });
  const twice = columns.find(({ name }, i) => columns.findIndex((other) => other.name === name) < i);
  if (twice) fail(`Two columns are called "${twice.name}". Rename one.`);
  return columns as [Column, ...Column[]];
}
