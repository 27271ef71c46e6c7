import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { adoptLook, expectAccessible, expectToFit, LOOKS } from "../../../support/looks.js";
import {
  button,
  embed,
  enter,
  expect,
  field,
  PAGE,
  panel,
  plot,
  save,
  saveCsv,
  test,
} from "../../../support/page.js";
import { placeIn } from "../../../support/plots.js";
import { wav } from "../../data/files.js";
import {
  amplitudeAt,
  decibels,
  listedPeaks,
  open,
  openSound,
  RATE,
  sampled,
  settled,
  visit,
  wave,
} from "./recordings.js";

const TONES = [
  [440, 0.4],
  [50, 0.2],
  [1234.5, 0.0004],
];
/** From 2 kHz to 6.5 kHz in 3 s. */
const sweepAt = (t) => 2000 + 1500 * t;
const TAKE = sampled(3 * RATE, (t) =>
  TONES.reduce(
    (sum, [hertz, size]) => sum + size * wave(hertz, t + 0.003),
    0.1 * wave(2000 + 750 * t, t),
  ),
);

const choose = (page, group, name) =>
  page.getByRole("radiogroup", { name: group, exact: true }).getByLabel(name).check();

/** How far up the spectrogram's darkest pixel is, above `lowest`, at each share of its width. */
function darkest(page, shares, lowest) {
  return plot(page, "Spectrogram").evaluate(
    (host, [shares, lowest]) => {
      const canvas = host.querySelector("canvas");
      const [outer, area] = [canvas, host.querySelector(".plot-area")].map((e) =>
        e.getBoundingClientRect(),
      );
      const height = Math.floor(area.height * (1 - lowest));
      return shares.map((share) => {
        const x = area.left - outer.left + share * area.width;
        const { data } = canvas.getContext("2d").getImageData(x, area.top - outer.top, 1, height);
        const light = Array.from(
          { length: height },
          (_, y) => data[4 * y] + data[4 * y + 1] + data[4 * y + 2],
        );
        return 1 - (light.indexOf(Math.min(...light)) + 0.5) / area.height;
      });
    },
    [shares, lowest],
  );
}

test.beforeEach(({ page }) => visit(page));

test("a recording's tones are listed, its sweep is drawn, and its hum is removed", async ({
  page,
}) => {
  await openSound(page, TAKE);
  const peaks = await listedPeaks(page);
  // The sweep is one hump.
  const [[hump]] = peaks.splice(2, 1);
  expect(Math.abs(hump - sweepAt(1.5))).toBeLessThan(200);
  expect(peaks).toHaveLength(TONES.length);
  TONES.forEach(([hertz, size], rank) => {
    expect(Math.abs(peaks[rank][0] - hertz)).toBeLessThan(0.05);
    expect(Math.abs(peaks[rank][1] - decibels(size))).toBeLessThan(0.1);
  });

  await choose(page, "Frequency", "Linear");
  await settled(page);
  const shares = [0.1, 0.3, 0.5, 0.7, 0.9];
  const misses = async () =>
    (await darkest(page, shares, 0.2)).map((up, i) =>
      Math.abs((up * RATE) / 2 - sweepAt(3 * shares[i])),
    );
  // A pixel is about 45 Hz.
  await expect.poll(async () => Math.max(...(await misses()))).toBeLessThan(90);

  await choose(page, "Frequency", "Log");
  await choose(page, "Filter", "Remove");
  const at = await placeIn(page, "Spectrum");
  const share = (hertz) => Math.log(hertz / 20) / Math.log(8000 / 20);
  await page.mouse.move(...at(share(40), 0.5));
  await page.mouse.down();
  await page.mouse.move(...at(share(60), 0.5), { steps: 5 });
  await page.mouse.up();
  expect(Math.abs((await field(page, "From").inputValue()) - 40)).toBeLessThan(1);
  await settled(page);
  const { name, buffer } = await save(page, "Export WAV");
  expect(name).toBe("take-filtered.wav");
  expect([buffer.readUInt32LE(4) + 8, buffer.readUInt16LE(20), buffer.readUInt32LE(24)]).toEqual([
    buffer.length,
    3,
    RATE,
  ]);
  const after = new Float32Array(
    Uint8Array.from(buffer.subarray(buffer.indexOf("data") + 8)).buffer,
  );
  expect(after).toHaveLength(TAKE.length);
  const [tone, hum, faint] = TONES.map(([hertz, size]) =>
    decibels(amplitudeAt(after, hertz) / size),
  );
  expect(hum).toBeLessThan(-40);
  expect(Math.max(Math.abs(tone), Math.abs(faint))).toBeLessThan(0.1);

  const column = ({ rows }) => Float32Array.from(rows, (row) => Number(row[1]));
  expect(column(await saveCsv(page, "Export CSV"))).toEqual(after);
  expect(column(await saveCsv(page, "Export", "Export samples"))).toEqual(TAKE);

  // The page reads its own file, which starts whole and unfiltered.
  await open(page, name, buffer);
  expect((await listedPeaks(page)).slice(0, 3).map(([hertz]) => Math.round(2 * hertz))).toEqual([
    880, 8500, 2469,
  ]);
  await expect(page.getByRole("radio", { name: "Off" })).toBeChecked();
});

