/** The figures that Halfwave is held to against itself. */
import { memoryUsage } from "halfwave";
import { planFor, throughFunction, throughPlan } from "./halfwave.ts";
import { race } from "./race.ts";
import { POWERS, works } from "./rows.ts";
import { inputFor, type Work } from "./work.ts";

export interface Limit {
  title: string;
  most: number;
  works: Work[];
  /** `heapBytes` gives the size of the JavaScript heap. */
  measure(work: Work, heapBytes: () => number): number;
}

const both = (sums: Work["sum"][], sizes?: number[]) => [
  ...works(sums, "f32", sizes),
  ...works(sums, "f64", sizes),
];
const quotient = ([a, b]: number[]) => a / b;
const FOURIER: Work["sum"][] = ["rfft", "irfft", "fft", "ifft"];

export const LIMITS: Limit[] = [
  {
    title: "DCT-II ÷ our real FFT",
    most: 1.4,
    works: both(["dct2"]),
    measure: (work) =>
      quotient(
        race([
          [throughPlan, work],
          [throughPlan, { ...work, sum: "rfft" }],
        ]),
      ),
  },
  {
    title: "`rfft(x, { out })` ÷ the plan, from n = 1,024",
    most: 1.3,
    works: both(
      ["rfft"],
      POWERS.filter((n) => n >= 1024),
    ),
    measure: (work) =>
      quotient(
        race([
          [throughFunction, work],
          [throughPlan, work],
        ]),
      ),
  },
  {
    title: "Time per n·log n, 2^20 ÷ 2^12",
    most: 2,
    works: both(FOURIER, [2 ** 20]),
    measure: (work) =>
      quotient(
        race([
          [throughPlan, work],
          [throughPlan, { ...work, n: 2 ** 12 }],
        ]),
      ) /
      ((2 ** 8 * 20) / 12),
  },
  {
    title: "A power-of-two FFT plan's memory ÷ its input",
    most: 6,
    works: both(FOURIER, [...POWERS, 2 ** 20]),
    measure(work) {
      const before = memoryUsage().plans;
      const planned = planFor(work);
      const ratio = (memoryUsage().plans - before) / planned.input.byteLength;
      planned.dispose();
      return ratio;
    },
  },
  {
    title: "Bytes allocated by `run()`",
    most: 0,
    works: both(["rfft", "dct2"], [64, 309]),
    measure(work, heapBytes) {
      const [runner, calls] = [throughPlan(work, inputFor(work)), 50_000];
      const used = () => heapBytes() + memoryUsage().heap;
      runner.repeat(calls);
      const before = used();
      runner.repeat(calls);
      // Whole bytes a call: reading the heap's size itself allocates a little.
      const bytes = Math.floor(Math.abs(used() - before) / calls);
      runner.dispose();
      return bytes;
    },
  },
];
