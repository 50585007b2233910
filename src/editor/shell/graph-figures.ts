import type { Engine, Figure, Table } from "../../core/index.ts";

export interface GraphFigure {
  /** The node that describes it. */
  readonly path: string;
  readonly figure: Exclude<Figure, Table>;
}

/** The charts and drawings of a whole graph, in the order of calculation. */
export function figuresOf(engine: Engine): GraphFigure[] {
  // A Formula node draws nothing, and a large graph is mostly those.
  const paths = engine.order().filter((path) => !engine.node(path)?.node.equations);
  return paths.flatMap((path) =>
    engine.working(path).figures.flatMap((figure) => (figure.kind === "table" ? [] : [{ path, figure }])),
  );
}
