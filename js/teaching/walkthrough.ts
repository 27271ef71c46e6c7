/** The methods for real data, stage by stage, with the conventions of `halfwave/textbook`. */
import { checkNumbers } from "../arguments/arrays.ts";
import { named, outOfRange } from "../arguments/refuse.ts";
import { checkChoice, checkFlag, checkLength, checkOptions } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { outsideCore } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";

/** In the order of `METHODS` in src/wasm/walkthrough.rs. */
export const WALK_METHODS = [
  "symmetry",
  "pair",
  "half-length",
  "sine-extension",
  "sine-folding",
  "cosine1-extension",
  "cosine1-folding",
  "cosine2-extension",
  "cosine2-folding",
  "cosine2-reordering",
] as const;
export type WalkMethod = (typeof WALK_METHODS)[number];

/** In the order of `explain` in src/wasm/walkthrough.rs. */
export const EXPLAINED_METHODS = [
  ...WALK_METHODS,
  "half-length-inverse",
  "sine-twice",
  "cosine1-twice",
  "cosine2-inverse",
  "cosine2-butterflies",
] as const;
export type ExplainedMethod = (typeof EXPLAINED_METHODS)[number];

export interface Walk {
  /** The arrays that the method makes, in order. The last is its result. */
  stages: Float64Array[];
  /** What that result should be, summed term by term. */
  direct: Float64Array;
  /** The result less the direct sum. */
  difference: Float64Array;
}

/** The wave cos(πkj/N), which has `k` half waves in `n` steps. */
export interface Wave {
  n: number;
  k: number;
  /** The sine in place of the cosine. */
  sine?: boolean;
  /** j + ½ in place of j. */
  staggered?: boolean;
}

export interface WaveTerms {
  /** The wave at each sample. */
  wave: Float64Array;
  /** The values times the wave. */
  terms: Float64Array;
  sum: number;
  /** The wave at 8 points to a step, from half a step before the samples to half a step after. */
  curve: Float64Array;
}

const MOST_POINTS = 64;

/** Checks a method and its samples, and runs a binding that pushes its results on to a list. */
function run<T>(
  fn: string,
  methods: readonly string[],
  [method, a, b]: [string, Numbers, Numbers?],
  binding: (index: number, a: Float64Array, b: Float64Array, results: T[]) => void,
): T[] {
  const index = checkChoice(fn, "method", method, methods);
  const spare = method.startsWith("cosine1") ? 1 : 0;
  const n = checkNumbers(fn, "a", a) - spare;
  if (method === "cosine2-butterflies" && n !== 8)
    outOfRange(fn, "a", "have 8 values", `length ${n}`);
  if (n < 2 || n > MOST_POINTS || n % 2 === 1) {
    const demand = `have N${spare ? " + 1" : ""} values for an even N from 2 to ${MOST_POINTS}`;
    outOfRange(fn, "a", demand, `length ${a.length}`);
  }
  const second = method === "pair" ? (b as Numbers) : a;
  if (checkNumbers(fn, "b", second) !== a.length) {
    outOfRange(fn, "b", `have the length of a, ${a.length}`, `length ${second.length}`);
  }
  const results: T[] = [];
  named(fn, () => binding(index, outsideCore(a), outsideCore(second), results));
  return results;
}

/**
 * Runs a method on N samples, or for cosine I on N + 1, where N is even and at most 64. `"pair"`
 * needs a second signal `b`.
 */
export function walkThrough(method: WalkMethod, a: Numbers, b?: Numbers): Walk {
  const stages = run<Float64Array>("walkThrough", WALK_METHODS, [method, a, b], core.walk);
  const [direct, difference] = stages.splice(-2);
  return { stages, direct, difference };
}

type Named = [name: string, values: Float64Array];

/**
 * The stages of a method and the arrays between them, under the symbols of its formulas. `direct` is
 * what the result should be, and `difference` the result less that. The samples are as for `walkThrough`.
 */
export function explainMethod(
  method: ExplainedMethod,
  a: Numbers,
  b?: Numbers,
): Record<string, Float64Array> {
  return Object.fromEntries(
    run<Named>("explainMethod", EXPLAINED_METHODS, [method, a, b], core.explain),
  );
}

/** One sum of a transform, term by term: values times a wave. Their number, `n` and `k` are at most 128. */
export function waveTerms(values: Numbers, wave: Wave): WaveTerms {
  const fn = "waveTerms";
  checkNumbers(fn, "values", values);
  const { n, k, sine, staggered } = checkOptions(fn, wave, ["n", "k", "sine", "staggered"]);
  const arrays: Named[] = [];
  const [steps, halves] = [checkLength(fn, "n", n), k === 0 ? 0 : checkLength(fn, "k", k)];
  const kind = [checkFlag(fn, "sine", sine), checkFlag(fn, "staggered", staggered)] as const;
  named(fn, () => core.waveTerms(outsideCore(values), steps, halves, ...kind, arrays));
  const { wave: sampled, terms, sum, curve } = Object.fromEntries(arrays);
  return { wave: sampled, terms, sum: sum[0], curve };
}
