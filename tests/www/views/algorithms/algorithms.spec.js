import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { adoptLook, expectAccessible, expectToFit, LOOKS } from "../../../support/looks.js";
import { button, embed, PAGE, plot, save, useTool } from "../../../support/page.js";
import { expectNear, parse, table } from "../../../support/plots.js";
import { cos, list, PI, shownStep, sin, sum, TRANSFORMS, typeSamples, visit } from "./walk.js";

const CHECK = "Check against the direct sum";

const choose = (page, method) => page.locator(`input[value=${method}]`).check();
const goTo = (page, title) =>
  page.getByRole("button", { name: new RegExp(`^Step \\d+: ${title}`) }).click();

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
    for (const key of ["End", "Shift+ArrowDown"]) await plot(page, title).press(key);
    const f = (await table(page, title))[title];
    expect(f.at(-1)).toBeLessThan(before.at(-1));
    const b = method === "pair" ? (await table(page, "Samples b"))["Samples b"] : [];

    const steps = await page.getByRole("list", { name: "Steps" }).getByRole("button").count();
    for (let step = 1; step < steps; step++) {
      await expect(page.locator(".step-text math").first()).toBeVisible();
      await expect(page.locator(".provenance")).toContainText(/ = −?\d.* comes? from /);
      await page.getByRole("button", { name: "Next", exact: true }).click();
    }
    const direct = f.map((_, k) => sum(f, (j) => weight(j, k, b)));
    expectNear((await table(page, CHECK))[column], direct, 1e-6);
    expect(
      parse((await page.locator(".agreement").textContent()).match(/: (.*),/)[1]),
    ).toBeLessThan(1e-13);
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
  ["half-length", "Recombine", "F₈ E₈ t₈ O₈"],
  ["sine-extension", "Extend", "g₃₁ f₁"],
  ["sine-folding", "Split", "p₁₅ q₁₅ f₁₅ f₁"],
  ["sine-folding", "Sum up", "F₁₅ F₁₃ Y₇"],
  ["cosine1-folding", "Sum up", "F₁₆ Y₈"],
  ["cosine2-extension", "Extend", "g₃₁ f₀"],
  ["cosine2-folding", "Sum up", "F₁₅ U₈"],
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

