/** Opening the built page in a browser test, and working its controls. */
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const PAGE = new URL("../../site/index.html", import.meta.url).href;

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

export async function enter(page, name, value) {
  await field(page, name).fill(String(value));
  await page.keyboard.press("Enter");
}

/** Uses a figure's tool: by its icon, or for a part of a larger figure, from its menu. */
export async function useTool(page, tool, title) {
  const [icon, menu] = [tool, "Tools"].map((name) => button(page, `${name}: ${title}`));
  await icon.or(menu).waitFor();
  if (await icon.isVisible()) return icon.click();
  await menu.click();
  await page.locator(".menu-list").getByRole("button", { name: tool }).click();
}

/** Clicks buttons, the last of which saves a file. Gives its name and bytes. */
export async function save(page, ...names) {
  const saving = page.waitForEvent("download");
  for (const name of names) {
    const [, tool, title] = /^(Save as \w+): (.*)$/s.exec(name) ?? [];
    await (tool ? useTool(page, tool, title) : button(page, name).click());
  }
  const download = await saving;
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export async function saveCsv(page, ...names) {
  const [header, ...lines] = String((await save(page, ...names)).buffer)
    .trimEnd()
    .split("\n");
  return { header, rows: lines.map((line) => line.split(",")) };
}

/** Drops or pastes a file, with text beside it if given. */
export function offer(page, how, { name, type = "", bytes, text }) {
  const dispatch = ([how, name, type, bytes, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
    if (text) transfer.setData("text/plain", text);
    const init = {
      bubbles: true,
      cancelable: true,
      dataTransfer: transfer,
      clipboardData: transfer,
    };
    document.body.dispatchEvent(new (how === "drop" ? DragEvent : ClipboardEvent)(how, init));
  };
  return page.evaluate(dispatch, [how, name, type, [...bytes], text]);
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
