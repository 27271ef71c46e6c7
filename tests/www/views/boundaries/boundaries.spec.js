import { expect, test } from "@playwright/test";
import { adoptLook, expectAccessible, expectToFit, LOOKS } from "../../../support/looks.js";
import { embed, field, PAGE } from "../../../support/page.js";
import { expectNear, finger, parse, table } from "../../../support/plots.js";

const panel = (page, id) => page.locator(`[data-panel=${id}]`);
const outcomes = async (body) =>
  (await body.locator("[data-outcome] strong").allTextContents()).map(parse);
const total = (u) => u.reduce((sum, value) => sum + value, 0);
const temperature = async (page, ends) => (await table(page, `Rod: ${ends}`)).Temperature;

/** For 40 points: the steps in the rod's length, and the values one step beyond its ends. */
const ENDS = {
  Joined: [40, (u) => [u[39], u[0]]],
  "Held at zero": [41, () => [0, 0]],
  Insulated: [39, (u) => [u[1], u[38]]],
  "Insulated, staggered": [40, (u) => [u[0], u[39]]],
};

function curvature(u, ends) {
  const [steps, beyond] = ENDS[ends];
  const [before, after] = beyond(u);
  return u.map((value, j) => ((u[j - 1] ?? before) - 2 * value + (u[j + 1] ?? after)) * steps ** 2);
}

async function drag(page, target, from, to) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await page.mouse.up();
}

test.beforeEach(({ page }) => page.goto(`${PAGE}#boundaries`));

test("insulated and joined ends conserve heat, and cold ends lose it", async ({ page }) => {
  const drawn = async () => (await table(page, "Starting temperature"))["Starting temperature"];
  const example = await drawn();
  await drag(
    page,
    page.getByRole("application", { name: "Starting temperature" }),
    [0.7, 0.3],
    [0.99, 0.2],
  );
  const start = await drawn();
  expect(total(start)).toBeGreaterThan(total(example) + 5);

  const trapezoid = (u) => total(u) - (u[0] + u[39]) / 2;
  expect(total(await temperature(page, "Joined"))).toBeCloseTo(total(start), 5);
  expect(total(await temperature(page, "Insulated, staggered"))).toBeCloseTo(total(start), 5);
  expect(trapezoid(await temperature(page, "Insulated"))).toBeCloseTo(trapezoid(start), 5);
  const cold = (100 * total(await temperature(page, "Held at zero"))) / total(start);
  expect(cold).toBeLessThan(80);
  expectNear(await outcomes(panel(page, "rod")), [100, cold, 100, 100], 0.051);

  const curves = await table(page, "Heat in the rod");
  expect(new Set(curves.Insulated).size).toBe(1);
  expect(curves["Held at zero"]).toEqual(curves["Held at zero"].toSorted((a, b) => b - a));

  await panel(page, "rod").getByLabel("Time").press("End");
  expect(await outcomes(panel(page, "rod"))).toEqual([100, 0, 100, 100]);
  expectNear(await temperature(page, "Joined"), Array(40).fill(total(start) / 40), 1e-7);
});

test("the rods are where small time steps of the heat equation take them", async ({ page }) => {
  const start = (await table(page, "Starting temperature"))["Starting temperature"];
  for (const ends of Object.keys(ENDS)) {
    let u = start;
    for (let step = 0; step < 10_000; step++) {
      const change = curvature(u, ends);
      u = u.map((value, j) => value + 1e-6 * change[j]);
    }
    expectNear(await temperature(page, ends), u, 1e-4);
  }
});

test("time plays, pauses and scrubs", async ({ page }) => {
  const rod = panel(page, "rod");
  const time = rod.getByLabel("Time");
  await time.press("Home");
  expect(await outcomes(rod)).toEqual([100, 100, 100, 100]);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await rod.getByRole("button", { name: "Play" }).click();
  await page.clock.fastForward(4500);
  await rod.getByRole("button", { name: "Pause" }).click();
  await expect(time).toHaveValue("100");
  await page.clock.fastForward(2000);
  await expect(time).toHaveValue("100");
  await rod.getByRole("button", { name: "Play" }).click();
  await page.clock.fastForward(5000);
  await expect(time).toHaveValue("200");
  await expect(rod.getByRole("button", { name: "Play" })).toBeVisible();
});

