/** What the browser tests of Explore share. */
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { PAGE } from "../data/page.js";

export { expect, PAGE };

export const BASES = ["fourier", "sine", "cosine1", "cosine2"];

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const LINKS = JSON.parse(fixture("links.json"));

/** Opens the page, and fails the test on any uncaught error or request to the network. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^(https?|wss?):/.test(request.url()) && faults.push(request.url()),
    );
    await page.goto(PAGE);
    await plot(page, "Samples").locator("canvas").waitFor();
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const plot = (page, name) => page.getByRole("application", { name, exact: true });
export const panel = (page, id) => page.locator(`[data-panel=${id}]`);
export const verdict = (page) => panel(page, "comparison").locator(".panel-lead");
export const choose = (page, example) => field(page, "Example").selectOption(example);

export async function enter(page, name, value) {
  await field(page, name).fill(String(value));
  await page.keyboard.press("Enter");
}

/** The place on the screen at given shares of a plot's width, and of its height from the foot. */
export async function placeIn(page, name) {
  const box = await plot(page, name).locator(".u-over").boundingBox();
  return (across, up) => [box.x + box.width * across, box.y + box.height * (1 - up)];
}

/** Clicks buttons, the last of which saves a file. Gives its name and bytes. */
export async function save(page, ...names) {
  const saving = page.waitForEvent("download");
  for (const name of names) await button(page, name).click();
  const download = await saving;
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export async function saveCsv(page, ...names) {
  const [header, ...lines] = String((await save(page, ...names)).buffer)
    .trimEnd()
    .split("\n");
  return { header, rows: lines.map((line) => line.split(",")) };
}

export async function exportedSamples(page) {
  return (await saveCsv(page, "Export samples")).rows.map((row) => Number(row.at(-1)));
}

export async function rmsErrors(page) {
  const read = (basis) => page.locator(`.rms[data-basis=${basis}] data`).getAttribute("value");
  const values = await Promise.all(BASES.map(read));
  return Object.fromEntries(BASES.map((basis, i) => [basis, Number(values[i])]));
}

export async function openCsv(page, name, text) {
  await field(page, "Open file").setInputFiles({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  });
  await expect(panel(page, "samples").locator(".data-name")).toHaveText(name, { timeout: 60_000 });
}

/** Opens a recording of `count` 16-bit samples at 8,000 Hz. */
export async function openWav(page, count, sampleAt) {
  const buffer = Buffer.alloc(44 + 2 * count);
  buffer.write("RIFF....WAVEfmt ");
  buffer.write("data", 36);
  const words = {
    4: 36 + 2 * count,
    16: 16,
    20: 0x10001,
    24: 8000,
    28: 16_000,
    32: 0x100002,
    40: 2 * count,
  };
  for (const [at, word] of Object.entries(words)) buffer.writeUInt32LE(word, Number(at));
  for (let j = 0; j < count; j++) buffer.writeInt16LE(Math.round(32_768 * sampleAt(j)), 44 + 2 * j);
  await field(page, "Open file").setInputFiles({ name: "take.wav", mimeType: "audio/wav", buffer });
  await expect(panel(page, "samples").locator(".data-name")).toHaveText("take.wav", {
    timeout: 60_000,
  });
}

export const closeTo = (values, digits = 11) =>
  values.map((value) => expect.closeTo(value, digits));
export const RAMP = Array.from({ length: 32 }, (_, j) => j / 31);
