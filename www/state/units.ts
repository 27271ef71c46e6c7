/** Positions, periods and frequencies in the data's own units. */
import { seriesPeriod } from "halfwave/teaching";
import type { Basis } from "../common/bases.ts";
import { formatAlong, formatNumber } from "../common/format.ts";
import type { Dataset } from "./dataset.ts";

/** Units that are words and take a plural, unlike symbols such as "ms". */
const WORD = /^(sample|unit|year|month|week|day|hour|minute|second)s?$/i;
const HERTZ = new Map(Object.entries({ s: "Hz", second: "Hz", ms: "kHz", µs: "MHz", ns: "GHz" }));

function unitOf({ axisName, axisUnit }: Dataset): { one: string; many: string } {
  const unit = axisUnit || (WORD.test(axisName) ? axisName : "unit");
  const word = WORD.exec(unit)?.[1].toLowerCase();
  return word ? { one: word, many: `${word}s` } : { one: unit, many: unit };
}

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

export function periodText(data: Dataset, frequency: number): string {
  const period = formatNumber(1 / frequency);
  return frequency === 0
    ? "none (a constant)"
    : `${period} ${unitOf(data)[period === "1" ? "one" : "many"]}`;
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
