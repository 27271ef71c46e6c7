/** Each chapter's claim, by its numbers, against sums and closed forms that are worked out here. */
import { button, expect, field, plot, test } from "../../../support/page.js";
import { expectNear, placeIn, table } from "../../../support/plots.js";
import {
  bin,
  choose,
  dragThrough,
  figures,
  openScene,
  placeOnBar,
  range,
  reading,
  slide,
  TAU,
  total,
} from "./lesson.js";

/** A table of values shows eight significant digits, and these values are all below 10. */
const TABLE_ROUNDING = 5.1e-8;

const rms = (values) => Math.sqrt(total(values.map((value) => value ** 2)) / values.length);

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("waves add up to their sum and its equation", async ({ page }) => {
  await openScene(page, "waves");
  const bar = (k) => page.getByRole("slider", { name: `Amplitude of wave ${k}` });
  await dragThrough(page, [await placeOnBar(bar(2), 0.5), await placeOnBar(bar(2), -0.7)]);
  await expect(page.locator(".equation")).toHaveText(
    "y = 1.00 sin x − 0.70 sin 2x + 0.35 sin 3x + 0.25 sin 4x + 0.20 sin 5x",
  );
  const { Sum, "Angle x, in degrees": angles } = await table(page, "Their sum");
  const at = (x) => total([1, -0.7, 0.35, 0.25, 0.2].map((a, i) => a * Math.sin((i + 1) * x)));
  expectNear(
    Sum,
    angles.map((degrees) => at((TAU * degrees) / 360)),
    TABLE_ROUNDING,
  );
});

test("the products cancel except at a match, where they give the amplitude", async ({ page }) => {
  await openScene(page, "coefficient");
  const hidden = { 2: 1, 5: 0.6, 8: 0.3 };
  const wave = (k, j) => Math.sin((TAU * k * j) / 64);
  const samples = range(64, (j) => total(Object.entries(hidden).map(([k, a]) => a * wave(k, j))));
  await plot(page, "The spectrum").press("Home");
  for (let k = 1; k <= 10; k++) {
    const products = samples.map((y, j) => y * wave(k, j));
    const side = (sign) => total(products.map((product) => Math.max(0, sign * product)));
    expectNear(await figures(page), [side(1), side(-1), hidden[k] ?? 0], 0.051);
    await expect(reading(page)).toContainText(hidden[k] ? "A match" : "They cancel");
    await page.keyboard.press("ArrowRight");
  }
  const { Coefficient } = await table(page, "The spectrum");
  expectNear(
    Coefficient,
    range(10, (i) => hidden[i + 1] ?? 0),
    TABLE_ROUNDING,
  );
});

test("an arrow reaches a cosine across and a sine up, and its reach across is their mixture", async ({
  page,
}) => {
  await openScene(page, "circles/cosine");
  await slide(page, "Angle", 210);
  expectNear(await figures(page), [-Math.sqrt(3) / 2, -0.5], 0.0051);
  expectNear(
    (await table(page, "The cosine")).Across.slice(0, 32),
    range(32, (j) => Math.cos((TAU * j) / 120)),
    TABLE_ROUNDING,
  );

  await openScene(page, "circles/phase");
  await slide(page, "Phase", 120);
  expectNear(await figures(page), [-0.45, -0.45 * Math.sqrt(3)], 0.0051);
  const { Wave } = await table(page, "The wave");
  const { Cosine, Sine } = await table(page, "Its two parts");
  const across = Wave.map((_, j) => 0.9 * Math.cos((TAU * j) / 120 + TAU / 3));
  expectNear(Wave, across, TABLE_ROUNDING);
  expectNear(
    Cosine.map((y, j) => y + Sine[j]),
    across,
    2 * TABLE_ROUNDING,
  );
  const circle = await page.locator(".drawing .ring").boundingBox();
  await page.mouse.click(circle.x + circle.width / 2, circle.y + circle.height);
  expect(await figures(page)).toEqual([0, 0.9]);
});

