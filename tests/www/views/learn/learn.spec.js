/** What holds of every chapter: addresses, links, embeds, layout, accessibility and motion. */
import { deflateSync } from "node:zlib";
import { WORDS } from "../../../../www/common/glossary/words.ts";
import { exportedSamples } from "../../../support/explore.js";
import { adoptLook, expectAccessible, expectToFit } from "../../../support/looks.js";
import {
  button,
  embed,
  expect,
  field,
  PAGE,
  panel,
  plot,
  save,
  test,
} from "../../../support/page.js";
import { expectNear, finger, placeIn } from "../../../support/plots.js";
import {
  choose,
  expectScene,
  figures,
  MAIN_PATH,
  OPTIONAL,
  openScene,
  placeOnBar,
  predict,
  range,
  reading,
  TAU,
} from "./lesson.js";

const SCENES = [...MAIN_PATH, ...OPTIONAL];
const chapterOf = (place) => place.split("/")[0];

/** Follows Next along the main path to Algorithms, and then through the rest, by keyboard. */
async function readThrough(page, check) {
  const next = page.getByRole("button", { name: /^Next: / });
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  for (const [i, place] of SCENES.entries()) {
    if (place === OPTIONAL[0]) {
      await expect(page).toHaveTitle(/Algorithms/);
      await openScene(page, place);
    }
    await expectScene(page, place);
    if (i > 0 && place !== OPTIONAL[0])
      await expect(page.getByRole("heading", { level: 2 })).toBeFocused();
    await check(place, chapterOf(place) !== chapterOf(SCENES[i - 1] ?? ""));
    if (place !== SCENES.at(-1)) await next.press("Enter");
  }
  await expect(next).toHaveCount(0);
}

/** Every word whose glossary link leads to this scene is explained in it. */
async function expectWordsToLeadHere(page, place) {
  const used = await page
    .locator(".learn [data-term]")
    .evaluateAll((terms) => terms.map((term) => term.dataset.term));
  const taught = Object.keys(WORDS).filter((id) => WORDS[id].place === place);
  expect(used, place).toEqual(expect.arrayContaining(taught));
  // No scene leans on a word that a later one teaches.
  const later = used.filter((id) => SCENES.indexOf(WORDS[id].place) > SCENES.indexOf(place));
  expect(later, place).toEqual([]);
}

test("at 1280 × 720 each scene is whole, short, unsolved and accessible", async ({ page }) => {
  await adoptLook(page, "light", 1280);
  await page.setViewportSize({ width: 1280, height: 720 });
  test.slow();
  await readThrough(page, async (chapter, isFirstScene) => {
    for (const part of [
      ".lesson-text",
      ".stage",
      ".lesson-formula",
      ".lesson-task",
      ".lesson-foot",
    ])
      await expect(page.locator(part), chapter).toBeInViewport({ ratio: 1 });
    expect((await page.locator(".lesson-text").innerText()).split(/\s+/).length).toBeLessThan(130);
    expect(await page.locator(".lesson-controls > *, .panel-controls > *").count()).toBeLessThan(5);
    await expect(page.locator(".lesson-task")).toHaveAttribute("data-done", "false");
    if (isFirstScene) await expectAccessible(page);
    await expectWordsToLeadHere(page, chapter);
  });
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
  expect([...SCENES, ""]).toEqual(
    expect.arrayContaining(Object.values(WORDS).map(({ place }) => place)),
  );
  for (const id of new Set(SCENES.map(chapterOf))) {
    await page.goto(`${PAGE}#learn?embed=${id}`);
    await expect(page.locator("[data-panel]")).toHaveAttribute("data-panel", id);
    await expect(page.getByRole("navigation")).toHaveCount(0);
  }
  await openScene(page, "sampling");
  for (const [fragment, cause] of [
    ["#learn/nowhere", "Learn has no chapter called “nowhere”"],
    ["#learn/ends/nowhere", "no scene called “nowhere”"],
    ["#explore/waves", "Explore has no chapters"],
  ]) {
    await page.goto(PAGE + fragment);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page).toHaveURL(/#learn\/sampling$/);
  }
});

test("Page Down and Page Up turn the scenes, enlarged too, and Back goes to the one before", async ({
  page,
}) => {
  await openScene(page, "ends/fall");
  for (const [key, place] of [
    ["PageDown", "ends/heat"],
    ["PageDown", "complex/number"],
    ["PageUp", "ends/heat"],
  ]) {
    await page.keyboard.press(key);
    await expectScene(page, place);
  }
  await field(page, "Flip").check();
  await expectScene(page, "ends/flip");
  await page.goBack();
  await expectScene(page, "ends/heat");

  // A plot with the focus keeps the keys.
  await openScene(page, "sampling");
  await plot(page, "What the samples play").press("PageUp");
  await expect(field(page, "Tone")).toHaveValue("400");
  await button(page, "Enlarge: Sampling").click();
  await plot(page, "What the samples play").focus();
  for (const place of ["leakage/leakage", "leakage/windows"]) {
    await page.keyboard.press("PageDown");
    await expectScene(page, place);
    await expect(page.locator(".stage[data-enlarged]")).toBeVisible();
  }
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-enlarged]")).toHaveCount(0);
});