test("the three steps multiply each mode by its factor", async ({ page }) => {
  const steps = panel(page, "rod-steps");
  await steps.getByLabel("Ends").selectOption("cosine2");
  const start = (await table(page, "Starting temperature"))["Starting temperature"];
  const wave = (k) =>
    start.map((value, j) => (value * Math.cos((Math.PI * k * (j + 0.5)) / 40)) / 40);
  const modes = start.map((_, k) => total(wave(k)));
  const factors = start.map((_, k) => Math.exp(-0.01 * (80 * Math.sin((Math.PI * k) / 80)) ** 2));
  expectNear((await table(page, "1. Transform")).Mode, modes, 1e-7);
  expectNear((await table(page, "2. Scale each mode by this…")).Factor, factors, 1e-7);
  const scaled = modes.map((mode, k) => mode * factors[k]);
  expectNear((await table(page, "…which leaves these"))["Scaled mode"], scaled, 1e-7);
});

test("Poisson's equation is solved, or refused in physical words until the mean is removed", async ({
  page,
}) => {
  const rod = panel(page, "rod");
  const source = async () => (await table(page, "Source of heat"))["Source of heat"];
  const expectSolved = async (ends, q) =>
    expectNear(
      curvature(await temperature(page, ends), ends),
      q.map((value) => -value),
      1e-3,
    );
  await rod.getByLabel("Steady source").check();
  for (const ends of Object.keys(ENDS)) await expectSolved(ends, await source());

  await page.getByRole("application", { name: "Source of heat" }).press("Shift+ArrowUp");
  const q = await source();
  await expect(rod.locator("[data-unbalanced]")).toHaveCount(3);
  await expect(rod.locator("[data-unbalanced=cosine1]")).toContainText("the rod warms for ever");
  await expectSolved("Held at zero", q);
  await rod.getByRole("button", { name: "Remove the mean" }).first().click();
  await expect(page.locator("[data-unbalanced]")).toHaveCount(0);
  await expectSolved(
    "Joined",
    q.map((value) => value - total(q) / 40),
  );
  await expectSolved(
    "Insulated",
    q.map((value) => value - (total(q) - q[0] / 2) / 39),
  );
  await expectSolved("Held at zero", q);
});

test("a painted plate keeps its heat, unless its edges are cold", async ({ page }) => {
  const plate = panel(page, "plate");
  await plate.getByRole("button", { name: "Clear" }).click();
  expect(await outcomes(plate)).toEqual([0, 0, 0, 0]);
  await drag(page, plate.getByRole("application"), [0.2, 0.01], [0.5, 0.01]);
  const [joined, cold, ...insulated] = await outcomes(plate);
  expect([joined, ...insulated]).toEqual([100, 100, 100]);
  expect(cold).toBeLessThan(40);
  const edge = async (ends) => (await table(page, `Plate: ${ends}`)).Value[45];
  expect(await edge("Insulated")).toBeGreaterThan(10 * (await edge("Held at zero")));
  // A mirror sends back the half of the heat that a joined edge lets through.
  expect((await edge("Insulated, staggered")) / (await edge("Joined"))).toBeCloseTo(2, 1);

  const other = await embed(page, "plate");
  await expect.poll(() => outcomes(panel(other, "plate"))).toEqual([100, cold, 100, 100]);
});

test("a plate is painted by keyboard, and an unbalanced one says so", async ({ page }) => {
  const plate = panel(page, "plate");
  await plate.getByLabel("Steady source").check();
  await expect(plate.locator("[data-outcome] strong")).toHaveCount(4);
  await plate.getByLabel("Cold").check();
  for (const key of ["ArrowUp", "Space", "Shift+ArrowRight"])
    await plate.getByRole("application").press(key);
  await expect(plate.locator("[data-unbalanced]")).toHaveCount(3);
  await expect(plate.locator("[data-unbalanced=fourier]")).toContainText(
    "the plate cools for ever",
  );
  await plate.getByRole("button", { name: "Remove the mean" }).first().click();
  await expect(plate.locator("[data-outcome] strong")).toHaveCount(4);
});

test("the rod takes Explore's samples, and keeps them over a reload", async ({ page }) => {
  await panel(page, "rod").getByRole("button", { name: "Use Explore’s samples" }).click();
  await page.reload();
  const ramp = Array.from({ length: 32 }, (_, j) => j / 31);
  expectNear((await table(page, "Starting temperature"))["Starting temperature"], ramp, 1e-12);
});

