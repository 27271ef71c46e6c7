import { fileURLToPath } from "node:url";
import {
  BASES,
  choose,
  exportedSamples,
  openSettings,
  RAMP,
  rmsErrors,
  verdict,
} from "../../../support/explore.js";
import {
  button,
  enter,
  expect,
  field,
  panel,
  plot,
  saveCsv,
  test,
  useTool,
} from "../../../support/page.js";
import { closeTo, placeIn } from "../../../support/plots.js";

const SUNSPOTS = fileURLToPath(new URL("../../data/fixtures/sunspots.csv", import.meta.url));

/** The RMS error of the lowest cosine II terms, from the definition. */
function cosineError(samples, terms) {
  const m = samples.length;
  const wave = (k, j) => Math.cos((Math.PI * k * (j + 0.5)) / m);
  const misses = [...samples];
  for (let k = 0; k < terms; k++) {
    const c = (samples.reduce((sum, value, j) => sum + value * wave(k, j), 0) * (k ? 2 : 1)) / m;
    for (let j = 0; j < m; j++) misses[j] -= c * wave(k, j);
  }
  return Math.hypot(...misses) / Math.sqrt(m);
}

test("opens on a ramp with 8 terms, with all four steps in view", async ({ page }) => {
  expect(await exportedSamples(page)).toEqual(RAMP);
  expect((await rmsErrors(page)).cosine2).toBeCloseTo(cosineError(RAMP, 8), 13);
  await choose(page, "sunspots");
  for (const id of ["samples", "functions", "spectra", "comparison"])
    await expect(panel(page, id)).toBeInViewport({ ratio: 1 });
});

test("the sunspot file has its strongest cycle at 11.04 years, amplitude 29.56", async ({
  page,
}) => {
  await page.getByLabel("Open file").setInputFiles(SUNSPOTS);
  await expect(panel(page, "spectra")).toContainText(
    "Strongest cycle: 11.04 years (0.09061 cycles/year), amplitude 29.56.",
  );
});

for (const [example, winner, name] of [
  ["ramp", "cosine2", "Cosine II"],
  ["arch", "sine", "Sine"],
  ["tones", "fourier", "Fourier"],
]) {
  test(`${name} wins on the ${example}`, async ({ page }) => {
    await choose(page, example);
    await expect(verdict(page)).toContainText(`${name} wins here:`);
    await expect(panel(page, "closer-look")).toContainText(`With 8 terms, ${name} is`);
    const errors = await rmsErrors(page);
    expect(errors[winner]).toBe(Math.min(...Object.values(errors)));
  });
}

test("two tones need the constant and three pairs, or just their four largest terms", async ({
  page,
}) => {
  await openSettings(page);
  await choose(page, "tones");
  await expect(verdict(page)).toContainText("it needs 7 terms");
  await field(page, "Largest").check();
  await expect(verdict(page)).toContainText("it needs 4 terms");
});

test("with all terms every basis is exact, at any count", async ({ page }) => {
  await choose(page, "noise");
  for (const count of [2, 3, 97, 4096]) {
    await enter(page, "Count", count);
    await field(page, "Terms").press("End");
    await expect(field(page, "Terms")).toHaveAttribute(
      "aria-valuetext",
      count.toLocaleString("en"),
    );
    await expect(panel(page, "closer-look")).toContainText("all bases are exact");
    for (const error of Object.values(await rmsErrors(page))) expect(error).toBeLessThan(2e-15);
  }
});

test("a count out of range is refused, and changes nothing", async ({ page }) => {
  for (const count of [1, 4097, 2.5, ""]) {
    await enter(page, "Count", count);
    await expect(page.getByRole("alert")).toContainText(
      "Count must be a whole number from 2 to 4,096",
    );
    await expect(field(page, "Count")).toHaveValue("32");
  }
});

