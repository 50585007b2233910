import { formatNumber, quantities, type Table, type UnitSystem } from "../core/index.ts";
import { element, escapeText, withSubscripts } from "./markup.ts";
import { sharedUnit } from "./units.ts";

/** A table's columns, each with one unit for all its numbers. */
export function columnsOf({ columns, rows }: Table, system: UnitSystem | undefined) {
  return columns.map(({ label, quantity = "number" }, i) => {
    const numbers = rows.map(({ cells }) => cells[i]).filter((cell) => typeof cell === "number");
    return { label, numeric: numbers.length > 0, ...sharedUnit(numbers, quantities[quantity], { system }) };
  });
}

export function tableHtml(table: Table, system: UnitSystem | undefined): string {
  const columns = columnsOf(table, system);
  const alignment = (i: number) => ({ class: columns[i]?.numeric ? "hw-number" : undefined });
  const head = columns.map(({ label, unit }, i) =>
    element(
      "th",
      { scope: "col", ...alignment(i) },
      withSubscripts(label),
      unit && ` <small>${escapeText(unit)}</small>`,
    ),
  );
  const body = table.rows.map(({ cells, tone }) => {
    const texts = cells.map((cell, i) =>
      typeof cell === "number" ? (columns[i]?.format ?? formatNumber)(cell) : cell,
    );
    return element(
      "tr",
      { "data-tone": tone },
      ...texts.map((text, i) => element("td", alignment(i), withSubscripts(text))),
    );
  });
  return `<table class="hw-table"><thead><tr>${head.join("")}</tr></thead><tbody>${body.join("")}</tbody></table>`;
}
