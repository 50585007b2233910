import { describe, expect, it } from "vitest";
import { readNumberTable, readTable } from "../../src/study/table-text.ts";

const clean = {
  columns: ["t [°C]", "rho [kg/m3]"],
  rows: [
    [20, 998.2],
    [60.5, 1.631],
  ],
};
const commas = "t [°C],rho [kg/m3]\n20,998.2\n60.5,1.631\n";
const semicolons = "t [°C];rho [kg/m3]\n20;998,2\n60,5;1,631\n";

describe("a table as people save it", () => {
  it.each(
    Object.entries({
      commas,
      semicolons,
      tabs: semicolons.replaceAll(";", "\t"),
      "a byte-order mark and CRLF": Buffer.from(`\ufeff${commas.replaceAll("\n", "\r\n")}`),
      "UTF-16": Buffer.from(`\ufeff${semicolons}`, "utf16le"),
      "Windows-1250": Buffer.from(`M\xec\xf8en\xed\n${semicolons}`, "latin1"),
      "a title with a comma": `Water, measured\n\n${semicolons}`,
      "a title with a semicolon": `Water; measured\n${commas}`,
      "a padded title and blank rows": `Water;\n;\n${semicolons.replace("2\n", "2\n;\n\n")}`,
      "stray spaces and quotes": ' t [°C] , "rho [kg/m3]" \n"20", 998.2 \n60.5 ,1.631,\n',
      "a declared separator": `sep=;\n${semicolons}`,
      "units in a row of their own": "t;rho\n°C;kg/m3\n20;998,2\n60,5;1,631",
      "an empty first column": ";t [°C];rho [kg/m3]\n;20;998,2\n;60,5;1,631",
    }),
  )("reads %s", (_, source) => expect(readNumberTable(source)).toEqual(clean));

  it("reads one column with decimal commas", () => {
    expect(readNumberTable("Trial\nw [m/s]\n4,5\n5").rows).toEqual([[4.5], [5]]);
  });

  it("settles 1,631 by the other numbers, then by the locale, and otherwise refuses it", () => {
    expect(readNumberTable("a\tb\n1,631\t2.5").rows).toEqual([[1631, 2.5]]);
    expect(readNumberTable("a\tb\n1,631\t2", { comma: "decimal" }).rows).toEqual([[1.631, 2]]);
    expect(() => readNumberTable("a\tb\n1,631\t2")).toThrow('Row 2, column "a": "1,631" could be 1.631 or 1631');
    expect(() => readNumberTable("a;b\n1.631;2,5")).toThrow("could be 1,631 or 1631");
  });

  it("finds a header of known names above rows of words", () => {
    const { header, rows } = readTable("Trials\nlayout\ninline\nstaggered", { isHeading: (cell) => cell === "layout" });
    expect([header, rows.map(({ number }) => number)]).toEqual([["layout"], [3, 4]]);
  });

  it.each([
    ["", "empty"],
    ["1,2\n3,4", "no header"],
    ["a,b\n", "no rows"],
    ["a,b\n1,2\n1,5,2,5", "Row 3 has more values"],
    ['a,b\n1,"2\n3,4', "Row 2: a quotation mark"],
    ["a,b\n1,2\n3,n/a", 'Row 3, column "b": "n/a" is not a number'],
    ["a,b\n1,2\n3", 'Row 3, column "b": The value is empty'],
    [Buffer.from("PK\x03\x04"), "workbook"],
  ])("names what is wrong with %j", (source, message) => expect(() => readNumberTable(source)).toThrow(message));
});