for (const [colorScheme, width] of LOOKS) {
  test(`is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await adoptLook(page, colorScheme, width);
    await expectAccessible(page);
    await expectToFit(page, width);
    for (const body of [panel(page, "rod"), panel(page, "plate")]) {
      await body.getByLabel("Steady source").check();
      await body.getByRole("button", { name: "Use Explore’s samples" }).click();
    }
    // A phone shows one kind of ends, in each of the four panels.
    for (const name of ["Ends", "Edges"]) await field(page, name).selectOption("fourier");
    await expect(page.locator("[data-unbalanced]")).toHaveCount(width < 640 ? 4 : 8);
    await expectAccessible(page);
    await expectToFit(page, width);
  });
}

test("Clear on the plate and Reset on the rod can be undone", async ({ page }) => {
  const [plate, rod] = [panel(page, "plate"), panel(page, "rod")];
  const painted = await outcomes(plate);
  await plate.getByRole("button", { name: "Clear" }).click();
  expect(await outcomes(plate)).toEqual([0, 0, 0, 0]);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await outcomes(plate)).toEqual(painted);

  await rod.getByRole("button", { name: "Use Explore’s samples" }).click();
  const taken = await outcomes(rod);
  await rod.getByRole("button", { name: "Reset" }).click();
  expect(await outcomes(rod)).not.toEqual(taken);
  await page.keyboard.press("Control+z");
  expect(await outcomes(rod)).toEqual(taken);
});

test("heat that sums to zero is given as an amount under all four rods", async ({ page }) => {
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await page.getByLabel("Example").selectOption("tones");
  await page.getByRole("link", { name: "Boundaries" }).click();
  const rod = panel(page, "rod");
  await rod.getByRole("button", { name: "Use Explore’s samples" }).click();
  const texts = await rod.locator("[data-outcome] strong").allTextContents();
  expect(texts.join()).not.toContain("%");
  expect([texts[0], texts[3]]).toEqual(["0", "0"]);
});

test("hot and cold paint together are given as amounts", async ({ page }) => {
  const plate = panel(page, "plate");
  await plate.getByLabel("Cold").check();
  await drag(page, plate.getByRole("application"), [0.3, 0.5], [0.7, 0.5]);
  await expect(plate.locator("[data-outcome=fourier]")).toHaveText(
    /^Heat left: (0\.\d+), from \1$/,
  );
  await expect(plate.locator("[data-outcome=sine]")).not.toContainText("%");
});

test("a plate's colours keep their scale as it cools", async ({ page }) => {
  const plate = panel(page, "plate");
  /** How far the strongest colour of the plate with cold edges is from that of zero. */
  const glow = () =>
    plate.getByRole("img", { name: "held at zero" }).evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const blues = data.filter((_, i) => i % 4 === 2);
      return 241 - blues.reduce((a, b) => Math.min(a, b));
    });
  await plate.getByLabel("Time").press("Home");
  await expect.poll(glow).toBe(241 - 36);
  await plate.getByLabel("Time").press("End");
  await expect.poll(glow).toBe(0);
  await expect(plate.locator(".colour-scale")).toHaveText("−11");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("one kind of ends is shown, with its drawing and Play in sight", async ({ page }) => {
    for (const body of [panel(page, "rod"), panel(page, "plate")]) {
      await body.getByLabel("Joined", { exact: true }).check();
      await expect(body.locator("[data-outcome]")).toHaveAttribute("data-outcome", "fourier");
      await body.evaluate((element) => element.scrollIntoView());
      for (const part of [
        body.getByRole("application").first(),
        body.locator(".frames"),
        body.getByRole("button", { name: "Play" }),
      ])
        await expect(part).toBeInViewport({ ratio: 1 });
    }
  });

  test("a finger scrolls past the plate, and paints on it sideways", async ({ page }) => {
    const plate = panel(page, "plate");
    const { swipe } = await finger(page);
    const across = async (...places) => {
      await plate.evaluate((element) => element.scrollIntoView());
      const { x, y, width, height } = await plate.getByRole("application").boundingBox();
      await swipe(places.map(([right, down]) => [x + right * width, y + down * height]));
    };
    const before = await outcomes(plate);
    await across([0.5, 0.9], [0.5, 0.6], [0.5, 0.3], [0.5, 0.1]);
    await expect.poll(async () => (await plate.boundingBox()).y).toBeLessThan(-50);
    expect(await outcomes(plate)).toEqual(before);
    await across([0.1, 0.02], [0.4, 0.02], [0.9, 0.02]);
    await expect.poll(async () => (await outcomes(plate))[0]).toBeLessThan(before[0] - 10);
  });
});
