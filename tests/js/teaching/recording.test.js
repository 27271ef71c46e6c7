import {
  amplitudeDecibels,
  filterBand,
  meanSpectrum,
  noiseBandwidth,
  rowLevels,
  spectrogramPicture,
  windowShare,
} from "halfwave/teaching";
import { expect, test } from "vitest";

const TONE = Array.from({ length: 64 }, (_, j) => 3 + 10 * Math.cos((Math.PI * (j + 0.5)) / 4));
const FRAME = { size: 16, padded: 32, window: "hann" };
const COLUMNS = { start: 0, width: 32, count: 2 };

test("a tone reads its amplitude everywhere, and the filter leaves its offset", () => {
  const near = (values) => values.map((value) => expect.closeTo(value, 4));
  expect(amplitudeDecibels(meanSpectrum(TONE, FRAME))[4]).toBeCloseTo(20, 10);
  expect([...spectrogramPicture(TONE, FRAME, COLUMNS, [0.12, 0.13])]).toEqual(near([20, 20]));
  expect([...rowLevels([1, 1, 100], [0, 0.25, 0.5])]).toEqual(near([0, 20]));
  const rest = filterBand(TONE, { low: 0.1, high: 0.2, keep: false });
  expect([...rest]).toEqual(near(TONE.map(() => 3)));
});

test("Hann’s noise bandwidth is 1.5 bins, and it hides a note at the start but not a steady tone", () => {
  expect(noiseBandwidth(FRAME)).toBeCloseTo(1.5 / 16, 14);
  const whole = { size: 64, padded: 64, window: "hann" };
  expect(windowShare(TONE, whole)).toBeCloseTo(1, 2);
  // The note has all the power, and the window's square is below sin⁴(π/8) = 0.021 there, against 3/8.
  const note = TONE.map((value, j) => (j < 8 ? value : 3));
  expect(windowShare(note, whole)).toBeLessThan(0.021 / (3 / 8));
  expect(windowShare(note, { ...whole, window: "boxcar" })).toBeCloseTo(1, 12);
});

test.each([
  [() => meanSpectrum(TONE, { ...FRAME, size: 65, padded: 65 }), /needs at least 65 samples/],
  [() => meanSpectrum(TONE, { ...FRAME, window: "none" }), /window must be one of/],
  [() => spectrogramPicture(TONE, FRAME, { ...COLUMNS, width: 0 }, [0, 0.5]), /width must be/],
  [() => spectrogramPicture(TONE, FRAME, COLUMNS, [0, 0.6]), /edges must rise/],
  [() => filterBand(TONE, { low: 0.2, high: 0.1, keep: true }), /low <= high/],
  [() => filterBand(TONE, { low: 0, high: "1", keep: true }), /high must be a number/],
])("bad input is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});
