/** Pieces of the messages. */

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
