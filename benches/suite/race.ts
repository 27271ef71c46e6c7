/** Timing contenders in turns, so that a change in the machine's speed touches all alike. */
import { type Contender, errorMeter, inputFor, type Runner, type Work } from "./work.ts";

const WARM_UP_MS = 40;
/** The engine optimises in the background, so code that has not run before needs longer. */
const FIRST_WARM_UP_MS = 400;
const BATCH_MS = 0.4;
const ROUNDS = 122;
/** Work whose single call is long gets fewer rounds, down to this many, to fit the time. */
const LEAST_ROUNDS = 10;
const ROUNDS_MS = 3000;
/** This check is against wrong work. Accuracy has its own table. */
const TOLERANCE = { f32: 1e-5, f64: 1e-11 };

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export type Repeater = Pick<Runner, "repeat">;

export function repeaterOf(work: () => unknown): Repeater {
  return {
    repeat(count) {
      for (let i = 0; i < count; i++) work();
    },
  };
}

/**
 * Spare arguments, which move a call down the stack by an even and an odd number of words in turn,
 * and over one page. V8 aligns a wasm function's stack to 8 bytes only. At an odd depth some spilled
 * vectors straddle two cache lines, or two pages, and the same code takes up to a third longer.
 */
const DEPTHS = Array.from({ length: 8 }, (_, i) => Array<number>(65 * i).fill(0));

export function time(runner: Repeater, count: number, spare: number[] = []): number {
  const [args, start] = [[count, ...spare], performance.now()];
  Reflect.apply(runner.repeat, runner, args);
  return performance.now() - start;
}

/** Runs until the engine has optimised the code, and gives the number of calls in a batch. */
function warmUp(runner: Repeater, duration: number): number {
  let count = 1;
  for (let spent = 0; spent < duration; ) {
    const ms = time(runner, count);
    spent += ms;
    count = Math.ceil(count * Math.min(2, BATCH_MS / ms));
  }
  return count;
}

let lastCode = "";

/** The nanoseconds a call of each entrant, after checking its result. */
export function race(entrants: [Contender, Work][]): number[] {
  const runners = entrants.map(([contender, work], i) => {
    const x = inputFor(work);
    const runner = contender(work, x);
    const error = errorMeter(work, x, 6)(runner);
    if (!(error < TOLERANCE[work.precision])) {
      throw new Error(`entrant ${i} is off by ${error} on ${JSON.stringify(work)}`);
    }
    return runner;
  });
  const code = entrants.map(([, { sum, precision }]) => sum + precision).join();
  const times = takeTurns(runners, code);
  for (const runner of runners) runner.dispose();
  return times;
}

/**
 * The nanoseconds a call of each runner: the mean of its medians at even and at odd {@link DEPTHS}.
 * `code` names what they run, to tell if it is new.
 */
export function takeTurns(runners: Repeater[], code: string): number[] {
  const duration = code === lastCode ? WARM_UP_MS : FIRST_WARM_UP_MS;
  lastCode = code;
  const counts = runners.map((runner) => warmUp(runner, duration));
  const times = runners.map((): number[][] => [[], []]);
  const deadline = performance.now() + ROUNDS_MS;
  for (let round = 0; round < ROUNDS; round++) {
    if (round >= LEAST_ROUNDS && performance.now() > deadline) break;
    for (let turn = 0; turn < runners.length; turn++) {
      const i = ((round >> 1) + turn) % runners.length;
      // One untimed call brings the entrant's data back into the cache.
      runners[i].repeat(1);
      const ms = time(runners[i], counts[i], DEPTHS[round % DEPTHS.length]);
      times[i][round % 2].push((1e6 * ms) / counts[i]);
    }
  }
  return times.map(([even, odd]) => (median(even) + median(odd)) / 2);
}