test("arrows trace a drawn square as its Fourier series says", async ({ page }) => {
  await openScene(page, "circles/shape");
  const box = await plot(page, "Arrows that trace a shape").boundingBox();
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  await dragThrough(
    page,
    corners.map(([x, y]) => [box.x + 200 + 256 * x, box.y + 60 + 256 * y]),
  );
  // A square has the frequencies k = 1, −3, 5, −7, …, with lengths in proportion to 1/k².
  const energy = (above) =>
    total(
      range(500, (i) => 2 * i + 1)
        .filter((k) => k > above)
        .map((k) => k ** -4),
    );
  for (const arrows of [2, 6, 14]) {
    await slide(page, "Arrows", arrows);
    expectNear(await figures(page), [100 * Math.sqrt(energy(arrows / 2) / energy(0))], 0.15);
  }
});

test("real data has mirrored pairs, without which the tip leaves the line", async ({ page }) => {
  await openScene(page, "circles/pairs");
  const { Length } = await table(page, "The length of each arrow");
  expectNear(Length, [0.2, 0.3, 0.5, 0, 0.5, 0.3, 0.2], TABLE_ROUNDING);
  expect(await figures(page)).toEqual([0]);
  await field(page, "Show twins").uncheck();
  const waves = [
    [0.5, 0],
    [0.3, 0.1],
    [0.2, 0.12],
  ];
  const sideways = (t) =>
    total(waves.map(([a, phase], i) => a * Math.cos(TAU * ((i + 1) * t + phase))));
  expectNear(
    await figures(page),
    [Math.max(...range(1000, (j) => Math.abs(sideways(j / 1000))))],
    0.006,
  );
});

test("a tone past the Nyquist frequency leaves the samples of its alias", async ({ page }) => {
  await openScene(page, "sampling");
  for (const [tone, heard] of [
    [980, 980],
    [1000, 1000],
    [1020, 980],
    [1900, 100],
    [1700, 300],
  ]) {
    await slide(page, "Tone", tone);
    expect(await figures(page)).toEqual([tone, heard]);
  }
  const { Sample } = await table(page, "The tone and its samples");
  expectNear(
    Sample,
    range(17, (j) => Math.cos((TAU * 300 * j) / 2000)),
    TABLE_ROUNDING,
  );
});

test("the alias is what is heard, and the sound stops with its chapter", async ({ page }) => {
  await page.evaluate(() => {
    const { start, stop } = AudioBufferSourceNode.prototype;
    window.sounding = new Map();
    AudioBufferSourceNode.prototype.start = function (...given) {
      const values = this.buffer.getChannelData(0);
      const rises = values.filter((value, j) => value > 0 && values[j - 1] <= 0).length;
      const hertz = (rises / this.buffer.duration) * this.playbackRate.value;
      window.sounding.set(this, Math.round(hertz / 10) * 10);
      start.apply(this, given);
    };
    AudioBufferSourceNode.prototype.stop = function (...given) {
      window.sounding.delete(this);
      stop.apply(this, given);
    };
  });
  const sounding = () => page.evaluate(() => [...window.sounding.values()]);
  await openScene(page, "sampling");
  await slide(page, "Tone", 1400);
  await button(page, "Hear the tone").click();
  await expect.poll(sounding).toEqual([1400]);
  await button(page, "Hear the samples").click();
  await expect.poll(sounding).toEqual([600]);
  await slide(page, "Tone", 1600);
  await expect.poll(sounding).toEqual([400]);
  await button(page, "Next: Bins").click();
  await expect.poll(sounding).toEqual([]);
});

const tone = (hertz, count = 64) => range(count, (j) => Math.sin((TAU * hertz * j) / 64));

