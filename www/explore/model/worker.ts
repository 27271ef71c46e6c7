/** The worker's side of a long analysis. */
import {
  type Decomposition,
  decompose,
  type Options,
  type PartialSums,
  sumTerms,
} from "./analyse.ts";

export interface Request {
  /** Left out when only the number of terms has changed. */
  input?: { values: Float64Array; options: Options };
  terms: number;
}

export type Reply = { decomposition?: Decomposition; sums: PartialSums } | { failure: string };

let decomposition: Decomposition;

export function answer({ input, terms }: Request): void {
  try {
    if (input) decomposition = decompose(input.values, input.options);
    const sums = sumTerms(decomposition, terms);
    const transfer = Object.values(sums).map(({ curve }) => curve.buffer);
    postMessage({ decomposition: input && decomposition, sums } satisfies Reply, { transfer });
  } catch (thrown) {
    postMessage({ failure: (thrown as Error).message } satisfies Reply);
  }
}
