/** What `halfwave/teaching` gives the Algorithms and Boundaries lessons, against the formulas. */
import { dct, dst, rfft, solvePoisson } from "halfwave";
import {
  explainMethod,
  heatFlow,
  steadyHeat,
  WALK_METHODS,
  walkThrough,
  waveTerms,
} from "halfwave/teaching";
import { expect, test } from "vitest";
import { expectClose, noise } from "../../support/applications.js";

const { PI, cos, sin } = Math;
const list = (length, at) => Array.from({ length }, (_, i) => at(i));
const sum = (f, weight) => f.reduce((total, value, j) => total + value * weight(j), 0);
const complex = (re, im = []) => re.flatMap((value, j) => [value, im[j] ?? 0]);

/** The first `count` bins of interleaved `z`. */
function dft(z, count = z.length / 2, sign = 1) {
  const angle = (i, k) => (sign * 4 * PI * (i >> 1) * k) / z.length + (i % 2) * (PI / 2);
  return list(count, (k) => [cos, sin].map((wave) => sum(z, (i) => wave(angle(i, k))))).flat();
}

const halfSpectrum = (f, sign) => dft(complex(f), f.length / 2 + 1, sign);
const extended = (g, result) => [g, halfSpectrum(g), result];
const folded = (n, at, result) => extended(list(n, at), result);
const sine = (f, n) => list(n, (k) => sum(f, (j) => sin((PI * j * k) / n)));
const cosine1 = (f, n) =>
  list(n + 1, (k) => sum(f, (j) => cos((PI * j * k) / n) / (j % n ? 1 : 2)));
const cosine2 = (f, n) => list(n, (k) => sum(f, (j) => cos((PI * k * (j + 0.5)) / n)));

const STAGES = {
  symmetry: (f) => [dft(complex(f)), dft(complex(f))],
  pair(a, n, b) {
    const z = complex(a, b);
    const c = list(n, (k) => sum(a, (j) => b[(n + k - j) % n]));
    return [z, dft(z), dft(complex(a)), dft(complex(b)), dft(z), z, dft(complex(c)), c];
  },
  "half-length"(f, n) {
    const F = halfSpectrum(f);
    return [f, dft(f), F, [F[0], F[n], ...F.slice(2, n)]];
  },
  "sine-extension": (f, n) =>
    extended(
      list(2 * n, (j) => (j % n === 0 ? 0 : j < n ? f[j] : -f[2 * n - j])),
      sine(f, n),
    ),
  "sine-folding": (f, n) =>
    folded(
      n,
      (j) => j && sin((PI * j) / n) * (f[j] + f[n - j]) + (f[j] - f[n - j]) / 2,
      sine(f, n),
    ),
  "cosine1-extension": (f, n) => extended([...f, ...f.slice(1, n).reverse()], cosine1(f, n)),
  "cosine1-folding": (f, n) =>
    folded(n, (j) => (f[j] + f[n - j]) / 2 - sin((PI * j) / n) * (f[j] - f[n - j]), cosine1(f, n)),
  "cosine2-extension": (f, n) => extended([...f, ...f.toReversed()], cosine2(f, n)),
  "cosine2-folding"(f, n) {
    const g = f.toReversed();
    return folded(
      n,
      (j) => (f[j] + g[j]) / 2 + sin((PI * (j + 0.5)) / n) * (f[j] - g[j]),
      cosine2(f, n),
    );
  },
  "cosine2-reordering"(f, n) {
    const v = list(n, (j) => f[j < n / 2 ? 2 * j : 2 * (n - j) - 1]);
    return [v, halfSpectrum(v, -1), cosine2(f, n)];
  },
};

test.each(WALK_METHODS)("every stage of %s is its formula, for every N", (method) => {
  for (let n = 2; n <= 64; n += 2) {
    const a = [...noise(n + method.startsWith("cosine1"), n)];
    const b = [...noise(n, 99)].map((value) => 3 * value);
    const { stages, direct, difference } = walkThrough(method, a, b);
    const expected = STAGES[method](a, n, b);
    expect(stages.length).toBe(expected.length);
    for (const [i, stage] of stages.entries()) expectClose(stage, expected[i], 1e-13);
    expectClose(direct, expected.at(-1), 1e-13);
    expect(difference).toEqual(stages.at(-1).map((value, i) => value - direct[i]));
  }
});

