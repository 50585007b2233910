import { describe, expect, it } from "vitest";
import { workFolder } from "../support/command-line.ts";
import { expectNear, formulaNode } from "../support/graph.ts";

const { heatwire, write } = workFolder();
const square = {
  format: "heatwire",
  version: 1,
  title: "Čtverec",
  parameters: { side: { label: "Side", value: "3 m" }, t: { value: "20 °C" } },
  nodes: { f: formulaNode(["A = a^2", "T = t", "r = 1 / n"], { a: "$side", t: "$t", n: 4 }) },
  results: { area: { from: "f.A" }, t: { from: "f.T" } },
};
const file = write("příklad 1.json", JSON.stringify(square));

describe("run", () => {
  it("prints JSON alone, in SI", () => {
    expect(heatwire("run", file, "--json")).toMatchObject({
      status: 0,
      stderr: "",
      json: { results: { area: 9, t: 293.15 }, nodes: { f: { A: 9, r: 0.25 } }, problems: [] },
    });
  });

  it("prints a table with units for people", () => {
    expect(heatwire("run", file).stdout).toMatch(/Čtverec[\s\S]*area +9 +m²[\s\S]*t +20 +°C/);
  });

  it("sets a parameter and a node's input", () => {
    const { json } = heatwire("run", file, "--json", "--set", "side=1,5 ft", "--set", "f.n=2");
    expectNear(json.results.area, 0.4572 ** 2);
    expect(json.nodes.f.r).toBe(0.5);
  });

  it("gives the same result for a file saved on Windows", () => {
    const text = `\ufeff${JSON.stringify(square, null, 2).replaceAll("\n", "\r\n")}`;
    const saved = write("windows.json", Buffer.from(text, "utf16le"));
    expect(heatwire("run", saved, "--json").json).toEqual(heatwire("run", file, "--json").json);
  });

  it("ends with 1 when the calculation has an error, and names the node", () => {
    const { status, json } = heatwire("run", file, "--json", "--set", "f.n=0");
    expect([status, json.results]).toEqual([1, {}]);
    expect(json.problems).toMatchObject([{ severity: "error", node: "f" }]);
  });
});

it.each([
  [["run", "regenerater"], /Did you mean "regenerator"/],
  [["run", "missing.json"], /missing.json: There is no such file/],
  [["run", "."], /folder/],
  [["run", write("cut.json", '{"format": "heatwire",\n "vers')], /cut.json: Line 2, column 7/],
  [["run", file, "--set", "sdie=2 m"], /Did you mean "side"/],
  [["run", file, "--set", "side=2"], /no unit/],
  [["run", file, "--set", "side=1,631 m"], /1.631 or 1631/],
  [["run", file, "--set", "side"], /NAME=VALUE/],
  [["run", "regenerator", "--set", "air_in=2 kg"], /a temperature is needed/],
  [["run"], /graph/],
  [["rnu", file], /Did you mean run/],
  [["nodes", "tube.gnielinsky"], /Did you mean "tube.gnielinski"/],
  [["open", "--port", "seventy"], /whole number/],
])("%j ends with 2 and a reason", (args, reason) => {
  const { status, stdout, stderr } = heatwire(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(reason);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it("nodes and templates list what there is", () => {
  expect(heatwire("nodes").stdout).toMatch(/tube\.gnielinski +Gnielinski/);
  expect(heatwire("nodes", "tube.dittus-boelter").stdout).toMatch(/0\.023 \* Re\^0\.8[\s\S]*Range of validity/);
  expect(heatwire("templates", "--json").json.map(({ name }) => name)).toContain("regenerator");
});
