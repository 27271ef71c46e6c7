/** Opening a scene of Learn, and reading what it says. */
import { expect, field, PAGE, panel } from "../../../support/page.js";
import { parse } from "../../../support/plots.js";

export const TAU = 2 * Math.PI;

export const range = (count, at = (j) => j) => Array.from({ length: count }, (_, j) => at(j));

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Bin `k` of the DFT of real samples, summed directly. `k` need not be whole. */
export function bin(samples, k) {
  const part = (wave) => total(samples.map((y, j) => y * wave((-TAU * k * j) / samples.length)));
  const [re, im] = [part(Math.cos), part(Math.sin)];
  return { re, im, length: Math.hypot(re, im) };
}

export async function openScene(page, chapter, scene) {
  await page.goto(`${PAGE}#learn/${chapter}`);
  await expect(panel(page, chapter)).toBeVisible();
  if (scene) await panel(page, chapter).getByRole("radio", { name: scene }).check();
  await page.locator(".stage :is(.plot-area, .drawing svg)").first().waitFor();
}

export const reading = (page) => page.locator("[data-reading]");

/** The numbers that the line above the figure picks out. */
export async function figures(page) {
  const texts = await reading(page).locator("strong").allTextContents();
  const numbers = texts.flatMap(
    (text) => text.replaceAll(",", "").match(/−?\d+(\.\d+)?/)?.[0] ?? [],
  );
  return numbers.map(parse);
}

export async function slide(page, name, value) {
  await page.getByRole("slider", { name, exact: true }).fill(String(value));
}

export const choose = (page, name) => field(page, name).check();

const task = (page) => page.locator(".lesson-task");

export const expectUnmet = (page) => expect(task(page)).toHaveAttribute("data-met", "false");

export async function expectDone(page) {
  await expect(task(page)).toHaveAttribute("data-met", "true");
  await expect(task(page)).toContainText("Done.");
}

export async function dragThrough(page, [first, ...rest]) {
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const place of rest) await page.mouse.move(...place);
  await page.mouse.up();
}

/** The place on the screen where a bar has a value. */
export async function placeOnBar(bar, value) {
  const box = await bar.locator(".bar-track").boundingBox();
  return [box.x + box.width / 2, box.y + (box.height * (1 - value)) / 2];
}
