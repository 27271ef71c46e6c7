import * as h from "halfwave";
import { describe, expect, test } from "vitest";
import { expectClose, noise, PRECISIONS } from "../../../support/applications.js";
import { directSum } from "../../../support/direct.ts";

/** `toEqual` takes seconds on long arrays. */
function expectSame(got, expected) {
  expect(got.length).toBe(expected.length);
  expect(expected.findIndex((value, i) => !Object.is(value, got[i]))).toBe(-1);
}

/** The frames of a stream that is given chunks of these lengths, in turn. */
function streamed(stream, x, lengths) {
  const frames = [];
  const keep = (frame, index) => {
    if (index !== frames.length) throw new Error(`frame ${frames.length} is numbered ${index}`);
    frames.push([...frame]);
  };
  for (let at = 0, i = 0; at < x.length; i++) {
    const length = lengths[i % lengths.length];
    stream.push(x.subarray(at, at + length), keep);
    at += length;
  }
  stream.flush(keep);
  return frames.flat();
}

describe.each(PRECISIONS)("%o", (Floats, epsilon) => {
  const long = Floats.from(noise(40_000));
  const precision = Floats === Float32Array ? "f32" : "f64";

  test("every size to 130 and some beyond give the sums of the definition", () => {
    for (const size of [...Array(130).keys(), 199, 255, 399, 511, 1008].map((i) => i + 1)) {
      const window = noise(size, size);
      const options = { size, hop: 3, center: false, window };
      const x = long.subarray(0, size + 3);
      const windowed = window.map((weight, j) => weight * x[3 + j]);
      const bins = (size >> 1) + 1;
      const z = Array.from({ length: 2 * bins }, (_, i) => directSum("rfft", size, windowed, i));
      const magnitude = Array.from({ length: bins }, (_, k) => Math.hypot(z[2 * k], z[2 * k + 1]));
      const expected = { complex: z, magnitude, power: magnitude.map((value) => value ** 2) };
      for (const [output, values] of Object.entries(expected)) {
        expectClose(
          h.stft(x, { ...options, output }).data.subarray(values.length),
          values,
          12 * epsilon,
        );
      }
    }
  });

  test.each([
    { size: 2048, hop: 512 },
    { size: 100, hop: 333, pad: "reflect" },
    { size: 20_000, hop: 7001, pad: "reflect" },
    { size: 4, hop: 1 },
  ])("the frames of a long signal are those of its padded copy: %o", (options) => {
    const { size, hop, pad } = options;
    const last = long.length - 1;
    const padded = Floats.from({ length: long.length + size }, (_, j) => {
      const at = j - size / 2;
      return long[pad ? last - Math.abs(last - Math.abs(at)) : at] ?? 0;
    });
    const { data, frames, bins } = h.stft(long, options);
    expect(frames).toBe(1 + Math.floor(long.length / hop));
    const window = h.getWindow("hann", size, { precision });
    const expected = new Floats(data.length);
    for (let i = 0; i < frames; i++) {
      expected.set(h.rfft(window.map((w, j) => w * padded[i * hop + j])), 2 * i * bins);
    }
    expectSame(data, expected);
  });

  test.each([
    {},
    { size: 1000, hop: 300, window: "blackman" },
    { size: 67, hop: 33 },
    { size: 30_000, hop: 9000, window: ["kaiser", 6] },
    { size: 64, hop: 64, window: "boxcar", center: false },
    { size: 1, hop: 1 },
    { size: 512, hop: 256, pad: "reflect", output: "complex" },
    { size: 512, hop: 160, windowLength: 400, padded: true },
    { size: 7, hop: 3, window: [3, 2, 4, 3], windowLength: 4, padded: true },
    { size: 300, hop: 170, window: "hamming", center: false, padded: true },
  ])("istft undoes stft: %o", (options) => {
    const spectrogram = h.stft(long, options);
    const { length } = long;
    expectClose(h.istft(spectrogram.data, { ...options, length }), long, 6 * epsilon);
    expectClose(h.istft(spectrogram, { ...options, length }), long, 6 * epsilon);
    expectClose(h.istft(structuredClone(spectrogram), { length }), long, 6 * epsilon);
  });

  test("istft finds the size from frames that do not carry it", () => {
    const x = long.subarray(0, 1024);
    const { data, frames, bins } = h.stft(x, { size: 128 });
    expectClose(h.istft({ data, frames, bins }), x, 6 * epsilon);
  });

  test("padded frames keep the tail at every length, even with no length given", () => {
    for (const options of [
      { size: 16, hop: 10 },
      { size: 15, hop: 7, windowLength: 10 },
    ]) {
      for (let length = 1; length < 50; length++) {
        const x = long.subarray(0, length);
        const back = h.istft(h.stft(x, { ...options, padded: true }));
        expect(back.length - length).toBeLessThan(options.hop);
        expectClose(back.subarray(0, length), x, 12 * epsilon);
      }
    }
  });

  test("a low-passed tone ends in no spike if its frames are padded", () => {
    const tone = Floats.from({ length: 4095 }, (_, j) => Math.cos(j / 4));
    const peak = (padded) => {
      const frames = h.stft(tone, { size: 2048, hop: 1024, padded });
      for (let i = 0; i < frames.frames; i++) frames.data.fill(0, 2050 * i + 200, 2050 * (i + 1));
      return Math.max(...h.istft(frames, { length: tone.length }).map(Math.abs));
    };
    expect(peak(false)).toBeGreaterThan(10);
    expect(peak(true)).toBeLessThan(1.1);
  });

  test("with no topDb, the MFCCs do not depend on later sound", () => {
    const x = long.map((sample, j) => (j < 1000 ? 1e-4 : 100) * sample);
    const options = { fs: 8000, size: 128, mels: 20, center: false, topDb: null };
    const { data } = h.mfcc(x.subarray(0, 1000), options);
    expectSame(h.mfcc(x, options).data.subarray(0, data.length), data);
  });

  test.each([
    [20_000, { size: 256, output: "power" }],
    [20_000, { size: 100, hop: 170, pad: "reflect", output: "magnitude" }],
    [20_000, { size: 9001, hop: 4000, center: false }],
    [300, { size: 64, hop: 1, pad: "reflect" }],
    [3, { size: 16, pad: "reflect" }],
    [20_000, { size: 9001, hop: 1000, pad: "reflect", padded: true }],
    [3, { size: 16, hop: 4, windowLength: 2, padded: true }],
    [3, { size: 16, windowLength: 2, center: false, padded: true }],
  ])("a stream of %i samples equals stft for any chunking: %o", (length, options) => {
    const x = long.subarray(0, length);
    const { data, bins } = h.stft(x, options);
    const stream = h.stftStream({ ...options, precision });
    expect(stream.bins).toBe(bins);
    const random = Array.from(noise(50), (u) => Math.floor(u ** 4 * 3000));
    for (const lengths of [[1], [128], [0, 8192, 8193], [length], random]) {
      expectSame(streamed(stream, x, lengths), data);
    }
    stream.dispose();
  });

  test.each([64, 72])(
    "a NaN reaches only the frames of %i that hold it, and no later call",
    (size) => {
      const [x, place] = [long.slice(0, 640), 3 * size + 8];
      const options = { size, hop: size, center: false };
      const calls = [
        () => h.stft(x, { ...options, output: "magnitude" }),
        () => h.melSpectrogram(x, { ...options, fs: 8000, mels: 6 }),
        () => h.mfcc(x, { ...options, fs: 8000, mels: 6 }),
      ];
      for (const call of calls) {
        const clean = call();
        x[place] = Number.NaN;
        expectSame(
          call().data,
          clean.data.slice().fill(Number.NaN, 3 * clean.bins, 4 * clean.bins),
        );
        x[place] = long[place];
        expectSame(call().data, clean.data);
      }
    },
  );

  test("welch of a long signal is the mean of its frames' powers", () => {
    const options = { size: 128, hop: 50, window: "boxcar" };
    const { data, frames, bins } = h.stft(long, { ...options, center: false, output: "power" });
    const expected = Array(bins).fill(0);
    data.forEach((power, i) => {
      expected[i % bins] += (power * ((i % bins) % 64 === 0 ? 1 : 2)) / (128 * frames);
    });
    expectClose(h.welch(long, { ...options, detrend: false }).power, expected, 20 * epsilon);
  });

  test("the floor of the MFCCs is set by the loudest band of a long signal, wherever it is", () => {
    const x = long.map((sample, j) => (j < 39_000 ? 0 : sample));
    const options = { fs: 8000, size: 128, hop: 64, mels: 40 };
    const loudest = h.melSpectrogram(x, options).data.reduce((a, b) => Math.max(a, b));
    const floor = Math.sqrt(40) * (10 * Math.log10(loudest) - 80);
    const { data, bins } = h.mfcc(x, options);
    expectClose([data[0], data[500 * bins]], [floor, floor], 6 * epsilon);
  });

  test("out may be the input", () => {
    const x = long.slice();
    const options = { size: 6, hop: 4, center: true, output: "power" };
    const { data } = h.stft(x.subarray(0, 39_996), options);
    expectSame(h.stft(x.subarray(0, 39_996), { ...options, out: x }).data, data);
  });
});

