/** The page's script time for each frame while a stroke is drawn on 4,096 samples. */
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../scripts/setup/browser.ts";

export interface PageTiming {
  frames: number;
  medianMs: number;
  p95Ms: number;
}

const SAMPLES = 4096;
const FRAMES = 300;

async function drawStroke(page: Page, afterFrame: () => Promise<void>): Promise<void> {
  const box = await page.getByRole("application", { name: "Samples", exact: true }).boundingBox();
  if (box === null) throw new Error("the plot of the samples is not on the page");
  const moveTo = (frame: number) =>
    page.mouse.move(
      box.x + box.width * (0.1 + (0.85 * frame) / FRAMES),
      box.y + box.height * (0.4 + 0.3 * Math.sin(frame / 9)),
    );
  await moveTo(0);
  await page.mouse.down();
  for (let frame = 0; frame <= FRAMES; frame++) {
    await moveTo(frame);
    await afterFrame();
  }
  await page.mouse.up();
}

/**
 * Needs site/index.html. Each frame has one move of a real pointer, and is timed from the start of
 * that event until its handlers and all the rendering that they queue have finished.
 */
export async function measurePage(): Promise<PageTiming> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL("site/index.html").href);
    await page.getByLabel("Count", { exact: true }).fill(String(SAMPLES));
    await page.keyboard.press("Enter");
    const timings = await page.evaluateHandle(`{
      const times = [];
      let start;
      addEventListener("pointermove", () => { start = performance.now(); }, true);
      // Microtasks, in which the page renders, run between one listener and the next.
      addEventListener("pointermove", (event) => event.buttons && times.push(performance.now() - start));
      times;
    }`);
    await drawStroke(page, () => page.evaluate("new Promise(requestAnimationFrame)"));
    const times = ((await timings.jsonValue()) as number[]).sort((a, b) => a - b);
    const percentile = (share: number) => times[Math.ceil(share * times.length) - 1];
    return { frames: times.length, medianMs: percentile(0.5), p95Ms: percentile(0.95) };
  } finally {
    await browser.close();
  }
}
