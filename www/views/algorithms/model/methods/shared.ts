/** The steps that several methods have. */
import { peakOf } from "../../../../common/arrays.ts";
import { type MathML, tex } from "../../../../common/Formula.tsx";
import { formatNumber } from "../../../../common/format.ts";
import { against, countOf, type Row } from "../row.ts";
import type { Equation, Line, Step } from "../step.ts";
import { fromAll, spelt, worked } from "../working.ts";

/** What the steps of a method are made from. */
export interface Given {
  n: number;
  /** The samples, and the second signal of a pair. */
  f: Row;
  b: Row;
  /** The core's arrays as they came. */
  arrays: Record<string, Float64Array>;
  /** One of those as a row. What is only rounding error in numbers of that `size` becomes 0. */
  real(symbol: string, caption: string, more?: Partial<Row>, size?: number): Row;
  complex: Given["real"];
}

export type Method = (given: Given) => Step[];

type Words = Pick<Step, "id" | "title" | "text" | "formulas"> & Partial<Step>;

/** An FFT, in which every output depends on every input. The usual `why` is for a real input. */
export function fftStep(input: Row, output: Row, words: Words): Step {
  const part = (k: number, which: 0 | 1) =>
    spelt(against(input, { n: countOf(input) / 2, k, sine: which === 1 }), [output, k, which]);
  return {
    inputs: [input],
    outputs: [output],
    rule: (k) => [fromAll([output, k], input)],
    why: (k) => [
      [
        "Each value is multiplied by an arrow of length 1 at an angle θ, which here turns anticlockwise. The arrow is a cosine across and a sine up.",
        tex`e^{i\theta} = \cos\theta + i \sin\theta`,
      ],
      ["So the real part of a bin adds up the values times a cosine.", undefined, part(k, 0)],
      ["The imaginary part adds up the values times a sine.", undefined, part(k, 1)],
    ],
    ...words,
  };
}

/** Why an FFT with the opposite sign undoes the first. */
export const UNDOING: Line = [
  "The opposite sign turns sample j back to where it began in each of the L bins, so it is counted L times. Any other sample m is left pointing evenly all round, and cancels.",
  tex`\sum_{k=0}^{L-1} e^{2\pi i (m-j)k/L} = \begin{cases} L & m = j \\ 0 & m \ne j \end{cases}`,
];

/** Multiplies each bin by the arrow `t`. */
export function turnStep(
  given: Given,
  input: Row,
  output: Row,
  words: Words & Pick<Step, "why">,
): Step {
  const t = given.complex("t", "", {}, 1);
  return {
    inputs: [input],
    outputs: [output],
    rule: (k) => [worked`${[output, k]} = ${[t, k]} × ${[input, k]}`],
    turn: (k) => ({ before: [input, k], after: [output, k] }),
    ...words,
  };
}

/** The last step of every method that computes a transform. */
export function checkStep(
  { arrays, real }: Given,
  result: Row,
  definition: Equation,
  caption = "the direct sum",
): Step {
  const { symbol, complex, values, names } = result;
  const found: Row = { symbol, caption: result.caption, complex, values, names };
  const peak = peakOf(arrays.direct);
  const direct = { ...real("direct", caption, { complex }, peak), symbol: "D" };
  const difference = { ...real("difference", "the difference", { complex, peak }, 0), symbol: "Δ" };
  const [largest, among] = [formatNumber(peakOf(difference.values), 2), formatNumber(peak, 3)];
  return {
    id: "check",
    title: "Check against the direct sum",
    text: "D is the right side of this formula, summed term by term. That takes about N² operations, where an FFT takes N log N. The two results differ only by rounding.",
    formulas: [definition],
    inputs: [found, direct],
    outputs: [difference],
    rule: (k) => [worked`${[difference, k]} = ${[found, k]} − ${[direct, k]}`],
    why: () => [
      [
        "The computer rounds every result to about 16 digits. Two routes round in different places, so their last digits differ.",
      ],
    ],
    summary: `Largest difference: ${largest}, among values up to ${among}.`,
  };
}

const ROUND_TRIP: MathML = tex`D_j = \tfrac{N}{2}\, f_j`;

/** The last step of every method that goes there and back. */
export function roundTripStep(given: Given, result: Row): Step {
  return {
    ...checkStep(given, result, ROUND_TRIP, `${given.n / 2} times the samples`),
    title: "Check against the samples",
    text: "But for rounding, the result is N/2 times the samples. The routine leaves it to you to multiply by 2/N.",
  };
}
