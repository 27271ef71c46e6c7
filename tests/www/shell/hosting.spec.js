/** The page where teachers put it: in frames and sandboxes, and under a host's policies. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { choose, exportedSamples, openCsv, openWav, verdict } from "../../support/explore.js";
import { button, field, PAGE, panel, plot, save, useTool } from "../../support/page.js";
import { serveFolder } from "../../support/server.ts";

const SITE = fileURLToPath(new URL(".", PAGE));
/** The least that docs/guide/hosting.md asks of a policy. */
const LEAST_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'";

const test = base.extend({
  /** Starts a host with an origin of its own, and gives the page's address on it. */
  host: async ({ page }, use) => {
    const servers = [];
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    await use(async (policy) => {
      servers.push(await serveFolder(SITE, policy ? { "Content-Security-Policy": policy } : {}));
      return `${servers.at(-1).url}index.html`;
    });
    for (const server of servers) server.close();
    expect(faults).toEqual([]);
  },
  /** Puts the page in a frame of a course page. */
  framed: async ({ page, host }, use) => {
    await use(async (attributes = {}, { sameOrigin = false } = {}) => {
      const src = await host();
      await page.goto(new URL(".", sameOrigin ? src : await host()).href);
      await page.evaluate(
        (all) => {
          const frame = document.createElement("iframe");
          for (const [name, value] of Object.entries(all)) frame.setAttribute(name, value);
          document.body.append(frame);
        },
        { src, width: 1400, height: 860, ...attributes },
      );
      return page.frameLocator("iframe");
    });
  },
});

const LEVELS = [3.5, 1.25, 4, 1.5, 5.75, 9, 2.5, 6];
const LEVELS_CSV = LEVELS.join("\n");

