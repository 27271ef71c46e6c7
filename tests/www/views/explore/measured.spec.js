import {
  exportedSamples,
  openCsv,
  openSettings,
  openWav,
  RAMP,
  rmsErrors,
  verdict,
} from "../../../support/explore.js";
import { button, enter, expect, field, panel, test } from "../../../support/page.js";
import { placeIn } from "../../../support/plots.js";

const SLOW = { timeout: 60_000 };
const firstPeak = (page) =>
  page
    .getByRole("table", { name: "Strongest peaks" })
    .locator("tbody tr")
    .first()
    .getByRole("cell");

test("a tone under a drift is the strongest cycle once the trend is removed, in every window", async ({
  page,
}) => {
  // Even about the middle sample, the tone has no trend of its own.
  const volts = (j) => 40 + 0.2 * j + 3 * Math.cos((2 * Math.PI * 25 * (j - 99.5)) / 200);
  const rows = Array.from({ length: 200 }, (_, j) => `${j / 100},${volts(j)}`);
  await openCsv(page, "drift.csv", `time (s),volts\n${rows.join("\n")}`);
  await expect(panel(page, "spectra")).toContainText("Strongest cycle: 2 s");
  await field(page, "Remove").selectOption("trend");
  for (const window of ["none", "hann", "hamming", "blackman"]) {
    await field(page, "Window").selectOption(window);
    await expect(firstPeak(page)).toHaveText(["0.08 s", "12.5", "3"]);
    await expect(panel(page, "spectra")).toContainText("0.08 s (12.5 Hz), amplitude 3.");
  }
  await expect(panel(page, "spectra")).toContainText(
    "To drag a stem, set Remove and Window to None.",
  );
});

test("a range is selected by dragging or typing, and the page says so", async ({ page }) => {
  await openSettings(page);
  await field(page, "Select range").check();
  const at = await placeIn(page, "Samples");
  await page.mouse.move(...at(0.75, 0.5));
  await page.mouse.down();
  await page.mouse.move(...at(0.25, 0.5), { steps: 3 });
  await page.mouse.up();
  await expect(panel(page, "samples")).toContainText(
    "Analysing samples 8 to 23, not the whole 32 samples.",
  );
  await enter(page, "Length", 4);
  expect(await exportedSamples(page)).toEqual(RAMP.slice(8, 12));
  await button(page, "Crop").click();
  await expect(field(page, "Count")).toHaveValue("4");
  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  expect(await exportedSamples(page)).toEqual(RAMP);
});

test("a long recording is analysed in a worker, 2^20 samples at a time, and survives a reload", async ({
  page,
}) => {
  await openSettings(page);
  test.setTimeout(240_000);
  const most = 2 ** 20;
  await openWav(page, most + 16_000, (j) =>
    j < most ? 0.5 * Math.sin((2 * Math.PI * j) / 16) : 0.25 * Math.sin((2 * Math.PI * j) / 8),
  );
  await expect(panel(page, "samples")).toContainText(
    "Analysing samples 0 to 1,048,575, not the whole 1,064,576 samples.",
  );
  await expect(firstPeak(page)).toHaveText(["0.002 s", "500", "0.5"], SLOW);
  expect(page.workers().length).toBeGreaterThan(0);

  await enter(page, "First sample", most);
  await expect(firstPeak(page)).toHaveText(["0.001 s", "1000", "0.25"], SLOW);
  await field(page, "Largest").check();
  await expect(verdict(page)).toContainText("Fourier wins here: it needs 1 term", SLOW);
  await field(page, "Terms").press("End");
  await expect.poll(async () => (await rmsErrors(page)).sine, SLOW).toBeLessThan(1e-15);

  await page.reload();
  await expect(firstPeak(page)).toHaveText(["0.001 s", "1000", "0.25"], SLOW);
  await expect(field(page, "First sample")).toHaveValue(String(most));
});

test("the list of peaks reads the stems, with no sidelobes", async ({ page }) => {
  const tone = (hertz, j) => Math.sin((2 * Math.PI * hertz * j) / 8000);
  await openWav(page, 24_000, (j) => 0.5 * tone(1234.5, j) + 0.02 * tone(440, j));
  await field(page, "Window").selectOption("hann");
  // Halfway between two stems, Hann's window leaves 8/3π of a tone's amplitude.
  await expect(page.locator(".peaks td:not(:first-child)")).toHaveText(
    [/^1234\.[37]$/, "0.4244", "440", "0.02"],
    SLOW,
  );
});
