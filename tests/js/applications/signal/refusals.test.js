import * as h from "halfwave";
import { expect, test } from "vitest";

const x = new Float64Array(100).fill(1);
const nothing = () => {};
const NOLA =
  "istft: the overlap cannot be inverted: with this window and hop, some samples have no weight in any frame (use a shorter hop)";

const RANGE_ERRORS = [
  ["stft: hop must be a positive integer, got 0", () => h.stft(x, { hop: 0 })],
  ["stft: size must be a positive integer, got 2.5", () => h.stft(x, { size: 2.5 })],
  [
    "stft: size must be at most 2^24 (16777216) values, got 16777217",
    () => h.stft(x, { size: 2 ** 24 + 1 }),
  ],
  [
    "stft: window must have length 4, got length 3",
    () => h.stft(x, { size: 4, window: [1, 1, 1] }),
  ],
  [
    "stft: window[1] must be finite, got NaN",
    () => h.stft(x, { size: 2, window: [1, Number.NaN] }),
  ],
  [
    "stft: x must fill a frame of 128 samples, got length 100",
    () => h.stft(x, { size: 128, center: false }),
  ],
  ["stft: x must have at least 1 value, got an empty array", () => h.stft([])],
  ['stft: pad must be one of "zeros", "reflect", got "edge"', () => h.stft(x, { pad: "edge" })],
  ["stft: out must have length 2050, got length 100", () => h.stft(x, { out: x })],
  [
    "stft: out of memory: could not allocate 1099528536066 values",
    () => h.stft(new Float32Array(2 ** 16), { size: 2 ** 24, hop: 1 }),
  ],
  ["stftStream: hop must be a positive integer, got -1", () => h.stftStream({ hop: -1 })],
  [NOLA, () => h.istft(x, { size: 8, hop: 8 })],
  [NOLA, () => h.istft(x, { size: 8, hop: 9, window: "boxcar" })],
  [NOLA, () => h.istft(x, { size: 8, window: new Float64Array(8) })],
  [
    "istft: data must be whole frames of 4 complex bins (8 numbers each), got length 100",
    () => h.istft(x, { size: 6 }),
  ],
  [
    "istft: data must be 26 frames of 9 complex bins (18 numbers each), got length 234",
    () => h.istft(h.stft(x, { size: 16, output: "power" })),
  ],
  [
    "istft: data must have 5 bins for size 8, got 9",
    () => h.istft(h.stft(x, { size: 16 }), { size: 8 }),
  ],
  ["istft: length must be a positive integer, got 0", () => h.istft(x, { size: 8, length: 0 })],
  ["welch: x must fill a frame of 256 samples, got length 100", () => h.welch(x, { size: 256 })],
  ["welch: fs must be positive and finite, got 0", () => h.welch(x, { fs: 0 })],
  [
    "welch: window must not sum to zero",
    () => h.welch(x, { size: 2, window: [1, -1], scaling: "spectrum" }),
  ],
  [
    "melSpectrogram: fmax must be positive and at most the Nyquist frequency, 4000, got 4001",
    () => h.melSpectrogram(x, { fs: 8000, fmax: 4001 }),
  ],
  [
    "mfcc: fmin must be at least 0 and below fmax, 4000, got 4000",
    () => h.mfcc(x, { fs: 8000, fmin: 4000 }),
  ],
  [
    "mfcc: count must be at most mels, 10, got 11",
    () => h.mfcc(x, { fs: 8000, mels: 10, count: 11 }),
  ],
  [
    'getWindow: window must have its parameter, as in ["kaiser", 0.5], got "kaiser"',
    () => h.getWindow("kaiser", 4),
  ],
  ["getWindow: beta must be from 0 to 700, got 701", () => h.getWindow(["kaiser", 701], 4)],
  ["getWindow: alpha must be from 0 to 1, got NaN", () => h.getWindow(["tukey", Number.NaN], 4)],
  ["getWindow: n must be a positive integer, got 0", () => h.getWindow("hann", 0)],
  [
    "amplitudeSpectrum: window must not sum to zero",
    () => h.amplitudeSpectrum([1, 2], { window: [0, 0] }),
  ],
  [
    "decibels: reference must be finite and at least 0, got -1",
    () => h.decibels(x, { reference: -1 }),
  ],
  [
    "decibels: reference must be positive if floor is 0, got 0",
    () => h.decibels(x, { reference: 0, floor: 0 }),
  ],
  [
    "stft: windowLength must be at most size, 8, got 9",
    () => h.stft(x, { size: 8, windowLength: 9 }),
  ],
  ['istft: output must be "complex", got "power"', () => h.istft(x, { size: 8, output: "power" })],
  ["welch: n must be at least size, 16, got 8", () => h.welch(x, { size: 16, n: 8 })],
  [
    'melFilters: norm must be one of "slaney", null, got "l2"',
    () => h.melFilters({ fs: 1, norm: "l2" }),
  ],
  [
    "melFilters: the result must be at most 2^24 (16777216) values, got 67108992",
    () => h.melFilters({ fs: 1, size: 2 ** 20 }),
  ],
  [
    "melSpectrogram: power must be one of 1, 2, got 3",
    () => h.melSpectrogram(x, { fs: 1, power: 3 }),
  ],
  ["mfcc: topDb must be at least 0, or null, got -80", () => h.mfcc(x, { fs: 1, topDb: -80 })],
  ["resample: n must be a positive integer, got 2.5", () => h.resample(x, 2.5)],
  ["decibels: floor must be finite and at least 0, got -1", () => h.decibels(x, { floor: -1 })],
  ["magnitude: out must have length 50, got length 100", () => h.magnitude(x, { out: x })],
  ["hilbert: n must be a positive integer, got 0", () => h.hilbert(x, { n: 0 })],
];

const TYPE_ERRORS = [
  ["mfcc: fs must be a number, got undefined", () => h.mfcc(x)],
  ['stft: x[1] must be a number, got "2"', () => h.stft([1, "2"])],
  ["stft: center must be one of false, true, got 0", () => h.stft(x, { center: 0 })],
  [
    "amplitudeSpectrum: window must be a name, [name, parameter] or an array of numbers, got null",
    () => h.amplitudeSpectrum(x, { window: null }),
  ],
  ['phase: unknown option "output", expected one of out', () => h.phase(x, { output: x })],
  [
    "power: out must be a Float32Array for this input, got a Float64Array",
    () => h.power(new Float32Array(200), { out: x }),
  ],
  ["istft: data must be an array or typed array of numbers, got null", () => h.istft(null)],
  ["stftStream.push: onFrame must be a function, got undefined", () => h.stftStream().push(x)],
  [
    "stftStream.push: chunk must be an array or typed array of numbers, got undefined",
    () => h.stftStream().push(undefined, nothing),
  ],
];

for (const [Refusal, cases] of [
  [RangeError, RANGE_ERRORS],
  [TypeError, TYPE_ERRORS],
]) {
  test.each(cases)("%s", (message, call) => {
    expect(call).toThrow(new Refusal(message));
    expect(h.stft([1, 2], { size: 2, center: false, window: "boxcar" }).data).toEqual(
      Float64Array.of(3, 0, -1, 0),
    );
  });
}
