import {
  type Figure,
  formatQuantity,
  type GraphNode,
  InputError,
  measures,
  parseUnit,
  type QuantityName,
  quantities,
  toSI,
} from "../../src/core/index.ts";
import type { PropertyRow } from "./tabulated.ts";

type Table = NonNullable<GraphNode["table"]>;

const sample = '"t [°C]", "rho [kg/m3]", "cp [kJ/(kg*K)]", "mu [mPa*s]" and "lambda [W/(m*K)]"';

/** Data sheets list these too, in the units of a property that is wanted: entropy, c_v and thermal diffusivity. */
const lookalike = /^(s|entrop.*|c_?v|a|alpha|α|.*diffusivity)$/i;

function refuse(message: string): never {
  throw new InputError(message);
}

/** The SI values of the one column whose unit measures this quantity. */
function columnOf({ columns, rows }: Table, measured: QuantityName): number[] | undefined {
  const wanted = quantities[measured];
  const [found, other] = columns.flatMap((header, index) => {
    const [, name = "", unit = ""] = /^(.*?)\[(.*)\]\s*$/.exec(header) ?? [];
    // An unknown unit is reported as such, not as a missing column.
    parseUnit(unit);
    return measures(unit, wanted) && !lookalike.test(name.trim()) ? { header, index, unit } : [];
  });
  if (!found) return undefined;
  if (other) refuse(`Both "${found.header}" and "${other.header}" hold ${wanted.noun}. Keep one of them.`);
  return rows.map((row, i) => {
    const value = toSI(
      row[found.index] ?? refuse(`Row ${i + 1} has no value under "${found.header}".`),
      found.unit,
      wanted,
    );
    if (Number.isFinite(value) && (value > 0 || measured === "expansion")) return value;
    return refuse(`Row ${i + 1} has ${row[found.index]} under "${found.header}", which ${wanted.noun} cannot be.`);
  });
}

/** Reads the user's table, in any order of rows and columns. Throws an `InputError` that says what is wrong with it. */
export function propertyRows(table: Table | undefined): PropertyRow[] {
  if (!table || table.rows.length < 2) refuse(`The table needs at least two rows, under headers such as ${sample}.`);
  const needed = (measured: QuantityName): number[] =>
    columnOf(table, measured) ??
    refuse(`No column holds ${quantities[measured].noun}. Headers give the units, as in ${sample}.`);
  const [t, rho, cp, lambda] = [
    needed("temperature"),
    needed("density"),
    needed("specific-heat"),
    needed("conductivity"),
  ];
  const at = (column: readonly number[], i: number): number => column[i] as number;
  const mu =
    columnOf(table, "viscosity") ??
    columnOf(table, "diffusivity")?.map((nu, i) => nu * at(rho, i)) ??
    needed("viscosity");
  const beta = columnOf(table, "expansion");
  const rows = t
    .map((t, i) => ({ t, rho: at(rho, i), cp: at(cp, i), mu: at(mu, i), lambda: at(lambda, i), beta: beta?.[i] }))
    .sort((a, b) => a.t - b.t);
  const twice = rows.find((row, i) => row.t === rows[i - 1]?.t);
  if (twice) refuse(`The table has two rows for ${formatQuantity(twice.t, "temperature")}. Keep one of them.`);
  return rows;
}

/** The rows as they were understood, so that a column taken for another property shows at once. */
export function propertyTable(rows: readonly PropertyRow[]): Figure {
  return {
    kind: "table",
    title: "The properties as read",
    columns: [
      { label: "t", quantity: "temperature" },
      { label: "ρ", quantity: "density" },
      { label: "c_p", quantity: "specific-heat" },
      { label: "μ", quantity: "viscosity" },
      { label: "λ", quantity: "conductivity" },
      { label: "Pr", quantity: "number" },
    ],
    rows: rows.map(({ t, rho, cp, mu, lambda }) => ({ cells: [t, rho, cp, mu, lambda, (mu * cp) / lambda] })),
  };
}
