/** Reads one statement about the data, such as "Sample rate = 200 Hz" or "Vertical Units,V". */
import type { DecimalMark } from "../../read/reading.ts";
import { knownUnit, shorten, standardUnit } from "../../read/words.ts";
import { parseNumber } from "../cells/number.ts";
import { isUnit, SECONDS } from "../cells/units.ts";

/** The distance between samples. With no unit, the file gave a bare number. */
export interface Step {
  size: number;
  unit?: string;
  /** The words that it follows from. */
  source: string;
}

export interface Stated {
  /** The step that follows from a sample rate. */
  rate?: Step;
  interval?: Step;
  possible?: Step;
  start?: number;
  count?: number;
  axisUnit?: string;
  /** Each has one entry for all channels, or one a channel. */
  valueUnits?: string[];
  channels?: string[];
  /** Values that stand for a missing sample. */
  codes?: number[];
}

const MAX_LENGTH = 1000;
/** A word such as "rate" is a key only at the start of a field: "heart rate" is none. */
const FIELD = '(?<=^|[\\t,;("{] ?)';
/** Names are put together from stems, since every program shortens them in its own way. */
const SAMPLING = "(?:sa?mp|spl|acq|scan|log|rec|meas|stor|digiti|adc|daq)[a-z]{0,8}[ .-]{0,2}";
const RATE = `(?:${SAMPLING}|(?:data|update|output|frame) ?)(?:rate|fr?e?q[a-z]{0,5}|hz)|f(?:req)? ?sa?mp[a-z]{0,5}|(?:sampled|recorded|logged|acquired) at|samples/s(?:ec(?:ond)?)?|f ?s|srate|sfreq|odr|[sf]ps(?= ?[:=])|${FIELD}(?:rate|sr)|(?:abtast|mess)(?:rate|frequenz)|(?:fr[eé]quence|taux) d.[eé]chantillonnage|(?:fre[cq]u[eê]n\\S{1,9}|ta[sx]a) d[ei] (?:muestreo|campionamento|amostragem)|частота (?:дискретизации|опроса)|サンプ[ルリ]\\S{0,2}(?:周波数|レート)|[采採取][样樣][频頻]?率|샘플링 ?(?:주파수|레이트|속도)`;
const INTERVAL = `(?:${SAMPLING}|(?:time|wf|[xt]) ?)(?:int(?:e?r?v[a-z]{0,3})?|step|inc(?:r|rement)?|spacing|delta)|sa?mp[a-z]{0,5}[ .-]{0,2}(?:per(?:iod)?|time)|t ?sa?mp(?:le)?|(?:h|time )resolution|d[tx]|(?:delta|δ) ?[tx]|every|${FIELD}(?:interval[leo]{0,2}|increment|step|ts|delta)|(?:abtast|mess|zeit)(?:intervall|periode|schritt)|abtastzeit|pas de temps|(?:p[eé]r[ií]od|interval)\\S{0,9} d(?:.[eé]chantillonnage|e muestreo)|интервал|間隔|间隔|(?:サンプリング|[采採][样樣])周期|간격`;
const START = `${FIELD}(?:start|[xt] ?(?:0|zero|start|origin)|hoffset)`;
const COUNT = "npts|(?:number of |n ?)?(?:samples|points)";
/** Every repetition is bounded, so that the time to read a line stays in proportion to its length. */
const NUMBER =
  "[-+]?(?:\\d{1,20}(?: \\d{3}(?!\\d)){0,3}(?:[.,]\\d{1,20}){0,3}|\\.\\d{1,20})(?:e[-+]?\\d{1,3})?";
/** A key, a few words or marks, a number or fraction or time, and the word after it. */
const keyed = (key: string) =>
  new RegExp(
    `(?<![a-z])(${key})(?![a-z])(\\D{0,24}?)(\\d+:\\d\\d:\\d\\d|(?:1/)?${NUMBER})(?![-:/.]?\\d)[\\s,;([]*([^\\s,;)\\]"]*)`,
    "gi",
  );