const scaled = (f, factor) => f.map((value) => value * factor);
const every = (f, first) => f.filter((_, j) => j % 2 === first);
/** Bins 0 to N/2 of real samples, at the angles `angle(j, k)`. */
const bins = (f, count, angle) =>
  list(count, (k) => [cos, sin].map((wave) => sum(f, (j) => wave(angle(j, k))))).flat();
const staggered = (f, count, n) => bins(f, count, (j, k) => (PI * k * (j + 0.5)) / n);

function parts(f, n, last, height, weighted) {
  const [p, q] = [1, -1].map((sign) => f.map((v, j) => (v + sign * (f[last - j] ?? 0)) / 2));
  const w = f.map((_, j) => height * sin((PI * (j + (n - last) / 2)) / n));
  return { p, q, w, r: { p, q }[weighted].map((value, j) => value * w[j]) };
}

function evensAndOdds(f, n, count) {
  const [E, O] = [0, 1].map((first) => dft(complex(every(f, first)), count));
  return { E, O, T: bins(every(f, 1), count, (j, k) => (2 * PI * (2 * j + 1) * k) / n) };
}

/** The arrays that `explainMethod` adds, each by a sum of its own and not from the one before. */
const REASONS = {
  pair: (a, _, b) => ({ G: dft(complex(scaled(a, 0), b)) }),
  "half-length": (f, n) => evensAndOdds(f, n, n / 2 + 1),
  "half-length-inverse": (f, n) => ({
    ...evensAndOdds(f, n, n / 2),
    H: dft(f),
    h: scaled(f, n / 2),
    g: scaled(f, n / 2),
  }),
  "sine-folding": (f, n) => parts([0, ...f.slice(1)], n, n, 2, "p"),
  "sine-twice": (f, n) => ({ F: sine(f, n), g: scaled([0, ...f.slice(1)], n / 2) }),
  "cosine1-folding": (f, n) => parts(f, n, n, -2, "q"),
  "cosine1-twice": (f, n) => ({ F: cosine1(f, n), g: scaled(f, n / 2) }),
  "cosine2-extension": (f, n) => ({ U: staggered([...f, ...f.toReversed()], n + 1, n) }),
  "cosine2-folding": (f, n) => ({
    ...parts(f, n, n - 1, 2, "q"),
    U: staggered(STAGES["cosine2-folding"](f, n)[0], n / 2 + 1, n / 2),
  }),
  "cosine2-inverse"(f, n) {
    const [y, Y] = STAGES["cosine2-folding"](f, n);
    const { p, r } = parts(scaled(f, n / 2), n, n - 1, 2, "q");
    return { U: staggered(y, n / 2 + 1, n / 2), Y, z: scaled(y, n / 2), p, r, g: scaled(f, n / 2) };
  },
  "cosine2-reordering"(f, n) {
    const [v, , F] = STAGES["cosine2-reordering"](f, n);
    return { v, F, U: list(n / 2 + 1, (k) => [F[k], -(F[n - k] ?? 0)]).flat() };
  },
};

test.each(Object.keys(REASONS))("the reasons of %s are their sums, for every N", (method) => {
  for (let n = 4; n <= 64; n += 2) {
    const [a, b] = [[...noise(n + method.startsWith("cosine1"), n)], [...noise(n, 99)]];
    const arrays = explainMethod(method, a, b);
    for (const [name, expected] of Object.entries(REASONS[method](a, n, b))) {
      expectClose(arrays[name], expected, 1e-13);
    }
    expect(Math.max(...arrays.difference.map(Math.abs))).toBeLessThan(1e-12);
  }
});

