/** Splits a column's header, such as "air_in [°C]" or "t (°C)", into its name and its unit. */
export function splitHeader(header: string): { readonly name: string; readonly unit: string } {
  const [, name = header, square, round] = /^([^[(]*)(?:\[(.*)\]|\((.*)\))$/s.exec(header.trim()) ?? [];
  return { name: name.trim(), unit: (square ?? round ?? "").trim().replace(/^[-–]$/, "") };
}
