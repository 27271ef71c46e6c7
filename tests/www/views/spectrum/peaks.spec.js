/** The list of peaks as a reading of the plot. */
import { welch } from "halfwave";
import {
  button,
  expect,
  field,
  panel,
  save,
  saveCsv,
  test,
  useTool,
} from "../../../support/page.js";
import { placeIn } from "../../../support/plots.js";
import { listedPeaks, open, openSound, RATE, sampled, settled, visit, wave } from "./recordings.js";

async function dragAcross(page, title, from, to) {
  const at = await placeIn(page, title);
  await page.mouse.move(...at(from, 0.5));
  await page.mouse.down();
  await page.mouse.move(...at(to, 0.5), { steps: 4 });
  await page.mouse.up();
  await settled(page);
}

test.beforeEach(({ page }) => visit(page));

test("the list follows the zoom, and goes with a saved figure", async ({ page }) => {
  const harmonics = [2, 3, 4, 5, 6, 7, 8, 9];
  await openSound(
    page,
    sampled(RATE, (t) =>
      harmonics.reduce((sum, h) => sum + wave(440 * h, t) / (4 * h), 0.001 * wave(81.5, t)),
    ),
  );
  expect((await listedPeaks(page)).map(([hertz]) => hertz)).toEqual(harmonics.map((h) => 440 * h));
  await expect(panel(page, "spectrum")).toContainText("Fundamental: 440.00 Hz (A4).");
  await dragAcross(page, "Spectrum", 0.05, 0.5);
  expect(await listedPeaks(page)).toEqual([[81.5, -60]]);

  const saved = async (title) => String((await save(page, `Save as SVG: ${title}`)).buffer);
  expect(await saved("Spectrum")).toMatch(/81\.50\sHz,\s−60\.00\sdB/);
  expect(await saved("Spectrogram")).toMatch(/>−\d+ dB</);
  await useTool(page, "Enlarge", "Spectrogram");
  await expect(page.locator("[data-enlarged] .colour-scale")).toHaveCount(1);
});

test("it says when the window or the selection is not what is looked at", async ({ page }) => {
  await openSound(
    page,
    sampled(5 * RATE, (t) => (t < 0.4 ? 0.5 * wave(440, t) : 0)),
  );
  await expect(panel(page, "spectrum")).toContainText("The window hides most");
  await button(page, "Use no window").click();
  // Without a window, the note counts for its share of the time: 0.5 × 0.4/5 is −27.96 dB.
  await expect.poll(async () => (await listedPeaks(page))[0].slice(0, 2)).toEqual([440, -28]);
  await expect(panel(page, "spectrum")).not.toContainText("hides");

  await dragAcross(page, "Signal", 0.5, 0.9);
  await dragAcross(page, "Spectrogram", 0.01, 0.07);
  await expect(panel(page, "spectrum")).toContainText("the selection, which is off screen");
  await button(page, "Select what is in view").click();
  await expect.poll(() => listedPeaks(page)).toEqual([[440, -6.02]]);
  await expect(button(page, "Select what is in view")).toHaveCount(0);
});

test("the density is Welch’s, and a period of 1440 minutes is a day", async ({ page }) => {
  const values = Array.from({ length: 720 }, (_, j) => 3 * wave(1 / 48, j) + ((j * j) % 7) / 100);
  const rows = values.map((value, j) => `${30 * j},${value}`);
  await open(page, "days.csv", Buffer.from(`Time (minutes),Level (m)\n${rows.join("\n")}`));
  await field(page, "Density").check();
  await button(page, "Settings").click();
  await field(page, "Averaging").selectOption("4 frames");
  await field(page, "Zero-padding").selectOption("None");
  await settled(page);
  await expect(panel(page, "spectrum").locator("tbody td").first()).toHaveText("1 day");
  const expected = welch(values, { fs: 1 / 30, size: 288 }).power;
  const table = await saveCsv(page, "Export", "Export spectrum");
  expect(table.header).toContain("Power density (m² per cycle/minute)");
  expect(table.rows.map((row, k) => row[3] / expected[k])).toEqual(
    Array.from(expected, () => expect.closeTo(1, 6)),
  );
  expect((await listedPeaks(page))[0][2] / Math.max(...expected)).toBeCloseTo(1, 2);
});
