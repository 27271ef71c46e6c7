/** Every panel that Share offers to embed is there, and whole in the height that its HTML gives. */
import { button, expect, field, PAGE, test } from "../../support/page.js";

for (const view of ["learn", "explore", "spectrum", "algorithms", "boundaries", "images"]) {
  test(`each panel of ${view} fits its frame`, async ({ page, context }) => {
    await page.goto(`${PAGE}#${view}`);
    await button(page, "Share").click();
    await button(page, "Embed a panel").click();
    const choice = field(page, "Panel");
    await choice.waitFor();
    const ids = await choice.locator("option").evaluateAll((all) => all.map(({ value }) => value));
    expect(ids.length).toBeGreaterThan(1);
    await expect(field(page, "HTML")).toHaveValue(new RegExp(`embed=${ids[0]}&`));
    const frame = await context.newPage();
    for (const id of ids) {
      await choice.selectOption(id);
      const [, height, source] = /height="(\d+)".*src="(.*?)"/.exec(
        await field(page, "HTML").inputValue(),
      );
      await frame.goto(source.replaceAll("&amp;", "&"));
      await expect(frame.locator("[data-panel]")).toHaveAttribute("data-panel", id);
      await expect(frame.locator("[data-panel] > :not(.panel-head)").first()).toBeVisible();
      for (const width of [640, 890, 1100]) {
        await frame.setViewportSize({ width, height: Number(height) });
        const needed = () => frame.evaluate(() => document.documentElement.scrollHeight);
        await expect.poll(needed, `${id} at ${width} px`).toBe(Number(height));
      }
    }
  });
}