test("the wires of the 8-point butterflies carry the samples to the cosine transform", () => {
  const f = [...noise(8)];
  const { first, second, third, u, v, x, F, order } = explainMethod("cosine2-butterflies", f);
  const carry = (wires, values) => list(8, (to) => sum(values, (from) => wires[8 * to + from]));
  expectClose(u, carry(first, f), 1e-15);
  expectClose(v, carry(second, u), 1e-15);
  expectClose(x, carry(third, v), 1e-14);
  expectClose(F, cosine2(f, 8), 1e-14);
  expect(x).toEqual(order.map((k) => F[k]));
  expect(third.filter((weight) => weight !== 0)).toHaveLength(24);
  expect(() => explainMethod("cosine2-butterflies", [1, 2])).toThrow(/8 values.*length 2/);
});

test.each([
  [{ n: 8, k: 3 }, (j) => cos((3 * PI * j) / 8)],
  [{ n: 8, k: 0, sine: true }, () => 0],
  [{ n: 5, k: 11, sine: true, staggered: true }, (j) => sin((11 * PI * (j + 0.5)) / 5)],
])("the terms of the wave %o", (wave, at) => {
  const f = [...noise(8)];
  const found = waveTerms(f, wave);
  const near = (values) => values.map((value) => expect.closeTo(value, 13));
  expect([...found.wave]).toEqual(near(list(8, at)));
  expect([...found.curve]).toEqual(near(list(65, (i) => at(i / 8 - 0.5))));
  expect([...found.terms, found.sum]).toEqual(near([...f.map((v, j) => v * at(j)), sum(f, at)]));
  expect(() => waveTerms(f, { ...wave, n: 129 })).toThrow(/from 1 to 128/);
});

test.each([
  ["periodic", (x) => rfft(x, { norm: "forward" }), (i) => (2 * PI * (i >> 1)) / 12],
  ["dirichlet", (x) => dst(x, { type: 1, norm: "forward" }), (k) => (PI * (k + 1)) / 13],
  ["neumann", (x) => dct(x, { type: 1, norm: "forward" }), (k) => (PI * k) / 11],
  ["neumann-staggered", (x) => dct(x, { norm: "forward" }), (k) => (PI * k) / 12],
])("the three steps for %s ends", (boundary, transform, theta) => {
  const [x, grid] = [noise(12).map(Math.abs), { boundary, spacing: 0.5 }];
  const modes = transform(x);
  const rates = modes.map((_, k) => 16 * sin(theta(k) / 2) ** 2);

  const heat = heatFlow(x, 0.2, grid);
  expectClose(heat.modes, modes, 1e-15);
  expectClose(
    heat.factors,
    rates.map((rate) => Math.exp(-0.2 * rate)),
    1e-15,
  );
  expectClose(
    heat.scaled,
    modes.map((mode, k) => mode * heat.factors[k]),
    1e-15,
  );
  expectClose(transform(heat.temperature), heat.scaled, 1e-15);
  const weight = (j) => (boundary === "neumann" && j % 11 === 0 ? 0.25 : 0.5);
  expectClose(
    [heat.totalBefore, heat.total],
    [sum(x, weight), sum(heat.temperature, weight)],
    1e-15,
  );

  const steady = steadyHeat(x, grid);
  expectClose(
    steady.factors,
    rates.map((rate) => rate && 1 / rate),
    1e-15,
  );
  expectClose(
    steady.temperature.map((u) => -u),
    solvePoisson(x, { ...grid, removeMean: true }),
    1e-15,
  );
  expect(steady.imbalance).toBeCloseTo(boundary === "dirichlet" ? 0 : modes[0], 14);
});

test("bad input is refused by name", () => {
  expect(() => walkThrough("symmetry", noise(66))).toThrow("walkThrough: a must have N values");
  expect(() => walkThrough("cosine1-folding", noise(8))).toThrow("a must have N + 1 values");
  expect(() => walkThrough("pair", noise(8))).toThrow("walkThrough: b must be an array");
  expect(() => heatFlow([1], -1, { boundary: "periodic" })).toThrow("heatFlow: time must be at");
});
