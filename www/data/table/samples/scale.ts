/** Names the axis, and puts it in the unit that suits it. */
import type { Reading } from "../../read/reading.ts";
import { knownUnit, quantity, quote, standardUnit } from "../../read/words.ts";
import { DAY } from "../cells/date.ts";
import { dateCodeOf } from "../cells/dateCodes.ts";
import { SECONDS, unitInName } from "../cells/units.ts";
import type { Layout } from "../layout/index.ts";
import { bareNumbersIn } from "../layout/settings.ts";
import type { Axis } from "../roles/choose.ts";
import { type Classified, isYears } from "../roles/classify.ts";
import { isNear } from "../statistics.ts";
import { isCountUnit } from "../vocabulary.ts";
import { usualStep } from "./spacing.ts";

export interface Scale {
  axisName: string;
  axisUnit: string;
}

/** Months differ in length, so dates at the same place in each are counted in months. */
function asYears(seconds: Float64Array): Float64Array | undefined {
  const step = Math.abs(usualStep(seconds));
  if (step < 28 * DAY) return undefined;
  const dayOf = (time: number) => new Date(1000 * time).getUTCDate();
  const day = dayOf(seconds[0]);
  const isMonthly =
    seconds.every((time) => dayOf(time) === day) ||
    seconds.every((time) => dayOf(time + DAY) === 1) ||
    (step > 28 * DAY && seconds.every((time) => Math.abs(dayOf(time) - 15) <= 2));
  if (!isMonthly) return undefined;
  return seconds.map((time) => {
    const date = new Date(1000 * time);
    return date.getUTCFullYear() + date.getUTCMonth() / 12;
  });
}

/** Carries on where the positions fall back by more than half a period. Says whether they did. */
function unwrap(positions: Float64Array, period: number): boolean {
  let added = 0;
  for (let i = 1; i < positions.length; i++) {
    if (positions[i] + added < positions[i - 1] - period / 2) added += period;
    positions[i] += added;
  }
  return added > 0;
}

function scaleDates(seconds: Float64Array, { columns, parts }: Axis, isCodedTime = false): Scale {
  const [{ kind, name }] = columns;
  const isTimeOfDay = parts ? parts[0] === "hour" : kind === "time" || isCodedTime;
  const hasYear = parts?.some((part) => /^(year|date|yyyymmdd)$/.test(part)) ?? !isTimeOfDay;
  const isDuration = isTimeOfDay && seconds.some((time) => time < 0 || time > DAY);
  if (isTimeOfDay && !isDuration) unwrap(seconds, DAY);
  const years = hasYear && asYears(seconds);
  if (years) {
    seconds.set(years);
    const isApt = parts === undefined || knownUnit(name) === "year";
    return { axisName: (isApt && name) || "Date", axisUnit: "year" };
  }
  const step = Math.abs(usualStep(seconds));
  const axisUnit = ["day", "hour", "minute"].find((unit) => step >= SECONDS[unit]) ?? "s";
  const origin = isDuration ? 0 : seconds.reduce((least, time) => Math.min(least, time));
  // Seconds since 1970 are good to a microsecond only, so finer digits are noise.
  const ticks = isTimeOfDay ? 1e9 : 1e6;
  for (let i = 0; i < seconds.length; i++) {
    seconds[i] = Math.round((seconds[i] - origin) * ticks) / ticks / SECONDS[axisUnit];
  }
  const stamp = new Date(1000 * origin).toISOString().slice(0, 19).replace("T", " ");
  const since = isTimeOfDay ? stamp.slice(11) : stamp.replace(" 00:00:00", "");
  return {
    axisName: hasYear || (isTimeOfDay && !isDuration) ? `Time since ${since}` : "Time",
    axisUnit,
  };
}

