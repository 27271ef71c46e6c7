import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import {
  choose,
  exportedSamples,
  openCsv,
  openSettings,
  openWav,
  RAMP,
  rmsErrors,
  verdict,
} from "../../support/explore.js";
import {
  button,
  enter,
  expect,
  field,
  PAGE,
  panel,
  plot,
  save,
  saveCsv,
  test,
} from "../../support/page.js";
import { closeTo } from "../../support/plots.js";
import { LINKS } from "../../support/released.js";

const linkTo = (bytes) => `#explore?v=1&s=${deflateSync(bytes).toString("base64url")}`;
const linkWith = (state) => linkTo(`halfwave 1\n${JSON.stringify({ view: "explore", state })}\n`);

async function makeWork(page) {
  await openSettings(page);
  await choose(page, "chirp");
  await plot(page, "Samples").press("ArrowUp");
  await field(page, "Terms").fill("13");
  await field(page, "Largest").check();
  await field(page, "Window").selectOption("hamming");
  return { samples: await exportedSamples(page), errors: await rmsErrors(page) };
}

async function expectWork(page, { samples, errors }) {
  await expect(field(page, "Window")).toHaveValue("hamming");
  expect(await exportedSamples(page)).toEqual(samples);
  expect(await rmsErrors(page)).toEqual(errors);
}

test("a copied link opens the same work, and later changes outlive a reload", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const work = await makeWork(page);
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("Link copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await context.newPage();
  await other.goto(link);
  await expectWork(other, work);
  await field(other, "Terms").fill("3");
  await other.reload();
  await expectWork(other, { ...work, errors: expect.anything() });
  await expect(field(other, "Terms")).toHaveValue("3");
});

test("a reload loses nothing", async ({ page }) => {
  const work = await makeWork(page);
  await page.reload();
  await expectWork(page, work);
});

test("a bad link is explained, and harms nothing", async ({ page }) => {
  const work = await makeWork(page);
  const good = LINKS[0].fragment;
  const flipped = good.slice(0, -20) + (good.at(-20) === "A" ? "B" : "A") + good.slice(-19);
  for (const [fragment, message] of [
    [good.slice(0, -9), "damaged or cut short"],
    [flipped, "damaged or cut short"],
    ["#explore?v=1&s=%%%", "damaged or cut short"],
    [good.replace("v=1", "v=2"), "made by a newer Halfwave"],
    [`#explore?v=1&s=${"A".repeat(70_000)}`, "too large"],
    [linkTo(Buffer.alloc(2e7)), "too large"],
    [linkTo("halfwave 1\n{"), "damaged"],
    [linkWith({ explore: { window: "hann", terms: -1 } }), "explore.terms must be a whole number"],
    [linkWith({ samples: { dataset: { values: { $: "f64", at: 0, bytes: 8e9 } } } }), "damaged"],
    [linkWith({ samples: { dataset: { values: [1, 2] } } }), "samples.dataset must be"],
    ["#nowhere", "no view called “nowhere”"],
    ["#explore?embed=constructor", "no panel called “constructor”"],
  ]) {
    await page.goto(PAGE + fragment);
    await expect(page.getByRole("alert")).toContainText(message);
    await button(page, "Dismiss").click();
  }
  await expectWork(page, work);
});

test("work too large for a link is offered as a file, which opens again", async ({ page }) => {
  await openWav(page, 40_000, (j) => 0.9 * Math.sin(j * j));
  const samples = await exportedSamples(page);
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("too large for a link");
  const file = {
    ...(await save(page, "Save work to a file")),
    mimeType: "application/octet-stream",
  };
  await choose(page, "arch");
  await field(page, "Open file").setInputFiles({ ...file, buffer: file.buffer.subarray(0, 9999) });
  await expect(page.getByRole("alert")).toContainText("damaged or cut short");
  await expect(field(page, "Example")).toHaveValue("arch");
  await field(page, "Open file").setInputFiles(file);
  await expect(panel(page, "samples")).toContainText("take.wav");
  expect(await exportedSamples(page)).toEqual(samples);
});

