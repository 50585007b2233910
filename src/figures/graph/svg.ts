import {
  childPath,
  type Engine,
  formatValue,
  isParameterUse,
  type NodeView,
  type UnitSystem,
} from "../../core/index.ts";
import { type Box, grown } from "./box.ts";
import { metrics, type Row, rowOf } from "./card.ts";
import { equationParts, feedbackLook, hueOf, wireLooks } from "./look.ts";
import { cardSymbol, portOf } from "./ports.ts";
import { pathOf, Router } from "./route.ts";
import {
  boundsOf,
  type Card,
  endsOf,
  graphIn,
  linkKind,
  noteMetrics,
  obstaclesOf,
  type Sheet,
  sceneOf,
} from "./scene.ts";
import { clipped, escaped, textAt, withSubscripts, wrapped } from "./svg-text.ts";

export interface GraphSvgOptions {
  /** False draws the structure alone. */
  readonly numbers?: boolean | undefined;
  /** By default the document's. */
  readonly system?: UnitSystem | undefined;
  /** Whether a value must show as "?". */
  readonly hides?: ((path: string, port: string) => boolean) | undefined;
}

const ink = { text: "#1a202a", muted: "#586373", line: "#c9cfd8", accent: "#0b6e75" };
const inset = 9;
const lettersAcross = 23;

const rect = ({ x, y, width, height }: Box, attributes: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${attributes}/>`;

/** Office programs know no OKLCH, so the tint is mixed here, from its axes a and b. */
function tintOf(hue: number | undefined): string {
  if (hue === undefined) return "#e9ecf1";
  const [a, b] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
  const channels = [235 + 19 * a + 8 * b, 235 - 8 * a - 1 * b, 235 - 1 * a - 20 * b];
  return `rgb(${channels.map((channel) => Math.min(255, Math.round(channel))).join(",")})`;
}

function socketSvg({ side, y, kind, wired }: Row): string {
  const { socket, light } = wireLooks[kind];
  const at = `translate(${side === "in" ? 0 : metrics.width} ${y})`;
  return `<path transform="${at}" d="${socket}" fill="${wired ? light : "#fff"}" stroke="${light}" stroke-width="1.25"/>`;
}

function rowSvg(engine: Engine, view: NodeView, row: Row, { numbers = true, hides, system }: GraphSvgOptions): string {
  const port = portOf(view, row.side, row.name);
  const symbol = clipped(cardSymbol(view, port), 16);
  const indent = row.side === "out" && row.name.includes(".") ? 8 : 0;
  const colour = row.side === "in" ? `fill="${ink.muted}"` : "";
  const name = textAt(inset + indent, row.y + 4, withSubscripts(symbol.split(/_(.*)/s, 2)), colour);
  const parameter = isParameterUse(port.input) ? port.input.parameter : undefined;
  const silent = row.side === "in" && (port.value === undefined || (row.wired && row.kind !== "number"));
  const known = hides?.(view.path, row.name)
    ? "?"
    : formatValue(port.value, port.port, { system: system ?? engine.document.units });
  const value = numbers ? (silent ? "" : known) : (parameter ?? "");
  const style = row.side === "out" ? 'font-weight="600"' : `fill="${parameter ? ink.accent : ink.muted}"`;
  const room = lettersAcross + 1 - Math.ceil(0.8 * symbol.length);
  const shown = textAt(metrics.width - inset, row.y + 4, escaped(clipped(value, room)), `text-anchor="end" ${style}`);
  return name + (value && shown) + (parameter ? "" : socketSvg(row));
}

