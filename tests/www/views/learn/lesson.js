/** Opening a scene of Learn, and reading what it says. */
import { expect, field, PAGE } from "../../../support/page.js";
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

/** The address of each scene of the main path, after `#learn/`, in order. */
export const MAIN_PATH = `waves coefficient circles/cosine circles/phase circles/shape circles/pairs
  sampling leakage/leakage leakage/windows leakage/padding
  ends/halves ends/flip ends/mirror ends/grid ends/jumps ends/fall ends/heat
  complex/number complex/multiply complex/radians complex/euler complex/sum complex/conjugate
  fast/split fast/butterflies fast/saving`.split(/\s+/);

export const OPTIONAL = `convolution/slide convolution/spectra convolution/echo convolution/digits
  chebyshev/shadow chebyshev/wiggles chebyshev/cosines chebyshev/area
  challenge/1 challenge/2 challenge/3 challenge/4 challenge/5`.split(/\s+/);

export async function expectScene(page, place) {
  await expect(page.locator(".learn")).toHaveAttribute("data-scene", `learn/${place}`);
  await page.locator(".stage :is(.plot-area, .drawing svg)").first().waitFor();
}

export async function openScene(page, place) {
  await page.goto(`${PAGE}#learn/${place}`);
  await expectScene(page, place);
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

/** The figure's own option, if a scene has the same name. */
export const choose = (page, name) => field(page, name).last().check();

export const task = (page) => page.locator(".lesson-task");

export const expectUnmet = (page) => expect(task(page)).toHaveAttribute("data-done", "false");

export const expectDone = (page) => expect(task(page)).toContainText("Done.");

export async function predict(page, ...numbers) {
  for (const [i, number] of numbers.entries())
    await task(page).getByRole("textbox").nth(i).fill(String(number));
  await page.keyboard.press("Enter");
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
