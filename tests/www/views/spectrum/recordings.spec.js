/** Recordings come back whole: every channel, at their own rate. */
import { button, enter, expect, field, plot, save, test } from "../../../support/page.js";
import { fixture, wav } from "../../data/files.js";
import {
  amplitudeAt,
  listedPeaks,
  open,
  RATE,
  sampled,
  settled,
  visit,
  wave,
} from "./recordings.js";

const SIDES = [440, 1000].map((hertz) =>
  sampled(5 * RATE, (t) => 0.5 * wave(hertz, t) + 0.25 * wave(50, t)),
);

async function openStereo(page) {
  const frames = Float32Array.from({ length: 2 * SIDES[0].length }, (_, i) => SIDES[i % 2][i >> 1]);
  await open(page, "both.wav", wav(frames, { format: 3, bits: 32, rate: RATE, channels: 2 }));
  await settled(page);
}

/** The rate and the channels of the file that the buttons save. */
async function savedSound(page, ...names) {
  const { buffer } = await save(page, ...names);
  const [channels, rate] = [buffer.readUInt16LE(22), buffer.readUInt32LE(24)];
  const all = new Float32Array(Uint8Array.from(buffer.subarray(buffer.indexOf("data") + 8)).buffer);
  const tracks = Array.from({ length: channels }, (_, c) =>
    all.filter((_, i) => i % channels === c),
  );
  return { rate, tracks };
}

async function expectSound(page, tracks) {
  const sound = await savedSound(page, "Export", "Export WAV");
  const bytes = (track) => Buffer.from(track.slice().buffer);
  expect([
    sound.rate,
    ...sound.tracks.map((track, c) => bytes(track).equals(bytes(tracks[c]))),
  ]).toEqual([RATE, true, true]);
}

test.beforeEach(({ page }) => visit(page));

test("both channels are filtered, by a click that also ends the typing of the band", async ({
  page,
}) => {
  await openStereo(page);
  await field(page, "Remove").check();
  await enter(page, "From", 0);
  await field(page, "To").fill("100");
  const { tracks } = await savedSound(page, "Export WAV");
  expect(tracks.map((track) => [50, 440, 1000].map((hertz) => amplitudeAt(track, hertz)))).toEqual(
    [
      [0, 0.5, 0],
      [0, 0, 0.5],
    ].map((row) => row.map((size) => expect.closeTo(size, 3))),
  );
});

test("the channels survive Undo, a reload, saved work and a crop", async ({ page }) => {
  await openStereo(page);
  await open(page, "other.txt", Buffer.from("1\n2\n3"));
  await button(page, "Undo").click();
  await expectSound(page, SIDES);
  const work = await save(page, "Share", "Save work to a file");
  await page.reload();
  await expectSound(page, SIDES);
  await open(page, "other.txt", Buffer.from("1\n2\n3"));
  await field(page, "Open file").setInputFiles({ ...work, mimeType: "" });
  await expect(field(page, "Recording").locator(":checked")).toContainText("both.wav");
  await page.getByRole("link", { name: "Explore" }).click();
  await enter(page, "Length", 1000);
  await enter(page, "First sample", 500);
  await button(page, "Crop").click();
  await page.getByRole("link", { name: "Spectrum" }).click();
  await expectSound(
    page,
    SIDES.map((side) => side.subarray(500, 1500)),
  );
});

test("a table is saved as WAV, whatever its unit of time", async ({ page }) => {
  for (const [unit, step, rate] of [
    ["ms", 0.25, 4000],
    ["years", 1, 8000],
  ]) {
    const rows = Array.from({ length: 20 }, (_, j) => `${j * step},${(j % 3) / 4}`);
    await open(page, `${unit}.csv`, Buffer.from(`Time (${unit}),Signal\n${rows.join("\n")}`));
    expect((await savedSound(page, "Export", "Export WAV")).rate).toBe(rate);
  }
  await expect(page.getByText("years.wav states 8,000")).toBeVisible();
});

test("compressed sound keeps its rate, and is refused if it proves too long", async ({ page }) => {
  await open(page, "high.flac", fixture("rates/96000.flac"));
  // FFmpeg's tone has the amplitude 1/8.
  expect(await listedPeaks(page)).toEqual([[30_000, -18.06]]);
  await open(page, "low.flac", fixture("tone.flac"));
  expect(await listedPeaks(page)).toEqual([[440, -6.02]]);
  expect((await savedSound(page, "Export", "Export WAV")).rate).toBe(8000);
  await open(page, "lossy.mp3", fixture("tone.mp3"));
  expect(await listedPeaks(page)).toEqual([[440, expect.closeTo(-6, 0)]]);
  await open(page, "short.webm", fixture("rates/48000.webm"));
  const buffer = fixture("unbounded.webm");
  await field(page, "Open file").setInputFiles({ name: "long.webm", mimeType: "", buffer });
  await expect(page.getByRole("alert")).toContainText(/plays for \d\d+ minutes/);
});

test("a beep in one cell of the spectrogram has its full colour", async ({ page }) => {
  const values = new Int16Array(150 * RATE);
  values.set(
    sampled(RATE / 10, (t) => 9000 * wave(3000, t)),
    70 * RATE,
  );
  await open(page, "beep.wav", wav(values, { rate: RATE }));
  await field(page, "Linear").first().check();
  await settled(page);
  // On the linear scale the loudest cell has the last colour, #10143c, and no text is so dark a blue.
  const hasFullColour = (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some(
      (red, i) =>
        i % 4 === 0 &&
        Math.abs(red - 16) + Math.abs(data[i + 1] - 20) + Math.abs(data[i + 2] - 60) < 10,
    );
  };
  await expect
    .poll(() => plot(page, "Spectrogram").locator("canvas").first().evaluate(hasFullColour))
    .toBe(true);
});
