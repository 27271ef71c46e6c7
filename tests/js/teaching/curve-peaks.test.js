/** The list of peaks against the curve that it reads, on seeded signals of many kinds. */
import { curvePeaks, findPeaks, fundamentalOf, meanSpectrum } from "halfwave/teaching";
import { describe, expect, test } from "vitest";

const sin = (cycles) => Math.sin(2 * Math.PI * cycles);
const sampled = (n, f) => Float64Array.from({ length: n }, (_, j) => f(j / n, j));
const frameOf = (size, window = "hann") => ({
  size,
  padded: Math.max(4096, 2 ** Math.ceil(Math.log2(2 * size))),
  window,
});

function seeded(seed) {
  let state = 20_011 * seed + 7;
  const uniform = (low = 0, high = 1) => {
    state = (state * 48_271) % 2_147_483_647;
    return low + ((high - low) * state) / 2_147_483_647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * sin(uniform());
  /** x[j] = a·x[j − 1] + b·x[j − 2] + noise */
  const resonance = (n, a, b = 0) => {
    let [last, before] = [0, 0];
    return sampled(n, () => {
      [last, before] = [a * last + b * before + normal(), last];
      return last;
    });
  };
  /** The cycles so far of a frequency that wanders by `share` of itself. */
  const wandering = (n, cycles, share) => {
    const drift = resonance(n, 1 - 10 / n);
    const rms = Math.sqrt(drift.reduce((sum, value) => sum + value * value, 0) / n);
    let phase = 0;
    return drift.map((value) => (phase += (cycles / n) * (1 + (share * value) / rms)));
  };
  return { uniform, normal, resonance, wandering };
}

/** Each has about `f` cycles in `n` samples. */
const KINDS = {
  steady: (n, f) => sampled(n, (x) => sin(f * x) + 0.1 * sin(2.3 * f * x + 0.2)),
  wavering: (n, f, { wandering }) => wandering(n, f, 0.02).map(sin),
  decaying(n, f, { uniform }) {
    const rate = 10 ** uniform(0, 1.3);
    return sampled(n, (x) => Math.exp(-rate * x) * sin(f * x));
  },
  gliding(n, f, { uniform }) {
    const rise = 10 ** uniform(-2, -0.5);
    return sampled(n, (x) => sin(f * x * (1 + rise * x)));
  },
  resonant(n, f, { uniform, resonance }) {
    const radius = uniform(0.9, 0.995);
    return resonance(n, 2 * radius * sin(f / n + 0.25), -radius * radius);
  },
  harmonic: (n, f, { wandering }) =>
    wandering(n, f, 0.003).map((c) => 0.4 * sin(c) + sin(2 * c + 0.1) + 0.6 * sin(3 * c)),
  "red noise": (n, _, { uniform, resonance }) => resonance(n, uniform(0.5, 0.9)),
};

const LENGTHS = [200, 1001, 4000, 4200, 12_000];
/** With the half-width in bins of the skirt that each makes of a trend. */
const WINDOWS = [
  ["hann", 2],
  ["boxcar", 2],
  ["blackmanharris", 2.5],
];

describe.each(Object.entries(KINDS))("%s signals", (kind, make) => {
  test.each(LENGTHS)("of %i samples are listed as they are plotted", (n) => {
    for (let seed = 0; seed < 6; seed++) {
      const random = seeded(n + seed);
      const [window, lobe] = WINDOWS[seed % 3];
      const hiss = 10 ** random.uniform(-4, -1.5);
      const x = make(n, n * random.uniform(0.05, 0.14), random).map(
        (v) => v + hiss * random.normal(),
      );
      const frame = frameOf(seed < 5 ? n : 2 * Math.floor(n / 5), window);
      const [curve, step, bin] = [meanSpectrum(x, frame), n / frame.padded, n / frame.size];
      const peaks = curvePeaks(x, frame, { fs: n, most: 8 });
      const label = `seed ${seed}: ${JSON.stringify(peaks)}`;

      const top = curve.indexOf(Math.max(...curve));
      if (top * step > lobe * bin) {
        const distances = peaks.map(({ frequency }) => Math.abs(frequency - top * step));
        expect(Math.min(...distances), label).toBeLessThan(bin);
      }
      for (const { frequency, amplitude } of peaks.filter(({ hidden }) => !hidden)) {
        const height = curve[Math.round(frequency / step)];
        expect(Math.abs(20 * Math.log10(amplitude / height)), label).toBeLessThan(1);
      }
      const amplitudes = peaks.map(({ amplitude }) => amplitude);
      expect(amplitudes).toEqual(amplitudes.toSorted((a, b) => b - a));
      const count = { steady: 2, harmonic: 3, wavering: 1, gliding: 1, resonant: 1 }[kind];
      // By chance, a hump may be split or a spike of noise be listed. Short frames merge harmonics.
      if (count && frame.size > 100) expect([count, count + 1], label).toContain(peaks.length);
    }
  });
});

test.each([64, 1000, 5000])(
  "a tone in %i noisy samples is within two errors 19 times in 20",
  (n) => {
    const { uniform, normal } = seeded(n);
    const [trials, within] = [200, [0, 0]];
    for (let trial = 0; trial < trials; trial++) {
      const [f, phase] = [uniform(3, n / 2 - 3), uniform()];
      const x = sampled(n, (u) => sin(f * u + phase) + 0.1 * normal());
      const [peak] = findPeaks(x, { fs: n, most: 1 });
      within[0] += Math.abs(peak.frequency - f) < 2 * peak.frequencyError;
      within[1] += Math.abs(peak.amplitude - 1) < 2 * peak.amplitudeError;
    }
    // Three standard deviations of a count of 200.
    for (const count of within) expect(Math.abs(count / trials - 0.95)).toBeLessThan(0.046);
  },
);

test("white noise has its highest point listed, as doubtful", () => {
  const { normal } = seeded(1);
  const lists = [32, 300, 5000].flatMap((n) =>
    Array.from({ length: 30 }, () => curvePeaks(sampled(n, normal), frameOf(n))),
  );
  const asNoise = lists.filter((peaks) => peaks.length === 1 && peaks[0].doubtful);
  expect(asNoise.length).toBeGreaterThan(0.9 * lists.length);
});

test("a wavering tone comes before a weaker hum, as one peak with its width", () => {
  const n = 88_200;
  const x = seeded(2)
    .wandering(n, 3000, 0.005)
    .map((cycles, j) => sin(cycles) + 0.1 * sin((100 * j) / n));
  const [tone, hum, ...rest] = curvePeaks(x, frameOf(n), { fs: 44_100 });
  expect(Math.abs(tone.frequency - 1500)).toBeLessThan(15);
  expect(tone.width).toBeGreaterThan(3);
  expect(tone.width).toBeLessThan(40);
  expect([tone.steady, hum.frequency, hum.width, rest]).toEqual([false, expect.closeTo(50), 0, []]);
});

test("a broad resonance in 320 samples is listed", () => {
  for (let seed = 0; seed < 10; seed++) {
    // The poles are at 0.092 cycles a sample, and the hump is 0.06 wide.
    const [hump] = findPeaks(seeded(seed).resonance(320, 1.39, -0.69));
    expect(Math.abs(hump.frequency - 0.092)).toBeLessThan(0.055);
  }
});

test("the list follows the band, and marks a tone that a sidelobe hides", () => {
  const x = sampled(5000, (u) => sin(900.3 * u) + 0.001 * sin(903.9 * u) + 0.01 * sin(80.2 * u));
  const listed = (options) =>
    curvePeaks(x, frameOf(5000), { fs: 5000, ...options }).map(({ frequency, hidden }) => [
      Number(frequency.toFixed(4)),
      hidden,
    ]);
  expect(listed({ high: 400, most: 1 })).toEqual([[80.2, false]]);
  expect(listed({ low: 400 })).toEqual([
    [900.3, false],
    [903.9, true],
  ]);
  expect(listed({ low: 400, floor: 0.002 })).toEqual([[900.3, false]]);
  expect(listed({ low: 910, high: 930 })).toEqual([]);
  expect(() => listed({ low: 2, high: 1 })).toThrow("low <= high");
  expect(() => listed({ floor: -1 })).toThrow("curvePeaks: floor must be at least 0, got -1");
});

test.each([
  [[440, 880, 1320], 440],
  [[771, 578.25, 385.5, 6000], 192.75],
  [[150, 250, 350], 50],
  [[440], undefined],
  [[523.25, 261.63, 130.81, 196.22, 174.61], undefined],
  [[440, 50, 1234.5], undefined],
  [[261.63, 329.63, 392, 50], undefined],
])("the fundamental of %j is %s", (tones, expected) => {
  const x = sampled(16_000, (u) => tones.reduce((sum, f, i) => sum + sin(f * u) / (i + 1), 0));
  const found = fundamentalOf(findPeaks(x, { fs: 16_000 }));
  expect(found?.frequency).toEqual(expected && expect.closeTo(expected, 5));
});

test("what is no list of peaks is refused", () => {
  expect(() => fundamentalOf(440)).toThrow("fundamentalOf: peaks must be an array, got 440");
  expect(() => fundamentalOf([null])).toThrow("fundamentalOf: frequency must be a number");
});
