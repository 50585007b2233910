import {
  type Expression,
  ExpressionError,
  type Given,
  type GraphNode,
  open,
  type Port,
  type PortSettings,
  parseExpression,
  partsOf,
  quantity,
  quantityIn,
  quantityNamed,
} from "../../src/core/index.ts";

/** The expressions in a node's ranges and requirements. One that does not parse is reported when the node runs. */
export function conditionsOf({ ranges = [], requires = [] }: GraphNode): Expression[] {
  const texts = [...ranges.flatMap(({ of, when }) => (when ? [of, when] : [of])), ...requires.map(({ that }) => that)];
  return texts.flatMap((text) => {
    try {
      return [parseExpression(text)];
    } catch (error) {
      if (error instanceof ExpressionError) return [];
      throw error;
    }
  });
}

/** The port as far as the user has described it. */
export function declaredPort(settings: PortSettings = {}): Port {
  const { label = "", symbol, unit, optional } = settings;
  const marked = quantityNamed(settings.quantity);
  const options = { symbol, unit, optional: optional || undefined };
  return marked ? quantity(marked, label, options) : open(label, options);
}

function textsComparedWith(name: string, expressions: readonly Expression[]): string[] {
  return expressions
    .flatMap((expression) => partsOf(expression))
    .flatMap((part) => {
      const sides = part.kind === "binary" ? [part.left, part.right] : [];
      const named = sides.some((side) => side.kind === "name" && side.name === name);
      return named ? sides.flatMap((side) => (side.kind === "text" ? side.text : [])) : [];
    });
}

/** A name that is compared with text is a choice. Any other is what it is marked as, or else what it is given. */
export function inputPort(
  name: string,
  settings: PortSettings | undefined,
  given: Given | undefined,
  expressions: readonly Expression[],
): Port {
  const port = declaredPort(settings);
  const texts = [...new Set(textsComparedWith(name, expressions))];
  if (settings?.options) return { ...port, type: { kind: "choice", options: settings.options } };
  if (texts.length > 0) {
    // With one text alone, the other branch could never be chosen.
    const options = Object.fromEntries((texts.length > 1 ? texts : [...texts, "other"]).map((text) => [text, text]));
    return { ...port, type: given?.type.kind === "choice" ? given.type : { kind: "choice", options } };
  }
  const measured = given && quantityIn(given.type);
  const shown = { ...port, unit: port.unit ?? (given?.unit || undefined) };
  return port.type.kind === "open" && measured ? { ...shown, type: { kind: "quantity", quantity: measured } } : shown;
}