test("a fast stroke leaves no gaps, is followed at once, and is one undo step", async ({
  page,
}) => {
  const at = await placeIn(page, "Samples");
  const before = await rmsErrors(page);
  await page.mouse.move(...at(0.005, 0.9));
  await page.mouse.down();
  await page.mouse.move(...at(0.995, 0.3));
  const during = await rmsErrors(page);
  expect(during.fourier).not.toBe(before.fourier);
  await page.mouse.up();

  const drawn = await exportedSamples(page);
  // The axis of the ramp runs from −1/16 to 17/16, and the end samples stand 1.5% inside the other.
  expect([drawn[0], drawn[31]]).toEqual(
    closeTo(
      [0.015, 1.015].map((x) => 1.125 * (0.9 - (0.6 * (x / 1.03 - 0.005)) / 0.99) - 0.0625),
      2,
    ),
  );
  expect(drawn).toEqual(closeTo(RAMP.map((share) => drawn[0] + share * (drawn[31] - drawn[0]))));
  expect(during.cosine2).toBeCloseTo(cosineError(drawn, 8), 13);

  await button(page, "Undo").click();
  expect(await exportedSamples(page)).toEqual(RAMP);
  await expect(button(page, "Undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+Z");
  expect(await exportedSamples(page)).toEqual(drawn);
});

test("on 4,096 samples too, the results catch up while the pointer is still down", async ({
  page,
}) => {
  await enter(page, "Count", 4096);
  const at = await placeIn(page, "Samples");
  const before = await rmsErrors(page);
  await page.mouse.move(...at(0.2, 0.9));
  await page.mouse.down();
  await page.mouse.move(...at(0.7, 0.1), { steps: 10 });
  await expect.poll(() => rmsErrors(page)).not.toEqual(before);
  await page.mouse.up();
  const expected = cosineError(await exportedSamples(page), 8);
  await expect.poll(async () => (await rmsErrors(page)).cosine2).toBeCloseTo(expected, 12);
});

test("Move point changes one sample, however far the pointer strays", async ({ page }) => {
  await openSettings(page);
  await field(page, "Move point").check();
  const at = await placeIn(page, "Samples");
  await page.mouse.move(...at(0.015, 0.1));
  await page.mouse.down();
  await page.mouse.move(...at(0.4, 0.5), { steps: 3 });
  await page.mouse.up();
  expect(await exportedSamples(page)).toEqual([expect.closeTo(0.5, 2), ...RAMP.slice(1)]);
});

test("typed values are exact, and a bad one is explained", async ({ page }) => {
  await openSettings(page);
  await button(page, "Type values").click();
  await enter(page, "Value at 2", "−0.12345678901234566");
  for (const [text, message] of [
    ["lots", "must be a number"],
    ["1,234", "must be a number"],
    ["1e300", "must be a number from"],
  ]) {
    await enter(page, "Value at 3", text);
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText(message);
  }
  await page.keyboard.press("Escape");
  expect(await exportedSamples(page)).toEqual(RAMP.with(2, -0.12345678901234566));
});

test("dragging a coefficient adds its function to the samples", async ({ page }) => {
  const at = await placeIn(page, "Cosine II spectrum");
  // Function 4 has 4/64 cycles a sample, on an axis from −0.0125 to 0.5125.
  const across = (4 / 64 + 0.0125) / 0.525;
  await page.mouse.move(...at(across, 0.5));
  await expect(panel(page, "spectra")).toContainText(
    "k = 4Frequency 0.0625 cycles/samplePeriod 16 samples",
  );
  await expect(page.locator(".family[data-basis=cosine2]")).toHaveAttribute("data-lit", "4");
  await expect(panel(page, "samples")).toContainText("Cosine II k = 4: this wave");
  await page.mouse.down();
  await page.mouse.move(...at(across, 0.8), { steps: 4 });
  await page.mouse.up();

  const { rows } = await saveCsv(page, "More", "Export coefficients");
  const added = Number(rows.find(([basis, k]) => basis === "Cosine II" && k === "4").at(-1));
  expect(added).toBeGreaterThan(0.2);
  const expected = RAMP.map((value, j) => value + added * Math.cos((4 * Math.PI * (j + 0.5)) / 32));
  expect(await exportedSamples(page)).toEqual(closeTo(expected));
});

test("Fourier as amplitude and phase can be read and edited", async ({ page }) => {
  await openSettings(page);
  await choose(page, "tones");
  await field(page, "Show Fourier as").selectOption("phase");
  for (let k = 0; k <= 3; k++) await plot(page, "Fourier spectrum").press("ArrowRight");
  await expect(panel(page, "spectra")).toContainText("Amplitude 0.6Phase 57.3°");
  await page.keyboard.press("Enter");
  await enter(page, "Phase at 0.09375 (k = 3)", -90);
  await page.keyboard.press("Escape");
  const turn = (j) => (2 * Math.PI * j) / 32;
  expect(await exportedSamples(page)).toEqual(
    closeTo(RAMP.map((_, j) => Math.sin(turn(j) + 0.6) + 0.6 * Math.sin(3 * turn(j)))),
  );
});

test("any basis function can be reached, and read at the samples", async ({ page }) => {
  await openSettings(page);
  await enter(page, "From k", 20);
  await useTool(page, "Table of values", "Sine functions");
  const table = page.getByRole("dialog");
  await expect(table.getByRole("columnheader")).toHaveText([
    "Sample x",
    ...[20, 21, 22, 23, 24].map((k) => `k = ${k}`),
  ]);
  expect(Number(await table.getByRole("cell").first().textContent())).toBeCloseTo(
    Math.sin((20 * Math.PI) / 33),
    7,
  );
});

test("flat, zero and extreme samples are analysed", async ({ page }) => {
  await openSettings(page);
  await enter(page, "Count", 2);
  for (const [first, second, sentence] of [
    [0, 0, "Every value analysed is zero"],
    [5, 5, "No basis wins here: each needs 1 term"],
    [1e-300, 3e-300, "No basis wins here: each needs 2 terms"],
    [-1e280, 1e280, "No basis wins here: each needs 2 terms"],
  ]) {
    await button(page, "Type values").click();
    await enter(page, "Value at 0", first);
    await enter(page, "Value at 1", second);
    await page.keyboard.press("Escape");
    await expect(verdict(page)).toContainText(sentence);
    const errors = await rmsErrors(page);
    for (const basis of BASES) expect(errors[basis]).toBeLessThanOrEqual(1e-15 * second);
  }
});

test("with two samples, Fourier's stems stand at the ends of the frequency axis", async ({
  page,
}) => {
  await enter(page, "Count", 2);
  await expect(verdict(page)).toContainText("each needs 2 terms");
  const { width } = await plot(page, "Fourier spectrum").locator(".plot-area").boundingBox();
  const spread = () =>
    plot(page, "Fourier spectrum")
      .locator("canvas")
      .evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const blue = [];
        for (let i = 0; i < data.length; i += 4) {
          if (data[i + 3] === 255 && data[i + 2] - data[i] > 100) blue.push((i / 4) % canvas.width);
        }
        return Math.max(...blue) - Math.min(...blue);
      });
  await expect.poll(spread).toBeGreaterThan(0.9 * width);
});
