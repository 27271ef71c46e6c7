/** What every function must do with bad and awkward input. */
import { execFileSync } from "node:child_process";
import * as main from "halfwave";
import * as textbook from "halfwave/textbook";
import { expect, test } from "vitest";
import { noise } from "../../support/applications.js";

const halfwave = { ...main, ...textbook };
const f64 = (n) => new Float64Array(n);
const cold = { boundary: "dirichlet" };
/** Holes, so it costs nothing, and reading it would be a `TypeError`. */
const tooLong = Array(2 ** 24 + 1);

test.each([
  ["four1", [[1, 2], 1], TypeError, "data must be a Float32Array or Float64Array"],
  ["four1", [f64(3), 1], RangeError, "data must have an even length"],
  ["four1", [f64(2)], TypeError, "isign must be one of 1, -1, got undefined"],
  ["realft", [f64(2), 0], RangeError, "isign must be one of 1, -1, got 0"],
  ["realft", [f64(0), 1], RangeError, "data must have at least 1 value"],
  ["sinft", [f64(5)], RangeError, "y must have an even length, got length 5"],
  ["sinft", [new Float32Array(2 ** 24 + 2)], RangeError, "y must be at most 2^24"],
  ["cosft1", [f64(4)], RangeError, "y must have N + 1 values"],
  ["cosft1", [f64(1)], RangeError, "y must have N + 1 values"],
  ["cosft2", [new Int32Array(4), 1], TypeError, "y must be a Float32Array or Float64Array"],
  ["twofft", [[1], [1, 2]], RangeError, "b must have the length of a, 1, got length 2"],
  ["twofft", [tooLong, [1]], RangeError, "a must be at most 2^24"],
  ["convolve", [[], [1]], RangeError, "a must have at least 1 value"],
  ["convolve", [[1], ["1"]], TypeError, 'b[0] must be a number, got "1"'],
  ["convolve", [[1], [1], { mode: "wrap" }], RangeError, "mode must be one of"],
  ["convolve", [[1], [1], "same"], TypeError, "options must be an object"],
  ["correlate", [[1], [1], { lags: 1 }], TypeError, 'unknown option "lags"'],
  ["correlate", [tooLong, tooLong], RangeError, "the shorter of a and b must have at most 2^22"],
  ["convolveExact", [[0.5], [1]], RangeError, "a[0] must be an integer"],
  ["convolveExact", [[1], [Number.NaN]], RangeError, "b[0] must be an integer"],
  ["convolveExact", [[2 ** 53], [1]], RangeError, "a[0] must be an integer below 2^53"],
  ["convolveExact", [[2n ** 64n], [1]], RangeError, "a[0] must fit a signed 64-bit integer"],
  ["convolveExact", [[[1]], [1]], TypeError, "a[0] must be an integer, got an array"],
  ["convolveExact", [[1], new BigInt64Array()], RangeError, "b must have at least 1 value"],
  ["convolveExact", [tooLong, [1]], RangeError, "a.length + b.length - 1 must be at most"],
  ["solvePoisson", [[1]], TypeError, "boundary must be one of"],
  ["solvePoisson", [[1], { boundary: ["cold"] }], RangeError, "boundary[0] must be one of"],
  ["solvePoisson", [[1], { boundary: [] }], RangeError, "boundary must be one value, or one an"],
  ["solvePoisson", [[1], { boundary: "neumann" }], RangeError, "shape[0] must be at least 2"],
  ["solvePoisson", [[1], { ...cold, shape: [2] }], RangeError, "source must have length 2"],
  ["solvePoisson", [[1], { ...cold, shape: [1, 1, 1, 1] }], RangeError, "shape must list 1 to 3"],
  ["solvePoisson", [[1], { ...cold, spacing: 0 }], RangeError, "spacing must be positive"],
  ["solvePoisson", [[1], { ...cold, spacing: ["1"] }], TypeError, "spacing[0] must be a positive"],
  ["solvePoisson", [[1], { ...cold, removeMean: 1 }], TypeError, "removeMean must be one of"],
  ["solvePoisson", [tooLong, cold], RangeError, "source must be at most 2^24"],
  ["chebyshevPoints", [1], RangeError, "n must be at least 2 for points of kind 2, got 1"],
  ["chebyshevPoints", [2.5], RangeError, "n must be a positive integer"],
  ["chebyshevPoints", [2 ** 40], RangeError, "n must be at most 2^24"],
  ["chebyshevPoints", [2, { domain: [1, 1] }], RangeError, "domain must be two different"],
  ["chebyshevCoefficients", [[1, 2], { kind: 3 }], RangeError, "kind must be one of 1, 2, got 3"],
  ["chebyshevEvaluate", [[1], "0"], TypeError, "x must be an array"],
  ["clenshawCurtis", [Math.exp], TypeError, "values must be an array"],
])("%s refuses bad input (%#)", (name, args, Kind, message) => {
  expect(() => halfwave[name](...args)).toThrow(Kind);
  expect(() => halfwave[name](...args)).toThrow(`${name}: ${message}`);
});

