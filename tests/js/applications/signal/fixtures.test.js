// The answers of SciPy and librosa, which tests/fixtures/recordings.py writes.
import { readFileSync } from "node:fs";
import * as halfwave from "halfwave";
import { describe, expect, test } from "vitest";
import { expectClose, PRECISIONS } from "../../../support/applications.js";

const h = { ...halfwave };
const fixture = JSON.parse(readFileSync("tests/fixtures/recordings.json", "utf8"));

describe.each(PRECISIONS)("%o", (Floats, epsilon) => {
  const samples = Floats.from(fixture.x, (sixtyFourths) => sixtyFourths / 64);

  test.each(fixture.getWindow)("getWindow $window $n $symmetric", (expected) => {
    const { window, n, symmetric } = expected;
    const precision = Floats === Float32Array ? "f32" : "f64";
    const weights = h.getWindow(window, n, { symmetric, precision });
    expect(weights).toBeInstanceOf(Floats);
    expect(weights).toHaveLength(n);
    // I₀ magnifies the rounding of its argument by about β.
    const tolerance = 2 * epsilon + (window[0] === "kaiser" ? window[1] * 2 ** -52 : 0);
    expected.expected.forEach((weight, j) => {
      expect(Math.abs(weights[j] - weight)).toBeLessThanOrEqual(tolerance);
    });
  });

  // The corners of the mel bands go through a logarithm and an exponential in both libraries, and
  // the weight of a narrow band magnifies their rounding.
  const tolerances = {
    stft: 6 * epsilon,
    istft: 6 * epsilon,
    welch: 6 * epsilon,
    hilbert: 6 * epsilon,
    melSpectrogram: 6 * epsilon + 1e-13,
    mfcc: 6 * epsilon + 1e-13,
  };

  test.each(fixture.melFilters)("melFilters $options", ({ options, shape, expected }) => {
    const precision = Floats === Float32Array ? "f32" : "f64";
    const { data, mels, bins } = h.melFilters({ ...options, precision });
    expect(data).toBeInstanceOf(Floats);
    expect([mels, bins]).toEqual(shape);
    expectClose(data, expected, tolerances.melSpectrogram);
  });

  test.each(fixture.resample)("resample from $length to $n", ({ length, n, expected }) => {
    const [x, out] = [samples.subarray(0, length), new Floats(n)];
    expectClose(h.resample(x, n), expected, 6 * epsilon);
    expect(h.resample(x, n, { out })).toBe(out);
    expectClose(out, expected, 6 * epsilon);
  });

  for (const [fn, tolerance] of Object.entries(tolerances)) {
    test.each(fixture[fn])(`${fn} of $length $options`, (expected) => {
      const x = samples.subarray(0, expected.length);
      const values = (result) => result.data ?? result.power ?? result;
      const result = h[fn](x, expected.options);
      expect(values(result)).toBeInstanceOf(Floats);
      expectClose(values(result), expected.expected, tolerance);
      if (expected.shape) expect([result.frames, result.bins]).toEqual(expected.shape);
      if (expected.frequencies) expectClose(result.frequencies, expected.frequencies, 2 ** -52);

      const out = new Floats(expected.expected.length).fill(Number.NaN);
      expect(values(h[fn](x, { ...expected.options, out }))).toBe(out);
      expect(out).toEqual(values(result));
    });
  }
});