test("Copy link uses the clipboard within the click, as WebKit requires", async ({
  page,
  context,
  host,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => {
    for (const method of ["write", "writeText"]) {
      const allowed = navigator.clipboard[method].bind(navigator.clipboard);
      navigator.clipboard[method] = (content) =>
        window.event?.type === "click" ? allowed(content) : Promise.reject(new Error("too late"));
    }
  });
  await page.goto(await host());
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("Link copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
});

test("a cross-origin frame shows the link that it may not copy", async ({
  page,
  context,
  framed,
}) => {
  const frame = await framed();
  await choose(frame, "arch");
  await button(frame, "Copy link").click();
  await expect(field(frame, "Link")).toBeFocused();
  await expect(frame.locator("body")).not.toContainText("address bar");
  const link = await field(frame, "Link").evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
  await button(frame, "Copy").click();
  await expect(frame.getByRole("dialog")).toContainText("Copied.");
  await context.grantPermissions(["clipboard-read"]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await page.goto(link);
  await expect(field(page, "Example")).toHaveValue("arch");
});

test("a sandbox with scripts alone opens files, makes samples, and hands over exports", async ({
  framed,
}) => {
  const frame = await framed({ sandbox: "allow-scripts" });
  await button(frame, "Your data").click();
  await frame.getByRole("button", { name: /formula/i }).click();
  await field(frame, "Formula").fill("0.25 < x < 0.75");
  await button(frame, "Make samples").click();
  await expect(panel(frame, "samples")).toContainText("0.25 < x < 0.75");

  await openCsv(frame, "levels.csv", LEVELS_CSV);
  await button(frame, "Export samples").click();
  await expect(frame.getByRole("status")).toContainText("allow-downloads");
  await button(frame, "Get it another way").click();
  const rows = (await field(frame, "Text").inputValue()).trim().split("\n").slice(1);
  expect(rows.map((row) => Number(row.split(",").at(-1)))).toEqual(LEVELS);
});

test("a sandbox that is known to forbid downloads says so at once", async ({ framed }) => {
  const frame = await framed({ sandbox: "allow-scripts allow-same-origin" }, { sameOrigin: true });
  await useTool(frame, "Save as PNG", "Sine partial sum");
  const picture = frame.getByRole("img", { name: "sine-partial-sum.png" });
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
  await button(frame, "Close").click();
  await button(frame, "Share").click();
  await button(frame, "Save work to a file").click();
  await expect(frame.getByRole("dialog")).toContainText(/allow-downloads.*tab of its own/);
});

test("the frame that the docs advise has every right", async ({ page, framed }) => {
  const doc = readFileSync(new URL("../../../docs/guide/hosting.md", import.meta.url), "utf8");
  const [, sandbox, allow] = /sandbox="(.*?)"\s+allow="(.*?)"/.exec(doc);
  const frame = await framed({ sandbox, allow });
  await button(frame, "Copy link").click();
  await expect(frame.getByRole("status")).toContainText("Link copied");
  const saving = page.waitForEvent("download");
  await button(frame, "Export samples").click();
  expect((await saving).suggestedFilename()).toBe("samples.csv");
});

test("a sandbox from a response header names the missing right", async ({ page, host }) => {
  await page.goto(await host("sandbox allow-scripts"));
  await button(page, "Export samples").click();
  await expect(page.getByRole("status")).toContainText("allow-downloads");
});

test("a page pasted into a frame keeps its tabs, and says that it has no link", async ({
  framed,
}) => {
  const frame = await framed({ srcdoc: readFileSync(new URL(PAGE), "utf8") });
  await frame.getByRole("link", { name: "Images" }).click();
  await expect(field(frame, "Picture")).toBeVisible();
  await button(frame, "Copy link").click();
  await expect(frame.getByRole("status")).toContainText("no address of its own");
});

test("files open and long analyses finish under a policy that forbids workers", async ({
  page,
  host,
}) => {
  await page.goto(await host(LEAST_POLICY));
  await openCsv(page, "levels.csv", LEVELS_CSV);
  expect(await exportedSamples(page)).toEqual(LEVELS);
  await openWav(page, 16_000, (j) => 0.5 * Math.sin((2 * Math.PI * 440 * j) / 8000));
  await expect(panel(page, "spectra")).toContainText("440 Hz");
  await expect(verdict(page)).toContainText("Fourier");
  expect(page.workers()).toEqual([]);

  const { buffer } = await save(page, "Save as PNG: Sine partial sum");
  await page.getByRole("link", { name: "Images" }).click();
  await field(page, "Open photo").setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  await expect(field(page, "Picture")).toHaveValue("photo");
});

test("with storage blocked, the warning stands beside the import notice", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  await page.goto(await host());
  await openCsv(page, "levels.csv", LEVELS_CSV);
  await expect(page.getByRole("status")).toContainText("its storage is blocked here");
  await expect(page.getByRole("status")).toContainText("Opened levels.csv");
});

test("an invalid language does not stop the page", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(Navigator.prototype, "language", { get: () => "en-US@posix" });
  });
  await page.goto(PAGE);
  await expect(plot(page, "Samples").locator("canvas")).toBeVisible();
  await expect(page.getByText("needs JavaScript")).toHaveCount(0);
});

test("a failure at start shows a sentence", async ({ page }) => {
  await page.addInitScript(() => {
    window.matchMedia = () => {
      throw new Error("no media queries");
    };
  });
  await page.goto(PAGE);
  await expect(page.getByRole("alert")).toHaveText("Halfwave could not start: no media queries.");
});

for (const [what, policy, sentence] of [
  ["scripts", "script-src 'self'", "needs JavaScript"],
  ["scripts by a sandbox", "sandbox", "needs JavaScript"],
  ["WebAssembly", "script-src 'unsafe-inline'", "'wasm-unsafe-eval' in script-src"],
  ["styles", "style-src 'self'", "'unsafe-inline' in style-src"],
]) {
  test(`a host that forbids ${what} shows a sentence`, async ({ page, host }) => {
    await page.goto(await host(policy));
    await expect(page.getByText(sentence)).toBeVisible();
    await expect(page.getByText(sentence)).toHaveCSS("opacity", "1");
  });
}

test("sound asks for the session that an iPhone's silent switch leaves on", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.audioSession = { type: "auto" };
  });
  await page.goto(PAGE);
  const type = () => page.evaluate(() => navigator.audioSession.type);
  const play = page.getByRole("button", { name: /^Play/ }).first();
  await play.waitFor();
  expect(await type()).toBe("auto");
  await play.click();
  expect(await type()).toBe("playback");
});
