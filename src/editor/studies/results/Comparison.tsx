import type { ReactNode } from "react";
import { formatNumber, prettyUnit } from "../../../core/index.ts";
import { type Column, shownNumber } from "../../../study/column.ts";
import { reasonsOf, type StudyPoint, type StudyReport, tableColumns, valueAt } from "../../../study/report.ts";
import { cellText } from "./PointTable.tsx";

export interface Design {
  readonly label: string;
  readonly point: StudyPoint;
  readonly apply?: (() => void) | undefined;
}

/** As a share, but for a temperature or a change from zero in the unit shown. Nothing where they are equal. */
function differenceText(column: Column, value: unknown, base: unknown): string {
  if (typeof value !== "number" || typeof base !== "number" || Math.abs(value - base) <= 1e-9 * Math.abs(base))
    return "";
  const sign = value > base ? "+" : "";
  if (base !== 0 && column.quantity?.name !== "temperature")
    return `${sign}${formatNumber((100 * (value - base)) / Math.abs(base), 3)} %`;
  return `${sign}${formatNumber(shownNumber(column, value) - shownNumber(column, base), 3)} ${prettyUnit(column.unit).replace("°C", "K")}`;
}

/** Designs side by side, each after the first with its differences from it. */
export function Comparison({
  report,
  designs,
}: {
  readonly report: StudyReport;
  readonly designs: readonly Design[];
}): ReactNode {
  const base = designs[0]?.point;
  const placed = [...designs.entries()];
  const faults = designs.filter(({ point }) => !point.feasible);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, and the keyboard must be able to scroll it.
    <section className="study-scroll" aria-label="Designs side by side" tabIndex={0}>
      <table className="study-table study-comparison">
        <thead>
          <tr>
            <th scope="col" colSpan={2}>
              Quantity
            </th>
            {placed.map(([i, { label, point, apply }]) => (
              <th key={i} scope="col" colSpan={i > 0 ? 2 : 1} className={i > 0 ? "study-design" : "study-number"}>
                {label}{" "}
                {apply && (
                  <button type="button" aria-label={`Apply ${label}`} onClick={apply}>
                    Apply
                  </button>
                )}
                {!point.feasible && <small className="study-reason">Infeasible</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tableColumns(report).map((column) => (
            <tr key={column.name} className={report.inputs.includes(column) ? "study-input" : undefined}>
              <th scope="row" title={column.name}>
                {column.label}
              </th>
              <td className="muted">{prettyUnit(column.unit)}</td>
              {placed.flatMap(([i, { point }]) => [
                <td key={i} className="study-number">
                  {cellText(column, valueAt(point, column.name), report.inputs.includes(column) ? 6 : 4)}
                </td>,
                i > 0 && (
                  <td key={-i} className="study-difference">
                    {differenceText(column, valueAt(point, column.name), base && valueAt(base, column.name))}
                  </td>
                ),
              ])}
            </tr>
          ))}
        </tbody>
      </table>
      {[...faults.entries()].map(([i, { label, point }]) => (
        <p key={i} className="study-reason">
          {label}: {reasonsOf(point)[0]}
        </p>
      ))}
    </section>
  );
}
