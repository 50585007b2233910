import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `Line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}`;
}

/** Where the value at a path, or the nearest one around it, stands in the text. */
export function placeOfPath(text: string, path: readonly (string | number)[]): string {
  const tree = parseTree(text);
  for (let depth = path.length; tree && depth > 0; depth--) {
    const node = findNodeAtLocation(tree, path.slice(0, depth));
    if (node) return placeOf(text, node.offset);
  }
  return placeOf(text, 0);
}

const syntaxFaults: Readonly<Record<string, string>> = {
  CommaExpected: "a comma is missing before this.",
  ColonExpected: "a colon is missing before this.",
  PropertyNameExpected: "a name in double quotes should stand here.",
  ValueExpected: "a value should stand here.",
  InvalidSymbol: 'this is not JSON. Text and names stand in straight double quotes, as in "20 mm".',
  InvalidCommentToken: 'JSON has no comments. Put the remark in a "note".',
  UnexpectedEndOfString: "the closing quote is missing.",
  EndOfFileExpected: "there is more text after the end of the graph.",
};

function syntaxError(text: string, { error, offset, length }: ParseError): InputError {
  const code = printParseErrorCode(error);
  if (
    text.slice(offset + length).trim() === "" &&
    !/[}\]]/.test(text.slice(offset)) &&
    offset > 0 &&
    code !== "EndOfFileExpected"
  ) {
    return new InputError(`${placeOf(text, text.trimEnd().length)}: the file is cut off here.`);
  }
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(",") && /[}\]]/.test(text.charAt(offset))) {
    return new InputError(`${placeOf(text, before.length - 1)}: remove this trailing comma.`);
  }
  return new InputError(`${placeOf(text, offset)}: ${syntaxFaults[code] ?? "this is not valid JSON."}`);
}

/** Parses strict JSON. Unlike `JSON.parse` it names the line and column, and refuses a key that is given twice. */
export function parseJson(text: string): unknown {
  if (text.trim() === "") throw new InputError("The file is empty.");
  const open: Set<string>[] = [];
  const enter = (offset: number): undefined => {
    if (open.push(new Set()) <= limits.fileDepth) return;
    throw new InputError(`${placeOf(text, offset)}: brackets are nested more than ${limits.fileDepth} deep.`);
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset) {
        const keys = open.at(-1);
        if (key === "__proto__")
          throw new InputError(`${placeOf(text, offset)}: "__proto__" cannot be a name. Choose another.`);
        if (keys?.has(key)) throw new InputError(`${placeOf(text, offset)}: "${key}" is given twice. Keep one.`);
        keys?.add(key);
      },
      onError(error, offset, length) {
        throw syntaxError(text, { error, offset, length } as ParseError);
      },
    },
    { disallowComments: true },
  );
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`${placeOf(text, Math.max(0, text.search(/[^\S \t\r\n]/)))}: JSON allows no such space here.`);
  }
}

/** JSON with whatever fits on one line kept on it, so that a wire or a position is one line of a diff. */
export function formatJson(value: unknown, indent = "", room = 120): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value) ?? "null";
  const list = Array.isArray(value);
  const inner = `${indent}  `;
  const items = Object.entries(value)
    .filter(([, item]) => list || item !== undefined)
    .map(([key, item]) => {
      const lead = list ? "" : `${JSON.stringify(key)}: `;
      return lead + formatJson(item, inner, 119 - inner.length - lead.length);
    });
  const line = list ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (items.length === 0) return list ? "[]" : "{}";
  if (indent && line.length <= room && !line.includes("\n")) return line;
  return `${list ? "[" : "{"}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${list ? "]" : "}"}`;
}
