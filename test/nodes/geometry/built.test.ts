import { describe, expect, it } from "vitest";
import { runNode } from "../../support/relations.ts";
import { figuresOf } from "../../support/sides.ts";

const rings = runNode("geometry.disc-ring", { opening: 0.9, baffle_spacing: 0.1 }).bundle;
const segments = runNode("geometry.segmental", { baffle_spacing: 0.1, tube_passes: 2 }).bundle;
const bank = runNode("geometry.bank", { passes: 3 }).bundle;

describe("crossings", () => {
  const across = (bundle, length) => runNode("geometry.crossings", { bundle, length });

  it("are at least one and not rounded", () => {
    expect([0.05, 0.45].map((length) => across(rings, length).crossings)).toEqual([1, 4.5]);
    expect(across(bank, 7).crossings).toBe(3);
  });

  it("round the baffles up, and discs and rings to an odd number", () => {
    const lengths = [0.05, 0.25, 0.4, 0.41, 0.1 + 0.2];
    expect(lengths.map((length) => across(segments, length).baffles)).toEqual([0, 2, 3, 4, 2]);
    expect(lengths.map((length) => across(rings, length).baffles)).toEqual([1, 3, 3, 5, 3]);
  });

  it("are whole in the bundle as built", () => {
    const { built, baffles } = across(rings, 0.87);
    expect(across(built, 0.87)).toMatchObject({ baffles, crossings: expect.closeTo(10, 9) });
    expect(built.cross_section / rings.cross_section).toBeCloseTo(0.87, 9);
  });
});

describe("the longitudinal section", () => {
  const section = (bundle, length) => figuresOf("geometry.crossings", { bundle, length })[0];
  const baffles = ({ shapes }) =>
    shapes.filter(({ layer }) => layer === "baffles").map(({ points: [[x, y1], [, y2]] }) => [x, y1, y2]);
  const near = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 4)));

  it("has a ring first and last, and a disc between", () => {
    const disc = Math.sqrt(2.5 ** 2 - 0.9 ** 2) / 2;
    expect(baffles(section(rings, 0.4))).toEqual(
      near([
        [0.3, 0.45, 1.25],
        [0.3, -1.25, -0.45],
        [0.2, -disc, disc],
        [0.1, 0.45, 1.25],
        [0.1, -1.25, -0.45],
      ]),
    );
  });

  it("has the windows of segmental baffles at the bottom and the top in turn", () => {
    expect(baffles(section(segments, 0.3))).toEqual(
      near([
        [0.2, -0.1, 0.2],
        [0.1, 0.1, -0.2],
      ]),
    );
  });

  it.each([
    ["rings", rings, 2.5],
    ["segments", segments, 0.4],
    ["a bank", bank, 0.72],
  ])("of %s has both streams and the main dimensions", (_, bundle, height) => {
    const { shapes } = section(bundle, 0.6);
    const sizes = shapes
      .filter(({ kind }) => kind === "dimension")
      .map(({ from, to }) => Math.hypot(to[0] - from[0], to[1] - from[1]));
    expect([sizes]).toEqual(near([[0.6, height, bundle === bank ? 0.2 : 0.1]]));
    expect(shapes.flatMap(({ kind, label }) => (kind === "arrow" && label) || [])).toEqual([
      "hot in",
      "hot out",
      "cold in",
      "cold out",
    ]);
    expect(shapes.flatMap(({ points = [] }) => points.flat()).every(Number.isFinite)).toBe(true);
  });

  it("of coils is one tube that runs through every pass and bends outside the duct", () => {
    const coils = runNode("geometry.bank", { rows: 10, tube_passes: 5 }).bundle;
    const [coil, ...others] = section(coils, 2).shapes.filter(({ layer }) => layer === "tubes");
    const straight = coil.points.filter(([x], i) => i > 0 && Math.abs(x - coil.points[i - 1][0]) > 1.99);
    expect(others).toEqual([]);
    expect(straight.map(([, y]) => y)).toEqual(near([[-0.144, -0.072, 0, 0.072, 0.144]])[0]);
    expect(Math.min(...coil.points.slice(1).map(([x]) => x))).toBeCloseTo(-0.036, 9);
  });

  it("is left out of an absurdly long shell", () => {
    expect(section(rings, 1e9)).toBeUndefined();
  });
});

describe("mass", () => {
  it("of a bank is its tubes and the plates between its passes", () => {
    const [tubes, plate] = [400 * Math.PI * 0.029 * 0.001 * 2, (0.84 * 0.72 - 400 * Math.PI * 0.015 ** 2) * 0.005];
    expect(runNode("geometry.mass", { bundle: bank, length: 2 }).mass).toBeCloseTo(7850 * (tubes + 2 * plate), 6);
  });

  it("of a shell needs its wall", () => {
    expect(runNode("geometry.mass", { bundle: rings, length: 2 }).error).toMatch(/Wall of the shell/);
    expect(runNode("geometry.mass", { bundle: rings, length: 2, shell_thickness: 0.01 }).shell).toBeCloseTo(
      7850 * Math.PI * (1.26 ** 2 - 1.25 ** 2) * 2,
      6,
    );
  });
});

it("advice on velocity warns on either side of the usual band", () => {
  const advice = (w) => runNode("flow.velocity-advice", { w, service: "dusty-gas-across" }).warnings;
  expect([4, 5, 10, 11].map(advice)).toEqual([
    [expect.stringMatching(/4 m\/s is slow.*5 m\/s to 10 m\/s/)],
    [],
    [],
    [expect.stringMatching(/fast/)],
  ]);
});
