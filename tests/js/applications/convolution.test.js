import { convolve, convolveExact, convolven, correlate, correlaten } from "halfwave";
import { expect, test } from "vitest";
import { expectClose, noise, PRECISIONS, scipy } from "../../support/applications.js";
import { inFreshNode } from "../../support/node.js";

function direct(a, b, zero = 0) {
  const sums = Array(a.length + b.length - 1).fill(zero);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) sums[i + j] += a[i] * b[j];
  return sums;
}

test.each(scipy.convolution)("lengths $a.length and $b.length give SciPy's", (example) => {
  for (const [name, run] of Object.entries({ convolve, correlate })) {
    for (const [mode, expected] of Object.entries(example[name])) {
      for (const [Floats, epsilon] of PRECISIONS) {
        const got = run(Floats.from(example.a), Floats.from(example.b), { mode });
        expect(got).toBeInstanceOf(Floats);
        expectClose(got, expected, 8 * epsilon);
      }
    }
  }
});

test.each([
  [5000, 32],
  [5000, 33],
  [33, 5000],
  [480, 33],
  [481, 33],
  [961, 33],
  [700, 701],
])("lengths %i and %i give the direct sum", (n, m) => {
  const [a, b] = [noise(n, 1), noise(m, 2)];
  const full = direct(a, b);
  const [short, start] = [Math.min(n, m), (m - 1) >> 1];
  expectClose(convolve(a, b), full, 4e-15);
  expectClose(convolve(a, b, { mode: "same" }), full.slice(start, start + n), 4e-15);
  expectClose(convolve(a, b, { mode: "valid" }), full.slice(short - 1, 1 - short), 4e-15);
});

test.each([3, 50])("NaN and infinity reach only their own sums, with %i taps", (taps) => {
  const [a, b] = [noise(2000, 1), noise(taps, 2)];
  Object.assign(a, { 5: Number.NaN, 6: Infinity, 20: Number.NaN, 900: Infinity, 901: -Infinity });
  const kinds = (values) => Array.from(values, (x) => (Number.isFinite(x) ? "finite" : x));
  expect(kinds(convolve(a, b))).toEqual(kinds(direct(a, b)));
  b[1] = -Infinity;
  expect(kinds(convolve(b, a))).toEqual(kinds(direct(a, b)));
});

test("signals with no finite value do not take quadratic time", () => {
  const a = new Float32Array(2 ** 20);
  expect(convolve(a.fill(Number.NaN), a).every(Number.isNaN)).toBe(true);
  expect(convolve(a.fill(Infinity), a).some(Number.isFinite)).toBe(false);
});

test.each(scipy.convolutionN)("shapes $shapeA and $shapeB give SciPy's", (example) => {
  const { shapeA, shapeB } = example;
  for (const [name, run] of Object.entries({ convolven, correlaten })) {
    for (const [mode, expected] of Object.entries(example[name])) {
      for (const [Floats, epsilon] of PRECISIONS) {
        for (const method of ["auto", "direct", "fft"]) {
          const out = new Floats(expected.length);
          const options = { shapeA, shapeB, mode, method, out };
          expect(run(Floats.from(example.a), Floats.from(example.b), options)).toBe(out);
          expectClose(out, expected, 8 * epsilon);
        }
      }
    }
  }
});

/** The full convolution of two matrices, from the definition. */
function directInTwo(a, [rowsA, widthA], b, [rowsB, widthB], zero = 0) {
  const width = widthA + widthB - 1;
  const sums = Array((rowsA + rowsB - 1) * width).fill(zero);
  const place = (i, rowWidth) => Math.floor(i / rowWidth) * width + (i % rowWidth);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) sums[place(i, widthA) + place(j, widthB)] += a[i] * b[j];
  }
  return sums;
}

test("an image of several blocks gives the direct sum, and a NaN spoils only its own sums", () => {
  const shapes = { shapeA: [150, 41], shapeB: [7, 6] };
  const [a, b] = [noise(150 * 41, 1), noise(42, 2)];
  const expected = () => directInTwo(a, shapes.shapeA, b, shapes.shapeB);
  expectClose(convolven(a, b, shapes), expected(), 4e-15);
  const kinds = (values) => Array.from(values, (x) => (Number.isFinite(x) ? "finite" : x));
  Object.assign(a, { 40: Number.NaN, 41: Infinity, 43: Number.NaN, 3000: -Infinity });
  expect(kinds(convolven(a, b, shapes))).toEqual(kinds(expected()));
  b[5] = Infinity;
  expect(kinds(convolven(a, b, shapes))).toEqual(kinds(expected()));
});

test.each([
  [{ shapeA: [2, 3] }, /shapeB must be an array of integers, got undefined/],
  [{ shapeA: [2, 3], shapeB: [6] }, /shapeB must list as many axes as shapeA, 2, got 1/],
  [{ shapeA: [2, 2], shapeB: [2, 3] }, /a must have length 4 for shape \[2, 2\], got length 6/],
  [{ shapeA: [2, 3], shapeB: [3, 2], mode: "valid" }, /^convolven: mode "valid" needs one array/],
  [{ shapeA: [6], shapeB: [6], method: "quick" }, /method must be one of "auto", "direct", "fft"/],
  [{ shapeA: [6], shapeB: [6], out: new Float64Array(6) }, /out must have length 11/],
])("convolven refuses %j", (options, message) => {
  expect(() => convolven(noise(6), noise(6), options)).toThrow(message);
});

