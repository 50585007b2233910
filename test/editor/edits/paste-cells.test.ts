import { expect, test } from "vitest";
import { pasteCells } from "../../../src/editor/edits/paste-cells.ts";
import { fragmentFromCells } from "../../../src/editor/edits/recipes/pasted-cells.ts";
import { currentDocument } from "../../../src/editor/state/document.ts";
import { expectReadable, openGraph, outputOf } from "../../support/editing.ts";

const paste = (text) => pasteCells(text, { path: "", at: [0, 0] });
const parameters = (text) => fragmentFromCells(text, "thousands").parameters;

test("rows of a spreadsheet become parameters, whatever headings, numbering and remarks are around them", () => {
  const rows = [
    "Oil cooler\t\t\t",
    "Quantity\tSymbol\tValue\tUnit",
    "Oil flow\tm_oil\t2,5\tkg/s\tfrom the pump curve",
    "",
    "3\tTeplota vstupu\t90\t[°C]",
    "d [mm]\t1,631",
    "Efficiency\teta\t=\t0,8\t-",
    "k =\t350 W/m²K",
  ];
  expect(parameters(rows.join("\r\n"))).toEqual({
    m_oil: { label: "Oil flow", description: "from the pump curve", value: "2.5 kg/s" },
    teplota_vstupu: { label: "Teplota vstupu", value: "90 °C" },
    d: { value: "1.631 mm" },
    eta: { label: "Efficiency", value: 0.8 },
    k: { value: "350 W/m²K" },
  });
});

test.each([
  ["a\t1\tm\nb\t2\tbananas", /Row 2: .*bananas/],
  ["Inlet\t90\t20\t°C", /Row 1: it has two values/],
  ["a\t1\na\t2", /Row 2: a is given twice/],
  ["Dear colleague,", /holds no nodes/],
])("%j is refused", (text, reason) => {
  expect(() => parameters(text)).toThrow(reason);
});

test("equations find the parameters of their names, pasted earlier or with them, and twice does no harm", () => {
  openGraph({ parameters: { t_out: { value: "0 °C" } }, nodes: {} });
  paste("m\t2\tkg/s\ncp\t4.18\tkJ/kg.K");
  paste("m\t2\tkg/s\ncp\t4.18\tkJ/kg.K");
  paste("t_in = 70 °C\nt_out = 50 °C\nQ = m * cp * (t_in - t_out)");
  expect(Object.keys(currentDocument().parameters)).toEqual(["t_out", "m", "cp", "t_in", "t_out_2"]);
  expect(outputOf("formula", "Q")).toBeCloseTo(167_200, 6);
  expectReadable();
});

test("columns of numbers become a Table node", () => {
  const { table } = fragmentFromCells("t [°C]\trho [kg/m3]\n20\t998,2\n40\t992,2\n", "thousands").nodes.table;
  expect(table.columns).toEqual(["t [°C]", "rho [kg/m3]"]);
  expect(table.rows.flat()).toEqual([20, 998.2, 40, 992.2]);
});
