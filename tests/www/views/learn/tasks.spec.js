/** Each scene after a seeded spell of random handling: its link, its task and its Reset. */
import { button, expect, field, test } from "../../../support/page.js";
import {
  bin,
  dragThrough,
  expectDone,
  expectUnmet,
  MAIN_PATH,
  OPTIONAL,
  openScene,
  placeOnBar,
  predict,
  range,
  reading,
  slide,
  TAU,
  task,
  total,
} from "./lesson.js";

const sine = (k) => range(64, (j) => Math.sin((TAU * k * j) / 64));
const tested = (k) => total(sine(12).map((y, j) => 0.5 * y * sine(k)[j]));
const parts = ({ re, im }) => [re, im];

/** The answers, from their definitions; and a tempting wrong one, with words of its hint. */
const PREDICTIONS = {
  coefficient: [[tested(12), tested(11)], 0.5, "after dividing"],
  "circles/cosine": [[Math.cos(2.5 * TAU), Math.sin(2.5 * TAU)], 1, "points left"],
  "circles/phase": [[-0.4, Math.hypot(0.3, 0.4)], 0.4, "upside-down sine"],
  "circles/shape": [[0.8 + 0.3, 0.8 - 0.3], 0.8, "both point right"],
  "circles/pairs": [[3 / 2, 360 - 40], 3, "share the wave"],
  sampling: [[2000 - 730], 1730, "aliases fall"],
  "leakage/leakage": [[21 / 4], 6, "a lower one"],
  "leakage/windows": [[20, 2 / 4], 6, "buries it"],
  "leakage/padding": [[1 / 10, 1 / 0.05], 0.5, "do count"],
  "ends/halves": [[range(26).filter((k) => k % 2).length, 18 / 2], 12, "even ones"],
  "ends/flip": [[4 - 4, 7 + 7], 8, "change sign"],
  "ends/mirror": [[-3, 10 / 2], 0, "both sides"],
  "ends/grid": [[2 * 99, 2 * 100], 200, "its own image"],
  "ends/jumps": [[50 - 10, 50 + 50, 0], 50, "first value"],
  "ends/fall": [[80 / 4, 80 / 4 ** 2], 40, "one doubling"],
  "ends/heat": [[0, 80 / 4], 20, "every sine"],
  "complex/number": [[0 - 7, 5 - 2], 7, "go left"],
  "complex/multiply": [[1.2 * 0 - 0.5 * 1, 1.2 * 1 + 0.5 * 0], 0.5, "clockwise"],
  "complex/radians": [[(360 * 3) / 16], 33.75, "a whole one"],
  "complex/euler": [[Math.cos(1.75 * TAU), Math.sin(1.75 * TAU)], 1, "quarter turn"],
  "complex/sum": [parts(bin([5, 3, 2, 1], 1)), 11, "bin 0"],
  "complex/conjugate": [[16 - 3, 2], -3, "its frequency"],
  "fast/split": [[2 * 32 * 32 + 64], 2048, "Joining"],
  "fast/butterflies": [[3 - 0, 1 - -2], 1, "points down"],
  "fast/saving": [[Math.log2(8 * 2 ** 20), 8 * 8], 160, "added"],
};

const slides = (values) => async (page) => {
  for (const [name, value] of Object.entries(values)) await slide(page, name, value);
};

const bar = (page, k) => page.getByRole("slider", { name: `Amplitude of wave ${k}` });

/** Each reaches its goal from any state, by doing what the task says is missing. */
const GOALS = {
  async waves(page) {
    const set = async (k, value) => page.mouse.click(...(await placeOnBar(bar(page, k), value)));
    await set(1, 0.2);
    for (const k of [2, 4]) await set(k, 0);
    await expect(task(page)).toContainText("does need wave 1");
    for (let moves = 0; moves < 3; moves++) {
      const [, k, value] =
        /wave (\d)\. .*about (\d\.\d+)/.exec(await task(page).textContent()) ?? [];
      if (k) await set(k, Number(value));
    }
  },
  "convolution/slide": slides({ Weights: 7, Position: 52 }),
  "convolution/spectra": slides({ Weights: 7 }),
  "convolution/echo": slides({ Position: 173 }),
  "convolution/digits": (page) => field(page, "First number").fill("31415926535897"),
  "chebyshev/shadow": slides({ Points: 17 }),
  "chebyshev/wiggles": slides({ Points: 41 }),
  "chebyshev/cosines": slides({ Points: 11, Hilltop: 0.3 }),
  "chebyshev/area": slides({ Points: 41 }),
};

