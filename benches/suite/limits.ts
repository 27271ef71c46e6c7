/** The figures that compare Halfwave with itself. */
import { memoryUsage } from "halfwave";
import { fromPlainArray, planFor, throughFunction, throughPlan } from "./halfwave.ts";
import type { Host } from "./host.ts";
import { median, race } from "./race.ts";
import { POWERS, works } from "./rows.ts";
import { inputFor, type Work } from "./work.ts";

export interface Limit {
  title: string;
  /** What the `works` are, if no other row times them. */
  subject?: string;
  /** Whether a lower figure is the worse one. */
  higherIsBetter?: boolean;
  works: Work[];
  /** Gives nothing if the engine cannot tell. */
  measure(work: Work, heapBytes: Host["heapBytes"]): number | undefined;
}

const both = (sums: Work["sum"][], sizes?: number[]) => [
  ...works(sums, "f32", sizes),
  ...works(sums, "f64", sizes),
];
const quotient = ([a, b]: number[]) => a / b;
const FOURIER: Work["sum"][] = ["rfft", "irfft", "fft", "ifft"];

/** The time of `other` work ÷ that of each of the `works`, both through plans. */
function speedUp(
  title: string,
  subject: string,
  works: Work[],
  other: (work: Work) => Work,
): Limit {
  const measure = (work: Work) =>
    quotient(
      race([
        [throughPlan, other(work)],
        [throughPlan, work],
      ]),
    );
  return { title, subject, higherIsBetter: true, works, measure };
}

/** So many samples make a batch, whatever the length of its rows. */
const BATCH = 2 ** 16;
const inRows = (work: Work, n = work.n): Work => ({ ...work, n, rows: BATCH / n });
const shortRows = (sums: Work["sum"][]) => works(sums, "f32", [8, 16]).map((work) => inRows(work));

export const LIMITS: Limit[] = [
  speedUp(
    "`fft` ÷ `rfft` at the odd lengths 1,125, 2,187, 3,375 and 6,561, f32",
    "`rfft`, f32, n = 1,125, 2,187, 3,375, 6,561",
    works(["rfft"], "f32", [1125, 2187, 3375, 6561]),
    (work) => ({ ...work, sum: "fft" }),
  ),
  speedUp(
    "`rfft` of the prime 1,009 ÷ of 1,001, 1,023 and 1,025, f32",
    "`rfft`, f32, n = 1,001, 1,023, 1,025",
    works(["rfft"], "f32", [1001, 1023, 1025]),
    (work) => ({ ...work, n: 1009 }),
  ),
  speedUp(
    "`rfftn` in rows of 1,024 ÷ of 8 and 16, a sample, f32",
    "`rfftn`, f32, in rows of 8 and 16",
    shortRows(["rfft"]),
    (work) => inRows(work, 1024),
  ),
  speedUp(
    "The same for the DCT and DST, II and III",
    "DCT and DST, II and III, f32, in rows of 8 and 16",
    shortRows(["dct2", "dct3", "dst2", "dst3"]),
    (work) => inRows(work, 1024),
  ),
  speedUp(
    "The same for the DCT, II and III, in rows of 32",
    "DCT, II and III, f32, in rows of 32",
    works(["dct2", "dct3"], "f32", [32]).map((work) => inRows(work)),
    (work) => inRows(work, 1024),
  ),
  {
    title: "`rfft` of a plain array ÷ of a `Float64Array`",
    works: works(["rfft"], "f64"),
    measure: (work) =>
      quotient(
        race([
          [fromPlainArray, work],
          [throughFunction, work],
        ]),
      ),
  },
  {
    title: "DCT-II ÷ our real FFT",
    subject: "DCT-II",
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
    subject: "FFTs of 2^20",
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
    works: both(["rfft", "dct2"], [64, 309]),
    measure(work, heapBytes) {
      if (heapBytes === undefined) return undefined;
      const [runner, calls] = [throughPlan(work, inputFor(work)), 50_000];
      const used = () => heapBytes() + memoryUsage().heap;
      runner.repeat(calls);
      // Reading the heap's size itself allocates a little, and now and then claims a whole page.
      const counts = Array.from({ length: 3 }, () => {
        const before = used();
        runner.repeat(calls);
        return Math.abs(used() - before);
      });
      const bytes = Math.floor(median(counts) / calls);
      runner.dispose();
      return bytes;
    },
  },
];
