/** What holds of every chapter: addresses, links, embeds, layout, accessibility and motion. */
import { exportedSamples } from "../../../support/explore.js";
import { adoptLook, expectAccessible, expectToFit } from "../../../support/looks.js";
import { button, embed, expect, field, PAGE, panel, plot, test } from "../../../support/page.js";
import { expectNear, finger, placeIn } from "../../../support/plots.js";
import {
  choose,
  expectDone,
  figures,
  openScene,
  placeOnBar,
  range,
  reading,
  slide,
  TAU,
} from "./lesson.js";

const CHAPTERS =
  "waves coefficient circles sampling leakage ends fast convolution chebyshev challenge".split(" ");

/** Follows Next from the first scene to the last, by keyboard. Gives the chapter of each. */
async function readThrough(page, check) {
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  const next = page.getByRole("button", { name: /^Next: / });
  const chapters = [];
  for (;;) {
    await page.locator(".stage :is(.plot-area, .drawing svg)").first().waitFor();
    chapters.push(await page.locator("[data-panel]").getAttribute("data-panel"));
    await check(chapters.at(-1), chapters.at(-1) !== chapters.at(-2));
    if ((await next.count()) === 0) return chapters;
    await next.press("Enter");
    await expect(page.getByRole("heading", { level: 2 })).toBeFocused();
  }
}

test("at 1280 × 720 each scene is whole, short, unsolved and accessible", async ({ page }) => {
  await adoptLook(page, "light", 1280);
  await page.setViewportSize({ width: 1280, height: 720 });
  const chapters = await readThrough(page, async (chapter) => {
    for (const part of [
      ".lesson-text",
      ".stage",
      ".lesson-formula",
      ".lesson-task",
      ".lesson-foot",
    ])
      await expect(page.locator(part), chapter).toBeInViewport({ ratio: 1 });
    expect((await page.locator(".lesson-text").innerText()).split(/\s+/).length).toBeLessThan(130);
    expect(await page.locator(".lesson-controls > *, .panel-controls > *").count()).toBeLessThan(4);
    await expect(page.locator(".lesson-task")).toHaveAttribute("data-met", "false");
    await expectAccessible(page);
  });
  expect([...new Set(chapters)]).toEqual(CHAPTERS);
});

test("on a dark phone each figure fits the screen with its controls", async ({ page }) => {
  await adoptLook(page, "dark", 390);
  await readThrough(page, async (chapter, isFirstScene) => {
    await page.locator(".stage").evaluate((stage) => stage.scrollIntoView({ block: "center" }));
    for (const part of [".stage", ".lesson-controls"])
      await expect(page.locator(part), chapter).toBeInViewport({ ratio: 1 });
    await expectToFit(page, 390);
    if (isFirstScene) await expectAccessible(page);
  });
});

test("formulas need no font of the machine's", async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send("DOM.enable");
  await devtools.send("CSS.enable");
  await readThrough(page, async (chapter) => {
    const borrowed = async () => {
      const { root } = await devtools.send("DOM.getDocument");
      const { nodeIds } = await devtools.send("DOM.querySelectorAll", {
        nodeId: root.nodeId,
        selector: "mi, mn, mo, mtext",
      });
      const used = await Promise.all(
        nodeIds.map((nodeId) => devtools.send("CSS.getPlatformFontsForNode", { nodeId })),
      );
      return used.flatMap(({ fonts }) => fonts.filter((font) => !font.isCustomFont));
    };
    await expect.poll(borrowed, chapter).toEqual([]);
  });
});

test("every chapter embeds alone, and a wrong address is explained", async ({ page }) => {
  for (const id of CHAPTERS) {
    await page.goto(`${PAGE}#learn?embed=${id}`);
    await expect(page.locator("[data-panel]")).toHaveAttribute("data-panel", id);
    await expect(page.getByRole("navigation")).toHaveCount(0);
  }
  await openScene(page, "sampling");
  for (const [fragment, cause] of [
    ["#learn/nowhere", "Learn has no chapter called “nowhere”"],
    ["#explore/waves", "Explore has no chapters"],
  ]) {
    await page.goto(PAGE + fragment);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page).toHaveURL(/#learn\/sampling$/);
  }
});