/** Drags across the figure, and works its controls. */
async function handle(page, seed) {
  let state = 7919 * (seed + 1);
  const random = () => {
    state = (state * 48_271) % (2 ** 31 - 1);
    return state / (2 ** 31 - 1);
  };
  const pick = async (selector) => {
    const all = await page.locator(".stage").locator(selector).all();
    return all[Math.floor(random() * all.length)];
  };
  for (let round = 0; round < 3; round++) {
    const box = await (await pick("[role=application], [role=slider]")).boundingBox();
    const somewhere = () => [
      box.x + box.width * random(),
      box.y + box.height * (0.15 + 0.7 * random()),
    ];
    await dragThrough(page, range(4, somewhere));
    await (await pick("[type=range]"))?.press(random() < 0.5 ? "End" : "ArrowRight");
    await (await pick("[type=radio], [type=checkbox]"))?.click();
  }
}

/** All that the figure shows, with no pointer or focus in it. */
async function picture(page) {
  await page.mouse.move(0, 0);
  return page.evaluate(async () => {
    document.activeElement.blur();
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    const marks = [...document.querySelectorAll(".stage :is(canvas, .drawing svg, .bar)")];
    const drawn = marks.map((mark) => mark.toDataURL?.() ?? mark.outerHTML).join();
    const hash = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(drawn));
    return [document.querySelector("[data-reading]").textContent, new Uint32Array(hash)[0]];
  });
}

const SCENES = [...MAIN_PATH, ...OPTIONAL.filter((place) => !place.startsWith("challenge"))];

for (const chapter of new Set(SCENES.map((place) => place.split("/")[0]))) {
  test(`handling never blocks a task, and a link keeps it: ${chapter}`, async ({
    page,
    context,
  }) => {
    test.slow();
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const place of SCENES.filter((each) => each.startsWith(chapter))) {
      await openScene(page, place);
      const untouched = await picture(page);
      let handled = untouched;
      // A spell may chance to end where it began.
      for (let seed = SCENES.indexOf(place); String(handled) === String(untouched); seed += 100) {
        await handle(page, seed);
        handled = await picture(page);
      }

      await button(page, "Copy link").click();
      await expect(page).toHaveURL(/s=/);
      const link = page.url();

      if (place in GOALS) await GOALS[place](page);
      else {
        const [answers, slip, why] = PREDICTIONS[place];
        await button(page, "Check").click();
        await expect(task(page)).toContainText("Still missing");
        await predict(page, slip);
        await expect(task(page), place).toContainText(why);
        await expectUnmet(page);
        await predict(page, ...answers.map((answer) => Number(answer.toFixed(6))));
      }
      await expectDone(page);

      await button(page, "Reset").click();
      await expectUnmet(page);
      await expect.poll(() => picture(page), place).toEqual(untouched);

      await page.goto(link);
      await expect.poll(() => picture(page), place).toEqual(handled);
      await button(page, "Reset").click();
    }
  });
}

test("once a prediction is right, the figure shows it", async ({ page }) => {
  for (const [place, shown] of [
    ["circles/phase", "0.30 of a cosine plus 0.40 of a sine"],
    ["circles/shape", /\b2 arrows.* by 0\.0%/],
    ["sampling", /1,270 Hz.*alias at 730 Hz/],
    ["complex/multiply", "1.30 at 113°"],
    ["complex/euler", "0 − i"],
  ]) {
    await openScene(page, place);
    await predict(page, ...PREDICTIONS[place][0].map((answer) => Number(answer.toFixed(6))));
    await expect(reading(page)).toContainText(shown);
  }
});
