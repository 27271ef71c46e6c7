/** Working the Algorithms view, and the direct sums that its numbers are held to. */
import { button, expect, PAGE } from "../../../support/page.js";

export const { PI, cos, sin } = Math;
export const list = (length, at) => Array.from({ length }, (_, i) => at(i));
export const sum = (f, weight) => f.reduce((total, value, j) => total + value * weight(j), 0);

/** The textbook's transforms. */
export const TRANSFORMS = {
  sine: (f, k) => sum(f, (j) => sin((PI * j * k) / f.length)),
  cosine1(f, k) {
    const n = f.length - 1;
    return sum(f, (j) => cos((PI * j * k) / n) / (j % n ? 1 : 2));
  },
  cosine2: (f, k) => sum(f, (j) => cos((PI * k * (j + 0.5)) / f.length)),
};

/** Bin k as its real and imaginary part, with `shift` added to each index. */
export const bin = (f, k, shift = 0) =>
  [cos, sin].map((wave) => sum(f, (j) => wave((2 * PI * k * (j + shift)) / f.length)));

export const shownStep = (page) => page.locator(".step-text h3");

export async function visit(page, place) {
  await page.goto(`${PAGE}#algorithms/${place}`);
  const [method] = place.split("/");
  await expect(page.locator(`input[value=${method}]`)).toBeChecked();
}

export async function typeSamples(page, ...signals) {
  await button(page, "Type").click();
  for (const [i, values] of signals.entries()) {
    await page.getByRole("dialog").getByRole("textbox").nth(i).fill(values.join(" "));
  }
  await button(page, "Use these samples").click();
}
