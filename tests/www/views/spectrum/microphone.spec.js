/** Chromium's fake device plays a file into the page. */
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { launchOptions } from "../../../../scripts/setup/browser.ts";
import { button, expect, field, panel, plot, test } from "../../../support/page.js";
import { wav } from "../../data/files.js";
import { listedPeaks, sampled, visit, wave } from "./recordings.js";

const TONE_FILE = resolve("target/microphone.wav");
const { executablePath, args } = launchOptions();
const FAKE = [
  "--use-fake-device-for-media-stream",
  `--use-file-for-fake-audio-capture=${TONE_FILE}`,
];

test.use({ launchOptions: { executablePath, args: [...args, ...FAKE] } });

test.beforeAll(() => {
  const tone = Int16Array.from(sampled(48_000, (t) => 8192 * wave(1000, t), 48_000));
  mkdirSync("target", { recursive: true });
  writeFileSync(TONE_FILE, wav(Buffer.from(tone.buffer), { rate: 48_000 }));
});

async function record(page) {
  await page.context().grantPermissions(["microphone"]);
  await page.evaluate(() => {
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (window.stream = await ask(wanted));
  });
  await button(page, "Record").click();
  await expect(panel(page, "signal")).toContainText(/Listening, ([2-9]|\d\d+) s/, {
    timeout: 60_000,
  });
}

const trackStates = (page) =>
  page.evaluate(() => window.stream.getTracks().map((track) => track.readyState));

test.beforeEach(({ page }) => visit(page));

test("the microphone is shown live, kept on stop, and released", async ({ page }) => {
  await record(page);
  expect(await trackStates(page)).toEqual(["live"]);
  await plot(page, "Spectrogram").press("End");
  const readout = panel(page, "spectrogram").locator(".plot-readout");
  // A tone between two bins reads up to 1.4 dB below its −12 dB.
  await expect(readout).toContainText(/Strongest: (99|100)\d Hz, −1[23]\.\d dB/);

  await button(page, "Stop").click();
  expect(await trackStates(page)).toEqual(["ended"]);
  await expect(field(page, "Recording").locator(":checked")).toContainText("Microphone");
  // A busy machine drops some of the fake device's samples, which widens the peak.
  expect(Math.abs((await listedPeaks(page))[0][0] - 1000)).toBeLessThan(20);
  await button(page, "Undo").click();
  await expect(field(page, "Recording")).toHaveValue("example");
});

test("Record works after Play and again, in one audio context, each in its session", async ({
  page,
}) => {
  await page.evaluate(() => {
    // As WebKit does, and the Audio Session draft asks.
    navigator.audioSession = { type: "auto" };
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = (wanted) =>
      navigator.audioSession.type === "playback"
        ? Promise.reject(new DOMException("", "InvalidStateError"))
        : ask(wanted);
    window.contexts = 0;
    window.AudioContext = class extends AudioContext {
      number = ++window.contexts;
    };
  });
  for (const _ of [1, 2]) {
    await button(page, "Play").click();
    expect(await page.evaluate(() => navigator.audioSession.type)).toBe("playback");
    await record(page);
    await expect(page.getByRole("button", { pressed: true, name: /Play|Hear/ })).toHaveCount(0);
    await button(page, "Stop").click();
    expect(Math.abs((await listedPeaks(page))[0][0] - 1000)).toBeLessThan(20);
  }
  expect(await page.evaluate(() => window.contexts)).toBe(1);
});

test("it works where worklets are forbidden, and leaving the view stops it", async ({ page }) => {
  await page.evaluate(() => {
    Worklet.prototype.addModule = () => Promise.reject(new DOMException("", "AbortError"));
  });
  await record(page);
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(panel(page, "samples")).toContainText("Microphone");
  expect(await trackStates(page)).toEqual(["ended"]);
});

test("a refusal gets a clear sentence, and changes nothing", async ({ page }) => {
  await page.context().grantPermissions([]);
  await button(page, "Record").click();
  await expect(page.getByRole("alert")).toContainText("The microphone was not allowed.");
  await expect(button(page, "Record")).toBeVisible();
  await expect(field(page, "Recording")).toHaveValue("example");
});