test("plain and integer arrays are computed in f64", () => {
  const x = Int16Array.from(noise(10_000), (u) => 32_767 * u);
  const { data } = h.stft(Float64Array.from(x));
  expectSame(h.stft(x).data, data);
  expectSame(h.stft([...x]).data, data);
});

test("a stream works behind a Proxy", () => {
  const [x, options] = [noise(50), { size: 8 }];
  const stream = new Proxy(h.stftStream(options), {});
  expectSame(streamed(stream, x, [7]), h.stft(x, options).data);
  stream.dispose();
});

describe("onFrame", () => {
  const options = { size: 2, hop: 2, center: false, window: "boxcar" };

  test("may throw, and no sample is lost", () => {
    const [stream, sums] = [h.stftStream(options), []];
    const keep = (frame, index) => {
      sums.push(frame[0]);
      if (index === 0) throw new Error("first");
    };
    expect(() => stream.push([1, 2, 3, 4, 5], keep)).toThrow("first");
    stream.push([6], keep);
    expect(sums).toEqual([3, 7, 11]);
  });

  test("may transfer the frame", () => {
    const [stream, kept] = [h.stftStream(options), []];
    const keep = (frame) => kept.push(structuredClone(frame, { transfer: [frame.buffer] }));
    stream.push([1, 2, 3, 4], keep);
    stream.push([5, 6], keep);
    expect(kept.map((frame) => frame[0])).toEqual([3, 7, 11]);
  });

  test("may dispose of the stream, but not push to it", () => {
    const stream = h.stftStream(options);
    expect(() => stream.push([1, 2], () => stream.push([1], () => {}))).toThrow(
      "stftStream.push: the stream must be idle, got a call from onFrame",
    );
    let calls = 0;
    stream.push(new Float64Array(20_000), () => stream.dispose(calls++));
    expect(calls).toBe(1);
    expect(() => stream.flush(() => {})).toThrow(
      "stftStream.flush: the stream must be live, got a disposed stream",
    );
  });
});
