import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { sampleTable } from "../../support/explore.js";
import { expectAccessible } from "../../support/looks.js";
import { offer, PAGE } from "../../support/page.js";
import { fixture, wav } from "./files.js";

const open = (page, name, content) =>
  page.getByLabel("Open file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const messages = (page, role) => page.getByLabel("Messages").getByRole(role);

async function openDialog(page, item) {
  await button(page, "Your data").click();
  await button(page, item).click();
  return page.getByRole("dialog");
}

test.beforeEach(({ page }) => page.goto(PAGE));

test("a clean file opens at once, with no request to the network", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request));
  await open(page, "sunspots.csv", fixture("sunspots.csv"));
  await expect(messages(page, "status")).toHaveText(
    "Opened sunspots.csv: 309 samples of “SUNACTIVITY”, with “YEAR” as the axis, in steps of 1 year.",
  );
  expect((await sampleTable(page)).slice(0, 3)).toEqual([5, 11, 16]);
  expect(requests).toEqual([]);
});

test("the notice offers to interpolate an empty row", async ({ page }) => {
  await open(page, "column.txt", "5\n1\n\n3\n");
  await button(page, "Interpolate 1 empty row").click();
  await expect(messages(page, "status")).toContainText("Line 3 is empty");
  expect(await sampleTable(page)).toEqual([5, 1, 2, 3]);
});

test("a fault changes nothing until a way forward is chosen", async ({ page }) => {
  const before = await sampleTable(page);
  await open(page, "<b>lab</b>.csv", "t,<i>y</i>\n0,1\n1,oops\n2,5");
  await expect(messages(page, "alert")).toContainText(
    "<b>lab</b>.csv was not opened. Line 3 has “oops” in “<i>y</i>”",
  );
  expect(await sampleTable(page)).toEqual(before);
  await button(page, "Interpolate").click();
  await expect(messages(page, "status")).toContainText("Interpolated 1 row");
  expect(await sampleTable(page)).toEqual([1, 3, 5]);
});

test("the columns and the sample rate can be changed", async ({ page }) => {
  await open(page, "run.txt", "t (s);a;b;c\n0;1,5;7;1\n0,5;2;9;x\n1;0;8;3");
  await button(page, "Change").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByLabel("Sample rate (Hz)")).toHaveValue("2");
  await dialog.getByLabel("Sample rate (Hz)").fill("-1");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("greater than 0");
  await dialog.getByLabel("Sample rate (Hz)").fill("250");
  await page.keyboard.press("Enter");
  await dialog.getByLabel("Signal").selectOption("c");
  await expect(dialog.getByRole("alert")).toContainText("Line 3 has “x”");
  await dialog.getByLabel("Signal").selectOption("b");
  await expect(dialog.getByRole("status")).toContainText(
    "“b”, with “t” as the axis, in steps of 0.004 s",
  );
  await expectAccessible(page);
  await button(dialog, "Done").click();
  expect(await sampleTable(page)).toEqual([7, 9, 8]);

  await open(page, "bad.csv", "t,y\n0,1\n1,oops\n2,5");
  await expect(messages(page, "alert")).toContainText("bad.csv");
  await openDialog(page, "Columns and sample rate");
  await expect(dialog.getByRole("status")).toContainText("run.txt");
  await dialog.getByLabel("Axis unit").fill("days");
  await page.keyboard.press("Enter");
  await expect(dialog.getByLabel("Sample rate (per day)")).toHaveValue("250");
});

