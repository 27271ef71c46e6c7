/** What a heading suggests about its column. The column's values have the first say. */
import { knownUnit } from "../read/words.ts";
import { unitInName, wordsOf } from "./cells/units.ts";
import type { Part } from "./roles/parts.ts";

export type Hint =
  /** Names a time or a date. */
  | "time"
  /** Is only in a unit of time, as a clock is and as a measured duration is too. */
  | "duration"
  | "counter"
  | "label"
  /** Says outright that it holds the values. */
  | "signal"
  /** Names some other physical quantity, or has its unit. */
  | "quantity";

/** Matches whole words, and anywhere in scripts that are written without spaces. */
const anyOf = (words: string, unspaced: string) => new RegExp(`(^| )(${words})( |$)|${unspaced}`);

const TIME = anyOf(
  "\\S*time(stamp)?s?|date|stamp|epoch|unix|utc|elapsed|clock|when|millis|micros|[bhm]?jd|\\S*zeit(stempel)?|\\S*datum|temps|horodatage|tiempo|fecha|tempo|tijd|tid|czas|aika|время|дата",
  "時[間刻]|时[间刻]|日[時付期]|年月|시간|시각|날짜|일시",
);
const COUNTER = anyOf(
  "^[ijkn]$|no|nr|num|number|idx|index|indice|row|^samples?$|n?seq|sequence|counter|packet|frame|record|scan|unnamed|nummer|zähler|numéro|número",
  "番号|序号|번호",
);
const LABEL = anyOf(
  "\\S{0,3}id|stations?|stn|site|code|flags?|quality|qc|qn|status|class|label|^(sensor|channel|device|node)$",
  "品質|地点|站号|지점",
);
const SIGNAL = /^(values?|signal|amplitude|coefficient|wert|valeur|valor)( |$)/;
const QUANTITY = anyOf(
  "^[xyz]$|position|distance|depth|height|level|angle|speed|freq(uency)?|wavelength|temp(erat\\S+)?|volt(age)?s?|current|pressure|force|count|total|ch",
  "温|圧|压|온도",
);

/** "RN" is a logger's record number. */
export const isCountUnit = (unit: string): boolean => /^(sequence|samples|rn)$/i.test(unit);

export function hintOf({ name, unit }: { name: string; unit: string }): Hint | undefined {
  const words = wordsOf(name).join(" ");
  if (TIME.test(words)) return "time";
  if (SIGNAL.test(words)) return "signal";
  if (/^(#|№)$/.test(name) || isCountUnit(unit)) return "counter";
  const stated = unit || unitInName(name).unit;
  if (knownUnit(stated) || /^ts?$/.test(words)) return "duration";
  if (LABEL.test(words)) return "label";
  if (COUNTER.test(words)) return "counter";
  return QUANTITY.test(words) || stated !== "" ? "quantity" : undefined;
}

/** Whether a heading is one that an axis would have. */
export function namesAxis(name: string): boolean {
  const hint = hintOf({ name: name.slice(0, 80), unit: "" });
  return hint === "time" || hint === "duration" || hint === "counter" || /^x\b/i.test(name);
}

/** A "derived" part, such as the day of the week, follows from the date and adds nothing to it. */
type NamedPart = Part | "derived";

const PART_ABBREVIATIONS: [NamedPart, RegExp][] = [
  ["year", /^(yy|yyyy|jjjj|aaaa)$/],
  ["quarter", /^(q|qtr|quarter|quartal|trimestre|四半期|季度|분기)$/],
  ["month", /^(mm|mo|mon|mth|mnth)$/],
  ["week", /^(wk|kw)$/],
  ["yearDay", /^(doy|[jy]day|day of (the )?year|julian( day)?)$/],
  ["day", /^(dd|dy|da|day of (the )?month)$/],
  ["hour", /^(hh|時|时|시)$/],
  ["minute", /^(mi|mn)$/],
  ["second", /^ss$/],
  ["derived", /^(week ?day|day of (the )?week|dow|season|wochentag)$/],
];

/** The part of a date that a heading names, if that is all it says. */
export function partNamed(name: string): NamedPart | undefined {
  const words = wordsOf(name).join(" ");
  const abbreviated = PART_ABBREVIATIONS.find(([, pattern]) => pattern.test(words))?.[0];
  if (abbreviated) return abbreviated;
  // "Hours" and "days" are amounts of time, such as of sunshine or of frost.
  const unit = /^(\w|\w+[^ei]s|minutes)$/.test(words) ? undefined : knownUnit(words);
  if (unit === "s") return "second";
  return unit === undefined || unit.endsWith("s") ? undefined : (unit as NamedPart);
}
