/** Numbers as people write them. */
import type { DecimalMark } from "../../read/reading.ts";

/** `1,234` and `1.234`: a decimal fraction to some, a thousand and more to others. */
const TWO_FACED = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
/** The whole part is bare, in groups of three, or in the Indian groups of two and a last three. */
const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?(\d*|[1-9]\d{0,2}([, '])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d*|[1-9]\d{0,2}([. '])\d{3}(\2\d{3})*)(,\d+)?(e[-+]?\d+)?$/i,
};
const MAX_LENGTH = 400;

/** Brings signs, digits, spaces and exponents to ASCII, and takes off a currency or percent sign
 * or a footnote's star. */
function standardise(text: string): string {
  return text
    .replace(/\s*[×x]\s*10(?:\^|(?=[⁻⁺⁰¹²³⁴-⁹]))/, "e")
    .normalize("NFKC")
    .replace(/[−‐‒–]/g, "-")
    .replace(/’/g, "'")
    .replace(/[\p{Cf}\0]|^\p{Sc} ?|(?<=^[-(])\p{Sc}| ?[%\p{Sc}]$|(?<=\d)\*$/gu, "")
    .replace(/(?<=[\d.])d(?=[-+]?\d)/i, "e")
    .replace(/^\(([\d.][^()]*)\)$|^([\d.][\d., ']*)-$/, "-$1$2");
}

function readWith(text: string, mark: DecimalMark): number {
  if (!SPELLINGS[mark].test(text) || !/\d/.test(text)) return Number.NaN;
  return Number(
    mark === "." ? text.replace(/[, ']/g, "") : text.replace(/[. ']/g, "").replace(",", "."),
  );
}

/** A number as JavaScript writes it, but not the blanks, `0x1F` and `Infinity` that it also reads. */
function plainValue(text: string): number {
  const last = text[text.length - 1];
  const isPrefixed = text[0] === "0" && text[1] > "9" && text[1] !== "e" && text[1] !== "E";
  return last >= "." && last <= "9" && !isPrefixed ? Number(text) : Number.NaN;
}

/** The value, or NaN. `settle` is called only where the decimal mark makes a difference. */
export function parseNumber(text: string, settle: (text: string) => DecimalMark): number {
  if (text.length > MAX_LENGTH) return Number.NaN;
  const plain = plainValue(text);
  if (!Number.isNaN(plain)) {
    const isSure = text[text.length - 4] !== "." || !TWO_FACED.test(text) || settle(text) === ".";
    return isSure ? plain : readWith(text, ",");
  }
  const standard = /^[-\d,]*\d$/.test(text) ? text : standardise(text);
  if (TWO_FACED.test(standard)) return readWith(standard, settle(standard));
  const withPoint = readWith(standard, ".");
  return Number.isNaN(withPoint) ? readWith(standard, ",") : withPoint;
}

/** The decimal mark, when the text is a number with that mark and not with the other. */
export function decimalMarkShown(text: string): DecimalMark | undefined {
  if (text.length > MAX_LENGTH || !/[.,]/.test(text) || TWO_FACED.test(text)) return undefined;
  const standard = standardise(text);
  const fitsPoint = !Number.isNaN(readWith(standard, "."));
  const fitsComma = !Number.isNaN(readWith(standard, ","));
  if (fitsPoint === fitsComma) return undefined;
  return fitsPoint ? "." : ",";
}

/** Good enough to see an order. The real reading settles the decimal mark by the whole column. */
export function guessNumber(cell: string | number): number {
  if (typeof cell === "number") return cell;
  return parseNumber(cell, (text) => (text.includes(",") ? "," : "."));
}
