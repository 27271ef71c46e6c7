import { expect, test } from "vitest";
import { fixture } from "./files.js";
import { read } from "./read.js";

const FILES = JSON.parse(fixture("imports/expected.json"));

/** The files that need an answer, and the button that gives it. Every other opens unasked. */
const ANSWERS = { "03": /^Interpolate/, 13: /^Interpolate/, 38: /^Interpolate/ };
/** The files that are not plain, and are shown in the preview. */
const SHOWN = ["05b", "30", "31", "32", "33", "37", "39", "42"];
const numberOf = (file) => file.split("-")[0];
const SECONDS = { µs: 1e-6, ms: 1e-3, min: 60, s: 1, minute: 60, hour: 3600, day: 86_400 };

function openAndAnswer(file) {
  const bytes = fixture(`imports/${file}`);
  const first = read(bytes);
  if (!(numberOf(file) in ANSWERS)) return first;
  const offered = [...(first.remedies ?? []), ...first.reading.offers];
  const answer = offered.find(({ label }) => ANSWERS[numberOf(file)].test(label));
  expect(answer, `a button ${ANSWERS[numberOf(file)]}`).toBeDefined();
  return read(bytes, answer.choices);
}

test.each(FILES)("$file", ({ file, ...expected }) => {
  const { kind, message, remedies, samples, reading } = openAndAnswer(file);
  if (expected.values === null) return expect([kind, remedies]).toEqual(["problem", []]);
  // Two rows in three have no value, and are left out rather than invented.
  const every = numberOf(file) === "42" ? 3 : 1;
  const values = expected.values.filter((_, j) => j % every === 0);
  const { step, unit } = expected;
  expect(message).toBeUndefined();
  expect(reading.doubts.length > 0).toBe(SHOWN.includes(numberOf(file)));
  const size = Math.max(...values.map(Math.abs));
  expect(samples.values.length).toBe(values.length);
  const errors = values.map((value, j) => Math.abs(samples.values[j] - value));
  // These two give their values to four decimals.
  expect(Math.max(...errors)).toBeLessThanOrEqual(/^3[89]/.test(file) ? 5.1e-5 : 1e-12 * size);
  if (step === null) return;
  // A step in another unit of time is as good. A rounded clock gives its step to 1% only.
  const factor = samples.axisUnit === (unit ?? "") ? 1 : SECONDS[samples.axisUnit] / SECONDS[unit];
  const tolerance = /^(07|31)/.test(file) ? 0.01 : 1e-9;
  expect(Math.abs((samples.interval * factor) / (every * step) - 1)).toBeLessThan(tolerance);
});

test("any damage to these texts, and any way forward, gives samples or a message", () => {
  let seed = 1;
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const texts = FILES.filter(({ file }) => /csv|txt|dat|lvm/.test(file.slice(-3))).map(({ file }) =>
    fixture(`imports/${file}`).toString("latin1"),
  );
  const pieces = [...'",;\t\n .-#e09:=', "\n\n", "-9999", "1e308", "NaN", "2020"];
  for (let trial = 0; trial < 1000; trial++) {
    const text = [...texts[trial % texts.length]];
    for (let edits = 1 + random(5); edits > 0; edits--) {
      text.splice(random(text.length), random(2) * random(60), pieces[random(pieces.length)]);
    }
    let choices = random(3) === 0 ? { axis: random(4) - 1, signal: random(4) } : {};
    let outcome = read(text.join(""), choices);
    for (let step = 0; step < 5 && outcome.remedies?.length > 0; step++) {
      choices = { ...choices, ...outcome.remedies[random(outcome.remedies.length)].choices };
      outcome = read(text.join(""), choices);
    }
    const { values, start, interval } = outcome.samples ?? { values: [], start: 0, interval: 1 };
    const isSound = [...values, start, interval].every(Number.isFinite) && interval > 0;
    expect(isSound, JSON.stringify([text.join(""), choices])).toBe(true);
  }
});