test.each([
  [Uint8Array, 8],
  [Int16Array, 15],
  [Int32Array, 20],
  [Int32Array, 26],
  [Int32Array, 31],
  [Uint32Array, 32],
])("%o of %i bits gives the double nearest to the exact result", (Integers, bits) => {
  const integers = (n) => Integers.from(noise(n, bits + n), (x) => x * 2 ** bits);
  const big = (x) => Array.from(x, BigInt);
  for (const taps of [3, 33, 300]) {
    const [a, b] = [integers(600), integers(taps)];
    for (const method of ["auto", "direct", "fft"]) {
      expect([...convolve(a, b, { method })]).toEqual(direct(big(a), big(b), 0n).map(Number));
    }
    const lags = direct(big(a), big(b).reverse(), 0n).map(Number);
    expect([...correlate(a, b, { mode: "valid" })]).toEqual(lags.slice(taps - 1, 600));
    const [shapeA, shapeB] = [
      [20, 30],
      [taps / 3, 3],
    ];
    expect([...convolven(a, b, { shapeA, shapeB })]).toEqual(
      directInTwo(big(a), shapeA, big(b), shapeB, 0n).map(Number),
    );
  }
});

test.each([
  [Float32Array, 1e17, 1e17, 2 ** -23],
  [Float32Array, 1e-19, 1e-18, 2 ** -23],
  [Float32Array, 3e38, 1e-38, 2 ** -23],
  [Float64Array, 1e152, 1e153, 2 ** -52],
])("%o of %d with %d neither overflows nor loses digits", (Floats, x, y, epsilon) => {
  const [a, b] = [new Floats(1000).fill(x), new Floats(100).fill(y)];
  const overlaps = Array.from({ length: 1099 }, (_, k) => Math.min(k + 1, 100, 1099 - k));
  const got = Array.from(convolve(a, b), (sum) => sum / (a[0] * b[0]));
  expectClose(got, overlaps, 8 * epsilon);
});

test.each([1, 10, 20, 26])("convolveExact is exact for %i-bit values", (bits) => {
  const integers = (n) => Array.from(noise(n, bits), (x) => Math.round(x * 2 ** bits));
  const [a, b] = [integers(700), integers(326)];
  expect([...convolveExact(a, b)]).toEqual(direct(a.map(BigInt), b.map(BigInt), 0n));
});

test("convolveExact reaches the ends of the 64-bit range, and refuses beyond", () => {
  const most = 2n ** 63n - 1n;
  expect(convolveExact([most, -most], [1])).toEqual(BigInt64Array.of(most, -most));
  expect(convolveExact(BigUint64Array.of(most), Int8Array.of(0))).toEqual(BigInt64Array.of(0n));
  expect(() => convolveExact([2 ** 31, 2 ** 31], [2 ** 31, 2 ** 31])).toThrow(
    /^convolveExact: a and b could overflow/,
  );
});

test("convolveExact of long constant sequences is a triangle", () => {
  const n = 2 ** 17;
  const height = 2 ** 22 - 1;
  const got = convolveExact(new Int32Array(n).fill(height), new Int32Array(n).fill(-height));
  const exact = (k) => BigInt(Math.min(k + 1, 2 * n - 1 - k)) * BigInt(-height * height);
  expect(got.length).toBe(2 * n - 1);
  expect(got.every((value, k) => value === exact(k))).toBe(true);
});

test("a signal beyond 2^24 values goes through in pieces, in little wasm memory", async () => {
  const { wrong, lengths, heap } = await inFreshNode((h) => {
    const n = 2 ** 24 + 12_345;
    const long = new Float32Array(n);
    for (let j = 0; j < n; j++) long[j] = (j * 7) % 61;
    const taps = (m) => Float32Array.from({ length: m }, (_, j) => 1 + ((j * j) % 5));
    const cases = [
      ["convolve", long, taps(2), "full", 0],
      ["correlate", taps(3), long, "valid", 2],
      ["correlate", long, taps(100), "same", 49],
    ];
    const [wrong, lengths] = [[], []];
    for (const [fn, a, b, mode, first] of cases) {
      const result = h[fn](a, b, { mode });
      lengths.push(result.length - n);
      // Both ends, and both sides of every join between pieces.
      const places = [0, 1, result.length - 1];
      for (let k = 2 ** 18; k < result.length; k += 2 ** 18) places.push(k - 1, k);
      for (const k of places) {
        const [from, to] = [
          Math.max(0, first + k - b.length + 1),
          Math.min(a.length - 1, first + k),
        ];
        let sum = 0;
        for (let j = from; j <= to; j++) {
          sum += a[j] * b[fn === "convolve" ? first + k - j : b.length - 1 - (first + k - j)];
        }
        if (!(Math.abs(result[k] - sum) < 0.05)) wrong.push([fn, mode, k, result[k], sum]);
      }
    }
    return { wrong, lengths, heap: h.memoryUsage().heap };
  });
  expect(wrong).toEqual([]);
  expect(lengths).toEqual([1, -2, 0]);
  expect(heap).toBeLessThan(2 ** 25);
});
