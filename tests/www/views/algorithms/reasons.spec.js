/** What each step that gives a reason claims, by the numbers that it draws, against direct sums. */
import { expect, test } from "@playwright/test";
import { expectNear, table } from "../../../support/plots.js";
import { bin, cos, list, PI, shownStep, sin, sum, TRANSFORMS, typeSamples, visit } from "./walk.js";

const DIGITS = [3, 1, 4, 1, 5, 9, 2, 6, 5];
const SECOND = [2, 7, 1, 8, 2, 8, 1, 8];
const N = 8;
const SAMPLES = { sine: [0, ...DIGITS.slice(1, N)], cosine1: DIGITS, cosine2: DIGITS.slice(0, N) };

const scaled = (values, factor) => values.map((value) => value * factor);
const transform = (family, f) => f.map((_, k) => TRANSFORMS[family](f, k));
const spectrum = (symbol, count, at) => ({
  [`Re ${symbol}`]: list(count, (k) => at(k)[0]),
  [`Im ${symbol}`]: list(count, (k) => at(k)[1]),
});

/** The arrays of a fold, from the textbook's formulas. */
function folded(family) {
  const f = SAMPLES[family];
  const shift = family === "cosine2" ? 0.5 : 0;
  const angle = (j) => (PI * (j + shift)) / N;
  const [p, q] = [1, -1].map((sign) =>
    f.map((v, j) => (v + sign * (f[N - 2 * shift - j] ?? 0)) / 2),
  );
  const w = f.map((_, j) => (family === "cosine1" ? -2 : 2) * sin(angle(j)));
  const r = (family === "sine" ? p : q).map((value, j) => value * w[j]);
  const halves = family === "sine" ? { r, q } : { p, r };
  const [symmetric, antisymmetric] = Object.values(halves).map((half) => half.slice(0, N));
  const y = symmetric.map((value, j) => value + antisymmetric[j]);
  return { f, shift, angle, p, q, w, r, y, halves, symmetric, antisymmetric };
}

function foldClaims(family) {
  const { f, shift, angle, p, q, w, r, y, halves, symmetric, antisymmetric } = folded(family);
  const U = shift ? "U" : "Y";
  // The step first points at bin 2.
  const terms = (wave) =>
    Object.entries(halves).map(([name, half]) => [
      `${name}·${wave.name}`,
      list(N, (j) => half[j] * wave(4 * angle(j))),
    ]);
  const own = family === "sine" ? sin : cos;
  const odd = (k) => TRANSFORMS[family](f, 2 * k + 1) - TRANSFORMS[family](f, 2 * k - 1);
  const [upper, lower] = [5, 3].map((m) => f.map((_, j) => own(m * angle(j))));
  const way = shift ? -1 : 1;
  return {
    definition: { F: transform(family, f) },
    parts: { p, q },
    weight: { w, r },
    fold: { y },
    ...(shift && { turn: spectrum("U", 5, (k) => bin(y, k, shift)) }),
    real: {
      [`Re ${U}`]: list(5, (k) => bin(symmetric, k, shift)[0]),
      ...Object.fromEntries(terms(cos)),
    },
    imaginary: {
      [`Im ${U}`]: list(5, (k) => bin(antisymmetric, k, shift)[1]),
      ...Object.fromEntries(terms(sin)),
    },
    difference: {
      [`${family === "sine" ? "Re" : "Im"} ${U}`]: list(5, (k) => way * odd(k)),
      "wave 5": upper,
      "wave 3": lower,
      [family === "sine" ? "w·cos" : "w·sin"]: upper.map((value, j) => way * (value - lower[j])),
    },
  };
}

function extensionClaims(family) {
  const { f, shift, angle } = folded(family);
  const [kept, lost, sign] = family === "sine" ? [sin, cos, -1] : [cos, sin, 1];
  const doubled = (k) => 2 * TRANSFORMS[family](f, k);
  const bins = spectrum(shift ? "U" : "G", N + 1, (k) =>
    sign < 0 ? [0, doubled(k)] : [doubled(k), 0],
  );
  const terms = (wave) => f.map((value, j) => value * wave(3 * angle(j)));
  // A sample on a mirror has no image, and its cell is blank.
  const images = (wave, factor) =>
    terms(wave).map((term, j) => (shift || j % N ? factor * term : undefined));
  return {
    definition: {
      [`f·${kept.name}`]: terms(kept).map(
        (term, j) => term / (family === "cosine1" && j % N === 0 ? 2 : 1),
      ),
    },
    ...(shift && { turn: bins }),
    cancel: {
      ...bins,
      [`g·${kept.name}`]: terms(kept),
      [`g·${kept.name}, image`]: images(kept, 1),
      [`g·${lost.name}`]: terms(lost),
      [`g·${lost.name}, image`]: images(lost, -1),
    },
  };
}

