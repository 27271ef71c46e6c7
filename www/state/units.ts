/** Positions, periods and frequencies in the data's own units. */
import { seriesPeriod } from "halfwave/teaching";
import type { Basis } from "../common/bases.ts";
import { formatAlong, formatMeasured, formatNumber } from "../common/format.ts";
import type { Dataset } from "./dataset.ts";

/** Units that are words and take a plural, unlike symbols such as "ms". */
const WORD = /^(sample|unit|year|month|week|day|hour|minute|second)s?$/i;
const HERTZ = new Map(Object.entries({ s: "Hz", second: "Hz", ms: "kHz", µs: "MHz", ns: "GHz" }));

/** The length in seconds of each unit of time. A year is 365.25 days, and a month a twelfth of that. */
const SECONDS = new Map(
  Object.entries({
    ps: 1e-12,
    ns: 1e-9,
    µs: 1e-6,
    ms: 1e-3,
    s: 1,
    second: 1,
    minute: 60,
    hour: 3600,
    day: 86_400,
    week: 604_800,
    month: 2_629_800,
    year: 31_557_600,
  }),
);

function spelled(unit: string): { one: string; many: string } {
  const word = WORD.exec(unit)?.[1].toLowerCase();
  return word ? { one: word, many: `${word}s` } : { one: unit, many: unit };
}

const unitOf = ({ axisName, axisUnit }: Dataset) =>
  spelled(axisUnit || (WORD.test(axisName) ? axisName : "unit"));

/** The sample rate in hertz, if the axis is time. A sound with no unit is taken to be in seconds. */
export function samplesPerSecond(data: Dataset): number | undefined {
  const seconds = SECONDS.get(unitOf(data).one) ?? (data.isAudio ? 1 : undefined);
  return seconds && 1 / (seconds * data.interval);
}

/** The rate at which a recording plays. Other data has none, and plays as a tone. */
export const playingRate = (data: Dataset) => (data.isAudio ? samplesPerSecond(data) : undefined);

export function capitalised(text: string): string {
  return text.length > 2 && !/^.[^a-z]/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** "Time (s)", but "Year" and not "Year (years)". */
export function axisLabel(data: Dataset): string {
  const { axisName, axisUnit } = data;
  const { one, many } = unitOf(data);
  const words = axisName.toLowerCase().split(/[\s_/()[\]]+/);
  const named = [one, many].some((unit) => words.includes(unit.toLowerCase()));
  return capitalised(axisUnit === "" || named ? axisName : `${axisName} (${many})`);
}

export function frequencyUnit(data: Dataset): string {
  const { one } = unitOf(data);
  return HERTZ.get(one) ?? `cycles/${one}`;
}

/** "V²/Hz" for values that are named "Voltage (V)". */
export function densityUnit(data: Dataset): string {
  const unit = /\(([^()]{1,8})\)$/.exec(data.valueName)?.[1] ?? "units";
  const square = /^\p{L}+$/u.test(unit) ? `${unit}²` : `(${unit})²`;
  const band = frequencyUnit(data);
  return band.includes("/")
    ? `${square} per ${band.replace("cycles", "cycle")}`
    : `${square}/${band}`;
}

/** "8,000 Hz", or "12 samples/year". */
export function rateText(data: Dataset): string {
  const unit = frequencyUnit(data).replace("cycles", "samples");
  return `${formatNumber(1 / data.interval, 6)} ${unit}`;
}

export function periodUnit(data: Dataset): string {
  return unitOf(data).many;
}

/** The frequency of a basis's function `k = 1`, of which the others' are multiples. */
export function fundamental(basis: Basis, { values, interval }: Dataset): number {
  return 1 / (seriesPeriod(basis, values.length) * interval);
}

export function frequencyText(data: Dataset, frequency: number): string {
  // One digit more than it takes to tell a bin from the next.
  const digits = Math.ceil(Math.log10(frequency / fundamental("fourier", data))) + 1;
  return `${formatNumber(frequency, Math.max(4, digits))} ${frequencyUnit(data)}`;
}

/**
 * A length of time in the largest unit of which it has at least one: 1 day, not 1440 minutes. Months
 * are only for data in months or years, and seconds are not divided.
 */
function inNaturalUnit(length: number, unit: string): [number, string] {
  const own = SECONDS.get(unit);
  if (own === undefined) return [length, unit];
  const isCalendar = unit === "month" || unit === "year";
  const larger = ["year", ...(isCalendar ? ["month"] : []), "day", "hour", "minute"];
  const ladder = [...larger, ...(own < 1 ? ["s", "ms", "µs", "ns"] : []), own > 1 ? "s" : unit];
  const lengths = ladder.map((name): [number, string] => [
    (length * own) / (SECONDS.get(name) as number),
    name,
  ]);
  // A measured day is seldom exactly one.
  return lengths.find(([count]) => count > 0.995) ?? lengths[lengths.length - 1];
}

/** With the `error` of the frequency, it ends at the digit where that begins. */
export function periodText(data: Dataset, frequency: number, error = 0): string {
  if (frequency === 0) return "none (a constant)";
  const [length, unit] = inNaturalUnit(1 / frequency, unitOf(data).one);
  const period = error
    ? formatMeasured(length, (length * error) / frequency, 5)
    : formatNumber(length);
  return `${period} ${spelled(unit)[period === "1" ? "one" : "many"]}`;
}

export function positionText(data: Dataset, index: number): string {
  return `${axisLabel(data)} ${formatAlong(data.start + index * data.interval, data.interval)}`;
}

/** The x axis of a plot of the samples. */
export function sampleAxis(data: Dataset) {
  return {
    label: axisLabel(data),
    integer: Number.isInteger(data.start) && Number.isInteger(data.interval),
  };
}
