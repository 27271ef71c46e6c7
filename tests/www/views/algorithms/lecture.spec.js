/** Follows every link of the lecture guide, and checks every answer. */
import { readFileSync } from "node:fs";
import { expect, PAGE, panel, test } from "../../../support/page.js";
import { evaluate } from "./arithmetic.js";
import { bin, list, PI, sin, TRANSFORMS, typeSamples } from "./walk.js";

const GUIDE = new URL("../../../../docs/guide/lecture.md", import.meta.url);
const [, plan, equations, exercises, answers] = readFileSync(GUIDE, "utf8").split(/^#{2,3} /m);

const linksIn = (text) =>
  [...text.matchAll(/\[([^\]]+)\]\(([^)#]*\.html#[^)]+)\)/g)].map(([, words, address]) => ({
    words,
    url: new URL(address, GUIDE),
  }));
const rowsOf = (text) => text.match(/^\| \d.*/gm);
const itemsOf = (text) => text.match(/^\d\. .*/gm);

async function follow(page, { url }) {
  expect(url.href.split("#")[0]).toBe(PAGE);
  await page.goto(url.href);
  const [, view, embed] = /^#(\w+)(?:\?embed=(.*))?/.exec(url.hash);
  if (embed) await expect(panel(page, embed)).toBeVisible();
  else await expect(page.locator(`nav a[href="#${view}"]`)).toHaveAttribute("aria-current", "page");
  await expect(page.getByRole("alert")).toBeEmpty();
  // A place that does not exist is refused, and the address goes back to the one before.
  if (!embed) expect(page.url()).toBe(url.href);
}

test("the lecture takes 50 minutes, and every link opens", async ({ page }) => {
  expect(rowsOf(plan).reduce((total, row) => total + Number.parseInt(row.slice(1), 10), 0)).toBe(
    50,
  );
  const links = [...linksIn(plan), linksIn(equations).at(-1)];
  expect(links.length).toBeGreaterThan(20);
  for (const link of links) await follow(page, link);
});

test("each equation of 12.3 and 12.4 is shown, with its number, where the table says", async ({
  page,
}) => {
  const numbersIn = (row) => row.match(/12\.\d\.\d+/g);
  expect(rowsOf(equations).flatMap(numbersIn)).toEqual([
    ...list(27, (i) => `12.3.${i + 1}`),
    "12.4.1",
    "12.4.2",
  ]);
  for (const row of rowsOf(equations)) {
    for (const link of linksIn(row)) {
      await follow(page, link);
      for (const number of numbersIn(row))
        await expect(page.getByRole("main")).toContainText(`(${number})`);
    }
  }
});

const every = (f, first) => f.filter((_, j) => j % 2 === first);
const complex = ([re, im]) => ({ re, im });

/** From each exercise's samples: what it gives, and what it asks for. */
const SOLVED = [
  (a, b) => {
    const Z = (k) => [bin(a, k)[0] - bin(b, k)[1], bin(a, k)[1] + bin(b, k)[0]];
    return [
      { "Z₂": Z(2), "Z₆": Z(6) },
      { "A₂": bin(a, 2), "B₂": bin(b, 2) },
    ];
  },
  (f) => [
    {},
    { "E₂": bin(every(f, 0), 2), "O₂": bin(every(f, 1), 2), "F₂": bin(f, 2), "g₅": 4 * f[5] },
  ],
  (f) => {
    const y = f.map((v, j) => j && sin((PI * j) / 8) * (v + f[8 - j]) + (v - f[8 - j]) / 2);
    const [F1, F3] = [1, 3].map((k) => TRANSFORMS.sine(f, k));
    return [
      { "Y₀": bin(y, 0)[0], "Y₁": bin(y, 1)[0] },
      { "p₂": (f[2] + f[6]) / 2, "q₂": (f[2] - f[6]) / 2, "y₂": y[2], "F₁": F1, "F₃": F3 },
    ];
  },
  (f) => [
    {},
    { "y₀": (f[0] + f[8]) / 2, "F₁": TRANSFORMS.cosine1(f, 1), "F₇": TRANSFORMS.cosine1(f, 7) },
  ],
  (f) => [
    {},
    {
      "v₀": f[0] + f[7] + f[3] + f[4],
      "v₁": f[1] + f[6] + f[2] + f[5],
      "F₀": TRANSFORMS.cosine2(f, 0),
      "F₄": TRANSFORMS.cosine2(f, 4),
    },
  ],
];

/** The values that a text states, by name. */
const stated = (text) =>
  Object.fromEntries(
    [...text.matchAll(/(\w[₀-₉]+) = (−?\d+(?:\.\d+)?(?: [+−] [\d.]+i)?)/g)].map(
      ([, name, value]) => [name, evaluate(value)],
    ),
  );

function near(value, digits) {
  const { re, im } = complex(Array.isArray(value) ? value : [value, 0]);
  return expect.objectContaining({
    re: expect.closeTo(re, digits),
    im: expect.closeTo(im, digits),
  });
}
const allNear = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, near(value, 2)]));

for (const [i, solve] of SOLVED.entries()) {
  test(`the answer to exercise ${i + 1} is the direct sum's, and the page's`, async ({ page }) => {
    const [exercise, answer] = [itemsOf(exercises)[i], itemsOf(answers)[i]];
    const signals = [...exercise.matchAll(/`([\d −]+)`/g)].map(([, text]) =>
      text.split(" ").map((word) => evaluate(word).re),
    );
    const [given, asked] = solve(...signals);
    expect(stated(exercise)).toEqual(allNear(given));
    expect(stated(answer)).toEqual(allNear(asked));

    const links = linksIn(answer);
    await follow(page, links[0]);
    await typeSamples(page, ...signals);
    const result = page.locator(".provenance strong");
    for (const link of links) {
      await follow(page, link);
      const [name] = link.words.split(" ");
      await page.locator(".step-picture [role=application]").press("Home");
      for (let moves = 0; moves < 8 && !(await result.textContent()).includes(name); moves++) {
        await page.keyboard.press("ArrowRight");
      }
      expect(stated(await result.textContent())[name]).toEqual(near(asked[name], 1));
    }
  });
}