test("a tone leaks unless it is on a bin", async ({ page }) => {
  await openScene(page, "leakage/leakage");
  await slide(page, "Tone", 7.4);
  const { Amplitude } = await table(page, "Its spectrum");
  expectNear(
    Amplitude.slice(1, 32),
    range(31, (k) => bin(tone(7.4), k + 1).length / 32),
    TABLE_ROUNDING,
  );
  await slide(page, "Tone", 7);
  expect(await figures(page)).toEqual([7, 1]);
});

test("a window trades a wider peak for a smaller leak", async ({ page }) => {
  await openScene(page, "leakage/windows");
  // The widths at half height are the usual 1.21, 2.30 and 2.00 bins.
  for (const [name, width, faint] of [
    ["None", 1.2, "buried"],
    ["Blackman", 2.3, "in plain"],
    ["Hann", 2, "in plain"],
  ]) {
    await choose(page, name);
    expect(await figures(page)).toEqual([width]);
    await expect(reading(page)).toContainText(faint);
  }
  const faded = tone(6.4).map((y, j) => (y + 0.004 * tone(20)[j]) * (1 - Math.cos((TAU * j) / 64)));
  const { Amplitude } = await table(page, "Their spectrum");
  expectNear(
    Amplitude.slice(1, 32),
    range(31, (k) => bin(faded, k + 1).length / 32),
    TABLE_ROUNDING,
  );
});

test("zeros give closer bins on the same curve, and only a recording parts two tones", async ({
  page,
}) => {
  await openScene(page, "leakage/padding");
  await slide(page, "Zeros", 3);
  expect(await figures(page)).toEqual([1, 0.25]);
  const samples = tone(5.25).map((y, j) => (y + tone(5.75)[j]) / 2);
  const { Amplitude } = await table(page, "The bins near the tones");
  expectNear(
    Amplitude.slice(1, 32),
    range(31, (k) => bin(samples, (k + 1) / 4).length / 32),
    TABLE_ROUNDING,
  );
  await slide(page, "Zeros", 5);
  expect(await figures(page)).toEqual([1, 0.17]);
  // At 3 s the bins at 5⅓ and 5⅔ Hz straddle the dip, so the tones are parted but not seen to be.
  await slide(page, "Recording", 3);
  await expect(reading(page)).toContainText("and show both");
  await slide(page, "Zeros", 0);
  expect(await figures(page)).toEqual([2, 0.33]);
  await expect(reading(page)).toContainText("miss the dip");
});

test("a jump keeps its 9% overshoot, and a mirror needs few terms", async ({ page }) => {
  await openScene(page, "ends/jumps");
  for (const [ends, terms] of [
    ["Repeat", 15],
    ["Repeat", 45],
    ["Flip", 24],
  ]) {
    await choose(page, ends);
    await slide(page, "Terms", terms);
    // The Wilbraham–Gibbs constant gives 8.95% in the limit of many terms and many more samples.
    expectNear((await figures(page)).slice(1), [8.95], 0.4);
  }
  await slide(page, "Terms", 8);
  await choose(page, "Mirror");
  const data = range(256, (j) => 0.2 + 0.6 * (j / 255) + 0.2 * (j / 255) ** 2);
  const wave = (k, j) => Math.cos((Math.PI * k * (j + 0.5)) / 256);
  const sizes = range(8, (k) => total(data.map((y, j) => y * wave(k, j))) / (k ? 128 : 256));
  const gaps = data.map((y, j) => y - total(sizes.map((size, k) => size * wave(k, j))));
  expectNear(await figures(page), [(100 * rms(gaps)) / rms(data)], 0.051);

  // With equal ends, even a repeat has no jump.
  await choose(page, "Repeat");
  const place = await placeIn(page, "The data and its copies");
  await dragThrough(page, [
    place(0.2, 0.3),
    place(0.26, 0.3),
    place(0.5, 0.8),
    place(0.74, 0.3),
    place(0.8, 0.3),
  ]);
  await expect(reading(page)).not.toContainText("overshoot");
});