test("an older link, whose address names no scene, opens the one that it set up", async ({
  page,
}) => {
  for (const [chapter, learn, place] of [
    ["ends", {}, "ends/halves"],
    ["ends", { continuation: "sine" }, "ends/jumps"],
    ["circles", { circlesScene: "phase" }, "circles/cosine"],
    ["circles", { circlesScene: "phase", arrowPhase: 90 }, "circles/phase"],
    ["circles", { circlesScene: "pairs" }, "circles/pairs"],
    ["challenge", { level: 4 }, "challenge/4"],
  ]) {
    const packed = `halfwave 1\n${JSON.stringify({ view: "learn", state: { learn } })}\n`;
    await page.goto(`${PAGE}#learn/${chapter}?v=1&s=${deflateSync(packed).toString("base64url")}`);
    await expectScene(page, place);
  }
});

test("progress is shared by the tabs, copied as a summary, and cleared", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const other = await context.newPage();
  await openScene(other, "waves");
  await openScene(page, "sampling");
  for (const guess of ["", "soon", 1730, "1,270 Hz"]) await predict(page, guess);
  const tick = (tab) => tab.getByRole("link", { name: /Sampling ?, done/ });
  await expect(tick(other)).toBeVisible();
  await page.reload();
  await button(page, "Progress").click();
  await button(page, "Copy summary").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(
      /1 of 26 tasks done on the main path.*4\. Sampling: 1 of 1\s+Task: done \(1 wrong answer\)/s,
    );
  await button(page, "Clear progress").click();
  await expect(tick(other)).toHaveCount(0);
  await button(page, "Bring it back").click();
  await expect(tick(other)).toBeVisible();
});

test("an embed shows its scene, and sends other pages to a new tab", async ({ page, context }) => {
  await openScene(page, "leakage/windows");
  await choose(page, "Hann");
  const shown = await reading(page).textContent();
  const embedded = await embed(page, "leakage");
  await expect(reading(embedded)).toHaveText(shown);

  // From an embed, the full view opens in a tab of its own.
  const opening = context.waitForEvent("page");
  await embedded.getByRole("link", { name: "Open this data in Explore" }).click();
  await expect(panel(await opening, "samples")).toContainText("A loud tone and a faint one");
  await expect(reading(embedded)).toHaveText(shown);

  const address = embedded.url();
  await button(embedded, "Next: Zero-padding").click();
  await expectScene(embedded, "leakage/padding");
  await expect(embedded.getByRole("button", { name: /^Next/ })).toHaveCount(0);
  expect(embedded.url()).toBe(address);

  await embedded.goto(`${PAGE}#learn?embed=challenge`);
  await button(embedded, "coefficients").click();
  const lookingUp = context.waitForEvent("page");
  await embedded.getByRole("link", { name: /^Learn: / }).click();
  await expectScene(await lookingUp, "coefficient");
  await expectScene(embedded, "challenge/1");
});

test("the full views take a chapter's data, and Undo brings back their own", async ({ page }) => {
  const before = await exportedSamples(page);
  await openScene(page, "sampling");
  await page.getByRole("link", { name: "Open this data in Explore" }).click();
  expectNear(
    await exportedSamples(page),
    range(200, (j) => Math.cos((TAU * 300 * j) / 2000)),
    1e-12,
  );
  await button(page, "Undo").click();
  expect(await exportedSamples(page)).toEqual(before);

  await page.goto(`${PAGE}#algorithms`);
  await expect(panel(page, "steps")).toContainText("all 16 values");
  await openScene(page, "fast/butterflies");
  await page.getByRole("link", { name: "Open this data in Algorithms" }).click();
  await expect(panel(page, "steps")).toContainText("all 8 values");
  await button(page, "Undo").click();
  await expect(panel(page, "steps")).toContainText("all 16 values");

  await openScene(page, "ends/heat");
  await page.getByRole("link", { name: "Open this data in Boundaries" }).click();
  await expect(panel(page, "rod")).toBeVisible();
  await expect(page.getByRole("status")).toContainText("the chapter’s samples");
});

test("arrows turn by themselves, but with reduced motion only when asked", async ({ page }) => {
  await openScene(page, "circles/shape");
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

test("every figure of the main path saves as an SVG, with its title and its reading", async ({
  page,
}) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const place of MAIN_PATH) {
    await openScene(page, place);
    const title = await page.locator(".stage").getAttribute("aria-label");
    const picked = await reading(page).locator("strong").allTextContents();
    const { buffer } = await save(page, `Save as SVG: ${title}`);
    const squeezed = (text) => text.replace(/<[^>]*>|\s/g, "");
    for (const text of [title, ...picked])
      expect(squeezed(String(buffer)), place).toContain(squeezed(text));
  }
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("the tone that does not leak is wide enough for a finger", async ({ page }) => {
    await openScene(page, "leakage/leakage");
    await plot(page, "Its spectrum").scrollIntoViewIfNeeded();
    const place = await placeIn(page, "Its spectrum");
    for (const [hertz, off] of [
      [7, -5],
      [9, 5],
    ]) {
      const [x, y] = place((hertz + 0.5) / 17, 0.5);
      await page.touchscreen.tap(x + off, y);
      await expect.poll(() => figures(page)).toEqual([hertz, 1]);
    }
  });

  test("a finger drags bars and plots, and still scrolls the page", async ({ page }) => {
    const { swipe } = await finger(page);
    await openScene(page, "waves");
    const bar = page.getByRole("slider", { name: "Amplitude of wave 1" });
    await bar.scrollIntoViewIfNeeded();
    const down = await Promise.all([1, 0, -0.5].map((value) => placeOnBar(bar, value)));
    await swipe(down, { hold: 0.5 });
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
