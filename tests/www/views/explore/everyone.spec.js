import { choose, exportedSamples, openSettings, RAMP } from "../../../support/explore.js";
import { expectAccessible } from "../../../support/looks.js";
import { button, expect, field, PAGE, panel, plot, test, useTool } from "../../../support/page.js";
import { closeTo, finger, placeIn } from "../../../support/plots.js";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    test.setTimeout(240_000);
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expectAccessible(page);
    await openSettings(page);
    for (const path of [["Type values"], ["More", "Copy as code"], ["Share", "Embed a panel"]]) {
      for (const name of path) await button(page, name).click();
      await page.getByRole("dialog").waitFor();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
    await field(page, "Select range").check();
    await page.goto(`${PAGE}#nowhere`);
    await plot(page, "Sine spectrum").press("End");
    await expectAccessible(page);
    await page.goto(`${PAGE}#explore?embed=spectra`);
    await expect(page.locator("[data-panel]")).toHaveCount(1);
    await expectAccessible(page);
  });
}

test("the chosen theme outlives a reload", async ({ page }) => {
  await button(page, "Switch to the dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("samples and coefficients are edited by keyboard alone", async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name) => {
    while (
      (await page.evaluate(
        () =>
          document.activeElement.matches("[role=application]") && document.activeElement.ariaLabel,
      )) !== name
    )
      await press("Tab");
  };
  await tabTo("Samples");
  await press("Home", "ArrowRight", "Shift+ArrowUp", "ArrowDown");
  await expect(panel(page, "samples").locator("[aria-live=polite]")).toHaveText(
    "Sample 1Value: 0.122258",
  );
  await press("Enter");
  await expect(page.getByRole("dialog").getByRole("row")).toHaveCount(33);
  await press("Escape");
  await expect(plot(page, "Samples")).toBeFocused();
  await tabTo("Cosine I spectrum");
  await press("Home", "Shift+ArrowUp");
  expect(await exportedSamples(page)).toEqual(
    closeTo(RAMP.map((value, j) => value + 0.1 + (j === 1 ? 0.09 : 0))),
  );
  await press("Control+z", "Control+z");
  expect(await exportedSamples(page)).toEqual(RAMP);
});

test("every plot has a text alternative and a table", async ({ page }) => {
  const plots = await page.getByRole("application").all();
  expect(plots).toHaveLength(15);
  for (const each of plots) {
    await expect(each).toHaveAccessibleDescription(/\w+.*\./);
    await useTool(page, "Table of values", await each.getAttribute("aria-label"));
    await expect(page.getByRole("dialog").getByRole("cell").first()).toBeVisible();
    await page.keyboard.press("Escape");
  }
});

test("nothing is animated when motion is reduced", async ({ page }) => {
  const animated = () =>
    page.evaluate(
      () =>
        [...document.querySelectorAll("*")].filter(
          (element) => getComputedStyle(element).transitionDuration !== "0s",
        ).length,
    );
  expect(await animated()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animated()).toBe(0);
});

test.describe("on a phone", () => {
  test.use({
    viewport: { width: 390, height: 844 },
    deviceScaleFactor: 2,
    hasTouch: true,
    isMobile: true,
  });

  test("nothing sticks out sideways, and canvases are sharp", async ({ page }) => {
    await openSettings(page);
    await choose(page, "sunspots");
    await field(page, "Select range").check();
    for (const menu of ["Share", "Your data", "More"]) {
      await button(page, menu).click();
      await expect(page.locator(".menu-list")).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await page.keyboard.press("Escape");
    }
    expect(
      await plot(page, "Samples")
        .locator("canvas")
        .evaluate((canvas) => canvas.width / canvas.clientWidth),
    ).toBe(2);
  });

  test("one basis is shown at a time, with the samples and their effect in sight", async ({
    page,
  }) => {
    await expect(page.getByRole("application")).toHaveCount(6);
    await field(page, "Cosine II").check();
    for (const name of ["Samples", "Cosine II partial sum"])
      await expect(plot(page, name)).toBeInViewport({ ratio: 1 });
    await expect(plot(page, "Fourier partial sum")).toHaveCount(0);
    await expect(button(page, "Enlarge: Samples").locator("..")).toHaveCSS("opacity", "1");
  });

  test("a finger draws sideways, and scrolls upwards", async ({ page }) => {
    const at = await placeIn(page, "Samples");
    const { swipe } = await finger(page);
    await swipe([at(0.02, 0.9), at(0.5, 0.9), at(0.98, 0.9)]);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const drawn = await exportedSamples(page);
    expect(drawn).toEqual(
      closeTo(
        RAMP.map(() => 0.95),
        1,
      ),
    );
    await page.evaluate(() => scrollTo(0, 0));
    await swipe([0.1, 0.4, 0.7, 1].map((up) => at(0.5, up)));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await exportedSamples(page)).toEqual(drawn);
  });

  test("a scroll that starts on a stem edits nothing and leaves no readout", async ({ page }) => {
    const { swipe } = await finger(page);
    await plot(page, "Fourier spectrum").evaluate((it) => it.scrollIntoView({ block: "center" }));
    const at = await placeIn(page, "Fourier spectrum");
    const before = await page.evaluate(() => scrollY);
    await swipe([0.42, 0.2, 0, -0.2].map((up) => at(0.5, up)));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before);
    await expect(page.locator(".plot-readout:not(:empty)")).toHaveCount(0);
    expect(await exportedSamples(page)).toEqual(RAMP);
  });

  test("a tap reads a stem until the next touch, and a held finger drags it", async ({ page }) => {
    const { swipe } = await finger(page);
    await plot(page, "Fourier spectrum").scrollIntoViewIfNeeded();
    const at = await placeIn(page, "Fourier spectrum");
    await swipe([at(0.5, 0.42)]);
    await expect(panel(page, "spectra")).toContainText("Hold, then drag, to change it.");
    await panel(page, "spectra").getByRole("heading").tap();
    await expect(page.locator(".plot-readout:not(:empty)")).toHaveCount(0);
    await swipe(
      [0.42, 0.6, 0.8].map((up) => at(0.5, up)),
      { hold: 0.6 },
    );
    expect((await placeIn(page, "Fourier spectrum"))(0, 0)).toEqual(at(0, 0));
    expect(await exportedSamples(page)).not.toEqual(RAMP);
  });
});