test("drop, paste and the paste box", async ({ page }) => {
  await offer(page, "drop", { name: "book.xlsx", bytes: fixture("hourly.xlsx") });
  await expect(messages(page, "status")).toContainText("steps of 1 hour");

  const picture = { name: "image.png", type: "image/png", bytes: [1] };
  await offer(page, "paste", { ...picture, text: "1\t4\n2\t6\n3\t5\n" });
  await expect(messages(page, "status")).toContainText("Pasted data: 3 samples");
  expect(await sampleTable(page)).toEqual([4, 6, 5]);

  const dialog = await openDialog(page, "Paste numbers");
  await dialog.getByRole("textbox").fill("np.array([2, −1, 0.5, 8])");
  await expectAccessible(page);
  await button(dialog, "Use these numbers").click();
  await expect(messages(page, "status")).toContainText("4 samples");
  expect(await sampleTable(page)).toEqual([2, -1, 0.5, 8]);
});

test("WAV and compressed audio keep their rates", async ({ page }) => {
  await open(page, "a.wav", wav(Int16Array.of(16384, 1, -8192, 2), { channels: 2, rate: 22050 }));
  await expect(messages(page, "status")).toContainText("2 samples (left channel) at 22,050 Hz");
  expect(await sampleTable(page)).toEqual([0.5, -0.25]);

  await open(page, "tone.flac", fixture("tone.flac"));
  await expect(messages(page, "status")).toContainText("4,000 samples at 8,000 Hz.");
  await open(page, "broken.ogg", "OggS and nothing more");
  await expect(messages(page, "alert")).toContainText("cannot decode");
});

test("a formula makes samples, and a fault shows its position", async ({ page }) => {
  const dialog = await openDialog(page, "Use a formula");
  const formula = dialog.getByRole("textbox", { name: "Formula" });
  await formula.fill("1 + sine(x)");
  await formula.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("At character 5");
  await expectAccessible(page);
  await formula.fill("-x^2");
  await dialog.getByLabel("Number of samples").fill("4");
  await button(dialog, "Make samples").click();
  expect(await sampleTable(page)).toEqual([0, -0.0625, -0.25, -0.5625]);
});

test("a large file shows progress and can be cancelled; a larger one is refused", async ({
  page,
}, info) => {
  const before = await sampleTable(page);
  const path = info.outputPath("large.csv");
  writeFileSync(path, '"1,5"\n"2,5"\n'.repeat(2 ** 23));
  await page.getByLabel("Open file").setInputFiles(path);
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^0\.\d/);
  await button(page, "Cancel").click();
  await expect(messages(page, "status")).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);

  writeFileSync(path, Buffer.alloc(100 * 2 ** 20 + 1));
  await page.getByLabel("Open file").setInputFiles(path);
  await expect(messages(page, "alert")).toContainText("the limit is 100 MB");
  expect(await sampleTable(page)).toEqual(before);
});

test("says when only part of a file is analysed", async ({ page }) => {
  await open(page, "long.wav", wav(new Int16Array(2 ** 20 + 5)));
  await expect(messages(page, "status")).toContainText("not the whole 1,048,581 samples");
});

test("what the page saves and exports opens again", async ({ page }) => {
  const save = async (menu, item) => {
    if (menu) await button(page, menu).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, item).click(),
    ]);
    return [download.suggestedFilename(), readFileSync(await download.path())];
  };
  const values = [0.1 + 0.2, -1 / 3, 1e-7, 5];
  await open(page, "mine.txt", values.join("\n"));
  await expect(messages(page, "status")).toContainText("4 samples");
  const work = await save("Share", "Save work to a file");
  const samples = await save(undefined, "Export samples");
  const sums = await save("More", "Export reconstructions");
  const coefficients = await save("More", "Export coefficients");

  const rows = coefficients[1].toString().trim().split("\n").slice(1);
  await open(page, ...coefficients);
  await expect(messages(page, "status")).toContainText("16 samples of “Coefficient”");
  expect(await sampleTable(page)).toEqual(rows.map((row) => Number(row.split(",").at(-1))));
  for (const [name, content] of [work, samples, sums]) {
    await open(page, "other.txt", "1 2 3");
    await expect(messages(page, "status")).toContainText("other.txt");
    await open(page, name, content);
    await expect(messages(page, "status")).toContainText(name);
    expect(await sampleTable(page)).toEqual(values);
  }
});