/** A counter that has reached its greatest value starts again at its least. */
function unwrapCounter(positions: Float64Array, reading: Reading): void {
  const least = positions.reduce((a, b) => Math.min(a, b));
  const most = positions.reduce((a, b) => Math.max(a, b));
  const isWrap = (position: number, i: number) => position === most && positions[i + 1] === least;
  if (positions.indexOf(most) === positions.length - 1 || !positions.some(isWrap)) return;
  unwrap(positions, most - least + 1);
  reading.notes.push(`The axis starts again after ${most}, and was counted on.`);
}

/** In "4000 0.005" above as many samples, the other number is their step. */
function stepBesideCount({ unexplained }: Layout, count: number) {
  const numbers = unexplained.flatMap(bareNumbersIn);
  const size = numbers.includes(count) ? numbers.find((n) => n > 0 && n < 1) : undefined;
  return size ? { size, unit: "s", source: numbers.join(" ") } : undefined;
}

/** The axis that the file's settings give to `count` samples that are only numbered. */
export function statedGrid(layout: Layout, count: number, reading: Reading) {
  const { possibleStep: possible, start = 0 } = layout.settings;
  const stated = layout.settings.step ?? stepBesideCount(layout, count);
  const step = reading.choices.step ? possible : stated;
  if (possible && step !== possible) {
    reading.doubts.push(`${quote(possible.source)} may give the spacing of the samples.`);
    const label = `Use a step of ${quantity(possible.size, possible.unit)}`;
    reading.offers.push({ label, choices: { step: "possible" } });
  }
  if (step === undefined) return undefined;
  const { size, unit, source } = step;
  reading.notes.push(`The step of ${quantity(size, unit)} follows from ${quote(source)}.`);
  const axisName = knownUnit(unit) ? "Time" : "x";
  // A start that dwarfs the step is a time stamp or a serial number.
  return {
    start: Math.abs(start) < 1e8 * size ? start : 0,
    interval: size,
    axisName,
    axisUnit: unit,
  };
}

function scaleNumbers(
  positions: Float64Array,
  column: Classified,
  layout: Layout,
  reading: Reading,
): Scale {
  const { step: stated, axisUnit: statedUnit } = layout.settings;
  if (column.role === "counter") unwrapCounter(positions, reading);
  const isCount = column.hint === "counter";
  const own = column.unit
    ? { name: column.name, unit: standardUnit(column.unit) }
    : unitInName(column.name);
  const inUnit = (axisUnit: string) => ({
    axisName: own.name || (knownUnit(axisUnit) ? "Time" : "x"),
    axisUnit,
  });
  if (own.unit && !isCountUnit(own.unit)) return inUnit(own.unit);
  if (isYears(column)) return inUnit("year");

  const step = Math.abs(usualStep(positions));
  const grid =
    step === 1 && (isCount || stated?.size !== 1) && statedGrid(layout, positions.length, reading);
  if (grid) {
    const first = Math.min(positions[0], positions[positions.length - 1]);
    positions.set(positions.map((count) => grid.start + (count - first) * grid.interval));
    return { axisName: grid.axisName, axisUnit: grid.axisUnit };
  }
  // A stated interval also shows which unit a clock is in.
  const mean = Math.abs(positions[positions.length - 1] - positions[0]) / (positions.length - 1);
  const agrees = (unit: string) =>
    stated && isNear(mean * (SECONDS[unit] ?? 1), stated.size * (SECONDS[stated.unit] ?? 1), 0.1);
  const shown =
    stated && [stated.unit, ...(SECONDS[stated.unit] ? Object.keys(SECONDS) : [])].find(agrees);
  return inUnit(isCount ? "" : (statedUnit ?? shown ?? ""));
}

/** Converts `positions` in place. */
export function scaleAxis(
  positions: Float64Array,
  axis: Axis,
  layout: Layout,
  reading: Reading,
): Scale {
  const [column] = axis.columns;
  if (axis.parts || column.kind !== "number") return scaleDates(positions, axis);
  const code = dateCodeOf(column, positions);
  if (code === undefined) return scaleNumbers(positions, column, layout, reading);
  positions.set(positions.map(code.seconds));
  reading.notes.push(`The axis values were read as ${code.name}.`);
  return scaleDates(positions, axis, code.isTimeOfDay);
}