const halfWave = (wave, k, place) => wave(Math.PI * k * place);

test("Fourier has the even half waves in one bin, and the odd ones in none", async ({ page }) => {
  await openScene(page, "ends/halves");
  for (const [family, wave, k] of [
    ["Sines", Math.sin, 3],
    ["Sines", Math.sin, 4],
    ["Cosines", Math.cos, 1],
    ["Cosines", Math.cos, 6],
  ]) {
    await choose(page, family);
    await slide(page, "Half waves", k);
    const samples = range(64, (j) => halfWave(wave, k, (j + 0.5) / 64));
    const bins = range(32, (at) => bin(samples, at).length / (at ? 32 : 64));
    expectNear(
      (await table(page, "Its Fourier spectrum")).Amplitude.slice(0, 32),
      bins,
      TABLE_ROUNDING,
    );
    expectNear(await figures(page), [k, Math.max(...bins)], 0.0051);
    await expect(reading(page)).toContainText(
      bins.filter((size) => size > 1e-9).length > 1 ? "lacks it" : "has it",
    );
  }
});

for (const [scene, sign, placeOf] of [
  ["flip", -1, (j) => (j + 1) / 13],
  ["mirror", 1, (j) => (j + 0.5) / 12],
]) {
  test(`a ${scene} cancels one family of waves, whatever is drawn`, async ({ page }) => {
    await openScene(page, `ends/${scene}`);
    const place = await placeIn(page, "The data and its copy");
    await dragThrough(page, [place(0.55, 0.1), place(0.7, 0.8), place(0.9, 0.3)]);
    const { Data } = await table(page, "The data and its copy");
    expect(Math.min(...Data)).toBeLessThan(0);
    for (const [name, wave] of [
      ["Cosine", Math.cos],
      ["Sine", Math.sin],
    ]) {
      await choose(page, name);
      for (const k of [0, 2, 5]) {
        await slide(page, "Half waves", k);
        const own = total(Data.map((y, j) => y * halfWave(wave, k, placeOf(j))));
        const copy = total(Data.map((y, j) => sign * y * halfWave(wave, k, -placeOf(j))));
        expectNear(await figures(page), [copy, own, copy + own], 0.011);
        if (k > 0)
          await expect(reading(page)).toContainText(
            Math.abs(copy + own) < 1e-9 ? "cancel" : "agree",
          );
      }
    }
  });
}

test("Cosine II shows each end sample twice, and Cosine I once", async ({ page }) => {
  await openScene(page, "ends/grid");
  await slide(page, "Samples", 3);
  const [a, b, c] = [0.1, 0.45, 0.55];
  for (const [name, period] of [
    ["Cosine I", [a, b, c, b]],
    ["Cosine II", [a, b, c, c, b, a]],
  ]) {
    const { Place, Value } = await table(page, name);
    expect(Value).toEqual(Place.map((j) => period.at(j % period.length)));
  }
  expect(await figures(page)).toEqual([4, 6]);
});

test("terms fall as 1/k with a jump, 1/k² with a kink and 1/k³ with neither", async ({ page }) => {
  await openScene(page, "ends/fall");
  // The sizes in the series of t and of 4t(1 − t), by their number of half waves.
  const pi = Math.PI;
  for (const [shape, ends, join, size] of [
    ["Ramp", "Repeat", "jump", (k) => 2 / (pi * k)],
    ["Ramp", "Flip", "jump", (k) => 2 / (pi * k)],
    ["Ramp", "Mirror", "kink", (k) => 4 / (pi * k) ** 2],
    ["Arch", "Repeat", "kink", (k) => 16 / (pi * k) ** 2],
    ["Arch", "Mirror", "kink", (k) => 16 / (pi * k) ** 2],
    ["Arch", "Flip", "smooth", (k) => 32 / (pi * k) ** 3],
  ]) {
    await choose(page, shape);
    await choose(page, ends);
    await expect(reading(page)).toContainText(join);
    expectNear(await figures(page), [size(1) / size(3)], 0.051);
    const { "Half waves, k": halves, Size } = await table(page, "The size of each term");
    expect(Size.length).toBeGreaterThan(15);
    // 256 samples stand for the curve, which is felt at 32 half waves.
    expectNear(
      Size.map((got, i) => got / size(halves[i])),
      Size.map(() => 1),
      0.015,
    );
  }
});

