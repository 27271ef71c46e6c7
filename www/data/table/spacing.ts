/** Checks that an axis steps evenly, as the transforms assume, and mends it on request. */
import { DataProblem, NO_AXIS, type Reading, type Remedy } from "../read/reading.ts";
import { capital, counted, quantity } from "../read/words.ts";
import type { Points } from "./collect.ts";
import { resample } from "./interpolate.ts";
import type { Table } from "./table.ts";

export interface Grid {
  values: Float64Array;
  start: number;
  interval: number;
}

/** A position this close to the even grid, as a share of a step, is on it. */
const EXACT = 1e-4;
/** Up to this share it is a clock's jitter, worth a note but no question. */
const JITTER = 0.02;
/** Interpolation may multiply the number of samples by this much, so memory stays in proportion. */
const MAX_GROWTH = 4;
/** The relative rounding of a number printed with 15 digits, as spreadsheets and exports do. */
const PRINTED = 5e-15;
const STEPS_SAMPLED = 2001;

/** The median step, from a spread of them. Of two middle ones, the smaller. */
export function usualStep(positions: Float64Array): number {
  const count = Math.min(positions.length - 1, STEPS_SAMPLED);
  const steps = Array.from({ length: count }, (_, k) => {
    const i = Math.floor((k * (positions.length - 1)) / count);
    return positions[i + 1] - positions[i];
  });
  return steps.sort((a, b) => Math.abs(a) - Math.abs(b))[(count - 1) >> 1];
}

/** The simplest step within `slack`: 0.1 for 0.09999999999999999, and 1/12 for 0.083333333333. */
function simplest(step: number, slack: number): number {
  for (let digits = 1; digits < 17; digits++) {
    const short = [Number(step.toPrecision(digits)), 1 / Number((1 / step).toPrecision(digits))];
    const near = short.find((candidate) => Math.abs(candidate - step) <= slack);
    if (near !== undefined) return near;
  }
  return step;
}

/** Whether positions that stray by `error` are an even grid printed with few digits. */
function isRounded(positions: Float64Array, error: number, interval: number): boolean {
  const digit = 10 ** Math.ceil(Math.log10(error * (1 + EXACT)));
  const isMultiple = (x: number) => Math.abs(x / digit - Math.round(x / digit)) < EXACT;
  return digit <= interval / 3 && positions.every(isMultiple);
}

/** The index of the point that is furthest from where it belongs, and by how much. */
function worst(positions: Float64Array, expected: (i: number) => number) {
  let [index, error] = [1, 0];
  for (let i = 1; i < positions.length; i++) {
    const distance = Math.abs(positions[i] - expected(i));
    if (distance > error * (1 + EXACT)) [index, error] = [i, distance];
  }
  return { index, error };
}

export function evenGrid(points: Points, unit: string, table: Table, reading: Reading): Grid {
  const { positions, values, lines } = points;
  const last = positions.length - 1;
  if (usualStep(positions) < 0) {
    for (const column of [positions, values, lines]) column.reverse();
    reading.notes.push("The axis runs backwards, so the rows were put in reverse order.");
  }
  const [start, span] = [positions[0], positions[last] - positions[0]];
  const noise = PRINTED * Math.max(Math.abs(start), Math.abs(positions[last]));
  const interval = simplest(span / last, (2 * noise) / last);
  const amount = (value: number) => quantity(value, unit);
  const where = (index: number) => capital(table.place(lines[index]));

  const off = worst(positions, (i) => start + i * interval);
  if (interval > 0 && Number.isFinite(interval)) {
    if (off.error <= EXACT * interval) return { values, start, interval };
    if (off.error <= JITTER * interval || isRounded(positions, off.error, interval)) {
      reading.notes.push(
        `Taken as evenly spaced, though ${table.place(lines[off.index])} is off by ${amount(Number(off.error.toPrecision(2)))}.`,
      );
      return { values, start, interval };
    }
  }

  const step = simplest(usualStep(positions), 2 * noise);
  const stall = positions.findIndex((position, i) => i > 0 && position <= positions[i - 1]);
  const jump = worst(positions, (i) => positions[i - 1] + step).index;
  const fault =
    stall > 0
      ? `${where(stall)} is out of order: the axis ${positions[stall] === positions[stall - 1] ? "repeats a value" : "goes back"} there`
      : `${where(jump)} breaks the even spacing: the axis steps by ${amount(positions[jump] - positions[jump - 1])} there, and usually by ${amount(step)}`;
  const { spacing } = reading.choices;
  if (spacing === "even" && step > 0) {
    reading.notes.push(`${fault}. All rows were taken as ${amount(step)} apart.`);
    return { values, start, interval: step };
  }
  if (spacing === "interpolate" && stall < 0) {
    const limit = Math.max(MAX_GROWTH * last, 4096);
    const fine = Math.max(step, span / limit);
    const count = Math.floor(span / fine + EXACT) + 1;
    reading.notes.push(
      `${fault}. Interpolated ${counted(last + 1, "row")} to ${counted(count, "sample")}, ${amount(fine)} apart.`,
    );
    return { values: resample(positions, values, fine, count), start, interval: fine };
  }
  const remedies: (Remedy | false)[] = [
    stall < 0 && { label: "Interpolate to even steps", choices: { spacing: "interpolate" } },
    step > 0 && { label: "Treat as evenly spaced", choices: { spacing: "even" } },
    { label: "Use no axis", choices: { axis: NO_AXIS, signal: reading.used.signal } },
  ];
  throw new DataProblem(
    `${fault}.`,
    remedies.filter((remedy) => remedy !== false),
  );
}
