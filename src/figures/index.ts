// What is light enough to load with the page. These are imported on their own, because each brings a large library:
// working.ts and typeset/katex.ts (KaTeX), drawing/dxf.ts, and csv.ts.

export * from "./figure.ts";
export * from "./markup.ts";
export * from "./plot/axes.ts";
export * from "./plot/labels.ts";
export * from "./plot/legend.ts";
export * from "./svg.ts";
export * from "./theme.ts";
export * from "./typeset/line.ts";
export { equationTex, expressionTex } from "./typeset/tex.ts";
export * from "./units.ts";
