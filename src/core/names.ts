import { distance } from "fastest-levenshtein";

/** Reads a user-named entry. A plain lookup would find `constructor` in every record. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return record !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** The known name that `typed` most likely is a misspelling of. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const lower = typed.toLowerCase();
  const letters = (name: string): string => [...name].sort().join("");
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 0.5;
  for (const name of known) {
    if (Math.abs(name.length - typed.length) > 3) continue;
    const candidate = name.toLowerCase();
    const edits = distance(lower, candidate);
    const swapped = edits === 2 && letters(lower) === letters(candidate);
    const cost = swapped ? 0.9 : edits;
    if (cost < least) [best, least] = [name, cost];
  }
  return best;
}

/** A sentence to append to "there is no …": the nearest name, or else a short list of all. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const names = [...known];
  const nearest = nearestName(typed, names);
  if (nearest !== undefined) return ` Did you mean "${nearest}"?`;
  return names.length > 0 && names.length <= 16 ? ` Choose from: ${names.join(", ")}.` : "";
}

const greekNames =
  "alpha α beta β gamma γ delta δ epsilon ε eps ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ " +
  "sigma σ tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ Omega Ω dt Δt dT ΔT " +
  "dp Δp dh Δh";
const greek = new Map([...greekNames.matchAll(/(\S+) (\S+)/g)].map(([, name, letter]) => [name, letter]));

/** The symbol that a name stands for: `alpha_in` is α_in, `t_hot_in` is t_hot,in. One `_` starts the subscript. */
export function symbolOf(name: string): string {
  const [, base = name, rest = ""] = /^([^_\d]+)_?(.*)$/.exec(name) ?? [];
  const subscript = rest.replaceAll("_", ",");
  return (greek.get(base) ?? base) + (subscript && `_${subscript}`);
}
