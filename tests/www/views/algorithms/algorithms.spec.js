import { expect, test } from "@playwright/test";
import { adoptLook, expectAccessible, expectToFit, LOOKS } from "../../../support/looks.js";
import { embed, PAGE } from "../../../support/page.js";
import { expectNear, parse, table } from "../../../support/plots.js";

const { PI, cos, sin } = Math;
const CHECK = "Check against the direct sum";

const choose = (page, method) => page.locator(`input[value=${method}]`).check();
const goTo = (page, title) =>
  page.getByRole("button", { name: new RegExp(`^Step .: ${title}`) }).click();

test.beforeEach(({ page }) => page.goto(`${PAGE}#algorithms`));

const sine = (j, k) => sin((PI * j * k) / 16);
const cosine1 = (j, k) => cos((PI * j * k) / 16) / (j % 16 ? 1 : 2);
const cosine2 = (j, k) => cos((PI * k * (j + 0.5)) / 16);
const packed = (j, i) => (i === 1 ? cos(PI * j) : [cos, sin][i % 2]((2 * PI * j * (i >> 1)) / 16));

/** Each method's result, and the weight of sample j in its value k. */
for (const [method, column, weight] of [
  ["symmetry", "Im G", (j, k) => sin((2 * PI * j * k) / 16)],
  ["pair", "c", (j, k, b) => b[(16 + k - j) % 16]],
  ["half-length", "P", packed],
  ["sine-extension", "F", sine],
  ["sine-folding", "F", sine],
  ["cosine1-extension", "F", cosine1],
  ["cosine1-folding", "F", cosine1],
  ["cosine2-extension", "F", cosine2],
  ["cosine2-folding", "F", cosine2],
  ["cosine2-reordering", "F", cosine2],
]) {
  test(`${method} ends at the direct sum of the edited samples`, async ({ page }) => {
    await choose(page, method);
    const title = method === "pair" ? "Samples a" : "Samples f";
    const before = (await table(page, title))[title];
    const plot = page.getByRole("application", { name: title });
    for (const key of ["End", "Shift+ArrowDown"]) await plot.press(key);
    const f = (await table(page, title))[title];
    expect(f.at(-1)).toBeLessThan(before.at(-1));
    const b = method === "pair" ? (await table(page, "Samples b"))["Samples b"] : [];

    const steps = await page.getByRole("list", { name: "Steps" }).getByRole("button").count();
    for (let step = 1; step < steps; step++) {
      await expect(page.locator(".step-text math").first()).toBeVisible();
      await expect(page.locator(".provenance")).toContainText(/ = −?\d.* comes from /);
      await page.getByRole("button", { name: "Next", exact: true }).click();
    }
    const direct = f.map((_, k) => f.reduce((sum, value, j) => sum + value * weight(j, k, b), 0));
    expectNear((await table(page, CHECK))[column], direct, 1e-6);
    expect(parse(await page.locator(".agreement strong").textContent())).toBeLessThan(1e-13);
    await page.getByRole("button", { name: "Back", exact: true }).click();
    await expect(page.locator("[aria-current=step]")).toHaveText(String(steps - 1));
  });
}

test("a real signal's spectrum is mirrored, and an extension's has a part that vanishes", async ({
  page,
}) => {
  const { "Re F": re, "Im F": im } = await table(page, "Take a complex FFT");
  expectNear(re.slice(1), re.slice(1).reverse(), 1e-7);
  expectNear(
    im.slice(1),
    im
      .slice(1)
      .reverse()
      .map((value) => -value),
    1e-7,
  );
  for (const [method, part] of [
    ["sine-extension", "Re G"],
    ["cosine1-extension", "Im G"],
  ]) {
    await choose(page, method);
    await goTo(page, "Take an FFT");
    expectNear(
      (await table(page, "Take an FFT of twice the length"))[part],
      Array(17).fill(0),
      1e-14,
    );
  }
});

