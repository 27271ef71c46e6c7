/** Every view on laptops, tablets, phones and paper. */
import { expect, PAGE, test } from "../../support/page.js";

const VIEWS = ["learn", "explore", "spectrum", "algorithms", "boundaries", "images"];

async function visit(page, view) {
  await page.goto(`${PAGE}#${view}`);
  await expect(page.locator(`nav a[href="#${view}"]`)).toHaveAttribute("aria-current", "page");
  await page.locator("main .plot :is(canvas, .drawing svg)").first().waitFor();
}

/** The figures' names and numbers that a tool covers or a box cuts, and rows that are not level. */
function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page is too wide"] : [];
  const tools = [...document.querySelectorAll(".plot-tools")].map((e) => e.getBoundingClientRect());
  for (const words of document.querySelectorAll(".plot-heading, .plot-reading, .panel h2")) {
    const room = words.closest(".plot, .panel").getBoundingClientRect();
    const texts = document.createTreeWalker(words, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      if (texts.currentNode.parentElement.closest(".formula.block, .visually-hidden")) continue;
      const range = document.createRange();
      for (const { index, 0: word } of texts.currentNode.data.matchAll(/[\w.]+/g)) {
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        if (range.getClientRects().length > 1) faults.push(`${word} is broken`);
      }
      range.selectNode(texts.currentNode);
      for (const { left, right, top, bottom, height } of range.getClientRects()) {
        const middle = (top + bottom) / 2;
        const covers = (t) =>
          t.left < right - 1 && t.right > left + 1 && t.top < middle && t.bottom > middle;
        if (height > 0 && (right > room.right + 1 || tools.some(covers)))
          faults.push(words.textContent);
      }
    }
  }
  for (const row of document.querySelectorAll(".frames")) {
    const across = getComputedStyle(row).gridTemplateColumns.split(" ").length;
    const tops = [...row.children]
      .slice(0, across)
      .map((part) => Math.round(part.querySelector(".fills").getBoundingClientRect().top));
    if (new Set(tops).size > 1) faults.push(`${row.parentElement.ariaLabel} is not level`);
  }
  return faults;
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true });
  for (const view of VIEWS) {
    test(`${view} cuts no name or number, on tablets and on a phone either way up`, async ({
      page,
    }) => {
      await visit(page, view);
      for (const [width, height] of [
        [1180, 820],
        [1024, 768],
        [844, 390],
        [768, 1024],
        [390, 844],
      ]) {
        await page.setViewportSize({ width, height });
        await expect.poll(() => page.evaluate(layoutFaults), `${width} px`).toEqual([]);
      }
    });
  }
});

for (const view of VIEWS) {
  test(`${view} prints whole and in the light theme, on A4 and Letter`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await visit(page, view);
    // This listener comes after the page's own, and sees the layout that goes to the printer.
    await page.evaluate(() => {
      const print = matchMedia("print");
      window.printed = [];
      print.onchange = () => {
        if (!print.matches) return;
        const { offsetWidth: paper, dataset } = document.documentElement;
        const unfit = [...document.querySelectorAll(".plot-canvas canvas")].filter((canvas) => {
          const { width, height, right } = canvas.getBoundingClientRect();
          const stretch = width / height / (canvas.width / canvas.height);
          return right > paper || Math.abs(stretch - 1) > 0.02;
        });
        const cut = unfit.map((canvas) => canvas.parentElement.ariaLabel);
        window.printed.push({
          theme: dataset.theme,
          isPaper: Math.max(paper, document.body.scrollWidth) < 760,
          cut,
        });
      };
    });
    for (const format of ["A4", "Letter"]) await page.pdf({ format });
    expect(await page.evaluate(() => window.printed)).toEqual(
      Array(2).fill({ theme: "light", isPaper: true, cut: [] }),
    );
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });
}
