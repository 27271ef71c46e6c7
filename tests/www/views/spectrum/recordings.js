/** Recordings with known contents, and reading the view. */
import { inflateSync } from "node:zlib";
import { expect, field, PAGE, panel, plot } from "../../../support/page.js";
import { parse } from "../../../support/plots.js";
import { wav } from "../../data/files.js";

export const RATE = 16_000;
export const wave = (hertz, t) => Math.sin(2 * Math.PI * hertz * t);
export const decibels = (ratio) => 20 * Math.log10(ratio);

export const sampled = (count, value, rate = RATE) =>
  Float32Array.from({ length: count }, (_, j) => value(j / rate));

export const settled = (page) =>
  expect(page.locator(".spectrum-view")).toHaveAttribute("data-progress", "done", {
    timeout: 60_000,
  });

export async function visit(page) {
  await page.goto(`${PAGE}#spectrum`);
  await plot(page, "Spectrum").locator("canvas").waitFor();
  await settled(page);
}

export async function open(page, name, buffer) {
  await field(page, "Open file").setInputFiles({ name, mimeType: "", buffer });
  await expect(field(page, "Recording").locator(":checked")).toContainText(name, {
    timeout: 60_000,
  });
}

export async function openSound(page, values, name = "take.wav") {
  await open(page, name, wav(Buffer.from(values.buffer), { format: 3, bits: 32, rate: RATE }));
  await settled(page);
}

/** The rows of the list of peaks, as numbers. */
export async function listedPeaks(page) {
  await settled(page);
  const rows = await panel(page, "spectrum")
    .locator("tbody tr")
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  return rows.map((cells) => cells.map((text) => parse(text.replace(/≈| [a-z]+$/g, ""))));
}

/** The amplitude at one frequency, summed directly under a Hann window. */
export function amplitudeAt(values, hertz, rate = RATE) {
  let [re, im] = [0, 0];
  values.forEach((value, j) => {
    const weighted = value * Math.sin((Math.PI * j) / values.length) ** 2;
    re += weighted * Math.cos((2 * Math.PI * hertz * j) / rate);
    im += weighted * Math.sin((2 * Math.PI * hertz * j) / rate);
  });
  return (4 * Math.hypot(re, im)) / values.length;
}

/** What the page has stored of the view's focus, read from its link. */
export async function focusOf(page) {
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page).toHaveURL(/s=/);
  const packed = inflateSync(Buffer.from(page.url().split("&s=")[1], "base64url"));
  return JSON.parse(String(packed).split("\n")[1]).state.spectrum.focus ?? {};
}
