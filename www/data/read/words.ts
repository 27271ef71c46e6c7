/** Pieces of the messages, and the names of units. */

import { formatNumber } from "../../common/format.ts";

export { counted } from "../../common/format.ts";

export function shorten(text: string, limit = 40): string {
  const plain = text
    .slice(0, 4 * limit)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return plain.length > limit ? `${plain.slice(0, limit - 1)}…` : plain;
}

export const quote = (text: string | number): string => `“${shorten(String(text))}”`;

/** "0.5 s", "1 year", "2 days". */
export function quantity(value: number, unit: string): string {
  const isPlural = value !== 1 && /^(year|month|week|day|hour|minute)$/.test(unit);
  return `${formatNumber(value, 6)} ${unit}${isPlural ? "s" : ""}`.trim();
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const UNIT_WORDS: [RegExp, string][] = [
  [/^(years?|yrs?|jahre?|années?|años?)$/i, "year"],
  [/^months?$/i, "month"],
  [/^weeks?$/i, "week"],
  [/^days?$/i, "day"],
  [/^(h|hrs?|hours?)$/i, "hour"],
  [/^min(ute)?s?$/i, "minute"],
  [/^(s|sec(ond)?s?)$/i, "s"],
  [/^(ms|msec|millis(econds?)?)$/i, "ms"],
  [/^([uµμ]s|micros(econds?)?)$/, "µs"],
  [/^ns$/, "ns"],
];

/** The page's own spelling of a unit of time, if the word is one. */
export const knownUnit = (word: string) => UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1];

export const standardUnit = (word: string): string => knownUnit(word) ?? word;
