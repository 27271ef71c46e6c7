import { expect, test } from "vitest";
import { inFreshNode } from "../../../support/node.js";

test("a signal beyond 2^24 samples needs no more wasm memory than a short one", async () => {
  const result = await inFreshNode((h) => {
    const options = { size: 1024, hop: 1024, window: "boxcar", center: false };
    const analyse = (x) => {
      const spectrogram = h.stft(x, options);
      return {
        lastSum: spectrogram.data.at(-2 * spectrogram.bins),
        lastMagnitude: h.magnitude(spectrogram.data).at(-spectrogram.bins),
        lastSample: h.istft(spectrogram, options).at(-1),
        frames: h.mfcc(x, { ...options, fs: 48_000, mels: 16 }).frames,
        meanSquare: h.welch(x, { size: 1024, hop: 1024, detrend: false, scaling: "spectrum" })
          .power[0],
        memory: h.memoryUsage(),
      };
    };
    return [1024, 2 ** 24 + 1024].map((length) => analyse(new Float32Array(length).fill(2)));
  });
  const [short, long] = result;
  expect(long).toEqual({ ...short, frames: 2 ** 14 + 1 });
  expect(long).toMatchObject({ lastSum: 2048, lastMagnitude: 2048, lastSample: 2 });
  expect(long.meanSquare).toBeCloseTo(4, 5);
  expect(long.memory.heap).toBeLessThan(8 * 2 ** 20);
});

test("a stream allocates nothing as it runs, and dispose frees it", async () => {
  const { bytes, frames, grown, left } = await inFreshNode(
    (h) => {
      const stream = h.stftStream({ size: 256, output: "power", precision: "f32" });
      const chunks = [new Float32Array(128).fill(1), new Float32Array(9000).fill(1)];
      let frames = 0;
      const onFrame = () => frames++;
      const run = () => {
        for (let i = 0; i < 20_000; i++) stream.push(chunks[i % 100 === 0 ? 1 : 0], onFrame);
      };
      run();
      globalThis.gc();
      run();
      const heap = h.memoryUsage().heap;
      // The heap's size jumps by a whole page when the count's own objects claim one. That happens
      // now and then, whereas garbage from `push` would show in every count.
      const counts = Array.from({ length: 5 }, () => {
        const before = process.memoryUsage().heapUsed;
        run();
        return Math.abs(process.memoryUsage().heapUsed - before);
      });
      const bytes = counts.sort((a, b) => a - b)[2];
      stream.dispose();
      return { bytes, frames, grown: h.memoryUsage().heap - heap, left: h.memoryUsage().plans };
    },
    "--expose-gc",
    // Room for any garbage to pile up, a collector that leaves the same heap each time, and a
    // compiler that has finished before the count begins.
    "--min-semi-space-size=32",
    "--single-threaded-gc",
    "--no-concurrent-recompilation",
  );
  expect(frames).toBeGreaterThan(200_000);
  // The least object takes 16 bytes, and there were 20,000 calls.
  expect(bytes).toBeLessThan(4 * 20_000);
  expect([grown, left]).toEqual([0, 0]);
});

test("a plan's views survive the functions of one bin, and serve the others", async () => {
  const result = await inFreshNode((h) => {
    const p = h.plan("dct", 2 ** 16);
    const { input } = p;
    input.fill(3);
    const heap = h.memoryUsage().heap;
    for (const fn of [h.magnitude, h.power, h.phase, h.decibels]) fn(input);
    const kept = input.length;

    const options = { size: 2 ** 16, window: "boxcar", center: false, output: "magnitude" };
    const sum = h.stft(p.input, { ...options, out: p.output.subarray(0, 2 ** 15 + 1) }).data[0];
    const grew = h.memoryUsage().heap > heap;

    const sums = [];
    const stream = h.stftStream({ ...options, size: 2 ** 14, hop: 2 ** 14 });
    stream.push(p.input, (frame, index) => {
      h.rfft([1], { n: 2 ** (18 + index) });
      sums.push(frame[0]);
    });
    return [kept, sum, p.output[0], grew, sums];
  });
  expect(result).toEqual([2 ** 16, 3 * 2 ** 16, 3 * 2 ** 16, true, Array(4).fill(3 * 2 ** 14)]);
});
