/** Random tables in the layouts that people have. None may be misread without the preview. */
import { expect, test } from "vitest";
import { read } from "./read.js";
import { instantAt } from "./series.js";

const TRIALS = 500;

let seed = 20;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
const pick = (items) => items[random(items.length)];

function measurement(count) {
  const [middle, size] = [pick([0, 20, 5000]), pick([2, 30, 400])];
  const [turn, noise, digits] = [0.1 + random(100) / 50, pick([0.1, 0.3, 3]), pick([1, 2, 4])];
  const at = (j) => middle + size * (Math.sin(turn * j) + noise * (random(1000) / 500 - 1));
  return Array.from({ length: count }, (_, j) => Number(at(j).toFixed(digits)) + 0);
}

/** Each has its headings, its cells in row j, and its step in seconds if it shows one. */
const AXES = [
  { names: [], cells: () => [] },
  { names: ["No"], cells: (j) => [j + 1] },
  { names: ["t (s)"], cells: (j) => [j / 4], step: 0.25 },
  { names: ["index", "time_ms"], cells: (j) => [j, 300 + 20 * j], step: 0.02 },
  { names: ["timestamp"], cells: (j) => [1.7e9 + 5 * j], step: 5 },
  { names: ["Date"], cells: (j) => [instantAt(600 * j).iso], step: 600 },
  { names: ["station", "Date"], cells: (j) => [417, instantAt(60 * j).iso], step: 60 },
  {
    names: ["year", "month", "day", "hour"],
    cells: (j) => ["Y", "M", "D", "h"].map((part) => instantAt(3600 * j)[part]),
    step: 3600,
  },
];
const TITLES = ["Bench run", "Ambient noise record", "# Site 4, north", "GAIN = 4", "Axis: Z", ""];
const RATES = ["# Sample rate: 80 Hz", "SMP_FREQ = 80", "dt=0.0125", "Taajuus: 80 Hz", "freq 80"];
const NAMES = ["U", "Force (N)", "accel_x", "Pegel", "F", "level"];
const SECONDS = { ms: 1e-3, s: 1, minute: 60, hour: 3600, day: 86_400 };

function randomFile() {
  const count = 30 + random(90);
  const values = measurement(count);
  const separator = pick([",", ";", "\t", " ", "   "]);
  const hasComma = /[;\t]/.test(separator) && random(3) === 0;
  const write = (cell) => (hasComma ? String(cell).replace(".", ",") : cell);
  const above = Array.from({ length: random(3) }, () => pick(TITLES));
  const layout = pick(["columns", "columns", "columns", "wrapped", "rows"]);
  const axis = layout === "wrapped" ? AXES[0] : pick(layout === "rows" ? AXES.slice(0, 3) : AXES);
  const isRated = axis.step === undefined && random(2) === 0;
  if (isRated) above.splice(random(above.length + 1), 0, pick(RATES));
  const others = Array.from({ length: random(3) }, () => measurement(count));
  const isHeaded = layout !== "wrapped" && random(3) > 0;
  const names = [...axis.names, pick(NAMES), ...others.map((_, i) => `aux${i}`)];

  let lines = values.map((y, j) => [...axis.cells(j), y, ...others.map((other) => other[j])]);
  if (isHeaded) lines.unshift(names);
  if (layout === "rows") lines = names.map((_, i) => lines.map((cells) => cells[i]));
  if (layout === "wrapped") {
    const width = 3 + random(8);
    lines = values.flatMap((_, j) => (j % width ? [] : [values.slice(j, j + width)]));
  }
  const body = lines.map((cells) => cells.map(write).join(separator));
  const text = [
    ...above,
    ...body,
    ...pick([[], [""], ["End of record"], ["", "End of record"]]),
  ].join(pick(["\n", "\r\n"]));
  // Bare numbers do not say that they are seconds.
  const step = isRated ? 0.0125 : isHeaded ? axis.step : undefined;
  return { text, values, step, isPlain: layout === "columns" && isHeaded && above.length === 0 };
}

test("a random table is read rightly or shown in the preview, and a plain one opens directly", () => {
  let guessedRightly = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const { text, values, step, isPlain } = randomFile();
    const { samples, reading } = read(text);
    const seconds = samples?.interval * SECONDS[samples?.axisUnit];
    const isRight =
      String(samples?.values) === String(values) && (!step || Math.abs(seconds / step - 1) < 1e-9);
    const isShown = reading.doubts.length > 0 && reading.preview !== undefined;
    expect(isPlain ? isRight && !isShown : isRight || isShown, text).toBe(true);
    guessedRightly += isRight;
  }
  // Showing every table, whatever the guess, would not do.
  expect(guessedRightly / TRIALS).toBeGreaterThan(0.8);
});