function cardSvg(engine: Engine, view: NodeView, { x, y, shape }: Card, options: GraphSvgOptions): string {
  const { width, height, divide, equationLines } = shape;
  const { header, equationLine, padding } = metrics;
  const mark = view.status === "error" ? "✕ " : view.problems.length > 0 ? "⚠ " : "";
  const title = wrapped(mark + view.title, lettersAcross - 2, 2);
  const equations = equationLines > 0 ? wrapped(view.node.equations?.join("\n") ?? "", 25, equationLines) : [];
  const equationTop = divide - padding - equationLines * equationLine + 11;
  return [
    `<g transform="translate(${x} ${y})">`,
    rect({ x: 0, y: 0, width, height }, 'rx="7" fill="#fff"'),
    `<path d="M0 ${header}V7q0-7 7-7H${width - 7}q7 0 7 7V${header}z" fill="${tintOf(hueOf(view))}"/>`,
    divide > header && divide < height ? `<path d="M0 ${divide}H${width}" stroke="#e3e6eb"/>` : "",
    rect(
      { x: 0, y: 0, width, height },
      `rx="7" fill="none" stroke="${view.status === "error" ? "#b91c2c" : ink.line}"`,
    ),
    ...title.map((line, index) =>
      textAt(inset, 26.5 - 6.5 * title.length + 13 * index, escaped(line), 'font-weight="600"'),
    ),
    ...equations.map((line, index) =>
      textAt(inset, equationTop + index * equationLine, withSubscripts(equationParts(line)), 'font-size="11"'),
    ),
    ...shape.rows.map((row) => rowSvg(engine, view, row, options)),
    shape.method === "wired" ? socketSvg(rowOf(shape, "out", "")) : "",
    "</g>",
  ].join("");
}

function frameSvg(frame: Sheet): string {
  const title = textAt(
    frame.x + 20,
    frame.y + 19,
    escaped(frame.text),
    `font-size="13" font-weight="600" fill="${ink.muted}"`,
  );
  return rect(frame, 'rx="12" fill="#f2f4f7"') + title;
}

function noteSvg(note: Sheet): string {
  const { padding, line, letter } = noteMetrics;
  const most = Math.max(1, Math.round((note.height - 2 * padding) / line));
  const lines = wrapped(
    note.text.replace(/\*\*|[`$]|^#+ /gm, ""),
    Math.floor((note.width - 2 * padding) / letter),
    most,
  );
  const texts = lines.map((text, index) =>
    textAt(note.x + padding, note.y + padding + 12 + index * line, escaped(text)),
  );
  return rect(note, 'rx="7" fill="#fdf8e4" stroke="#e9dfb8"') + texts.join("");
}

/** The graph inside the subgraph node at `path` ("" is the document's own), as a picture for paper and slides. */
export function graphSvg(engine: Engine, path = "", options: GraphSvgOptions = {}): string {
  const scene = sceneOf(engine, path);
  const router = new Router().lay(
    scene.links.map((link) => endsOf(scene, link)),
    obstaclesOf(scene),
  );
  const wires = scene.links.map((link) => {
    const look = wireLooks[linkKind(scene, link)];
    const { width, dashes } = link.feedback ? feedbackLook : look;
    const pattern = `${dashes ? ` stroke-dasharray="${dashes}"` : ""}${link.feedback ? ' stroke-linecap="round"' : ""}`;
    return `<path d="${pathOf(router.routeOf(link.id))}" fill="none" stroke="${look.light}" stroke-width="${width}"${pattern}/>`;
  });
  const routes = scene.links.map(({ id }) => router.routeOf(id));
  const { x, y, width, height } = grown(boundsOf(scene, routes), 10);
  const title = escaped(graphIn(engine, path).title ?? "Calculation graph");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}"`,
    ` role="img" aria-label="${title}" font-family="'Inter Variable', Inter, Arial, sans-serif" font-size="11.5" fill="${ink.text}">`,
    rect({ x, y, width, height }, 'fill="#fff"'),
    ...[...scene.frames.values()].map(frameSvg),
    ...wires,
    ...[...scene.notes].map(([, note]) => noteSvg(note)),
    ...[...scene.cards].map(([id, card]) =>
      cardSvg(engine, engine.node(childPath(path, id)) as NodeView, card, options),
    ),
    "</svg>",
  ].join("");
}
