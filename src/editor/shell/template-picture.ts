import { library } from "../../../nodes/index.ts";
import { Engine, type GraphDocument } from "../../core/index.ts";
import { figureSvg } from "../../figures/figure.ts";
import { graphSvg } from "../../figures/graph/svg.ts";
import { figuresOf } from "./graph-figures.ts";

const pictures = new Map<string, Promise<string>>();
const titlesShown = new Set<string>();
let queue: Promise<unknown> = Promise.resolve();

/** A figure that no earlier template shows, so that they can be told apart; failing that, the graph. */
function draw(template: GraphDocument): string {
  const engine = new Engine(library, template);
  const figures = figuresOf(engine).map(({ figure }) => figure);
  const figure = figures.findLast(({ title, kind }) => !titlesShown.has(title) && kind !== "bars");
  if (!figure) return graphSvg(engine);
  titlesShown.add(figure.title);
  return figureSvg(figure, { width: 380 });
}

/** SVG, computed from the template. They are drawn one at a time, so that the page stays responsive. */
export function pictureOf(id: string, template: GraphDocument): Promise<string> {
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  // A template that cannot be drawn can still be opened, and then says what is wrong.
  const picture =
    pictures.get(id) ??
    queue
      .then(pause)
      .then(() => draw(template))
      .catch(() => "");
  pictures.set(id, picture);
  queue = picture;
  return picture;
}
