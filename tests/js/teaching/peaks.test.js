import { readFileSync } from "node:fs";
import { findPeaks } from "halfwave/teaching";
import { describe, expect, test } from "vitest";
import { noise } from "../../support/applications.js";

const sin = (cycles) => Math.sin(2 * Math.PI * cycles);
const sampled = (n, f) => Float64Array.from({ length: n }, (_, j) => f(j / n, j));

const fs = 44_100;
/** Three seconds of 16-bit sound. */
const sound = (f) => sampled(3 * fs, (x, j) => Math.round(32_768 * f(3 * x, j)) / 32_768);
const sweep = (t, from, to) => sin(from * t + ((to - from) * t * t) / 6);

/** The peaks are these `[frequency, amplitude]` and no others. */
function expectTones(peaks, tones, hertz, decibels) {
  expect(peaks).toHaveLength(tones.length);
  tones.forEach(([frequency, amplitude], i) => {
    expect(Math.abs(peaks[i].frequency - frequency)).toBeLessThan(hertz);
    expect(Math.abs(20 * Math.log10(peaks[i].amplitude / amplitude))).toBeLessThan(decibels);
  });
}

describe.each(["hann", "boxcar"])("under %s", (window) => {
  const inSound = (f) => findPeaks(sound(f), { fs, window });
  const inSamples = (n, f) => findPeaks(sampled(n, f), { fs: n, window });

  test.each([
    ["far apart", 3000.37],
    ["1.2 Hz apart", 1235.7],
  ])("hum and two tones 60 dB apart, %s", (_, weak) => {
    const tones = [
      [1234.5, 0.4],
      [50, 0.05],
      [weak, 0.0004],
    ];
    const peaks = inSound((t) => tones.reduce((sum, [f, a]) => sum + a * sin(f * t), 0));
    expectTones(peaks, tones, 0.05, 0.1);
    expect(peaks.every(({ steady }) => steady)).toBe(true);
  });

  test("two tones 1.3 bins apart are resolved", () => {
    const cos = (hertz, t, phase) => Math.cos(2 * Math.PI * hertz * t + phase);
    const peaks = inSamples(fs, (t) => cos(440.75, t, 3.7) + 0.7 * cos(442.05, t, 5.9));
    expectTones(
      peaks,
      [
        [440.75, 1],
        [442.05, 0.7],
      ],
      1e-6,
      1e-4,
    );
  });

  test("five waves on neighbouring bins are five peaks", () => {
    const tones = [1, 0.5, 0.35, 0.25, 0.2].map((amplitude, i) => [i + 1, amplitude]);
    const peaks = inSamples(64, (x) => tones.reduce((sum, [f, a]) => sum + a * sin(f * x), 0));
    expectTones(peaks, tones, 1e-6, 1e-4);
  });

  test("the rounding of a periodic tone and white noise have no peaks", () => {
    expectTones(
      inSound((t) => 0.01 * sin(441 * t)),
      [[441, 0.01]],
      1e-6,
      0.01,
    );
    expect(findPeaks(noise(50_000), { window })).toEqual([]);
  });

  test("a sweep is one hump, and a tone that it crosses is still first", () => {
    const [hump, ...rest] = inSound((t) => 0.3 * sweep(t, 1000, 2000));
    expect([Math.abs(hump.frequency - 1500) < 500, hump.steady, rest]).toEqual([true, false, []]);
    const [tone] = inSound((t) => 0.4 * sin(1234.5 * t) + 0.3 * sweep(t, 200, 4000));
    expectTones([tone], [[1234.5, 0.4]], 0.05, 0.2);
  });

  test("notes that start and stop are listed without their sidelobes", () => {
    const peaks = inSound((t) => 0.3 * sin([262, 330, 392][Math.floor(t)] * t));
    expect(peaks.map(({ frequency }) => Math.round(frequency)).sort()).toEqual([262, 330, 392]);
    expect(peaks.some(({ steady }) => steady)).toBe(false);
  });

  test.each([
    [64, (x) => 5 + sin(2 * x), [[2, 1]]],
    [64, (x) => 5 + 3 * x + sin(2.3 * x), [[2.3, 1]]],
    [
      32,
      (x) => sin(x) + 0.5 * sin(3 * x),
      [
        [1, 1],
        [3, 0.5],
      ],
    ],
    [
      32,
      (x) => sin(1.2 * x) + 0.5 * sin(3.1 * x),
      [
        [1.2, 1],
        [3.1, 0.5],
      ],
    ],
    [
      63,
      (x) => sin(5.2 * x) + 0.001 * sin(30.4 * x + 0.3),
      [
        [5.2, 1],
        [30.4, 0.001],
      ],
    ],
    [300, (x) => 1e280 * sin(7.7 * x), [[7.7, 1e280]]],
    [300, (x) => 1e308 * sin(7.7 * x), [[7.7, 1e308]]],
    [300, (x) => 1e-300 * sin(7.7 * x), [[7.7, 1e-300]]],
    [300, (x) => 1e6 + sin(7.7 * x), [[7.7, 1]]],
    [8, (x) => sin(4 * x + 0.25), [[4, 1]]],
  ])("%i samples of %s", (n, f, tones) => expectTones(inSamples(n, f), tones, 1e-6, 1e-4));

  test("the harmonics of a square wave, and a tone on a curved trend", () => {
    const harmonics = [1, 3, 5, 7, 9].map((h) => [2.3 * h, 4 / (Math.PI * h)]);
    expectTones(
      inSamples(4096, (x) => Math.sign(sin(2.3 * x))),
      harmonics,
      0.02,
      0.1,
    );
    expectTones(
      inSamples(300, (x) => Math.exp(4 * x) + sin(25.3 * x)),
      [[25.3, 1]],
      0.01,
      0.1,
    );
  });

  test("shapes that do not repeat have no peaks, at any length", () => {
    const shapes = [
      () => 0,
      () => 7,
      (x) => x,
      (x) => x * x,
      (x) => Math.exp(4 * x),
      (x) => +(x > 0.3),
    ];
    for (const n of [1, 5, 12, 13, 64, 301, 5000]) {
      for (const shape of shapes) expect(inSamples(n, shape), `${n} of ${shape}`).toEqual([]);
    }
  });

  test("the sunspot cycle is eleven years", () => {
    const rows = readFileSync("tests/www/data/fixtures/sunspots.csv", "utf8").trim().split("\n");
    const [cycle] = findPeaks(
      rows.slice(1).map((row) => Number(row.split(",")[1])),
      { window },
    );
    expect(Math.abs(1 / cycle.frequency - 11)).toBeLessThan(0.2);
    expect(cycle.steady).toBe(false);
  });
});

test("bad input is refused", () => {
  expect(() => findPeaks([1, Number.NaN])).toThrow("findPeaks: x must be finite");
  expect(() => findPeaks([1, 2], { most: 65 })).toThrow(
    "findPeaks: most must be at most 64, got 65",
  );
  expect(() => findPeaks([1, 2], { fs: 0 })).toThrow(
    "findPeaks: fs must be positive and finite, got 0",
  );
});
