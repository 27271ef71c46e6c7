import { inflateSync } from "node:zlib";
import { exportedSamples } from "../../../support/explore.js";
import { button, enter, expect, field, test } from "../../../support/page.js";
import {
  choose,
  dragThrough,
  expectDone,
  expectUnmet,
  figures,
  openScene,
  placeOnBar,
  range,
  slide,
  TAU,
  total,
} from "./lesson.js";

const N = 512;
const WAVES = {
  Fourier: (t, j) => (t > 0 && t % 2 === 0 ? Math.sin : Math.cos)((TAU * Math.ceil(t / 2) * j) / N),
  Sines: (t, j) => Math.sin((Math.PI * (t + 1) * (j + 1)) / (N + 1)),
  Cosines: (t, j) => Math.cos((Math.PI * t * (j + 0.5)) / N),
};

/** The hidden curve, by way of Explore. */
async function hiddenCurve(page) {
  await page.getByRole("link", { name: "Open this data in Explore" }).click();
  const curve = await exportedSamples(page);
  await page.goBack();
  await expect(page.getByRole("slider").first()).toHaveAttribute("aria-orientation", "vertical");
  return curve;
}

/** The coefficients of some terms, to the nearest tenth, and what they leave of the curve. */
function solve(curve, basis, terms) {
  const waves = terms.map((term) => range(N, (j) => WAVES[basis](term, j)));
  const dot = (a, b) => total(a.map((value, j) => value * b[j]));
  const bars = waves.map((wave) => Math.round((10 * dot(curve, wave)) / dot(wave, wave)) / 10);
  const left = curve.map((y, j) => y - total(bars.map((bar, i) => bar * waves[i][j])));
  return { basis, bars, miss: Math.sqrt(dot(left, left) / N) };
}

test("level 2 is solved by pointer", async ({ page }) => {
  await openScene(page, "challenge/2");
  await enter(page, "Game number", 2024);
  const { bars } = solve(await hiddenCurve(page), "Fourier", [2, 4, 6, 8, 10]);
  expect(bars.filter(Boolean)).toHaveLength(2);
  expect(await figures(page)).toEqual([expect.closeTo(Math.hypot(...bars) / Math.SQRT2, 2)]);
  for (const [i, value] of bars.entries()) {
    if (value === 0) continue;
    await expectUnmet(page);
    const bar = page.getByRole("slider").nth(i);
    await dragThrough(page, [await placeOnBar(bar, 0), await placeOnBar(bar, value)]);
  }
  expect(await figures(page)).toEqual([0]);
  await expectDone(page);
});

test("level 5 is solved by keyboard, in one basis only", async ({ page }) => {
  await openScene(page, "challenge/5");
  await enter(page, "Game number", 7);
  const curve = await hiddenCurve(page);
  const exact = Object.keys(WAVES)
    .map((basis) => solve(curve, basis, range(7)))
    .filter(({ miss }) => miss < 1e-9);
  expect(exact).toHaveLength(1);
  const [{ basis, bars }] = exact;
  await field(page, basis).press("Space");
  await page.getByRole("slider").first().focus();
  for (const value of bars) {
    for (let step = 0; step < Math.round(10 * Math.abs(value)); step++)
      await page.keyboard.press(value > 0 ? "ArrowUp" : "ArrowDown");
    await page.keyboard.press("Tab");
  }
  await expectDone(page);
  await choose(page, basis === "Sines" ? "Cosines" : "Sines");
  await expectUnmet(page);
});

test("a game's link gives a class the same curves, and no answers", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openScene(page, "challenge/1");
  const first = await hiddenCurve(page);
  await enter(page, "Game number", 4711);
  const shared = await hiddenCurve(page);
  expect(shared).not.toEqual(first);
  await page.getByRole("slider").first().press("End");
  await button(page, "Copy a link to game 4711").click();
  await expect(page.getByRole("status")).toContainText("Link copied");

  const pupil = await context.newPage();
  await pupil.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(field(pupil, "Game number")).toHaveValue("4711");
  await expect(pupil.getByRole("slider").first()).toHaveAttribute("aria-valuenow", "0");
  expect(await hiddenCurve(pupil)).toEqual(shared);
});

test("only a link made on the challenge holds its answers, and the sender is told", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openScene(page, "sampling");
  await slide(page, "Tone", 1700);
  await openScene(page, "challenge/1");
  await page.getByRole("slider").first().press("End");
  const learnIn = async () => {
    await button(page, "Copy link").click();
    await expect(page).toHaveURL(/s=/);
    const packed = String(inflateSync(Buffer.from(page.url().split("s=").at(-1), "base64url")));
    return Object.keys(JSON.parse(packed.split("\n")[1]).state.learn);
  };
  expect(await learnIn()).toEqual(["seed", "fourthBasis", "fifthBasis", "guesses"]);
  await expect(page.getByRole("status")).toContainText("It holds your answers");
  await openScene(page, "leakage/leakage");
  expect(await learnIn()).toEqual(["cycles"]);
  // The link in the address is not all of the work, so a reload must not open it.
  await page.reload();
  await openScene(page, "sampling");
  await expect(field(page, "Tone")).toHaveValue("1700");
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await expect(page).toHaveTitle(/Explore/);
  expect(await learnIn()).toEqual([]);
});
