/** A piece of work, its input, and the check that a contender does it right. */
import { directSum, noise, relativeError, type Sum } from "../../tests/support/direct.ts";

export type Floats = Float32Array | Float64Array;

export interface Work {
  sum: Sum;
  precision: "f32" | "f64";
  /** The length, or the side of a square image. */
  n: number;
  /** For an image, the side of the tiles that are each transformed in two dimensions. */
  block?: number;
  /** For a batch, the number of rows of length `n` that are each transformed. */
  rows?: number;
}

/** One library, set up for one piece of work. */
export interface Runner {
  /** Copies the input in and transforms it, so many times. */
  repeat(count: number): void;
  /** The last result, laid out as Halfwave's. */
  result(): ArrayLike<number>;
  /** What the result must be multiplied by to give the direct sum. */
  factor: number;
  dispose(): void;
}

export type Contender = (work: Work, input: Floats) => Runner;

export function lengths({ sum, n, block, rows, precision }: Work): [input: number, output: number] {
  if (rows !== undefined) {
    const [input, output] = lengths({ sum, n, precision });
    return [rows * input, rows * output];
  }
  const half = 2 * ((n >> 1) + 1);
  if (block !== undefined) return [n * n, n * n];
  if (sum === "rfft") return [n, half];
  if (sum === "irfft") return [half, n];
  return sum.endsWith("fft") ? [2 * n, 2 * n] : [n, n];
}

export function inputFor(work: Work): Floats {
  const x = noise(lengths(work)[0], work.n);
  if (work.sum === "irfft") {
    x[1] = 0;
    if (work.n % 2 === 0) x[work.n + 1] = 0;
  }
  return work.precision === "f32" ? Float32Array.from(x) : x;
}

function expectedAt({ sum, n, block, precision }: Work, x: Floats, index: number): number {
  if (block === undefined) {
    const [input, output] = lengths({ sum, n, precision });
    const start = Math.floor(index / output) * input;
    return directSum(sum, n, x.subarray(start, start + input), index % output);
  }
  const [row, column] = [Math.floor(index / n), index % n];
  const corner = index - (row % block) * n - (column % block);
  const rows = Array.from({ length: block }, (_, i) =>
    directSum(sum, block, x.subarray(corner + i * n, corner + i * n + block), column % block),
  );
  return directSum(sum, block, rows, row % block);
}

/** Gives a function that measures a runner's relative L2 error over some outputs. */
export function errorMeter(work: Work, x: Floats, samples: number): (runner: Runner) => number {
  const length = lengths(work)[1];
  const spread = Array.from(noise(samples), (u) => Math.floor(Math.abs(u) * (length - 1)));
  const indices = samples >= length ? [...Array(length).keys()] : [0, length - 2, ...spread];
  const expected = indices.map((index) => expectedAt(work, x, index));
  return (runner) => {
    runner.repeat(1);
    const result = runner.result();
    return relativeError(
      indices.map((index) => result[index] * runner.factor),
      expected,
    );
  };
}

export function labelOf({ sum, precision, n }: Work): string {
  return `${sum} ${precision} ${n.toLocaleString("en")}`;
}
