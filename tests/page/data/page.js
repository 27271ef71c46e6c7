/** What the browser tests of importing share. */
import { expect } from "@playwright/test";
import axe from "axe-core";

export const PAGE = new URL("../../../site/index.html", import.meta.url).href;

/** The first hundred samples, as the table of the samples plot gives them. */
export async function sampleTable(page) {
  const panel = page.locator("[data-panel=samples]");
  await panel
    .getByRole("button", { name: /^Table of values/ })
    .first()
    .click();
  const cells = page.getByRole("dialog").locator("tbody td:first-of-type");
  await cells.first().waitFor();
  const texts = await cells.evaluateAll((all) =>
    all.map((cell) => cell.querySelector("input")?.value ?? cell.textContent),
  );
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  return texts.map((text) => Number(text.replace("−", "-")) + 0);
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

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
