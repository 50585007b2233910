import { plainExponents, prettyUnit } from "../../core/index.ts";
import { printable } from "../markup.ts";

const escapes: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

/** Any text as upright text in a formula. Nothing in it can become a command. */
export function textTex(text: string): string {
  const letters = printable(text)
    .normalize("NFC")
    .replace(/[\p{M}\p{Co}\u2028\u2029]/gu, "");
  return `\\text{${letters.replace(/[\\^~{}$&#_%]/g, (special) => escapes[special] ?? `\\${special}`)}}`;
}

const greek = "α-ωΓΔΘΛΞΠΣΥΦΨΩ";
const runs = new RegExp(`([A-Za-z]+)|([${greek}\\d,ṁ])|[^A-Za-z${greek}\\d,ṁ]+`, "gu");

function lettersTex(text: string, word: (letters: string) => string): string {
  return text.replaceAll("µ", "μ").replace(runs, (run, latin?: string, plain?: string) => {
    if (latin) return word(latin);
    return plain === "ṁ" ? "\\dot{m}" : plain === "," ? "{,}" : (plain ?? textTex(run));
  });
}

const upright = (letters: string): string => `\\mathrm{${letters}}`;
const slanted = (letters: string): string =>
  letters.length === 1 ? letters : letters.length <= 3 ? `\\mathit{${letters}}` : upright(letters);

/** A symbol such as Δt_log or μ/μ_w. Subscripts are labels, so they stand upright. */
export function symbolTex(symbol: string): string {
  const parts = symbol.split(/([/·])/).map((part) => {
    if (part === "/" || part === "·") return part === "/" ? "/" : "{\\cdot}";
    const [, base = "", subscript] = /^([^_]*)(?:_(.*))?$/s.exec(part) ?? [];
    const letters = lettersTex(base, slanted);
    return subscript ? `${letters || "{}"}_{${lettersTex(subscript, upright)}}` : letters;
  });
  return parts.join("") || "{}";
}

export function unitTex(unit: string): string {
  const pieces = plainExponents(prettyUnit(unit.replace(/^1\/([\p{L}°]+)$/u, "$1^-1"))).replaceAll("µ", "μ");
  const tex = pieces.replace(/\^\(?(-?[\d.]+)\)?(?<!\^-?[\d.]+\))|[A-Za-z\d/()]+|./gsu, (piece, power?: string) => {
    if (power) return `{}^{${power}}`;
    if (/^[A-Za-z\d/()]/.test(piece)) return piece;
    return piece === "·" ? "{\\cdot}" : piece === "°" ? "{}^{\\circ}" : piece === "μ" ? "{\\mu}" : textTex(piece);
  });
  return upright(tex);
}

/** Digits as JavaScript or a user writes them, such as 12500 or 1.2e-5, without a sign. */
export function digitsTex(digits: string): string {
  const [mantissa = "", exponent] = digits.toLowerCase().split("e");
  const grouped = mantissa.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\\,"));
  if (exponent === undefined) return grouped;
  return `${mantissa === "1" ? "" : `${grouped}{\\cdot}`}10^{${Number(exponent)}}`;
}
