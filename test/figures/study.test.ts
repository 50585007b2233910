import { describe, expect, it } from "vitest";
import { quantities } from "../../src/core/index.ts";
import { drawCurves } from "../../src/figures/study/curves.ts";
import { drawHeatMap } from "../../src/figures/study/heat-map.ts";
import { drawTornado } from "../../src/figures/study/tornado.ts";

const axis = { label: "<b>", quantity: quantities.number };
const curve = (ys, limits = []) => {
  const spots = ys.map((y, index) => ({ index, x: index, y, feasible: y < 3 }));
  return drawCurves({ x: axis, y: axis, series: [{ label: "", spots }], limits }, {});
};
const map = (values) => {
  const grid = { ...axis, steps: [2, 1] };
  return drawHeatMap({ x: grid, y: grid, z: axis, cells: values.map((value) => ({ value, feasible: value < 3 })) }, {});
};
const tornado = (...values) => {
  const moves = values.map((value, index) => ({ index, value, text: "<b>" }));
  return drawTornado({ result: axis, base: 1, bars: [{ label: "<b>", moves }] }, {});
};

describe("the charts of a study", () => {
  it("draw a limit at its value, and say what the marks mean", () => {
    const { content, targets } = curve([1, 3, 5, NaN], [{ axis: "y", value: 3, upper: true, label: "≤ 3" }]);
    const [, level] = /M[\d.]+ ([\d.]+)L[^>]*stroke-dasharray="5 3"/.exec(content);
    expect(Number(level)).toBeCloseTo(targets[1].at[1], 1);
    expect(content).toMatch(/≤ 3.*Infeasible.*Does not compute/);
  });

  it("put a heat map's cells where their values are, on falling axes too", () => {
    const [[x0, y0], [x1, y1], [x2, y2]] = map([1, 2, 3, 4]).targets.map(({ at }) => at);
    expect([x1 - x0, Math.sign(y1 - y0), Math.sign(x2 - x0), y2 - y0]).toEqual([0, 1, -1, 0]);
  });

  it.each([[[1, 1, 1, 1]], [[NaN, NaN, NaN, NaN]], [[NaN, 0, 1e12, -5]]])(
    "stay drawable, and escape text, for %j",
    (values) => {
      for (const { content, targets } of [curve(values), map(values), tornado(values[0], values[1])]) {
        expect(content).not.toMatch(/NaN|Infinity|undefined|<b>/);
        expect(targets.flatMap(({ at }) => at).every(Number.isFinite)).toBe(true);
      }
    },
  );
});
