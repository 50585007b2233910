import { type Drawing, type NodeView, type PortView, quantityIn, type WorkingLine } from "../core/index.ts";
import { inputOrigin, parentOf } from "../core/teaching/index.ts";
import { element, figureHtml, withSubscripts } from "../figures/index.ts";
import { workingHtml } from "../figures/working.ts";
import { type Context, pageWidth } from "./context.ts";

export interface Step {
  readonly html: string;
  /** They get pages of their own after the working. */
  readonly drawings: readonly Drawing[];
}

/** The length of a line of working, in em of the formulas' type. */
const room = 44;

function originOf(context: Context, path: string, { name, input }: PortView): string {
  const origin = inputOrigin(context.engine, path, name);
  if (!origin) return input === undefined ? "default" : "given";
  return origin.path === "" ? "input" : context.stepLink(origin.path);
}

function valueList(context: Context, path: string, terms: readonly PortView[], kind: "given" | "found"): string {
  const items = terms.map((term) => {
    const symbol = context.symbolOf(term);
    const value = `${symbol && `${symbol} = `}<b>${context.parts(path, term).join("&nbsp;")}</b>`;
    const origin = kind === "given" ? `<span class="origin">${originOf(context, path, term)}</span>` : "";
    return `<li><span>${withSubscripts(term.port.label || (symbol ? "" : term.name))}</span><span>${value}</span>${origin}</li>`;
  });
  return items.length > 0 ? element("ul", { class: `values ${kind}`, "aria-label": kind }, ...items) : "";
}

/** A default that is tucked away on the card is worth a line only if it is a number that counts. */
const isWorthListing = ({ value, input, port }: PortView): boolean =>
  value !== undefined
    ? input !== undefined || !port.minor || (value !== 0 && quantityIn(port.type) !== undefined)
    : input !== undefined;

function stateHtml(context: Context, { status, blockedBy = "", problems }: NodeView): string {
  const cause = [context.stepLink(blockedBy), context.titleOf(blockedBy)].filter(Boolean).join(", ");
  const blocked = `<p class="problem" data-severity="error"><b>Not computed,</b> because of the error in ${cause}.</p>`;
  return (status === "blocked" ? blocked : "") + problems.map((problem) => context.problemHtml(problem)).join("");
}

/** What a node that only serves as another's method has to show: its equations as written. */
function methodHtml({ status, node }: NodeView): string {
  if (status !== "idle") return "";
  const equations = (node.equations ?? []).map((text) =>
    element(
      "code",
      {},
      withSubscripts(text, (low) => `_${low}`),
    ),
  );
  return `<p class="about">It serves another step as its method, and is worked there.</p>${equations.join("<br>")}`;
}

/** `explained` holds the node types whose explanation has been given. */
export function stepOf(context: Context, view: NodeView, explained: Set<string>): Step {
  const { path, node, definition, method, status } = view;
  const { system, concealment } = context;
  const { lines, figures, hidden, withheld } = concealment.working(path);
  const explanation = node.equations || explained.has(node.type) ? undefined : definition?.explanation;
  explained.add(node.type);
  const source = node.equations ? node.source : (node.source ?? method?.source ?? definition?.source);
  const group = parentOf(path) && `<small>in ${context.titleOf(parentOf(path))}</small>`;
  const number = context.steps.get(path);
  const heading = `<h3><span class="step-number">${number}</span>${context.titleOf(path)} ${group} ${context.cite(source)}</h3>`;
  for (const line of lines) if (line.kind === "heading") context.cite(line.source);
  const cited = lines.map((line): WorkingLine => {
    const reference = line.kind === "heading" && line.source ? context.sources.get(line.source) : undefined;
    return line.kind === "heading" && reference ? { kind: "heading", title: `${line.title} [${reference}]` } : line;
  });
  const given = status === "blocked" ? [] : view.inputs.filter(isWorthListing);
  const found = view.outputs.filter(({ value, port }) => value !== undefined && !port.minor);
  const drawings = figures.filter((figure) => figure.kind === "drawing");
  const html = element(
    "section",
    { class: "step", id: `step-${number}` },
    `<div class="opening">${heading}`,
    explanation && status !== "blocked" ? `<p class="about">${withSubscripts(explanation)}</p>` : "",
    node.note ? `<p>${withSubscripts(node.note)}</p>` : "",
    `${valueList(context, path, given, "given")}</div>`,
    methodHtml(view),
    workingHtml({ lines: cited }, { system, hidden, room }),
    valueList(context, path, found, "found"),
    stateHtml(context, view),
    withheld ? '<p class="about">Some of this step is held back for the exercises.</p>' : "",
    ...figures
      .filter(({ kind }) => kind !== "drawing")
      .map((each) => figureHtml(each, { system, width: pageWidth - 110, height: 270 })),
    drawings.length > 0 ? '<p class="about">Drawn under <a href="#drawings">Drawings</a>.</p>' : "",
  );
  return { html, drawings };
}
