/** A figure shows the same on the page, enlarged and saved. */
import { openCsv } from "../../support/explore.js";
import { expectAccessible } from "../../support/looks.js";
import {
  button,
  enter,
  expect,
  field,
  PAGE,
  panel,
  plot,
  save,
  test,
  useTool,
} from "../../support/page.js";
import { placeIn } from "../../support/plots.js";

const enlarged = (page) => page.locator("[data-enlarged]");

/** Letters and digits alone, since a saved line has no spaces at its ends and a formula's are italic. */
const bare = (text) => text.normalize("NFKC").replace(/[^\p{L}\p{N}.%]/gu, "");

/** Saves a figure as SVG, and opens it as the browser does a file. */
async function savedSvg(page, title) {
  const { name, buffer } = await save(page, `Save as SVG: ${title}`);
  const opened = await page.evaluate(async (markup) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([markup], { type: "image/svg+xml" }));
    await image.decode();
    const svg = new DOMParser().parseFromString(markup, "image/svg+xml");
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      title: svg.title,
      text: all("text:not([stroke])")
        .map((text) => text.textContent)
        .join(" "),
      strokes: all("path[stroke]").map((path) => path.getAttribute("stroke")),
      pictures: all("image").length,
    };
  }, String(buffer));
  return { name, markup: String(buffer), ...opened };
}

for (const view of [
  "learn",
  "learn/circles",
  "explore",
  "spectrum",
  "algorithms",
  "boundaries",
  "images",
]) {
  test(`every figure of ${view} saves as an SVG with its title and its readings`, async ({
    page,
  }) => {
    await page.goto(`${PAGE}#${view}`);
    await expect(page).toHaveTitle(new RegExp(`^${view.split("/")[0]}`, "i"));
    // A part of a larger figure is saved with it.
    const figures = await page.locator("main figure:not(figure figure)").all();
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures) {
      const title = await figure.getAttribute("aria-label");
      const said = () =>
        figure.locator(".plot-heading, .plot-reading, .colour-scale").evaluateAll((all) =>
          all.map((each) => {
            const copy = each.cloneNode(true);
            for (const part of copy.querySelectorAll(
              ".invitation, .visually-hidden, .field, button:not(.term), annotation",
            ))
              part.remove();
            return copy.textContent;
          }),
        );
      // A reading may still be on its way from a worker.
      await expect(async () => {
        const svg = await savedSvg(page, title);
        expect(svg.title).toBe(title);
        for (const words of [title, ...(await said())])
          expect(bare(svg.text), title).toContain(bare(words));
        expect(svg.strokes.length + svg.pictures, title).toBeGreaterThan(0);
        expect(svg.markup, title).not.toMatch(/ (d|x|y|transform)="[^"]*(NaN|Infinity|undefined)/);
      }).toPass({ intervals: [1000], timeout: 30_000 });
    }
  });
}

test("the four bases enlarge and save as one figure, with their formulas", async ({ page }) => {
  const title = "Functions of the four bases";
  const svg = await savedSvg(page, title);
  expect(svg.name).toBe("functions-of-the-four-bases.svg");
  expect(svg.strokes).toEqual(expect.arrayContaining(["#0069b4", "#bf4a00", "#007a5a", "#a23f8f"]));
  expect(bare(svg.text)).toContain(bare("sin πk(x+1) M+1"));
  const { buffer } = await save(page, `Save as PNG: ${title}`);
  expect(buffer.readUInt32BE(16)).toBeGreaterThanOrEqual(1600);

  await button(page, `Enlarge: ${title}`).press("Enter");
  await expect(enlarged(page).getByRole("application")).toHaveCount(4);
  await expect
    .poll(async () => (await plot(page, "Sine functions").boundingBox()).height)
    .toBeGreaterThan(550);
  await expect(button(page, `Close enlarged view: ${title}`)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, `Enlarge: ${title}`)).toBeFocused();
});

test("an enlarged plot has larger type and its panel's controls, and shows a refusal", async ({
  page,
}) => {
  const axisRoom = async () =>
    (await placeIn(page, "Sine partial sum"))(0, 0)[0] -
    (await plot(page, "Sine partial sum").boundingBox()).x;
  const before = await axisRoom();
  await useTool(page, "Enlarge", "Sine partial sum");
  expect(await enlarged(page).boundingBox()).toEqual({ x: 0, y: 0, width: 1440, height: 900 });
  await expect.poll(axisRoom).toBeGreaterThan(1.7 * before);
  await field(page, "Terms").press("End");
  await expect(enlarged(page)).toContainText("RMS error 0Assumes");
  await expectAccessible(page);
  await enter(page, "Number of terms", 99);
  // A click would be refused if the figure lay over the message.
  await page.getByText("must be a whole number from 1 to 32").click();
  await page.keyboard.press("Escape");
  await expect(enlarged(page)).toHaveCount(0);
});

test("a file's name stays text in an SVG", async ({ page }) => {
  await openCsv(page, '<b>&"lab".csv', "volts\n3\n1\n4\n1\n5\n9\n2\n6");
  expect((await savedSvg(page, "Samples")).text).toContain('<b>&"lab".csv');
});

test("a plate takes its scale, time and reading along, or says that there is none", async ({
  page,
}) => {
  await page.goto(`${PAGE}#boundaries`);
  const title = "Plate: Joined";
  const svg = await savedSvg(page, title);
  expect(bare(svg.text)).toMatch(/Heatleft100.0%11Theheatequation.*attime0.005/);
  expect(svg.pictures).toBe(2);

  await button(page, `Tools: ${title}`).scrollIntoViewIfNeeded();
  await useTool(page, "Enlarge", title);
  await expect(enlarged(page)).toContainText(/Heat left: 100.0%−11.*at time 0.005/);
  const picture = enlarged(page).getByRole("img").first();
  await expect.poll(async () => (await picture.boundingBox()).height).toBeGreaterThan(600);
  await page.keyboard.press("Escape");
  await expect(button(page, `Tools: ${title}`)).toBeFocused();
  await expect(button(page, `Tools: ${title}`)).toBeInViewport();

  await panel(page, "plate").getByLabel("Steady source").check();
  await panel(page, "plate").getByRole("application").press("Space");
  await useTool(page, "Enlarge", title);
  await expect(enlarged(page)).toContainText("No steady state");
  const none = await savedSvg(page, title);
  expect([bare(none.text).includes("Nosteadystate"), none.pictures]).toEqual([true, 0]);
});

test("an enlarged step of the rod plays, and saved tiles keep their grid", async ({ page }) => {
  await page.goto(`${PAGE}#boundaries`);
  await useTool(page, "Enlarge", "3. Transform back");
  await enlarged(page).getByRole("button", { name: "Play" }).click();
  await expect(enlarged(page)).not.toContainText("at time 0.01.");

  await page.goto(`${PAGE}#images`);
  const { strokes } = await savedSvg(page, "Cosine tiles");
  const count = (colour) => strokes.filter((stroke) => stroke === colour).length;
  expect([count("#ffffff"), count("#a23f8f")]).toEqual([64, 6]);
});
