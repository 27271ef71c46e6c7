/** A gesture means the same in every view. */
import { exportedSamples, openCsv, RAMP, verdict } from "../../support/explore.js";
import { button, expect, PAGE, panel, plot, test } from "../../support/page.js";
import { expectNear, finger, placeIn } from "../../support/plots.js";

/** The ramp's axes run from −1/16 to 17/16, and 1.5% beyond its first and last samples. */
const onRamp = (at, j, value) => at((j / 31 + 0.015) / 1.03, (value + 0.0625) / 1.125);

async function drag(page, [first, ...rest]) {
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const place of rest) await page.mouse.move(...place);
  await page.mouse.up();
}

for (const size of ["on the page", "enlarged"]) {
  test(`an arch drawn in 45 moves ${size} is smooth, and Sine wins with 3 terms`, async ({
    page,
  }) => {
    if (size === "enlarged") {
      await button(page, "Enlarge: Samples").click();
      await expect
        .poll(async () => (await plot(page, "Samples").locator(".plot-area").boundingBox()).height)
        .toBeGreaterThan(600);
    }
    const at = await placeIn(page, "Samples");
    const arch = (j) => (4 * (j + 1) * (32 - j)) / 33 ** 2;
    const along = Array.from({ length: 46 }, (_, i) => -0.3 + (31.6 * i) / 45);
    await drag(
      page,
      along.map((j) => onRamp(at, j, arch(j))),
    );
    if (size === "enlarged") await button(page, "Close enlarged view: Samples").click();
    expectNear(
      await exportedSamples(page),
      RAMP.map((_, j) => arch(j)),
      0.005,
    );
    await expect(verdict(page)).toContainText("Sine wins here: it needs 3 terms");
  });
}

test("a click changes no sample of a file, and one that slips moves no stem", async ({ page }) => {
  const values = [3, 1, 4, 1, 5, 9, 2, 6];
  await openCsv(page, "lab.csv", `volts\n${values.join("\n")}`);
  for (const name of ["Samples", "Sine spectrum"]) {
    const [x, y] = (await placeIn(page, name))(0.45, 0.9);
    await page.mouse.click(x, y);
    await drag(page, [
      [x, y],
      [x + 1, y + 1],
      [x + 2, y - 2],
    ]);
  }
  await expect(panel(page, "samples").locator(".data-name")).toHaveText("lab.csv");
  expect(await exportedSamples(page)).toEqual(values);
});

test("a double click shows all of a recording, and leaves the selection where it is", async ({
  page,
}) => {
  await page.clock.install();
  await page.goto(`${PAGE}#spectrum`);
  const signal = panel(page, "signal");
  await signal.locator(".plot-area").waitFor();
  const at = await placeIn(page, "Signal");
  await drag(page, [at(0.3, 0.5), at(0.4, 0.5), at(0.5, 0.5)]);
  await expect(signal).toContainText("shaded");
  const picture = () =>
    plot(page, "Signal")
      .locator("canvas")
      .evaluate((canvas) => canvas.toDataURL());
  const rest = async () => {
    await page.mouse.move(0, 0);
    await page.clock.runFor(1000);
  };
  await rest();
  const before = await picture();
  await plot(page, "Signal").press("+");
  await expect(signal).toContainText("Show all");
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  await page.mouse.dblclick(...at(0.9, 0.5));
  await rest();
  await expect(signal).not.toContainText("Show all");
  expect((await picture()) === before).toBe(true);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a swipe that starts on a bar scrolls, and a held finger sets it", async ({ page }) => {
    await page.goto(`${PAGE}#learn/waves`);
    const bar = page.getByRole("slider", { name: "Wave 2" });
    const { swipe } = await finger(page);
    const along = async (shares, options) => {
      await bar.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const { x, y, width, height } = await bar.locator(".bar-track").boundingBox();
      const scrolled = await page.evaluate(() => scrollY);
      await swipe(
        shares.map((down) => [x + width / 2, y + down * height]),
        options,
      );
      return scrolled;
    };
    const before = await along([0.25, 0.5, 0.75, 1]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before);
    await expect(bar).toHaveAttribute("aria-valuenow", "0.5");
    const held = await along([0.25, 0.5, 0.75], { hold: 0.6 });
    await expect(bar).toHaveAttribute("aria-valuenow", "-0.5");
    expect(await page.evaluate(() => scrollY)).toBe(held);
  });
});
