import { choose, openWav } from "../../../support/explore.js";
import { button, enter, expect, field, test } from "../../../support/page.js";

const RATE = 48_000;

/** Stands in for the speakers: an offline context, with a clock that the test moves. */
function installRecorder(rate) {
  window.AudioContext = class extends OfflineAudioContext {
    time = 0;
    constructor() {
      super(1, 3 * rate, rate);
      window.recorder = this;
    }
    get currentTime() {
      return this.time;
    }
    async resume() {}
  };
  window.starts = 0;
  for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
    const { start } = prototype;
    prototype.start = function (...given) {
      window.starts++;
      start.apply(this, given);
    };
  }
}

const started = (page, count) => page.waitForFunction((count) => window.starts === count, count);
const setClock = (page, time) => page.evaluate((time) => (window.recorder.time = time), time);
const render = (page) =>
  page.evaluate(async () => [...(await window.recorder.startRendering()).getChannelData(0)]);
const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const steepest = (sound) => peak(sound.slice(1).map((value, j) => value - sound[j]));

/** The amplitude at a frequency, over the quarter second from `time`. */
function amplitude(sound, time, hertz) {
  const stretch = sound.slice(time * RATE, (time + 0.25) * RATE);
  const part = (wave) =>
    stretch.reduce((sum, value, j) => sum + value * wave((2 * Math.PI * hertz * j) / RATE), 0);
  return (2 * Math.hypot(part(Math.cos), part(Math.sin))) / stretch.length;
}

test.beforeEach(({ page }) => page.evaluate(installRecorder, RATE));

test("a tone starts on a click, follows the slider, is moderate, and has no clicks", async ({
  page,
}) => {
  await choose(page, "tones");
  expect(await page.evaluate(() => window.recorder)).toBeUndefined();
  await button(page, "Play the Fourier sum").click();
  await started(page, 1);
  await setClock(page, 1.0013);
  await field(page, "Terms").fill("3");
  await started(page, 2);
  await setClock(page, 2.0007);
  await button(page, "Play the Fourier sum").click();

  const sound = await render(page);
  expect(amplitude(sound, 0.5, 660) / amplitude(sound, 0.5, 220)).toBeCloseTo(0.6, 2);
  expect(amplitude(sound, 1.5, 660)).toBeLessThan(1e-4);
  expect(amplitude(sound, 1.5, 220)).toBeCloseTo(amplitude(sound, 0.5, 220), 3);
  expect(peak(sound)).toBeGreaterThan(0.15);
  expect(peak(sound)).toBeLessThan(0.21);
  // No step is steeper than a full-level wave at the highest frequency present.
  expect(steepest(sound)).toBeLessThan((0.2 * 2 * Math.PI * 660) / RATE);
  expect(peak(sound.slice(2.1 * RATE))).toBe(0);
});

test("a recording plays at its own rate, and repeats without a click", async ({ page }) => {
  await openWav(page, 4005, (j) => 0.5 * Math.cos((2 * Math.PI * 400 * j) / 8000));
  // The same rate, in another unit.
  await button(page, "Your data").click();
  await button(page, "Columns and sample rate").click();
  await enter(page, "Axis unit", "ms");
  await enter(page, "Interval (ms)", 0.125);
  await button(page, "Done").click();
  await button(page, "Play the signal").click();
  await started(page, 1);
  const sound = await render(page);
  expect(amplitude(sound, 0.25, 400)).toBeCloseTo(0.2, 2);
  expect(steepest(sound)).toBeLessThan((1.1 * 0.2 * 2 * Math.PI * 400) / RATE);
});
