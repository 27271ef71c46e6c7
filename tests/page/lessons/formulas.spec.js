import { expect, PAGE, test } from "../explore/page.js";

/** Whose fonts the browser drew the view's formulas with. */
async function formulaFonts(session) {
  const { root } = await session.send("DOM.getDocument");
  const query = { nodeId: root.nodeId, selector: "mi, mn, mo, mtext" };
  const { nodeIds } = await session.send("DOM.querySelectorAll", query);
  const used = await Promise.all(
    nodeIds.map((nodeId) => session.send("CSS.getPlatformFontsForNode", { nodeId })),
  );
  return [
    ...new Set(
      used.flatMap(({ fonts }) =>
        fonts.map(({ isCustomFont }) => (isCustomFont ? "the page's" : "the machine's")),
      ),
    ),
  ];
}

for (const view of ["explore", "algorithms", "boundaries", "images"]) {
  test(`formulas need no font of the machine's: ${view}`, async ({ page, context }) => {
    await page.goto(`${PAGE}#${view}`);
    await expect(page.locator("nav [aria-current]")).toHaveText(new RegExp(view, "i"));
    const session = await context.newCDPSession(page);
    await session.send("DOM.enable");
    await session.send("CSS.enable");
    await expect.poll(() => formulaFonts(session)).toEqual(["the page's"]);
  });
}