test("the button brings the Speed plot, and times both routes at every length", async ({
  page,
}) => {
  await expect(page.getByRole("figure", { name: "Speed" })).toHaveCount(0);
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

for (const [method, step, title] of [
  ["pair", 0, "Pack"],
  ["half-length", 2, "Recombine"],
  ["sine-extension", 2, "Read off the transform"],
  ["sine-folding", 0, "Fold"],
  ["cosine2-folding", 3, "Sum up the odd outputs"],
  ["cosine1-folding", 7, CHECK],
]) {
  test(`a released link to step ${step} of ${method} opens on ${title}`, async ({ page }) => {
    const work = JSON.stringify({ view: "algorithms", state: { algorithms: { method, step } } });
    await visit(page, "sine-folding/parts");
    await page.goto(
      `${PAGE}#algorithms?v=1&s=${deflateSync(`halfwave 1\n${work}\n`).toString("base64url")}`,
    );
    await expect(shownStep(page)).toHaveText(title);
  });
}

test("the address follows the step, changes no work, and Back leaves the view", async ({
  page,
}) => {
  await typeSamples(
    page,
    list(8, (j) => j),
  );
  await page.getByRole("link", { name: "Images" }).click();
  await visit(page, "sine-folding");
  await button(page, "Next").click();
  await expect(page).toHaveURL(/#algorithms\/sine-folding\/parts$/);
  await page.reload();
  await expect(page.locator(".provenance")).toHaveText(
    "p₅ = 4 and q₅ = 1 come from f₅ = 5 and f₃ = 3.",
  );
  await button(page, "Next").click();
  await page.goBack();
  await expect(page).toHaveURL(/#images$/);
  await page.goto(`${PAGE}#algorithms/sine-folding/nowhere`);
  await expect(page.getByRole("alert")).toContainText("only definition, parts, weight");
});

test("Page Down and Page Up step, into the next method too, unless a plot has the focus", async ({
  page,
}) => {
  const press = async (key, title) => {
    await page.keyboard.press(key);
    await expect(shownStep(page)).toHaveText(title);
  };
  await shownStep(page).waitFor();
  await press("PageUp", "Take a complex FFT");
  await press("PageDown", "Rebuild the second half");
  await page.getByRole("slider", { name: "N" }).focus();
  await press("PageDown", CHECK);
  await press("PageDown", "Real data has one symmetry");
  await press("PageUp", CHECK);
  await expect(page.getByRole("slider", { name: "N" })).toHaveValue("16");
  await plot(page, "Samples f").focus();
  await press("PageDown", CHECK);
});

test("Why gives a line at a time, in the student's numbers, and a clicker reads it first", async ({
  page,
}) => {
  await visit(page, "sine-folding/parts");
  await typeSamples(
    page,
    list(8, (j) => j),
  );
  const lines = page.getByRole("list", { name: "Why" }).getByRole("listitem");
  await button(page, "Why?").click();
  await expect(lines).toHaveText([/f₅ = p₅ \+ q₅ = 4 \+ 1 = 5$/]);
  await page.getByRole("button", { name: "Next line" }).click();
  await page.keyboard.press("PageDown");
  await expect(lines).toHaveCount(3);
  await plot(page, "Split into two parts").press("End");
  await expect(lines.last()).toContainText("q₇ = (f₇ − f₁) / 2 = (7 − 1) / 2 = 3");
  await button(page, "Hide why").focus();
  await page.keyboard.press("PageDown");
  await expect(shownStep(page)).toHaveText("Weight one part by half a sine");
  await expect(lines).toHaveCount(0);
});

test("an enlarged step keeps its words and its stepper, and stays enlarged under a clicker", async ({
  page,
}) => {
  await visit(page, "sine-folding/odd");
  const words = ["Sum up the odd outputs", "sinft", "A running sum", "(12.3.15)", "comes from"];
  await useTool(page, "Enlarge", words[0]);
  const enlarged = page.locator("[data-enlarged]");
  for (const text of words) await expect(enlarged.getByText(text).last()).toBeInViewport();
  await expect(enlarged.locator("math")).toHaveCount(2);
  await plot(page, words[0]).press("PageDown");
  await expect(enlarged).toContainText("Largest difference");
  await page.keyboard.press("PageDown");
  await expect(enlarged).toContainText("Transform once");
  await button(page, "Next").click();
  await button(page, "Why?").click();
  await expect(
    enlarged.getByRole("listitem").filter({ hasText: "change places" }),
  ).toBeInViewport();
});

test("a saved step has its title, formula, explanation and reading", async ({ page }) => {
  await visit(page, "half-length/join");
  const { buffer } = await save(page, "Save as SVG: Recombine");
  const text = String(buffer).replace(/<style.*?<\/style>|<[^>]*>|\s/gs, "");
  for (const words of ["Recombine", "realft", "(12.3.4)", "Eachoddsample", "comesfrom", "T₂"]) {
    expect(text).toContain(words);
  }
});

test("the samples 0 to 7 give each convention's number, and the reason", async ({ page }) => {
  const f = list(8, (j) => j);
  const shown = async () =>
    (await page.locator(".conventions strong").allTextContents()).map(parse);
  const expectShown = (...values) =>
    expect.poll(shown).toEqual(values.map((value) => expect.closeTo(value, 2)));
  const conventions = page.locator("[data-panel=conventions]");
  await typeSamples(page, f);
  await expect(conventions.locator("strong")).toHaveText([
    "−4 − 9.6569i",
    "−4 + 9.6569i",
    "−1 and −2.4142",
  ]);

  await choose(page, "sine-folding");
  await expect(conventions.locator("strong")).toHaveText(["20.109", "40.219", "4.411"]);
  const sine = TRANSFORMS.sine(f, 1);
  await expectShown(sine, 2 * sine, (2 / 9) * TRANSFORMS.sine([0, ...f], 1));
  await expect(conventions).toContainText("dst(f[1:], 1)[0]");

  await choose(page, "cosine1-folding");
  const cosine = TRANSFORMS.cosine1([...f, 7], 1);
  await expectShown(cosine, 2 * cosine, cosine / 4);
  await expect(page.locator(".signals")).toContainText("The last is a repeat");
  await expect(conventions).toContainText(((-2 / 7) * TRANSFORMS.cosine1(f, 1)).toFixed(4));
  await typeSamples(page, [...f, 8]);
  await expect(page.locator(".signals")).not.toContainText("repeat");

  await choose(page, "cosine2-folding");
  await expectShown(...[1, 2, 1 / 4].map((scale) => scale * TRANSFORMS.cosine2(f, 1)));
});

test("typed samples that will not do are explained, and Undo takes back those that do", async ({
  page,
}) => {
  await choose(page, "pair");
  await button(page, "Type").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox").first().fill("1 2 3 4 5 6 7 8");
  await expect(dialog).toContainText("must be equally long, but have 8 and 16");
  await expect(button(page, "Use these samples")).toBeDisabled();
  await dialog.getByRole("textbox").last().fill("1, 0, 0, 0, 0, 0, 0, 0");
  await button(page, "Use these samples").click();
  await expect(page.locator(".provenance")).toContainText("all 8 values");
  await button(page, "Undo").click();
  await expect(page.locator(".provenance")).toContainText("all 16 values");
});
