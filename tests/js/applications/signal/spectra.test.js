import * as h from "halfwave";
import { describe, expect, test } from "vitest";
import { expectClose, noise, PRECISIONS } from "../../../support/applications.js";

const pairs = (z, each) =>
  Array.from({ length: z.length / 2 }, (_, k) => each(z[2 * k], z[2 * k + 1]));

describe.each(PRECISIONS)("%o", (Floats, epsilon) => {
  const [tiny, huge] = Floats === Float32Array ? [2 ** -100, 2 ** 100] : [2 ** -900, 2 ** 900];

  test.each([1, 2, 3, 4, 5, 1025, 2048, 2049, 4096, 4097, 10_001])("%i bins", (count) => {
    const z = Floats.from(noise(2 * count));
    const powers = pairs(z, (re, im) => re * re + im * im);
    const definitions = [
      [h.magnitude, pairs(z, Math.hypot)],
      [h.power, powers],
      [h.phase, pairs(z, (re, im) => Math.atan2(im, re))],
    ];
    for (const [fn, expected] of definitions) {
      expectClose(fn(z), expected, epsilon);
      const out = new Floats(count);
      expect(fn(z, { out })).toBe(out);
      expectClose(out, expected, epsilon);
      const both = z.slice();
      expectClose(fn(both, { out: both.subarray(count) }), expected, epsilon);
    }
    const p = Floats.from(powers);
    const levels = Array.from(p, (power) => 10 * Math.log10(power / 4));
    expectClose(h.decibels(p, { reference: 4, out: p }), levels, 2 * epsilon);
  });

  test("magnitudes whose squares are out of range, in any lane", () => {
    const cases = [
      [3 * huge, -4 * huge, 5 * huge],
      [3 * tiny, 4 * tiny, 5 * tiny],
      [0, -tiny, tiny],
      [-0, -0, 0],
      [Number.NaN, 1, Number.NaN],
      [-Infinity, Number.NaN, Infinity],
    ];
    for (const [re, im, expected] of cases) {
      for (let k = 0; k < 9; k++) {
        const z = Floats.from({ length: 18 }, (_, j) => 3 + (j % 2));
        z.set([re, im], 2 * k);
        expect([...h.magnitude(z)]).toEqual(Array(9).fill(5).with(k, expected));
      }
    }
  });

  test("decibels over the whole range, and at its ends", () => {
    const p = Floats.from({ length: 600 }, (_, j) => 1.37 ** (j - 325));
    h.decibels(p, { floor: 0 }).forEach((level, j) => {
      const expected = 10 * Math.log10(p[j]);
      expect(Math.abs(level - expected)).toBeLessThanOrEqual(3 * epsilon * Math.abs(expected));
    });
    const ends = Floats.of(0, -1, 1e-11, 1, Infinity, Number.NaN);
    expect([...h.decibels(ends)]).toEqual([-100, -100, -100, 0, Infinity, Number.NaN]);
    expect(h.decibels(ends, { floor: 0 })[0]).toBe(-Infinity);
    expect(h.decibels(ends, { floor: 1e-60, reference: 1e-20 })[0]).toBe(-400);
    expect([...h.decibels(ends.subarray(0, 4), { reference: 0 })]).toEqual([0, 0, 0, 100]);
  });

  const tone = (n, bin, amplitude) =>
    Floats.from(
      { length: n },
      (_, j) => amplitude * Math.cos((2 * Math.PI * ((bin * j) % n)) / n + 1),
    );

  test.each([30, 63, 64, 134, 256, 1000, 8192])("amplitudes of %i samples", (n) => {
    const near = (got, expected) => expect(Math.abs(got / expected - 1)).toBeLessThan(8 * epsilon);
    for (const window of [undefined, "hann", "flattop", h.getWindow("blackman", n)]) {
      for (const amplitude of [3, tiny, huge]) {
        near(h.amplitudeSpectrum(tone(n, 7, amplitude), { window })[7], amplitude);
      }
      near(h.amplitudeSpectrum(new Floats(n).fill(-2.5), { window })[0], 2.5);
      expect(h.amplitudeSpectrum(new Floats(n), { window })).toEqual(new Floats((n >> 1) + 1));
    }
    if (n % 2 === 0) near(h.amplitudeSpectrum(tone(n, n / 2, 2)).at(-1), 2 * Math.cos(1));
  });

  test("the window of amplitudeSpectrum covers the samples and not their padding", () => {
    const x = tone(100, 10, 3);
    for (const window of ["boxcar", "hann"]) {
      const plain = h.amplitudeSpectrum(x, { window });
      const padded = h.amplitudeSpectrum(x, { window, n: 400 });
      expectClose(
        padded.filter((_, k) => k % 4 === 0),
        plain,
        8 * epsilon,
      );
      expect(h.amplitudeSpectrum(x, { window, n: 64 })).toEqual(
        h.amplitudeSpectrum(x.subarray(0, 64), { window }),
      );
    }
  });
});

test("the functions of one bin can be passed to map", () => {
  const frames = [[3, 4], Float32Array.of(0, -2)];
  expect(frames.map(h.magnitude)).toEqual([Float64Array.of(5), Float32Array.of(2)]);
  expect(frames.map(h.power).map(h.decibels)[0][0]).toBeCloseTo(10 * Math.log10(25), 12);
  expect(frames.map(h.phase)[1]).toEqual(Float32Array.of(-Math.PI / 2));
});

test("a window's array may change between calls", () => {
  const [x, window] = [
    [1, 2, 4, 8],
    [1, 1, 1, 1],
  ];
  expect(h.amplitudeSpectrum(x, { window })[0]).toBe(15 / 4);
  window.fill(0, 2);
  expect(h.amplitudeSpectrum(x, { window })[0]).toBe(3 / 2);
});

test("a pair's plan is not taken for an amplitude spectrum's", () => {
  const x = new Float64Array(1024).fill(1);
  h.rfftPair(x, x, { n: 32 });
  expect(h.amplitudeSpectrum(x, { window: "flattop" })).toHaveLength(513);
});
