import { expect, test } from "@playwright/test";
import { zipSync } from "fflate";
import { sampleTable } from "../../support/explore.js";
import { expectAccessible } from "../../support/looks.js";
import { PAGE } from "../../support/page.js";
import { fixture } from "./files.js";

const open = (page, name, content) =>
  page.getByLabel("Open file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const notice = (page) => page.getByLabel("Messages").getByRole("status");

test("a click in the preview chooses the signal, the axis and the first line", async ({ page }) => {
  await page.goto(`${PAGE}#explore`);
  await open(page, "run.csv", "Bench 3\nt (s),d (mm),a,b\n0,10,5,7\n1,12,3,9\n2,14,8,2\n3,16,1,6");
  await expect(notice(page)).toContainText("Opened run.csv");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toHaveCount(0);
  await button(page, "Change").click();
  await expect(dialog.getByRole("row", { name: /skipped/ })).toContainText("Bench 3");
  await expect(button(dialog, "Axis : t (s)")).toHaveAttribute("aria-pressed", "true");
  await dialog.getByRole("cell", { name: "9", exact: true }).click();
  await expect(button(dialog, "Signal : b")).toHaveAttribute("aria-pressed", "true");
  await button(dialog, "Axis : d (mm)").click();
  await expect(dialog.getByRole("status")).toContainText("in steps of 2 mm");
  await button(dialog, "4").click();
  await expect(dialog.getByRole("status")).toContainText("3 samples of “b”");
  await expectAccessible(page);
  await button(dialog, "Done").click();
  await expect(notice(page)).toContainText("3 samples of “b”, with “d” as the axis");
  expect(await sampleTable(page)).toEqual([9, 2, 6]);
});

test("the preview opens by itself on a doubt, and offers a way forward", async ({ page }) => {
  await page.goto(`${PAGE}#explore`);
  const values = [3, 1, 4, 1, 5, 2, 6, 5, 3, 4];
  await open(page, "log.txt", [1_600_000_000, ...values].join("\n"));
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("alert")).toContainText("line 1 did not look like samples");
  await page.keyboard.press("Escape");
  expect(await sampleTable(page)).toEqual(values);
  await button(page, "Start at line 1").click();
  await expect(notice(page)).toContainText("11 samples");
});

test("the preview chooses a file of an archive, and a variable of that", async ({ page }) => {
  await page.goto(`${PAGE}#explore`);
  const files = { "a.mat": fixture("mat/structs.mat"), "b.mat": fixture("mat/types.mat") };
  await open(page, "runs.zip", zipSync(files));
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Variable").selectOption("rig.fast.x (1 × 6)");
  await expect(dialog.getByLabel("Sample rate (Hz)")).toHaveValue("50");
  await dialog.getByLabel("File").selectOption("b.mat");
  await expect(dialog.getByRole("status")).toContainText("Read “f4”");
  await button(dialog, "Done").click();
  expect(await sampleTable(page)).toEqual([2, 7, 1, 8, 2, 8]);
});

test("a question about columns that were guessed is asked in the preview", async ({ page }) => {
  await page.goto(`${PAGE}#explore`);
  await open(page, "log.txt", "0 5 1\n1 2 9\n2 8 3\n4 4 7\n5 9 2\n6 1 8\n7 3 3");
  const dialog = page.getByRole("dialog");
  await button(dialog, "Interpolate to even steps").click();
  await expect(dialog.getByRole("alert")).toContainText("No heading says");
  await button(dialog, "Done").click();
  expect(await sampleTable(page)).toEqual([5, 2, 8, 6, 4, 9, 1, 3]);
});

test("the notice covers no plot, and stands beside a storage warning", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("blocked");
    };
  });
  await page.goto(`${PAGE}#explore`);
  await open(page, "gauge.txt", fixture("imports/34-abbreviated-rate.txt"));
  await expect(notice(page)).toContainText(/Opened gauge.txt.*would not keep your work/s);
  for (const [width, height] of [
    [1280, 720],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    const box = await page.getByLabel("Messages").boundingBox();
    const plot = await page.locator("canvas").first().boundingBox();
    expect(box.y).toBeGreaterThan(0);
    expect(box.y + box.height).toBeLessThanOrEqual(Math.min(plot.y, height));
  }
});

test("a formula is taken on Enter in either field, with no form", async ({ page }) => {
  await page.goto(`${PAGE}#explore`);
  await button(page, "Your data").click();
  await button(page, "Use a formula").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("form")).toHaveCount(0);
  await dialog.getByRole("textbox", { name: "Formula" }).fill("n^2");
  const count = dialog.getByLabel("Number of samples");
  await count.fill("1");
  await count.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("from 2");
  await count.fill("3");
  await count.press("Enter");
  expect(await sampleTable(page)).toEqual([0, 1, 4]);
});
