import { filterBand } from "halfwave/teaching";
import { expect, test } from "vitest";
import { completeDataset, readDataset, tracksOf } from "../../../../www/state/dataset.ts";
import { dataset, editSamples, openDataset } from "../../../../www/state/samples.ts";
import { periodText } from "../../../../www/state/units.ts";
import { filterInBlocks, leastTaper } from "../../../../www/views/spectrum/model/blocks.ts";
import { Monitor } from "../../../../www/views/spectrum/model/Monitor.ts";
import { ridgeOf } from "../../../../www/views/spectrum/model/picture.ts";
import { reframed, zoomOf } from "../../../../www/views/spectrum/model/spans.ts";

test("a long recording is filtered with no seams between its blocks", async () => {
  const tone = (j) => Math.sin(0.3 * j);
  const values = Float64Array.from({ length: 3_700_001 }, (_, j) => tone(j) + Math.sin(j / 150));
  const band = { low: 0.001, high: 0.0011, keep: false, leastTaper: leastTaper(values.length) };
  const fractions = [];
  const run = { ask: async (_, x) => filterBand(x, band), advance: (done) => fractions.push(done) };
  const result = await filterInBlocks(values, band, run);
  expect(fractions).toHaveLength(3);
  // Near the ends, the mirror's kink in the hum is left.
  const inner = result.subarray(500_000, -500_000);
  expect(
    inner.reduce((most, v, j) => Math.max(most, Math.abs(v - tone(j + 500_000))), 0),
  ).toBeLessThan(1e-4);
});

test("the monitor keeps exactly the last 30 seconds, and follows a tone", () => {
  const [rate, chunk] = [8000, 4000];
  const sample = (j) => Math.fround(0.5 * Math.sin((2 * Math.PI * j) / 8) + j * 1e-9);
  const monitor = new Monitor(rate);
  let live;
  for (let from = 0; from < 55 * rate; from += chunk) {
    live = monitor.push(Float32Array.from({ length: chunk }, (_, j) => sample(from + j)));
    if (from === 0) expect(monitor.kept().values).toHaveLength(chunk);
  }
  const { values } = monitor.kept();
  expect([values.length, values.every((v, j) => v === sample(25 * rate + j))]).toEqual([
    30 * rate,
    true,
  ]);
  expect(live.curve.amplitudes[1000 / live.curve.step]).toBeCloseTo(0.5, 6);
  expect(ridgeOf(live.picture).frequencies.every((hertz) => Math.abs(hertz - 1000) < 10)).toBe(
    true,
  );
  monitor.dispose();
});

test("a zoom stays within the whole, and stops at its limit", () => {
  const zoom = zoomOf([10, 100], [1, 1000], 5, true);
  const near = (span) => span.map((end) => expect.closeTo(end, 9));
  expect(reframed(zoom, 0.5, 1.5)).toEqual(near([10 ** 1.5, 10 ** 2.5]));
  expect(reframed(zoom, 5, 6)).toEqual(near([100, 1000]));
  expect(reframed(zoom, -2, 2)).toBeUndefined();
  const narrowest = zoomOf(reframed(zoomOf(undefined, [0, 100], 5), 0.5, 0.501), [0, 100], 5);
  expect(narrowest.span).toEqual(near([47.55, 52.55]));
  expect(reframed(narrowest, 0, 0.5)).toBe(narrowest.span);
  expect(zoomOf([200, 300], [0, 100], 5).span).toEqual([0, 100]);
});

test.each([
  ["minute", 1440, "1 day"],
  ["s", 5400, "1.5 hours"],
  ["s", 0.08, "0.08 s"],
  ["ms", 20, "20 ms"],
  ["ms", 2500, "2.5 s"],
  ["day", 0.5, "12 hours"],
  ["day", 730.5, "2 years"],
  ["year", 0.5, "6 months"],
  ["mm", 1440, "1440 mm"],
])("in %s, a period of %d reads %s", (axisUnit, period, text) => {
  const data = completeDataset({ name: "", values: new Float64Array(2), axisUnit });
  expect(periodText(data, 1 / period)).toBe(text);
});

test("an edit of the mean moves every channel, and stored channels must fit their samples", () => {
  const channels = [Float32Array.of(0, 2), Float32Array.of(2, 4)];
  openDataset({ name: "", values: Float64Array.of(1, 3), channels });
  editSamples(Float64Array.of(1, 5));
  expect(tracksOf(dataset.value)).toEqual([Float32Array.of(0, 4), Float32Array.of(2, 6)]);
  for (const bad of [[], [Float32Array.of(1)], [Float32Array.of(1, Number.NaN)], [[1, 2]], "left"])
    expect(() => readDataset({ ...dataset.value, channels: bad })).toThrow("must have channels");
});
