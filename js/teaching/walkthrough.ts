/** The methods for real data, stage by stage, with the conventions of `halfwave/textbook`. */
import { checkNumbers } from "../arguments/arrays.ts";
import { named, outOfRange } from "../arguments/refuse.ts";
import { checkChoice } from "../arguments/values.ts";
import { walk } from "../generated/halfwave.js";
import { load } from "../runtime/core.ts";
import { outsideCore } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";

/** In the order of `walk` in src/wasm/lessons.rs. */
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

export interface Walk {
  /** The arrays that the method makes, in order. The last is its result. */
  stages: Float64Array[];
  /** What that result should be, summed term by term. */
  direct: Float64Array;
  /** The result less the direct sum. */
  difference: Float64Array;
}

const MOST_POINTS = 64;

/**
 * Runs a method on N samples, or for cosine I on N + 1, where N is even and at most 64. `"pair"`
 * needs a second signal `b`.
 */
export function walkThrough(method: WalkMethod, a: Numbers, b?: Numbers): Walk {
  const fn = "walkThrough";
  const index = checkChoice(fn, "method", method, WALK_METHODS);
  const spare = method.startsWith("cosine1") ? 1 : 0;
  const n = checkNumbers(fn, "a", a) - spare;
  if (n < 2 || n > MOST_POINTS || n % 2 === 1) {
    const demand = `have N${spare ? " + 1" : ""} values for an even N from 2 to ${MOST_POINTS}`;
    outOfRange(fn, "a", demand, `length ${a.length}`);
  }
  const second = method === "pair" ? (b as Numbers) : a;
  if (checkNumbers(fn, "b", second) !== a.length) {
    outOfRange(fn, "b", `have the length of a, ${a.length}`, `length ${second.length}`);
  }
  load();
  const stages: Float64Array[] = [];
  named(fn, () => walk(index, outsideCore(a), outsideCore(second), stages));
  const [direct, difference] = stages.splice(-2);
  return { stages, direct, difference };
}