test("a link leaves out other views' work that does not fit, and a reload keeps that", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWav(page, 40_000, (j) => 0.9 * Math.sin(j * j));
  await page.getByRole("link", { name: "Images" }).click();
  await field(page, "Whole picture").check();
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("only what Images is showing");
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(field(other, "Whole picture")).toBeChecked();

  await field(page, "Picture").selectOption("samples");
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("This work is too large for a link");
  await page.reload();
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(panel(page, "samples")).toContainText("take.wav");
});

test("a photo does not keep Explore from making a link", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const work = await makeWork(page);
  await page.getByRole("link", { name: "Images" }).click();
  const noise = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">
    <filter id="noise"><feTurbulence baseFrequency="0.7" /></filter>
    <rect width="512" height="512" filter="url(#noise)" /></svg>`;
  const photo = { name: "noise.svg", mimeType: "image/svg+xml", buffer: Buffer.from(noise) };
  await field(page, "Open photo").setInputFiles(photo);
  await expect(field(page, "Picture")).toHaveValue("photo");
  await page.getByRole("link", { name: "Explore" }).click();
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("only what Explore is showing");
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expectWork(other, work);
});

test("an embed shows one live panel in an iframe", async ({ page }, info) => {
  await choose(page, "arch");
  await button(page, "Share").click();
  await button(page, "Embed a panel").click();
  await field(page, "Panel").selectOption("comparison");
  const host = info.outputPath("course.html");
  writeFileSync(host, await field(page, "HTML").inputValue());
  await page.goto(pathToFileURL(host).href);
  const frame = page.frameLocator("iframe");
  await expect(verdict(frame)).toContainText("Sine wins here");
  await expect(frame.locator("[data-panel], header")).toHaveCount(1);
  await field(frame, "Terms").fill("32");
  expect((await rmsErrors(frame)).fourier).toBeLessThan(1e-15);
});

test("exported coefficients name their scaling, and add up to the reconstructions", async ({
  page,
}) => {
  await enter(page, "Count", 9);
  await field(page, "Terms").fill("4");
  const coefficients = await saveCsv(page, "More", "Export coefficients");
  expect(coefficients.header).toContain("sample = sum of coefficient * function");
  const { rows } = await saveCsv(page, "More", "Export reconstructions");
  Object.entries({ Fourier: 0, Sine: 1, "Cosine I": 0, "Cosine II": 0.5 }).forEach(
    ([name, shift], column) => {
      const kept = coefficients.rows.filter((row) => row[0] === name && row[4] === "1");
      const sumAt = (j) =>
        kept.reduce(
          (sum, [, , part, frequency, , c]) =>
            sum + c * Math[part](2 * Math.PI * frequency * (j + shift)),
          0,
        );
      expect(kept).toHaveLength(4);
      expect(rows.map((row) => Number(row[2 + column]))).toEqual(
        closeTo(rows.map((_, j) => sumAt(j))),
      );
    },
  );
});

test("exported samples open again as they were, and names stay text", async ({ page }) => {
  await openCsv(
    page,
    "<b>lab.csv",
    `time (s),=1+2\n${RAMP.map((value, j) => `${j / 10},${value}`).join("\n")}`,
  );
  // A ramp under such a heading is shown in the preview.
  await button(page, "Done").click();
  const { buffer } = await save(page, "Export samples");
  expect(String(buffer).split("\n", 1)[0]).toBe("Time (s),'=1+2");
  await openCsv(page, "again.csv", buffer);
  await button(page, "Done").click();
  expect(await exportedSamples(page)).toEqual(RAMP);
  await expect(panel(page, "spectra")).toContainText("3.2 s (0.3125 Hz)");
});

test("a plot saves as a PNG with its curve in it", async ({ page }) => {
  const { name, buffer } = await save(page, "Save as PNG: Sine partial sum");
  expect(name).toBe("sine-partial-sum.png");
  const orangePixels = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      // The upper part, above the legend.
      const { data } = context.getImageData(0, 0, image.width, 180);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff004abf).length;
    },
    [...buffer],
  );
  expect(orangePixels).toBeGreaterThan(50);
});