/** Each function on one array of even length, giving an array. An in-place one gives nothing. */
const CALLS = {
  four1: (h, x) => h.four1(x, 1),
  realft: (h, x) => h.realft(x, -1),
  sinft: (h, x) => h.sinft(x),
  cosft1: (h, x) => h.cosft1(x.subarray(1)),
  cosft2: (h, x) => h.cosft2(x, -1),
  twofft: (h, x) => h.twofft(x, x)[1],
  convolve: (h, x) => h.convolve(x, x),
  correlate: (h, x) => h.correlate(x, x.subarray(3)),
  convolveExact: (h, x) => h.convolveExact(x, x),
  solvePoisson: (h, x) => h.solvePoisson(x, { boundary: "periodic", removeMean: true }),
  chebyshevCoefficients: (h, x) => h.chebyshevCoefficients(x),
  chebyshevEvaluate: (h, x) => h.chebyshevEvaluate(x, x.subarray(0, 3)),
  clenshawCurtis: (h, x) => [h.clenshawCurtis(x)],
};

test.each(Object.keys(CALLS).filter((name) => name !== "convolveExact"))(
  "NaN goes through %s and leaves no trace",
  (name) => {
    const call = (x) => CALLS[name](halfwave, x) ?? x;
    const before = call(noise(200));
    expect(call(noise(200).fill(Number.NaN, 7, 8)).some(Number.isNaN)).toBe(true);
    expect(call(noise(200))).toEqual(before);
  },
);

/** Runs `body` with `h` and `call` in a new process, whose wasm memory is as yet small. */
function inFreshProcess(name, body, flags = []) {
  const script = `const h = { ...require("halfwave"), ...require("halfwave/textbook") };
    const call = ${CALLS[name]};
    console.log(JSON.stringify((${body})(h, call)));`;
  return JSON.parse(execFileSync(process.execPath, [...flags, "-e", script], { encoding: "utf8" }));
}

test.each(Object.keys(CALLS))("%s takes a plan's view while the memory grows", (name) => {
  const outcome = inFreshProcess(name, (h, call) => {
    const x = Float64Array.from({ length: 2 ** 16 }, (_, j) => (j % 3) - 1);
    // This plan has next to no tables, so it leaves no free memory behind.
    const holder = h.planN("dctn", [x.length + 2], { axes: [] });
    holder.input.set(x, 2);
    const { heap } = h.memoryUsage();
    const got = call(h, holder.input.subarray(2)) ?? holder.input.slice(2);
    const grew = h.memoryUsage().heap > heap;
    const expected = call(h, x) ?? x;
    return { grew, same: expected.every((value, i) => value === got[i]) };
  });
  expect(outcome).toEqual({ grew: true, same: true });
});

test.each(Object.keys(CALLS))("%s reports a lack of memory, and then works", (name) => {
  const starve = (h, call) => {
    const small = () => {
      const x = Float64Array.of(1, 0, -1, 1);
      return String(call(h, x) ?? x);
    };
    const before = small();
    try {
      call(h, new Float64Array(2 ** 22));
    } catch (error) {
      return { error: String(error), works: small() === before };
    }
  };
  const { error, works } = inFreshProcess(name, starve, ["--wasm-max-mem-pages=400"]);
  expect(error).toMatch(`RangeError: ${name}: out of memory`);
  expect(works).toBe(true);
});

test("many different lengths leave the memory flat", () => {
  const sweep = (first) => {
    for (let n = first; n < 600; n += 4) {
      for (const call of Object.values(CALLS)) call(halfwave, f64(n));
    }
    return halfwave.memoryUsage().heap;
  };
  const heap = sweep(4);
  expect(sweep(6) - heap).toBeLessThan(2 ** 20);
});