const KEYED = {
  rate: keyed(RATE),
  interval: keyed(INTERVAL),
  anyRate: keyed("[a-z]{0,12}(?:rate|freq[a-z]{0,6}|hz|sa?mp(?:ling)?)"),
  anyInterval: keyed("[a-z]{0,12}(?:interval|period|step|increment|delta)"),
  start: keyed(START),
  count: keyed(COUNT),
};
const BARE_KEY = new RegExp(`^(${RATE}|${INTERVAL}|${START}|${COUNT})(?![a-z])`, "i");
const FILLER = /^(of|is|was|in|at|de|en|von)$/i;
/** These units say what their number is, with no key. */
const UNKEYED = new RegExp(
  `(?<![\\d.,])(${NUMBER}) ?([km]?(?:sps|sa/s|samples/s\\w*)|[a-zμ]{1,12}/sample)\\b`,
  "i",
);
/** These give the step for sure only in a statement about sampling. */
const IN_TIME_UNIT = new RegExp(`(?<![\\d.,])(${NUMBER}) ?(k?hz|[mμun]s)\\b`, "i");
const HERTZ = /^([kкmg]?)(hz|hertz|гц|sa?\/s|sps|fps|samples?\/s(ec(ond)?)?|)$/i;
const AXIS_UNIT =
  /^(?:(?:horizontal|[hx]|x.axis|time|zeit).?(?:units?(?: label)?|dimension|einheit)\b|unit\S{0,3} de (?:temps|tiempo)|時間単位|时间单位)/i;
