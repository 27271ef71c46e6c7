/** Pointing at plots and reading their numbers. */
import { expect } from "@playwright/test";
import { plot, useTool } from "./page.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number as the page writes it. */
export function parse(text) {
  const plain = text.replace("×10", "e").replace(/[−⁻]/g, "-").replace("%", "");
  return Number(plain.replace(/[⁰¹²³⁴-⁹]/g, (digit) => SUPERSCRIPTS.indexOf(digit)));
}

/** The first page of a plot's table, as columns by their names. `series` picks another group of them. */
export async function table(page, title, series) {
  await useTool(page, "Table of values", title);
  const dialog = page.getByRole("dialog");
  if (series) await dialog.getByLabel("Series").selectOption({ index: series });
  await dialog.locator("tbody tr").first().waitFor();
  const [names, ...rows] = await dialog
    .locator("tr")
    .evaluateAll((all) =>
      all.map((row) =>
        [...row.cells].map((cell) => cell.querySelector("input")?.value ?? cell.textContent),
      ),
    );
  await page.keyboard.press("Escape");
  await expect(dialog).toHaveCount(0);
  return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => parse(row[i]))]));
}

/** The place on the screen at given shares of a plot's width, and of its height from the foot. */
export async function placeIn(page, name) {
  const box = await plot(page, name).locator(".plot-area").boundingBox();
  return (across, up) => [box.x + box.width * across, box.y + box.height * (1 - up)];
}

export const closeTo = (values, digits = 11) =>
  values.map((value) => expect.closeTo(value, digits));

export function expectNear(got, expected, tolerance) {
  expect(got.length).toBe(expected.length);
  expect(Math.max(...got.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(tolerance);
}

/** A finger whose touches carry their own times, so that a busy machine turns no swipe into a hold. */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const swipe = async ([first, ...rest], { hold = 0 } = {}) => {
    let timestamp = Date.now() / 1000 - hold;
    const send = (type, ...places) => {
      timestamp += 0.03;
      const touchPoints = places.map(([x, y]) => ({ x, y }));
      return session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
    };
    await send("touchStart", first);
    timestamp += hold;
    for (const place of rest) await send("touchMove", place);
    // A finger that rests before it lifts does not fling the page.
    if (rest.length > 0) timestamp += 0.3;
    await send("touchEnd");
  };
  return { swipe };
}
