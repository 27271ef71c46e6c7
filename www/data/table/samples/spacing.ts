/** Checks that an axis steps evenly, as the transforms assume, and mends it on request. */
import { DataProblem, NO_AXIS, type Reading, type Remedy } from "../../read/reading.ts";
import { capital, counted, quantity } from "../../read/words.ts";
import { fillGaps, resample, withoutRepeats } from "../interpolate.ts";
import type { Plan } from "../roles/index.ts";
import { share, spreadOf } from "../statistics.ts";
import type { Points } from "./collect.ts";
import { roundedStep, stepBetweenTicks } from "./rounding.ts";

export interface Grid {
  values: Float64Array;
  start: number;
  interval: number;
}

/** A position this close to the even grid, as a share of a step, is on it. */
const EXACT = 1e-4;
/** Up to this share it is a clock's jitter, worth a note but no question. A lost row gives more. */
const JITTER = 0.2;
/** Interpolation may multiply the number of samples by this much, so memory stays in proportion. */
const MAX_GROWTH = 4;
/** The relative rounding of a number printed with 15 digits, as spreadsheets and exports do. */
const PRINTED = 5e-15;
/** A step of this many mean steps is a break in the record, across which a line is no estimate. */
const BREAK = 8;

const spreadOfSteps = (positions: Float64Array) =>
  spreadOf(positions.subarray(1), (i) => positions[i + 1] - positions[i]);

