/** Units of measurement, as headings and settings write them. */
import { knownUnit } from "../../read/words.ts";

const SYMBOL =
  /^([-%1℃]|[°º].?|[pnµμumchkMG]?(s|m|g|V|A|W|N|Pa|Hz|K|T|J|L|l|bar|rad|Wh|Ω)[23²³]?([/·^* ].{1,7})?|[CFG]|pp[mbt]v?|rpm|psi|ft|mph|kts?|lux|dB\w?|a\.u\.)$/;
const WORD =
  /^((milli|micro)?(volts?|amp(ere)?s?|watts?|met(er|re)s?|sec(ond)?s?)|min(ute)?s|hours|days|years|deg ?\w*|celsius|kelvin|percent|counts|units|samples|sequence)$/i;
/** In lower case only: "Year" and "Count" are the names of columns. */
const SHORT = /^(min|h|hr|hour|day|yr|mo|dy|mn|count|unit|[hms:.]{5,}|TS|RN|UTC)$/;

export const isUnit = (text: string): boolean =>
  SYMBOL.test(text) || WORD.test(text) || SHORT.test(text);

/** The length in seconds of each unit of time that has a fixed one. */
export const SECONDS: Record<string, number> = {
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
  s: 1,
  ms: 1e-3,
  µs: 1e-6,
  ns: 1e-9,
  ps: 1e-12,
};

/** "elapsedTime_ms" is elapsed, time and ms. */
export function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return spaced.match(/\p{L}+/gu) ?? [];
}

/** Takes a unit out of a name such as "Time (s) Run 1", "time_ms", "t/s" or "seconds elapsed". */
export function unitInName(name: string): { name: string; unit: string } {
  for (const [bracket, inside] of name.matchAll(/ ?[([（]([^()[\]（）]+)[)\]）]/g)) {
    const unit = knownUnit(inside) ?? (isUnit(inside) ? inside : "");
    if (unit) return { name: name.replace(bracket, "").trim(), unit };
  }
  const words = wordsOf(name);
  if (/^[bhm]?jd$/.test(words[0])) return { name, unit: "day" };
  // A single letter is a unit only at the end of a longer name.
  const isUsable = (word: string, i: number) =>
    /[^a-z]|../.test(word) || (i > 0 && i === words.length - 1);
  const time = words.filter(isUsable).map(knownUnit).findLast(Boolean);
  const other = /[ _/,]([nµμumck]?m|[kMG]?Hz)$/.exec(name)?.[1];
  return { name, unit: time ?? other ?? "" };
}