function twiceClaims(family) {
  const { f, angle } = folded(family);
  const own = family === "sine" ? sin : cos;
  const product = (m) => f.map((_, k) => (own(m * angle(k)) * own(2 * angle(k))) / (k % N ? 1 : 2));
  expectNear(
    [2, 3].map((m) => sum(product(m), () => 1)),
    [N / 2, 0],
    1e-12,
  );
  return {
    definition: { F: transform(family, f) },
    again: { g: scaled(f, N / 2) },
    orthogonal: { "wave 2 × wave 2": product(2), "wave 3 × wave 2": product(3) },
    check: { D: scaled(f, N / 2), Δ: scaled(f, 0) },
  };
}

const f = SAMPLES.cosine2;
const [evens, odds] = [0, 1].map((first) => f.filter((_, j) => j % 2 === first));
const E = (count) => spectrum("E", count, (k) => bin(evens, k));
const O = (count) => spectrum("O", count, (k) => bin(odds, k));
const staggered = folded("cosine2");
const F = transform("cosine2", f);

const CLAIMS = {
  pair: {
    real: spectrum("A", N, (k) => [bin(f, N - k)[0], -bin(f, N - k)[1]]),
    imaginary: spectrum("G", N, (k) => [bin(SECOND, N - k)[1], bin(SECOND, N - k)[0]]),
  },
  "half-length": {
    separate: { ...E(5), ...O(5) },
    join: spectrum("F", 5, (k) => bin(f, k)),
  },
  "half-length-inverse": {
    separate: { ...E(4), ...spectrum("T", 4, (k) => bin(odds, k, 0.5)) },
    turn: O(4),
    pack: spectrum("H", 4, (k) => [
      bin(evens, k)[0] - bin(odds, k)[1],
      bin(evens, k)[1] + bin(odds, k)[0],
    ]),
    fft: spectrum("h", 4, (j) => [4 * evens[j], 4 * odds[j]]),
    read: { g: scaled(f, 4) },
    check: { D: scaled(f, 4), Δ: scaled(f, 0) },
  },
  "sine-extension": extensionClaims("sine"),
  "sine-folding": foldClaims("sine"),
  "sine-twice": twiceClaims("sine"),
  "cosine1-extension": extensionClaims("cosine1"),
  "cosine1-folding": foldClaims("cosine1"),
  "cosine1-twice": twiceClaims("cosine1"),
  "cosine2-extension": extensionClaims("cosine2"),
  "cosine2-folding": foldClaims("cosine2"),
  "cosine2-inverse": {
    definition: {
      g: scaled(f, 4),
      F·cos: F.map((value, k) => (value * cos((PI * k * 2.5) / N)) / (k ? 1 : 2)),
    },
    difference: spectrum("U", 5, (k) => bin(staggered.y, k, 0.5)),
    turn: spectrum("Y", 5, (k) => bin(staggered.y, k)),
    fft: { z: scaled(staggered.y, 4) },
    parts: { p: scaled(staggered.p, 4), r: scaled(staggered.r, 4) },
    unfold: { g: scaled(f, 4), w: staggered.w },
    check: { D: scaled(f, 4), Δ: scaled(f, 0) },
  },
  "cosine2-reordering": { definition: { F } },
  "cosine2-butterflies": {
    definition: { F },
    halves: { u: [9, 3, 13, 6, -4, -5, -1, -3] },
    quarters: { v: [15, 16, -10, 3, -4, -5, -1, -3] },
    cosines: { F: [0, 4, 2, 6, 1, 3, 5, 7].map((k) => F[k]) },
    check: { F, Δ: scaled(f, 0) },
  },
};

for (const [method, steps] of Object.entries(CLAIMS)) {
  test(`${method} draws what its steps say`, async ({ page }) => {
    await visit(page, method);
    await typeSamples(page, ...(method === "pair" ? [f, SECOND] : [DIGITS]));
    for (const [step, columns] of Object.entries(steps)) {
      await visit(page, `${method}/${step}`);
      const title = await page.locator(".stepper [aria-current]").getAttribute("title");
      await expect(shownStep(page)).toHaveText(title);
      const drawn = await table(page, title);
      for (const [name, values] of Object.entries(columns)) {
        // Arrays of another length have a table of their own.
        if (!(name in drawn)) Object.assign(drawn, await table(page, title, 1));
        const near = values.map((value) =>
          value === undefined ? expect.anything() : expect.closeTo(value, 5),
        );
        expect(drawn[name]?.slice(0, values.length), `${step}: ${name}`).toEqual(near);
      }
    }
  });
}
