/** What the browser tests of the two lessons share. */
import { expect } from "@playwright/test";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number as the page writes it. */
export function parse(text) {
  const plain = text.replace("×10", "e").replace(/[−⁻]/g, "-").replace("%", "");
  return Number(plain.replace(/[⁰¹²³⁴-⁹]/g, (digit) => SUPERSCRIPTS.indexOf(digit)));
}

/** The first page of a plot's table, as columns by their names. */
export async function table(page, title) {
  await page.getByRole("button", { name: `Table of values: ${title}`, exact: true }).click();
  const dialog = page.getByRole("dialog");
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

export function expectNear(got, expected, tolerance) {
  expect(got.length).toBe(expected.length);
  expect(Math.max(...got.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(tolerance);
}

/** Opens the present link in a new tab that shows only one panel. */
export async function embed(page, panel) {
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page).toHaveURL(/s=/);
  const other = await page.context().newPage();
  await other.goto(page.url().replace("?", `?embed=${panel}&`));
  await expect(other.locator("[data-panel]")).toHaveCount(1);
  return other;
}

export const LOOKS = [
  ["light", 1440],
  ["dark", 390],
];

export async function adoptLook(page, colorScheme, width) {
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await page.setViewportSize({ width, height: 844 });
  await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
}

export async function expectToFit(page, width) {
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
}
