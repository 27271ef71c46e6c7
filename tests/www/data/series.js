/** Made-up measurements, and the text of files that hold them. */
import { expect } from "vitest";
import { read } from "./read.js";

export const wave = (count, middle = 20, digits = 2) =>
  Array.from({ length: count }, (_, j) =>
    Number((middle + 3 * Math.sin(0.9 * j) + Math.sin(j * j)).toFixed(digits)),
  );

export const VALUES = wave(60);
export const OTHER = wave(60, 50).reverse();

/** One line for each value, from its index and the value. */
export const rows = (format, values = VALUES) => values.map((y, j) => format(j, y)).join("\n");

export const comma = (number) => String(number).replace(".", ",");
export const pad = (number, width = 2) => String(number).padStart(width, "0");

/** The parts of the instant that lies so many seconds after 10:00 on 30 December 2019. */
export function instantAt(seconds) {
  const date = new Date(Date.UTC(2019, 11, 30, 10) + 1000 * seconds);
  const [Y, M, D, h, m, s] = date.toISOString().split(/\D/).map(Number);
  const doy = Math.floor((date - Date.UTC(Y, 0, 0)) / 864e5);
  return { Y, M, D, h, m, s, doy, iso: date.toISOString().slice(0, 19), unix: date / 1000 };
}

function expectSamples(content, step, unit, values = VALUES, choices = {}) {
  const { message, samples, reading } = read(content, choices);
  expect(message).toBeUndefined();
  expect([...samples.values]).toEqual(values);
  expect(samples.axisUnit).toBe(unit);
  expect(samples.interval / step).toBeCloseTo(1, 9);
  return { samples, doubts: reading.doubts };
}

/** Expects these values and this step, with no question and no doubt. Gives the samples. */
export function expectSeries(...expected) {
  const { samples, doubts } = expectSamples(...expected);
  expect(doubts).toEqual([]);
  return samples;
}

/** The same, but shown in the preview for this reason. */
export function expectGuess(doubt, ...expected) {
  const { samples, doubts } = expectSamples(...expected);
  expect(doubts.join(" ")).toContain(doubt);
  return samples;
}
