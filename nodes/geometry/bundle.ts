import { count, defineStructure, formatNumber, formatQuantity, quantity } from "../../src/core/index.ts";

/** What films, area, pressure drops and mass need of any tube bundle. Its length is a port of its own. */
interface Tubes {
  readonly d_out: number;
  readonly d_in: number;
  readonly tube_count: number;
  readonly tube_passes: number;
  readonly arrangement: "inline" | "staggered";
  /** Transverse and row-to-row pitch over the outer diameter. */
  readonly a: number;
  readonly b: number;
  /** Rows that the outer stream meets in one crossing. */
  readonly rows: number;
  /** The narrowest free width across the flow. Times a crossing's length of tube, it is the free section. */
  readonly free_width: number;
}

export interface RectangularBank extends Tubes {
  readonly kind: "bank";
  readonly tubes_per_row: number;
  /** Crossings of the outer stream, each over an equal share of the length. */
  readonly passes: number;
  readonly width: number;
  readonly depth: number;
}

interface BaffledShell extends Tubes {
  readonly shell_diameter: number;
  readonly baffle_spacing: number;
  /** The free section for flow along the tubes through a baffle, less the tubes in it. */
  readonly window_section: number;
  /** The free section for flow across the tubes that Donohue's mean velocity uses. */
  readonly cross_section: number;
  /** The mean face of one baffle, less its holes. */
  readonly baffle_area: number;
}

export interface TubeRow {
  readonly y: number;
  readonly count: number;
}

export interface SegmentalShell extends BaffledShell {
  readonly kind: "segmental";
  readonly lattice: "triangular" | "square";
  readonly pitch: number;
  readonly cut_height: number;
  /** From the bottom up, each centred on the vertical axis. A row without tubes is a lane for a pass partition. */
  readonly tube_rows: readonly TubeRow[];
}

export interface DiscRingShell extends BaffledShell {
  readonly kind: "disc-ring";
  readonly opening: number;
  readonly disc: number;
  /** From the outside in. `turn` is the angle of the first tube. */
  readonly circles: readonly { readonly diameter: number; readonly count: number; readonly turn: number }[];
}

export type Bundle = RectangularBank | SegmentalShell | DiscRingShell;

export const bundleStructure = defineStructure<Bundle>({
  name: "bundle",
  noun: "a tube bundle",
  fields: {
    d_out: quantity("length", "Outer diameter of a tube", { symbol: "d_o" }),
    d_in: quantity("length", "Bore of a tube", { symbol: "d_i" }),
    tube_count: count("Tubes", { symbol: "n" }),
    tube_passes: count("Tube passes", { symbol: "n_p" }),
    a: quantity("number", "Transverse pitch ratio"),
    b: quantity("number", "Row-to-row pitch ratio"),
    rows: quantity("number", "Rows in one crossing", { symbol: "n_r" }),
    free_width: quantity("length", "Narrowest free width", { symbol: "b_free" }),
    shell_diameter: quantity("length", "Bore of the shell", { symbol: "D", optional: true }),
    baffle_spacing: quantity("length", "Baffle spacing", { symbol: "l_b", optional: true }),
  },
  summary: ({ tube_count, d_out }, display) =>
    `${formatNumber(tube_count)} × ⌀${formatQuantity(d_out, "length", display)}`,
});