const AXIS_LABEL = /\bx.?(?:axis|label)\b[^([]{0,30}[([]([^()[\]]{1,12})[)\]]/i;
const VALUE_UNIT = /^(?:(?:vertical|[vy]|y.axis) ?units?(?: label)?|units?|einheit|単位|单位)/i;
const CHANNEL = /^(?:source|labels?|(?:channel|trace) ?(?:name|title)?|kanal)(?=[\t,;:=])/i;
const MISSING =
  /missing|\bno ?(data|reading|value|measurement|observation)|not available|fill ?value|invalid|undef|fehl(wert|end)|manquant|faltante|ausente|mancant|пропус|欠[測損]|缺[测失]|결측/i;

function normalise(text: string): string {
  return text
    .slice(0, MAX_LENGTH)
    .normalize("NFKC")
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
    .replace(/\bCH\d:/g, "")
    .replace(/\b1\/s\b/g, "Hz")
    .replaceAll("−", "-")
    .replace(/[_ ]+/g, " ")
    .replace(/ ?\bper (?=[a-z])/gi, "/")
    .trim();
}

function amountOf(text: string, mark: DecimalMark): number {
  if (text.startsWith("1/")) return 1 / amountOf(text.slice(2), mark);
  return parseNumber(text, () => mark);
}

/** The unit decides whether an amount is a rate or an interval, and the key does where none is given. */
function stepOf(amount: number, unit: string, isRate: boolean) {
  const hertz = HERTZ.exec(unit);
  if (hertz && (hertz[2] || (isRate && hertz[1] !== "m"))) {
    const prefix = unit === "mHz" ? 1e-3 : 1000 ** Math.max(0, "-kmg".indexOf(prefixOf(hertz[1])));
    return { size: 1 / (amount * prefix), unit: "s" };
  }
  const per = knownUnit(/^(?:samples?)?\/(.+)/i.exec(unit)?.[1] ?? "");
  if (per) return { size: 1 / amount, unit: per };
  const time = knownUnit(unit.replace(/\/sample$/i, ""));
  if (time && SECONDS[time] < 1) return { size: amount / Math.round(1 / SECONDS[time]), unit: "s" };
  if (time) return { size: amount, unit: time };
  return isRate ? undefined : { size: amount, unit: unit || undefined };
}

const prefixOf = (letter: string) => letter.toLowerCase().replace("к", "k");

const isStepUnit = (word: string) =>
  word !== "" && (HERTZ.test(word) || word.includes("/") || !!knownUnit(word) || isUnit(word));

/** The first number after a key, with the unit that stands before or after it. */
function numberAfter(pattern: RegExp, text: string, mark: DecimalMark) {
  for (const [source, key, between, number, after] of text.matchAll(pattern)) {
    const words = (between.match(/[\p{L}/]+/gu) ?? []).filter((word) => !FILLER.test(word));
    if (words.length > 1 || !words.every(isStepUnit)) continue;
    if (number.includes(":")) {
      const seconds = number.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
      return { source, key, amount: seconds, unit: "s", isClock: true };
    }
    const [unit = ""] = [words[0]?.replace(/^\//, "") ?? "", after.replace(/\.$/, "")].filter(
      isStepUnit,
    );
    return { source, key, amount: amountOf(number, mark), unit, isClock: false };
  }
  return undefined;
}

function checked(step: Omit<Step, "source"> | undefined, source: string): Step | undefined {
  return step && step.size > 0 && Number.isFinite(step.size) ? { ...step, source } : undefined;
}

function keyedStep(text: string, kind: keyof typeof KEYED, mark: DecimalMark): Step | undefined {
  const found = numberAfter(KEYED[kind], text, mark);
  // "Sample time 10:20:30" is when it was taken, and "every 5" may be of anything.
  if (!found || (found.isClock && /time$/i.test(found.key))) return undefined;
  if (/^every$|at$/i.test(found.key) && found.unit === "") return undefined;
  const step = stepOf(found.amount, found.unit, /rate/i.test(kind));
  const isLength = step && /^dx$/i.test(found.key) && found.unit === "";
  return checked(isLength ? { ...step, unit: "" } : step, found.source);
}

function unkeyedStep(text: string, pattern: RegExp, mark: DecimalMark): Step | undefined {
  const [source, amount, unit] = pattern.exec(text) ?? [];
  return source ? checked(stepOf(amountOf(amount, mark), unit, true), source) : undefined;
}

/** The words after a key, one for each cell. */
function wordsAfter(key: RegExp, text: string): string[] | undefined {
  const rest = key.test(text) ? text.replace(key, "") : "";
  const words = /^ ?[\t,;:=]/.test(rest) ? rest.split(/[\t,;:=]/).map((w) => shorten(w)) : [];
  return words.some(Boolean) ? words.filter(Boolean) : undefined;
}

/** "3 values are missing" names no code, so a code is negative, all nines, or set with a sign. */
function codesIn(text: string, mark: DecimalMark): number[] | undefined {
  if (!MISSING.test(text)) return undefined;
  const numbers = [...text.matchAll(new RegExp(`(?<![\\w.-])${NUMBER}`, "gi"))];
  const isSet = (at: number) =>
    /(value|code|flag|wert)[ "]?[\t:=,;]\s*$/i.test(text.slice(Math.max(0, at - 20), at));
  const codes = numbers.filter(
    (match) => /^-|^9[9.,]*90{0,9}$/.test(match[0]) || isSet(match.index),
  );
  return codes.length > 0 ? codes.map(([code]) => amountOf(code, mark)) : undefined;
}

/** Cells are separated by tabs in `statement`. Gives only the fields that it states. */
export function readStatement(statement: string, mark: DecimalMark = "."): Stated {
  const text = normalise(statement);
  const start = numberAfter(KEYED.start, text, mark);
  const axisUnit =
    wordsAfter(AXIS_UNIT, text)?.[0].replace(/^time$/i, "s") ?? AXIS_LABEL.exec(text)?.[1];
  const units = wordsAfter(VALUE_UNIT, text)?.filter((word) => !VALUE_UNIT.test(word));
  // "Units, ms, V" gives the clock's unit first.
  const clockUnit = units && units.length > 1 ? knownUnit(units[0]) : undefined;
  const valueUnits = units?.slice(clockUnit ? 1 : 0);
  const inTimeUnit = unkeyedStep(text, IN_TIME_UNIT, mark);
  const sampling = /^\d\S* ?k?hz$|\bsampl(ing|ed)\b.*hz|hz sampl/i.test(text)
    ? inTimeUnit
    : undefined;
  const stated: Stated = {
    rate: keyedStep(text, "rate", mark) ?? unkeyedStep(text, UNKEYED, mark) ?? sampling,
    interval: keyedStep(text, "interval", mark),
    possible:
      keyedStep(text, "anyRate", mark) ?? keyedStep(text, "anyInterval", mark) ?? inTimeUnit,
    start: start && !start.isClock && /^s?$/.test(start.unit) ? start.amount : undefined,
    count:
      Number(/\b(\d{1,9}) samples\b(?!\/)/i.exec(text)?.[1]) ||
      numberAfter(KEYED.count, text, mark)?.amount,
    axisUnit:
      axisUnit && (knownUnit(axisUnit) || isUnit(axisUnit)) ? standardUnit(axisUnit) : clockUnit,
    valueUnits: /^[vy]/i.test(text) || valueUnits?.some(isUnit) ? valueUnits : undefined,
    channels: wordsAfter(CHANNEL, text),
    codes: codesIn(text, mark),
  };
  return Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined));
}

/** Whether the text is the name of a setting, whose value may stand beside or below it. */
export const isSettingName = (text: string): boolean => BARE_KEY.test(normalise(text));

/** Whether the text gives a setting its value. "Source,Year" may as well be a row of headings. */
export function isSetting(text: string): boolean {
  const { channels, possible, ...others } = readStatement(text);
  return Object.keys(others).length > 0;
}
