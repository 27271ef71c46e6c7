/** Filtering a recording of any length. */
import type { FilterBand } from "halfwave/teaching";
import type { Run } from "./spectrum.job.ts";

/** A longer recording is filtered in overlapping blocks of this length. */
const BLOCK = 2 ** 21;
/** The part at each end of a block that only its neighbour's result is used for. */
const MARGIN = BLOCK / 4;
/** With edges this soft, in cycles a sample, the filter forgets the end of a block within a margin. */
export const leastTaper = (length: number): number => (length > BLOCK ? 8 / MARGIN : 0);

export async function filterInBlocks(
  values: Float64Array,
  band: FilterBand,
  run: Omit<Run<never>, "previous">,
): Promise<Float64Array> {
  const { length } = values;
  if (length <= BLOCK) return run.ask("filterBand", values, band);
  const result = new Float64Array(length);
  for (let done = 0; done < length; ) {
    run.advance(done / length);
    const from = Math.max(0, Math.min(done - MARGIN, length - BLOCK));
    const end = from + BLOCK === length ? length : from + BLOCK - MARGIN;
    const block = await run.ask("filterBand", values.subarray(from, from + BLOCK), band);
    result.set(block.subarray(done - from, end - from), done);
    done = end;
  }
  return result;
}
