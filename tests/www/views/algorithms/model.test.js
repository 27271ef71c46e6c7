import { expect, test, vi } from "vitest";
import { METHODS, stepsOf } from "../../../../www/views/algorithms/model/methods/index.ts";
import { countOf } from "../../../../www/views/algorithms/model/row.ts";
import { readSamples } from "../../../../www/views/algorithms/model/typed.ts";
import { provenance } from "../../../../www/views/algorithms/model/working.ts";
import { noise } from "../../../support/direct.ts";
import { evaluate } from "./arithmetic.js";

// Only the page's build can typeset.
vi.mock("../../../../www/common/Formula.tsx", () => ({ tex: ({ raw }) => raw[0] }));
vi.mock("../../../../www/views/algorithms/model/state.ts", () => ({
  LEAST_COUNT: 8,
  MOST_COUNT: 64,
}));

function stepsAt(method, n) {
  const a = noise(method.id.endsWith("butterflies") ? 8 : n + (method.basis === "cosine1"), n);
  if (method.basis === "sine") a[0] = 0;
  return stepsOf(method, a, noise(n, 99));
}

/** Every line of numbers that a step can show. */
function linesOf(step) {
  return Array.from({ length: countOf(step.outputs[0]) }, (_, index) => [
    provenance(step.rule(index)).join(" "),
    ...step.rule(index),
    ...step.why(index).flatMap(([, , ...numbers]) => numbers),
  ])
    .flat()
    .map((each) => (typeof each === "string" ? each : each.text))
    .filter(Boolean);
}

test.each(METHODS)("the arithmetic that $id writes out is right, at every value", (method) => {
  let checked = 0;
  for (const n of [8, 10, 64]) {
    for (const line of stepsAt(method, n).flatMap(linesOf)) {
      expect(line).not.toMatch(/undefined|NaN|–/);
      if (/ and |comes? from|…/.test(line)) continue;
      const [left, right] = line.split(" = ").slice(-2).map(evaluate);
      if (left === undefined) continue;
      const miss = Math.hypot(left.re - right.re, left.im - right.im);
      if (!(miss <= left.error + right.error)) expect.fail(`N = ${n}: ${line}`);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(50);
});

test("the steps that links store by their index are still those of the first release", () => {
  const extension = "extend fft read check";
  const folding = "fold fft even odd check";
  const counted = (method) =>
    stepsAt(method, 8).flatMap(({ id, inserted }) => (inserted ? [] : id));
  expect(
    Object.fromEntries(METHODS.map((method) => [method.id, counted(method).join(" ")])),
  ).toEqual({
    symmetry: "fft rebuild check",
    pair: "pack fft first second repack back multiply convolution check",
    "half-length": "pair fft join pack check",
    "half-length-inverse": "separate turn pack fft read check",
    "sine-extension": extension,
    "sine-folding": folding,
    "sine-twice": "definition again orthogonal check",
    "cosine1-extension": extension,
    "cosine1-folding": folding,
    "cosine1-twice": "definition again orthogonal check",
    "cosine2-extension": extension,
    "cosine2-folding": folding,
    "cosine2-inverse": "definition difference turn fft parts unfold check",
    "cosine2-reordering": "reorder fft turn check",
    "cosine2-butterflies": "definition halves quarters cosines check",
  });
});

test.each([
  "0 1 2 3 4 5 −6 7.5",
  "0,1,2,3,4,5,-6,7.5",
  "[0, 1, 2, 3, 4, 5, -6, 7.5,]",
  "0\n1\n2\n3\n4\n5\n-6\n7,5\n",
  "0;1;2;3;4;5;-6;7,5",
  "0,1,2,3,\n4,5,-6,7.5",
  "0,1,2,3\n4,5,-6,7.5",
])("%j is read as samples", (text) => {
  expect(readSamples(text)).toEqual(Float64Array.of(0, 1, 2, 3, 4, 5, -6, 7.5));
});

test.each([
  ["", /0 numbers. Give from 8 to 65/],
  ["1 ".repeat(66), /66 numbers/],
  ["0 1 2 x 4 5 6 7", /Sample 3, “x”, is not a number/],
  ["0,1,,3,4,5,6,7", /Sample 2, “”, is not a number/],
  ["0 1 2 3 4 5 6 1e200", /Sample 7, “1e200”, is beyond/],
])("%j is refused", (text, message) => {
  expect(readSamples(text)).toMatch(message);
});
