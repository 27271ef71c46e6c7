/** What Explore says of the samples is true, and the exercises of docs/guide/teaching.md can be done. */
import { choose, exportedSamples, openWav, verdict } from "../../../support/explore.js";
import { button, enter, expect, field, panel, plot, test } from "../../../support/page.js";
import { closeTo, parse, placeIn } from "../../../support/plots.js";

async function useFormula(page, formula) {
  await button(page, "Your data").click();
  await button(page, "Use a formula").click();
  await field(page, "Formula").fill(formula);
  await button(page, "Make samples").click();
  await expect(panel(page, "samples").locator(".data-name")).toHaveText(formula);
}

test("a formula that is sampled at its zeros is zero, and gets a note", async ({ page }) => {
  await useFormula(page, "sin(2*pi*32*x)");
  await expect(verdict(page)).toContainText("Every value analysed is zero");
  await expect(panel(page, "spectra")).not.toContainText("Strongest cycle");
  await expect(panel(page, "samples")).toContainText("a wave of about 32 cycles");
});

test("a new count evaluates a formula again, even after a reload, and ends its aliasing", async ({
  page,
}) => {
  await useFormula(page, "sin(2*pi*50*x)");
  await expect(panel(page, "samples")).toContainText(
    "a wave of about 50 cycles, but 64 samples show it as 14",
  );
  await page.reload();
  await enter(page, "Count", 256);
  await expect(panel(page, "samples")).not.toContainText("alias");
  const expected = Array.from({ length: 256 }, (_, j) => Math.sin((2 * Math.PI * 50 * j) / 256));
  expect(await exportedSamples(page)).toEqual(closeTo(expected));
  await expect(panel(page, "spectra")).toContainText("(50 cycles/unit), amplitude 1.");
});

test("a count at which a formula has no value changes nothing", async ({ page }) => {
  await useFormula(page, "1/(x-0.2)");
  await enter(page, "Count", 10);
  await expect(page.getByRole("alert")).toContainText("Count was not changed");
  await expect(field(page, "Count")).toHaveValue("64");
});

test("a high tone is a tie that points to Largest", async ({ page }) => {
  await openWav(
    page,
    8000,
    (j) => 0.5 * Math.sin((2 * Math.PI * 3000 * j) / 8000) * Math.sin((Math.PI * j) / 8000) ** 2,
  );
  await expect(verdict(page)).toContainText(/No basis wins here: each needs about 6,00\d terms/);
  await expect(verdict(page)).toContainText("try Largest");
  await field(page, "Largest").check();
  await expect(verdict(page)).not.toContainText("try Largest");
});

test("Gibbs's overshoot is found by mouse at 16, 32, 64 and 128 terms", async ({ page }) => {
  await choose(page, "step");
  await enter(page, "Count", 1024);
  const box = await field(page, "Terms").boundingBox();
  await field(page, "Terms").evaluate((slider) => {
    window.passed = new Set();
    const note = () => window.passed.add(Number(slider.ariaValueText));
    new MutationObserver(note).observe(slider, { attributes: true });
  });
  await page.mouse.move(box.x + 0.2 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.7 * box.width, box.y + box.height / 2, {
    steps: Math.ceil(box.width / 2),
  });
  await page.mouse.up();
  expect(await page.evaluate(() => [...window.passed])).toEqual(
    expect.arrayContaining([32, 64, 128]),
  );

  const at = await placeIn(page, "Cosine II partial sum");
  const { width } = await plot(page, "Cosine II partial sum").locator(".plot-area").boundingBox();
  for (const terms of [16, 32, 64, 128]) {
    await enter(page, "Number of terms", terms);
    // The first crest is 1024 / terms samples past the jump, on an axis 1,637 samples long.
    await page.mouse.move(...at(0.5 + 1024 / terms / 1637 + 1 / width, 0.5));
    const line = panel(page, "comparison").getByText("Partial sum:");
    await expect
      .poll(async () => parse((await line.textContent()).split(": ")[1]))
      .toBeCloseTo(1.09, 2);
  }
});

test("a slow cycle is found beside a large mean under a window", async ({ page }) => {
  await useFormula(page, "5+sin(2*pi*2*x)");
  await field(page, "Window").selectOption("hann");
  await expect(panel(page, "spectra")).toContainText("(2 cycles/unit), amplitude 1.");
  await expect(page.locator(".peaks td")).toHaveText(["0.5 units", "2", "1"]);
});