test("a rod's waves fade as they do when each spot drifts towards its neighbours", async ({
  page,
}) => {
  await openScene(page, "ends/heat");
  for (const [ends, span, beyond, wave, first] of [
    ["Held at zero", 49, () => 0, Math.sin, 1],
    ["Insulated", 48, (end) => end, Math.cos, 0.5],
  ]) {
    await choose(page, ends);
    let rod = range(48, (j) => Number(j >= 5 && j < 21));
    const rate = (0.01 / 4000) * span ** 2;
    for (let step = 0; step < 4000; step++)
      rod = rod.map(
        (u, j, all) => u + rate * ((all[j - 1] ?? beyond(u)) - 2 * u + (all[j + 1] ?? beyond(u))),
      );
    expectNear(await figures(page), [16 / span, total(rod) / span], 0.0051);
    const { "Half waves, k": halves, Now } = await table(page, "Its waves");
    const amount = (k) =>
      ((k ? 2 : 1) / span) * total(rod.map((u, j) => u * halfWave(wave, k, (j + first) / span)));
    expectNear(Now, halves.map(amount), 1e-4);
  }
});

/** The complex numbers in some text, as their parts one after another. */
const complexIn = (text) =>
  [...text.replaceAll("−", "-").matchAll(/(-?[\d.]+) ([+-]) ([\d.]*)i/g)].flatMap(
    ([, re, sign, im]) => [Number(re), Number(sign + (im || 1))],
  );

const complexRead = async (page) => complexIn(await reading(page).textContent());

test("arrows add part by part, and multiply as their brackets do", async ({ page }) => {
  await openScene(page, "complex/number");
  await slide(page, "Second, up", -1);
  await plot(page, "Two arrows and their sum").press("ArrowLeft");
  expect(await complexRead(page)).toEqual([2, 2, -2, -1, 0, 1]);

  await openScene(page, "complex/multiply");
  await slide(page, "Turn by", 345);
  await slide(page, "Stretch by", 0.5);
  expect(await figures(page)).toEqual([1.4, 0.5, 0.7, 15]);
  const [a, b, c, d, ...product] = complexIn(
    (await page.locator(".drawing text").allTextContents()).join(", "),
  );
  expectNear([a, b], [0.7 * Math.sqrt(3), 0.7], 0.0051);
  expectNear(product, [a * c - b * d, a * d + b * c], 0.015);
});

test("radians measure the rim, and sideways steps close in on Euler's arrow", async ({ page }) => {
  await openScene(page, "complex/radians");
  await slide(page, "Angle", 270);
  expect(await figures(page)).toEqual([270, 4.71, 1.5]);

  await openScene(page, "complex/euler");
  await slide(page, "Angle θ", -150);
  const theta = (-5 * Math.PI) / 6;
  for (const n of [1, 7, 100]) {
    await slide(page, "Steps", n);
    expectNear((await figures(page)).slice(0, 1), [Math.hypot(1, theta / n) ** n], 0.0051);
  }
  expectNear(await complexRead(page), [Math.cos(theta), Math.sin(theta)], 0.0051);
});

