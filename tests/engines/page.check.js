/** The built page in the engines that the other tests do not use: `npm test -- engines`. */
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { PAGE } from "../support/page.js";
import { LINKS } from "../support/released.js";
import { serveFolder } from "../support/server.ts";
import { wav } from "../www/data/files.js";
import { ENGINES } from "./drivers.js";

const pathOf = (relative, from) => fileURLToPath(new URL(relative, from));
const FILE_INPUT = "//label[contains(., 'Open file')]//input";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  onClose: async ({}, use) => {
    const steps = [];
    await use((step) => steps.unshift(step));
    for (const step of steps) await Promise.resolve(step()).catch(console.error);
  },
});

function watchForFaults() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
}

function faultsSoFar() {
  const alerts = [...document.querySelectorAll("[role=alert]")].map((alert) => alert.textContent);
  return [...window.faults, ...alerts].filter(Boolean);
}

/** Whether the view is there, with a drawing on a canvas if it has any. */
function isDrawn() {
  const canvases = [...document.querySelectorAll("main canvas")];
  if (canvases.length === 0) return Boolean(document.querySelector("main")?.textContent);
  return canvases.some((canvas) => {
    const { width, height } = canvas;
    const pixels = width * height && canvas.getContext("2d")?.getImageData(0, 0, width, height);
    return pixels && new Set(new Uint32Array(pixels.data.buffer)).size > 2;
  });
}

/** Lays an SVG over the page, in place of downloading it. */
function showDownloads() {
  HTMLAnchorElement.prototype.click = () => {};
  URL.createObjectURL = async (file) => {
    document.body.insertAdjacentHTML("beforeend", await file.text());
    document.body.lastElementChild.style = "position: fixed; top: 0; z-index: 99";
  };
}

function addPasteBox() {
  const box = Object.assign(document.createElement("textarea"), { id: "pasted" });
  document.body.prepend(box);
}

for (const [name, start] of Object.entries(ENGINES)) {
  test(`${name} opens every view, files and a link, and copies a link`, async ({
    onClose,
  }, info) => {
    const server = await serveFolder(pathOf(".", PAGE));
    onClose(server.close);
    const browser = await start(onClose, info.outputPath("profile"));
    console.log(`${name} ${browser.version}`);
    const shows = (text) =>
      expect.poll(() => browser.evaluate(() => document.body.textContent)).toContain(text);
    const load = async (url) => {
      await browser.goto("about:blank");
      await browser.goto(url);
      await browser.evaluate(watchForFaults);
      await expect.poll(() => browser.evaluate(isDrawn)).toBe(true);
    };
    const step = (title, act) =>
      test.step(title, async () => {
        await act();
        expect(await browser.evaluate(faultsSoFar)).toEqual([]);
        writeFileSync(info.outputPath(`${title}.png`), await browser.screenshot());
      });

    await load(PAGE);
    const views = await browser.evaluate(() =>
      [...document.querySelectorAll("nav[aria-label=Views] a")].map((tab) => tab.textContent),
    );
    expect(views).toContain("Explore");
    const goTo = async (view) => {
      await browser.click(`//nav[@aria-label='Views']//a[.='${view}']`);
      await expect.poll(() => browser.evaluate(() => document.title)).toContain(view);
      await expect.poll(() => browser.evaluate(isDrawn)).toBe(true);
    };
    for (const view of views) await step(view, () => goTo(view));

    await step("A row of figures, enlarged", async () => {
      await goTo("Explore");
      await browser.click("//button[@aria-label='Enlarge: Functions of the four bases']");
      await shows("For M = 32 samples");
    });

    await step("The same, saved", async () => {
      await browser.evaluate(showDownloads);
      // WebKit's driver aims beside a button that CSS has zoomed.
      await browser.evaluate(() =>
        document.querySelector("[data-enlarged] [aria-label^='Save as SVG']").click(),
      );
      const saved = () => browser.evaluate(() => document.querySelector("body > svg")?.textContent);
      await expect.poll(saved).toMatch(/Cosine II.*k = 4.*For M = 32 samples/s);
    });
    await load(PAGE);

    await step("A workbook", async () => {
      await goTo("Explore");
      await browser.chooseFile(
        FILE_INPUT,
        pathOf("../www/data/fixtures/sunspots.xlsx", import.meta.url),
      );
      await shows("Opened sunspots.xlsx: 309 samples");
    });

    // Long enough to be analysed in a worker.
    const tone = (_, j) => 9000 * Math.sin((2 * Math.PI * 440 * j) / 8000);
    writeFileSync(info.outputPath("tone.wav"), wav(Int16Array.from({ length: 16_000 }, tone)));
    const openRecording = async () => {
      await browser.chooseFile(FILE_INPUT, info.outputPath("tone.wav"));
      await shows("440 Hz");
    };
    await step("A recording", openRecording);

    await step("Its spectrum, filtered", async () => {
      await goTo("Spectrum");
      await shows("440.00");
      await browser.click("//label[.='Remove']/input");
      await shows("Hear after");
      const progress = () => document.querySelector(".spectrum-view").dataset.progress;
      await expect.poll(() => browser.evaluate(progress)).toBe("done");
    });

    await step("A recording where workers are forbidden", async () => {
      const strict = await serveFolder(pathOf(".", PAGE), {
        "Content-Security-Policy": "worker-src 'none'",
      });
      onClose(strict.close);
      await load(`${strict.url}index.html#explore`);
      await openRecording();
    });

    const [{ fragment, shows: texts }] = LINKS;
    await step("A released link", async () => {
      await load(`${server.url}index.html${fragment}`);
      for (const text of texts) await shows(text);
    });

    await step("Copy link", async () => {
      await browser.click("//button[contains(., 'Copy link')]");
      await shows("Link copied");
      await browser.evaluate(addPasteBox);
      await browser.click("//*[@id='pasted']");
      await browser.paste();
      const pasted = () => browser.evaluate(() => document.getElementById("pasted").value);
      await expect.poll(pasted).toBe(await browser.evaluate(() => location.href));
      await load(await pasted());
      for (const text of texts) await shows(text);
    });
  });
}
