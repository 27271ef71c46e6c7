import { choose, openSettings } from "../../../support/explore.js";
import { button, expect, field, PAGE, panel, plot, test } from "../../../support/page.js";
import { placeIn } from "../../../support/plots.js";
import { LINKS } from "../../../support/released.js";

/** Every button, link, field, radio and slider that can be seen, glossary words included. */
const controls = (within) =>
  within
    .locator("button, a, select, input, textarea, summary, [role=button], [role=slider]")
    .evaluateAll(
      (all) =>
        all.filter((control) => {
          // A file input is itself transparent, over the label that draws it.
          const drawn = control.type === "file" ? control.parentElement : control;
          return drawn.checkVisibility({ opacityProperty: true, visibilityProperty: true });
        }).length,
    );

test("all four steps are on the first screen, with at most 24 controls", async ({ page }) => {
  const plots = await page.locator(".steps").getByRole("application").all();
  expect(plots).toHaveLength(13);
  for (const each of plots) await expect(each).toBeInViewport({ ratio: 1 });
  expect(await controls(page.getByRole("main"))).toBeLessThanOrEqual(24);
  const firstScreen = page.locator(".introduction, .steps");
  for (const example of await field(page, "Example").locator("option").allTextContents()) {
    await choose(page, { label: example });
    expect(await controls(firstScreen), example).toBeLessThanOrEqual(24);
  }
  await expect(field(page, "Open file")).toBeInViewport();
  await expect(button(page, "Export samples")).toBeInViewport();
  await page.getByRole("link", { name: "Start with Learn" }).click();
  await expect(page).toHaveTitle(/Learn/);
});

test("a plot's tools wait for the pointer or the focus", async ({ page }) => {
  const tools = button(page, "Tools: Sine spectrum").locator("../..");
  await expect(tools).toHaveCSS("opacity", "0");
  await plot(page, "Sine spectrum").hover();
  await expect(tools).toHaveCSS("opacity", "1");
  await page.mouse.move(0, 0);
  await expect(tools).toHaveCSS("opacity", "0");
  await plot(page, "Sine spectrum").focus();
  await expect(tools).toHaveCSS("opacity", "1");
});

test("a setting that is on stays in sight, from a link or by hand", async ({ page }) => {
  const names = [
    "Largest",
    "Remove",
    "Window",
    "Select range",
    "Show Fourier as",
    "Linear",
    "Frequencies",
    "From k",
    "Show sample points",
  ];
  for (const name of names) await expect(field(page, name)).toHaveCount(0);
  await openSettings(page);
  await field(page, "Show Fourier as").selectOption("phase");
  await button(page, "Settings").click();
  await expect(field(page, "Frequencies")).toHaveCount(0);
  // Turned off, it stays under the hand.
  await field(page, "Show Fourier as").press("Home");
  await expect(field(page, "Show Fourier as")).toHaveValue("parts");

  await page.goto(PAGE + LINKS.find(({ name }) => name.includes("measurement")).fragment);
  for (const name of names) await expect(field(page, name)).toBeVisible();
});

test("pointing at any coefficient lights its function, which the readout does not hide", async ({
  page,
}) => {
  const at = await placeIn(page, "Sine spectrum");
  await page.mouse.move(...at((20 / 66 + 0.0125) / 0.525, 0.5));
  await expect(page.locator(".family[data-basis=sine]")).toHaveAttribute("data-lit", "20");
  const functions = await plot(page, "Sine functions").boundingBox();
  const readout = await panel(page, "spectra").locator(".plot-readout:not(:empty)").boundingBox();
  expect(readout.y).toBeGreaterThan(functions.y + functions.height);
});

test("six tabs fit on one line of a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const tops = await page.getByRole("navigation", { name: "Views" }).evaluate((nav) => {
    if (nav.children.length < 6)
      nav.append(Object.assign(document.createElement("a"), { text: "Spectrum" }));
    return [...nav.children].map((tab) => tab.offsetTop);
  });
  expect(new Set(tops).size).toBe(1);
});