/** The last value of a step, and the values that its formula names. */
for (const [method, step, names] of [
  ["symmetry", "Rebuild", "G₁₅ F₁"],
  ["pair", "Separate the first", "A₁₅ Z₁₅ Z₁"],
  ["half-length", "Pair evens", "h₇ f₁₄ f₁₅"],
  ["half-length", "Recombine", "F₈ H₀"],
  ["sine-extension", "Extend", "g₃₁ f₁"],
  ["sine-folding", "Fold", "y₁₅ f₁₅ f₁"],
  ["sine-folding", "Sum up", "F₁₅ F₁₃ Y₇"],
  ["cosine1-folding", "Sum up", "F₁₆ Y₈"],
  ["cosine2-extension", "Extend", "g₃₁ f₀"],
  ["cosine2-folding", "Sum up", "F₁₅ Y₈"],
  ["cosine2-reordering", "Reorder", "v₁₅ f₁"],
  ["cosine2-reordering", "Turn", "F₁₅ V₁"],
]) {
  test(`${method}, ${step}: pointing gives ${names}`, async ({ page }) => {
    await choose(page, method);
    await goTo(page, step);
    await page.locator(".step-picture .plot-area").waitFor();
    await page.locator(".step-picture [role=application]").press("End");
    const named = async () =>
      (await page.locator(".provenance").textContent()).match(/\w[₀-₉]+/g).join(" ");
    await expect.poll(named).toBe(names);
  });
}

test("the pointer shows that an odd output is the one before plus a real part", async ({
  page,
}) => {
  await choose(page, "sine-folding");
  await goTo(page, "Sum up");
  await page.locator(".step-picture .plot-area").waitFor();
  const { x, y, width, height } = await page.locator(".step-picture .plot-area").boundingBox();
  await page.mouse.move(x + 0.61 * width, y + 0.9 * height);
  await expect(page.locator(".provenance")).toContainText(/^F₉ = .* F₇ = .* Re Y₄ = /);
  const text = await page.locator(".provenance").textContent();
  const [value, before, part] = text.match(/−?\d+(\.\d+)?/g).map(parse);
  expect(Math.abs(value - before - part)).toBeLessThan(0.015);
});

test("Explore's samples come over, and a link brings back the step", async ({ page }) => {
  await page.getByRole("button", { name: "Use Explore’s samples" }).click();
  await choose(page, "cosine2-reordering");
  await goTo(page, "Check");
  const other = await embed(page, "steps");
  const ramp = Array.from({ length: 32 }, (_, j) => j / 31);
  expectNear((await table(other, "Samples f"))["Samples f"], ramp, 1e-12);
  expect((await table(other, CHECK)).F[0]).toBe(16);
});

test("N runs from 8 to 64", async ({ page }) => {
  await goTo(page, "Check");
  for (const [key, n] of [
    ["Home", 8],
    ["End", 64],
  ]) {
    await page.getByRole("slider", { name: "N" }).press(key);
    expectNear((await table(page, CHECK))["Re Δ"], Array(n).fill(0), 1e-13);
  }
});

for (const family of ["Sine", "Cosine I", "Cosine II"]) {
  test(`${family}: the running sum's error grows as √N, and the stable route's does not`, async ({
    page,
  }) => {
    await page.getByRole("radio", { name: family, exact: true }).check();
    await expect(page.locator("[data-result=error]")).toContainText("At N", { timeout: 60_000 });
    const {
      N,
      "Running sum": summed,
      "Stable route": stable,
    } = await table(page, "Rounding error");
    expect(N.at(-1)).toBe(2 ** 17);
    for (const [i, n] of N.entries()) {
      expect(summed[i] / Math.sqrt(n)).toBeGreaterThan(0.05);
      expect(summed[i] / Math.sqrt(n)).toBeLessThan(8);
      expect(stable[i]).toBeLessThan(3);
    }
  });
}

test("the button times both routes at every length", async ({ page }) => {
  await page.getByRole("button", { name: "Time the routes" }).click();
  await expect(page.locator("[data-result=time]")).toContainText("At N", { timeout: 60_000 });
  const times = await table(page, "Speed");
  expect([...times["Running sum"], ...times["Stable route"]].filter((ns) => ns > 0)).toHaveLength(
    30,
  );
});

for (const [colorScheme, width] of LOOKS) {
  test(`is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await adoptLook(page, colorScheme, width);
    await expectAccessible(page);
    await choose(page, "pair");
    await goTo(page, "Check");
    await expectAccessible(page);
    await expectToFit(page, width);
  });
}

test("samples that are all zero have no rounding error to show", async ({ page }) => {
  const zeros = { name: "zeros.txt", mimeType: "", buffer: Buffer.from("0\n0\n0\n") };
  await page.getByRole("link", { name: "Explore" }).click();
  await page.getByLabel("Open file").setInputFiles(zeros);
  await expect(page.getByRole("status")).toContainText("Opened zeros.txt");
  await page.getByRole("link", { name: "Algorithms" }).click();
  await page.getByLabel("Signal", { exact: true }).selectOption("samples");
  await expect(page.locator("[data-result=error]")).toContainText("no error to measure");
});