test("the example gives way to the user's samples, and never replaces them", async ({ page }) => {
  const listed = (await listedPeaks(page)).map(([hertz]) => hertz);
  for (const hertz of [50, 150, 329.63, 392])
    expect(Math.min(...listed.map((found) => Math.abs(found - hertz)))).toBeLessThan(0.3);
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(field(page, "Example")).toHaveValue("ramp");
  await plot(page, "Samples").press("ArrowRight");
  await page.keyboard.press("ArrowUp");
  await page.getByRole("link", { name: "Spectrum" }).click();
  await expect(field(page, "Recording")).toHaveValue("samples");
  await field(page, "Recording").selectOption("example");
  await expect(panel(page, "signal")).toContainText("64,000 samples");
  await field(page, "Recording").selectOption("samples");
  await expect(plot(page, "Signal")).toHaveAccessibleDescription(/Ramp, edited: 32 samples/);
});

test("the spectrum describes the selection, which Explore shares", async ({ page }) => {
  await openSound(
    page,
    sampled(2 * RATE, (t) => 0.5 * wave(t < 1 ? 300 : 700, t)),
  );
  const at = await placeIn(page, "Signal");
  await page.mouse.move(...at(0.6, 0.5));
  await page.mouse.down();
  await page.mouse.move(...at(0.9, 0.5), { steps: 4 });
  await page.mouse.up();
  expect(await listedPeaks(page)).toEqual([[700, -6.02]]);
  await page.mouse.click(...at(0.2, 0.5));
  expect(await listedPeaks(page)).toEqual([[300, -6.02]]);
  await button(page, "Settings").click();
  await enter(page, "Select to", 1.5);
  await enter(page, "Select from", 1.25);
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(panel(page, "samples")).toContainText("samples 20,000 to 24,000");
});

test("the settings change the spectrum as they say", async ({ page }) => {
  // The tone is halfway between two bins.
  await openSound(
    page,
    sampled(4000, (t) => 0.5 * wave(1002, t)),
  );
  const spectrum = async () => {
    await settled(page);
    const { rows } = await saveCsv(page, "Export", "Export spectrum");
    return { bins: rows.length, top: Math.max(...rows.map((row) => row[2] - decibels(0.5))) };
  };
  await button(page, "Settings").click();
  await field(page, "Zero-padding").selectOption("None");
  expect(await spectrum()).toEqual({ bins: 2001, top: expect.closeTo(-1.42, 1) });
  await field(page, "Window").selectOption("None");
  expect(await spectrum()).toEqual({ bins: 2001, top: expect.closeTo(-3.92, 1) });
  await field(page, "Zero-padding").selectOption("2 ×");
  expect(await spectrum()).toEqual({ bins: 4001, top: expect.closeTo(0, 1) });
  await field(page, "Averaging").selectOption("4 frames");
  expect((await spectrum()).bins).toBe(1601);
  await field(page, "Spectrogram frame").selectOption("32 samples");
  await expect(plot(page, "Spectrogram")).toHaveAccessibleDescription(/frames of 32 samples/);
  await choose(page, "Level", "Linear");
  expect(await listedPeaks(page)).toEqual([[1002, 0.5]]);
});

test("short, silent, huge and tiny data, and years", async ({ page }) => {
  const paste = async (name, count, value) => {
    await open(
      page,
      name,
      Buffer.from(Array.from({ length: count }, (_, j) => value(j)).join("\n")),
    );
    return listedPeaks(page);
  };
  for (const size of [1e280, 1e-280]) {
    const [[frequency, period, amplitude]] = await paste(
      `${size}.txt`,
      32,
      (j) => size * wave(1 / 8, j + 1),
    );
    expect([frequency, period, amplitude / size]).toEqual([0.125, 8, 1]);
  }
  expect(await paste("silence.txt", 2000, () => 0)).toEqual([]);
  await expect(panel(page, "spectrum")).toContainText("never change");
  await paste("two.txt", 2, (j) => 3 - j);
  await expect(panel(page, "spectrogram")).toContainText("needs at least 16 samples");
  await choose(page, "Filter", "Keep");
  await choose(page, "Frequency", "Log");
  await settled(page);
  await expect(page.getByRole("alert")).toBeEmpty();

  await page.getByRole("link", { name: "Explore" }).click();
  await field(page, "Example").selectOption("sunspots");
  await page.getByRole("link", { name: "Spectrum" }).click();
  await expect(panel(page, "spectrum")).toContainText(/11(\.[0-3])? years/);
});