test("turned samples add up to the DFT, and bin N − k to the conjugate", async ({ page }) => {
  await openScene(page, "complex/sum");
  const place = await placeIn(page, "The samples");
  await dragThrough(page, [place(0.1, 0.1), place(0.5, 0.9)]);
  const { Value } = await table(page, "The samples");
  for (const [scene, binsOf] of [
    ["sum", (k) => [k]],
    ["conjugate", (k) => (k % 4 ? [k, 8 - k] : [k])],
  ]) {
    await openScene(page, `complex/${scene}`);
    for (let k = 0; k < 8; k++) {
      await slide(page, "Bin", k);
      const sums = binsOf(k).map((each) => bin(Value, each));
      expectNear(
        await complexRead(page),
        sums.flatMap(({ re, im }) => [re, im]),
        0.0051,
      );
    }
  }
});

test("splitting takes the work from N² to N log N", async ({ page }) => {
  await openScene(page, "fast/split");
  for (const [splits, steps] of [16 * 16, 2 * 64 + 16, 4 * 16 + 32, 8 * 4 + 48, 64].entries()) {
    await slide(page, "Splits", splits);
    expect(await figures(page)).toEqual([steps]);
  }
  await choose(page, "The saving");
  for (const power of [20, 13, 14]) {
    await slide(page, "Samples", power);
    const n = 2 ** power;
    expect(await figures(page)).toEqual([n * n, n * power, Math.round(n / power)]);
  }
});