test("a link and an embed bring back the scene, and a reload the ticks too", async ({
  page,
  context,
}) => {
  await openScene(page, "leakage", "Windows");
  await choose(page, "Hann");
  await expectDone(page);
  const shown = await reading(page).textContent();
  const embedded = await embed(page, "leakage");
  await expect(reading(embedded)).toHaveText(shown);
  const linked = await context.newPage();
  await linked.goto(page.url());
  await expect(reading(linked)).toHaveText(shown);

  // From an embed, the full view opens in a tab of its own.
  const opening = context.waitForEvent("page");
  await embedded.getByRole("link", { name: "Open this data in Explore" }).click();
  await expect(panel(await opening, "samples")).toContainText("A loud tone and a faint one");
  await expect(reading(embedded)).toHaveText(shown);

  await openScene(page, "sampling");
  await slide(page, "Tone", 1700);
  await expectDone(page);
  await page.reload();
  await expect(field(page, "Tone")).toHaveValue("1700");
  await expect(page.getByRole("link", { name: /Sampling ?, done/ })).toBeVisible();
});

test("the full views take a chapter's data, and Undo brings back their own", async ({ page }) => {
  const before = await exportedSamples(page);
  await openScene(page, "sampling");
  await page.getByRole("link", { name: "Open this data in Explore" }).click();
  expectNear(
    await exportedSamples(page),
    range(100, (j) => Math.cos((TAU * 300 * j) / 2000)),
    1e-12,
  );
  await button(page, "Undo").click();
  expect(await exportedSamples(page)).toEqual(before);

  await page.goto(`${PAGE}#algorithms`);
  await expect(panel(page, "steps")).toContainText("all 16 values");
  await openScene(page, "fast", "Butterflies");
  await page.getByRole("link", { name: "Open this data in Algorithms" }).click();
  await expect(panel(page, "steps")).toContainText("all 8 values");
  await button(page, "Undo").click();
  await expect(panel(page, "steps")).toContainText("all 16 values");
});

test("arrows turn by themselves, but with reduced motion only when asked", async ({ page }) => {
  await openScene(page, "circles", "Draw a shape");
  const picture = () => page.locator(".drawing svg").innerHTML();
  await expect.poll(picture).not.toBe(await picture());
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(button(page, "Play")).toBeVisible();
  const frames = () =>
    page.evaluate(async () => {
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    });
  await frames();
  const still = await picture();
  await frames();
  expect(await picture()).toBe(still);
  await button(page, "Play").click();
  await expect.poll(picture).not.toBe(still);
});

test("an enlarged figure fills the window, and stays live", async ({ page }) => {
  await openScene(page, "sampling");
  await button(page, "Enlarge: Sampling").click();
  await expect
    .poll(
      async () =>
        (await plot(page, "What the samples play").locator(".plot-area").boundingBox())?.width,
    )
    .toBeGreaterThan(1200);
  await page.mouse.click(...(await placeIn(page, "What the samples play"))(1500 / 2030, 0.5));
  expect(await figures(page)).toEqual([1500, 500]);
  await expect(field(page, "Tone")).toBeInViewport();
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a finger drags bars and plots, and still scrolls the page", async ({ page }) => {
    const { swipe } = await finger(page);
    await openScene(page, "waves");
    const bar = page.getByRole("slider", { name: "Amplitude of wave 1" });
    await bar.scrollIntoViewIfNeeded();
    await swipe([await placeOnBar(bar, 1), await placeOnBar(bar, 0), await placeOnBar(bar, -0.5)]);
    await expect(bar).toHaveAttribute("aria-valuenow", "-0.5");

    await openScene(page, "sampling");
    await page.evaluate(() => scrollTo(0, 400));
    const place = await placeIn(page, "What the samples play");
    await swipe([300, 700, 1200].map((hertz) => place(hertz / 2030, 0.5)));
    await expect.poll(() => figures(page)).toEqual([1200, 800]);
    await swipe([0.9, 0.6, 0.3, 0].map((up) => place(0.2, up)));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(400);
    expect(await figures(page)).toEqual([1200, 800]);
  });
});
