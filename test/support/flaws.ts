const internal = /could not be computed|is incomplete|NaN|Infinity|undefined|\bnull\b|\[object|\{\w+\}/;

/** Where a value holds a number that is not finite, or text that betrays an internal error. */
function flawIn(value) {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : ` is ${value}`;
  if (typeof value === "string") return internal.test(value) ? ` says "${value}"` : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  for (const key in value) {
    const flaw = flawIn(value[key]);
    if (flaw) return `.${key}${flaw}`;
  }
  return undefined;
}

/** What no user should ever see in these nodes' values, working and figures, or in the graph's problems. */
export function flawsOf(engine, paths = engine.order()) {
  const shown = paths.map((path) => {
    const { lines, figures } = engine.working(path);
    const outputs = Object.fromEntries(engine.node(path).outputs.map(({ name, value }) => [name, value]));
    const working = lines.map(({ text, term, result }) => text ?? (term ?? result)?.value);
    return [path, { outputs, working, figures }];
  });
  const problems = engine.problems().map(({ message }) => message);
  return [...shown, ["problems", problems]].flatMap(([path, value]) => {
    const flaw = flawIn(value);
    return flaw ? path + flaw : [];
  });
}