test("a long recording is covered whole, with progress, and can be cancelled", async ({ page }) => {
  // Each piece waits to be let through, so that the test does not race the worker.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.held = [];
    Worker.prototype.postMessage = function (...message) {
      const isLaterPiece = message[0]?.[0] === "spectrogramPicture" && message[0][3].start > 0;
      if (isLaterPiece && window.held) window.held.push(message);
      else post.apply(this, message);
    };
  });
  // Silence, but for a beep in the last second of 200.
  const values = new Int16Array(200 * RATE);
  values.set(
    sampled(RATE / 10, (t) => 9000 * wave(3000, t)),
    199.5 * RATE,
  );
  await open(page, "long.wav", wav(Buffer.from(values.buffer), { rate: RATE }));
  await expect(page.getByRole("progressbar", { name: "Computing the spectrogram" })).toBeVisible();
  await button(page, "Cancel the spectrogram").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await page.evaluate(() => (window.held = undefined));
  await button(page, "Compute the spectrogram").click();
  await settled(page);
  const { header, rows } = await saveCsv(page, "Export", "Export spectrogram");
  const levels = rows.map((row) => Math.max(...row.slice(1)));
  const loudest = rows[levels.indexOf(Math.max(...levels))].map(Number);
  expect(Math.abs(loudest[0] - 199.55)).toBeLessThan(0.2);
  const heading = header.split(",")[loudest.indexOf(Math.max(...levels))];
  expect(Math.abs(heading.split(" ")[2] - 3000)).toBeLessThan(40);
});

test("the copied code gives the page's spectrum", async ({ page }, { outputDir }) => {
  await choose(page, "Filter", "Remove");
  await button(page, "Settings").click();
  await field(page, "Averaging").selectOption("4 frames");
  await settled(page);
  const { rows } = await saveCsv(page, "Export", "Export spectrum");
  const highest = rows.reduce((best, row) => (+row[3] > +best[3] ? row : best));
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/samples.csv`, (await save(page, "Export", "Export samples")).buffer);
  await button(page, "Export").click();
  await button(page, "Copy as code").click();
  writeFileSync(`${outputDir}/program.js`, await page.locator(".snippet").textContent());
  const printed = String(execFileSync(process.execPath, ["program.js"], { cwd: outputDir }));
  const [frequency, amplitude] = /frequency (.*), amplitude (.*)/
    .exec(printed)
    .slice(1)
    .map(Number);
  expect([frequency, amplitude]).toEqual([
    expect.closeTo(+highest[0], 9),
    expect.closeTo(+highest[3], 12),
  ]);
});

test("before and after can be heard, and the plots saved", async ({ page }) => {
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.heard = [];
    AudioBufferSourceNode.prototype.start = function (...when) {
      window.heard.push([...this.buffer.getChannelData(0)]);
      start.apply(this, when);
    };
  });
  await choose(page, "Filter", "Remove");
  const heard = [];
  for (const label of ["Hear before", "Hear after"]) {
    await button(page, label).click();
    const sound = await page.waitForFunction(() => window.heard.pop());
    heard.push(await sound.jsonValue());
  }
  const change = (hertz) => decibels(amplitudeAt(heard[1], hertz) / amplitudeAt(heard[0], hertz));
  expect(change(50)).toBeLessThan(-40);
  expect(Math.abs(change(392))).toBeLessThan(0.1);
  for (const title of ["Signal", "Spectrum", "Spectrogram"]) {
    await plot(page, title).hover();
    const { name, buffer } = await save(page, `Save as PNG: ${title}`);
    expect([name, buffer.toString("latin1", 1, 4)]).toEqual([`${title.toLowerCase()}.png`, "PNG"]);
  }
});

test("a link, an embed and a reload keep the samples, the filter and the settings", async ({
  page,
}) => {
  await openSound(
    page,
    sampled(2000, (t) => 0.5 * wave(1000, t)),
  );
  await choose(page, "Level", "Linear");
  await choose(page, "Filter", "Keep");
  await enter(page, "To", 1500);
  const other = await embed(page, "filter");
  await expect(field(other, "To")).toHaveValue("1500");
  await other.goto(other.url().replace("embed=filter", "embed=spectrum"));
  await expect.poll(() => listedPeaks(other)).toEqual([[1000, 0.5]]);
  await page.goto(`${PAGE}#spectrum`);
  await page.reload();
  await expect(field(page, "To")).toHaveValue("1500");
});

for (const [colorScheme, width] of LOOKS) {
  test(`it is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await adoptLook(page, colorScheme, width);
    await choose(page, "Filter", "Remove");
    await button(page, "Settings").click();
    await settled(page);
    await expectToFit(page, width);
    await expectAccessible(page);
  });
}

test("it is one screen on a laptop", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await choose(page, "Filter", "Remove");
  await settled(page);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
});