/** The median of the steps that move, from a spread of them. Of two middle ones, the smaller. */
export function usualStep(positions: Float64Array): number {
  const steps = spreadOfSteps(positions).filter((step) => step !== 0);
  return steps.sort((a, b) => Math.abs(a) - Math.abs(b))[(steps.length - 1) >> 1] ?? 0;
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

/** The index of the point that is furthest from where it belongs, and by how much. */
function worst(positions: Float64Array, expected: (i: number) => number) {
  let [index, error] = [1, 0];
  for (let i = 1; i < positions.length; i++) {
    const distance = Math.abs(positions[i] - expected(i));
    if (distance > error * (1 + EXACT)) [index, error] = [i, distance];
  }
  return { index, error };
}

/** Puts the rows in rising order: always if they run backwards, and by sorting on request. */
function order({ positions, values, lines }: Points, reading: Reading): void {
  const columns = [positions, values, lines];
  if (reading.choices.order === "sort") {
    const places = Uint32Array.from(positions.keys()).sort((a, b) => positions[a] - positions[b]);
    for (const column of columns) column.set(Float64Array.from(places, (place) => column[place]));
    reading.notes.push("The rows were sorted by the axis.");
  } else if (share(spreadOfSteps(positions).filter(Boolean), (step) => step < 0) > 0.75) {
    for (const column of columns) column.reverse();
    reading.notes.push("The axis runs backwards, so the rows were put in reverse order.");
  }
}

/** Whether the positions stray from the even grid by rounding only. */
function isRounded(positions: Float64Array, unit: string, { axis }: Plan): boolean {
  // Counts and calendar days are exact, so there a double step is a lost row, however regular.
  const multiple = roundedStep(positions);
  const isExact = axis?.columns[0].role === "counter" || /^(day|year)$/.test(unit);
  const isFine = usualStep(positions) < (unit === "year" ? 1 / 13 : 1);
  return multiple !== undefined && (multiple !== 1 || !isExact || isFine);
}

/** The span over the number of steps; for a clock that stands still between ticks, between those. */
function evenSteps(positions: Float64Array, noise: number): Omit<Grid, "values"> {
  const last = positions.length - 1;
  const ticks = stepBetweenTicks(positions);
  const isCoarse = share(spreadOfSteps(positions), (step) => step === 0) >= 0.45;
  const tick = isCoarse ? usualStep(positions) : 0;
  const isSteady = (position: number, i: number) =>
    !(Math.abs(position - positions[i - 1]) > 1.5 * tick);
  if (isCoarse && ticks.step > 0 && positions.every(isSteady)) {
    const start =
      Math.abs(ticks.start - positions[0]) < EXACT * ticks.step ? positions[0] : ticks.start;
    return { start, interval: simplest(ticks.step, (2 * noise) / last) };
  }
  const interval = simplest((positions[last] - positions[0]) / last, (2 * noise) / last);
  return { start: positions[0], interval };
}

/** Whether the axis returns to its start, so that sorting would interleave its cycles. */
function startsAgain(positions: Float64Array, step: number): boolean {
  const returns = (position: number, i: number) =>
    positions[i - 1] - position > step && Math.abs(position - positions[0]) < 1.5 * step;
  if (!positions.some(returns) || share(spreadOfSteps(positions), (own) => own < 0) > 0.4)
    return false;
  const sorted = positions.toSorted();
  const even = (sorted[sorted.length - 1] - sorted[0]) / (sorted.length - 1);
  return worst(sorted, (i) => sorted[0] + i * even).error > JITTER * even;
}

function interpolated({ positions, values }: Points, noise: number): Grid {
  fillGaps(values, positions);
  const { places, means } = withoutRepeats(positions, values);
  const span = places[places.length - 1] - places[0];
  const finest = span / Math.max(MAX_GROWTH * places.length, 4096);
  const interval = Math.max(simplest(usualStep(places), 2 * noise), finest);
  const count = Math.floor(span / interval + EXACT) + 1;
  return { values: resample(places, means, interval, count), start: places[0], interval };
}

/** Values that are still NaN are gaps that the user asked to have interpolated. */
export function evenGrid(points: Points, unit: string, plan: Plan, reading: Reading): Grid {
  order(points, reading);
  const { positions, values, lines } = points;
  const last = positions.length - 1;
  const noise = PRINTED * Math.max(Math.abs(positions[0]), Math.abs(positions[last]));
  const amount = (value: number) => quantity(value, unit);
  const place = (index: number) => plan.layout.table.place(lines[index]);
  const { spacing } = reading.choices;

  const even = evenSteps(positions, noise);
  const taken = (start: number, interval: number): Grid => {
    fillGaps(values);
    return { values, start, interval };
  };
  const off = worst(positions, (i) => even.start + i * even.interval);
  const stray =
    even.interval > 0 && even.interval < Infinity ? off.error / even.interval : Number.NaN;
  if (stray <= JITTER || (stray > JITTER && isRounded(positions, unit, plan))) {
    const error = amount(Number(off.error.toPrecision(2)));
    if (stray > EXACT)
      reading.notes.push(`Taken as evenly spaced, though ${place(off.index)} is off by ${error}.`);
    return taken(even.start, even.interval);
  }

  const step = simplest(Math.abs(usualStep(positions)), 2 * noise);
  const back = positions.findIndex((position, i) => position < positions[i - 1]);
  const stall =
    back > 0 ? back : positions.findIndex((position, i) => position === positions[i - 1]);
  const jump = worst(positions, (i) => positions[i - 1] + step).index;
  const fault =
    stall > 0
      ? `${capital(place(stall))} is out of order: the axis ${back > 0 ? "goes back" : "repeats a value"} there`
      : `${capital(place(jump))} breaks the even spacing: the axis steps by ${amount(positions[jump] - positions[jump - 1])} there, and usually by ${amount(step)}`;
  const span = positions[last] - positions[0];
  if (back > 0 && startsAgain(positions, step)) {
    reading.doubts.push(`The axis starts again at ${place(back)}, and was counted on.`);
    return taken(positions[0], step);
  }
  // The span says nothing of an axis that goes back.
  const interval = back > 0 && !(stray < 2) ? step : even.interval;
  if (spacing === "even" && interval > 0) {
    reading.notes.push(`${fault}. All rows were taken as ${amount(interval)} apart.`);
    return taken(even.start, interval);
  }
  const inBreaks = positions.reduce((sum, position, i) => {
    const own = position - positions[i - 1];
    return own > (BREAK * span) / last ? sum + own : sum;
  }, 0);
  const isRising = back < 0 && span > 0 && span < Infinity;
  const isBroken = isRising && 2 * inBreaks > span;
  if (spacing === "interpolate" && isRising) {
    const grid = interpolated(points, noise);
    reading.notes.push(
      `${fault}. Interpolated ${counted(last + 1, "row")} to ${counted(grid.values.length, "sample")}, ${amount(grid.interval)} apart.`,
    );
    if (grid.values.length > 2 * (last + 1))
      reading.doubts.push("Most of the samples were made by interpolation.");
    return grid;
  }
  const remedies: Remedy[] = [];
  if (back > 0) remedies.push({ label: "Sort by the axis", choices: { order: "sort" } });
  if (isRising && !isBroken)
    remedies.push({ label: "Interpolate to even steps", choices: { spacing: "interpolate" } });
  if (interval > 0)
    remedies.push({ label: "Treat as evenly spaced", choices: { spacing: "even" } });
  remedies.push({ label: "Use no axis", choices: { axis: NO_AXIS, signal: reading.used.signal } });
  const advice = isBroken ? " Most of the axis has no rows: cut out one stretch of the file." : "";
  throw new DataProblem(`${fault}.${advice}`, remedies);
}
