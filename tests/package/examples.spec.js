// The programs in examples/, run as their comments say. `cargo test` runs the one in Rust.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { run } from "../support/consumer.js";
import { serveFolder } from "../support/server.ts";

let server;
test.beforeAll(async () => {
  server = await serveFolder(".");
});
test.afterAll(() => server.close());

test("the plain page finds a square wave's fundamental, of amplitude 4/π", async ({ page }) => {
  await page.goto(`${server.url}examples/page.html`);
  await expect(page.locator("output")).toHaveText("Bin 4 has amplitude 1.27");
  await page.getByLabel("Cycles").fill("8");
  await expect(page.locator("output")).toHaveText("Bin 8 has amplitude 1.28");
});

test("the Node script takes away most of the noise", () => {
  const printed = run(process.execPath, ["examples/denoise.js"]);
  const [before, after] = [...printed.matchAll(/: ([\d.]+)/g)].map(([, error]) => Number(error));
  expect(before).toBeCloseTo(0.1, 1);
  expect(after).toBeLessThan(before / 1.5);
});

test("Whisper's front end gives librosa's values", async () => {
  const { logMel } = await import("../../examples/whisper.js");
  const { x, whisper } = JSON.parse(readFileSync("tests/fixtures/recordings.json", "utf8"));
  const features = logMel(x.map((sixtyFourths) => sixtyFourths / 64));
  expect(features).toHaveLength(80 * 3000);
  const errors = whisper.flatMap((row, band) =>
    row.map((value, frame) => Math.abs(features[3000 * band + frame] - value)),
  );
  expect(Math.max(...errors)).toBeLessThan(4e-6);
});

test("the AudioWorklet follows the tone", async ({ page }) => {
  await page.goto(`${server.url}examples/worklet.html`);
  await page.getByRole("button", { name: "Start" }).click();
  await expect(page.locator("output")).toHaveText("750 Hz", { timeout: 30_000 });
  await page.getByLabel("Tone").fill("3000");
  await expect(page.locator("output")).toHaveText("3000 Hz", { timeout: 30_000 });
});