test("the butterflies of 8 and 16 points hold the transforms of their lists", async ({ page }) => {
  await openScene(page, "fast/butterflies");
  const samples = [1, 0.75, 0, -0.5, 0, 0, 0.25, 0, 0, 0.5, 0, 0, -0.75, 0, 0, 0];
  const deal = (list, size) =>
    list.length === size
      ? [list]
      : [0, 1].flatMap((odd) =>
          deal(
            list.filter((_, j) => j % 2 === odd),
            size,
          ),
        );
  const column = async (stage) =>
    (await page.locator(`[data-stage="${stage}"] text`).allTextContents()).map(Number);
  for (const n of [16, 8]) {
    await choose(page, String(n));
    for (let stage = 1; 2 ** stage <= n; stage++) {
      const lists = deal(samples.slice(0, n), 2 ** stage);
      expectNear(
        await column(stage),
        lists.flatMap((list) => list.map((_, k) => bin(list, k).length)),
        0.0051,
      );
    }
  }
  // The rows hold the samples 0, 4, 2, 6, 1, 5, 3 and 7. One is moved by pointer, and two by keys.
  const grip = async (row) => {
    const box = await page.locator(".grip").nth(row).boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  await dragThrough(page, [await grip(0), await grip(1)]);
  for (const key of "Down Down Down Left Down Down Down Right Right".split(" "))
    await page.keyboard.press(`Arrow${key}`);
  expect(await column(3)).toEqual(Array(8).fill(0.75));
});

test("sliding and multiplying spectra give one convolution", async ({ page }) => {
  await openScene(page, "convolution/slide");
  const hill = (j, middle, width) => Math.exp(-(((j - middle) / width) ** 2));
  const samples = range(
    72,
    (j) => 0.24 * Math.sin((TAU * j) / 7) + 0.6 * hill(j, 20, 8) + hill(j, 49, 9),
  );
  const averages = (width) =>
    range(71 + width, (n) => total(range(width, (j) => samples[n - j] ?? 0)) / width);
  expectNear(await figures(page), [averages(5)[27]], 0.0051);

  await choose(page, "Spectra");
  for (const width of [13, 7]) {
    await slide(page, "Weights", width);
    const routes = await table(page, "The result by both routes");
    for (const route of [routes["From the spectra"], routes["By sliding"]])
      expectNear(route.slice(0, 32), averages(width).slice(0, 32), TABLE_ROUNDING);
    const kept = Math.sin((Math.PI * width) / 7) / (width * Math.sin(Math.PI / 7));
    expectNear(await figures(page), [100 * Math.abs(kept)], 0.051);
  }
});

test("correlation finds the echo, and its strength", async ({ page }) => {
  await openScene(page, "convolution/echo");
  const { Recording } = await table(page, "The recording and the chirp");
  const { Match } = await table(page, "The correlation");
  const chirp = range(60, (j) => Math.sin(TAU * j * (0.03 + (0.14 * j) / 60)));
  const score = (values) => total(chirp.map((w, j) => w * values[j]));
  expectNear(
    Match.slice(0, 4),
    range(4, (n) => score(Recording.slice(n)) / score(chirp)),
    TABLE_ROUNDING,
  );
  await slide(page, "Position", 150);
  expectNear(await figures(page), [0], 0.15);
  await page.mouse.click(...(await placeIn(page, "The correlation"))(173 / 300, 0.5));
  expectNear(await figures(page), [0.45], 0.1);
});

test("long numbers are multiplied exactly, and other text is refused", async ({ page }) => {
  await openScene(page, "convolution/digits");
  const exact = page.locator(".product dd").first();
  for (const [a, b] of [
    ["", "7"],
    ["007", "1"],
    ["9".repeat(40), "9".repeat(40)],
    ["31415926535897932384", "2718281828459045"],
  ]) {
    await field(page, "First number").fill(a);
    await field(page, "Second number").fill(b);
    await expect(exact).toHaveText(String(BigInt(a) * BigInt(b)));
  }
  await field(page, "Second number").fill("-1.5");
  await expect(page.getByRole("status")).toContainText("must be a whole number");
  await expect(field(page, "Second number")).toHaveValue("2718281828459045");
});

test("Chebyshev points are a half circle's shadows", async ({ page }) => {
  await openScene(page, "chebyshev/shadow");
  await slide(page, "Points", 19);
  await plot(page, "A half circle and its shadow").press("ArrowRight");
  const step = Math.PI / 18;
  expectNear(
    await figures(page),
    [Math.cos(4 * step), Math.sin(step) / (1 - Math.cos(step))],
    0.051,
  );
});

test("Runge's wiggles grow on even points only, and cosines give the fit and its area", async ({
  page,
}) => {
  const hill = (x, top = 0) => 1 / (1 + 25 * (x - top) ** 2);
  const shadows = (n) => range(n, (j) => Math.cos((Math.PI * j) / (n - 1)));
  const lagrange = (nodes, x) =>
    total(
      nodes.map((a) => nodes.reduce((y, b) => (a === b ? y : (y * (x - b)) / (a - b)), hill(a))),
    );
  const miss = (nodes) =>
    Math.max(...range(801, (i) => i / 400 - 1).map((x) => Math.abs(lagrange(nodes, x) - hill(x))));
  await openScene(page, "chebyshev/wiggles");
  for (const n of [11, 25]) {
    await slide(page, "Points", n);
    const expected = [miss(range(n, (j) => (2 * j) / (n - 1) - 1)), miss(shadows(n))];
    expectNear(
      (await figures(page)).map((got, i) => got / expected[i]),
      [1, 1],
      0.005,
    );
  }

  await choose(page, "Cosines");
  await slide(page, "Hilltop", 0.3);
  const half = (j) => (j % 24 === 0 ? 0.5 : 1);
  const terms = (k) =>
    shadows(25).map((x, j) => half(j) * hill(x, 0.3) * Math.cos(k * Math.acos(x)));
  const found = await table(page, "The coefficients, found both ways");
  for (const way of [found.Polynomial, found["Cosine transform"]])
    expectNear(
      way,
      range(25, (k) => (half(k) * total(terms(k))) / 12),
      TABLE_ROUNDING,
    );

  await choose(page, "Area");
  const area = (Math.atan(5 * 0.7) + Math.atan(5 * 1.3)) / 5;
  await slide(page, "Points", 41);
  const [estimate, exact] = await figures(page);
  expect(exact).toBeCloseTo(area, 7);
  expect(estimate).toBeCloseTo(area, 6);
});
