/** Filtering a recording of any length. */
import type { FilterBand } from "halfwave/teaching";
import type { Track } from "../../../state/dataset.ts";
import type { Run } from "./spectrum.job.ts";

/** A longer recording is filtered in overlapping blocks of this length. */
const BLOCK = 2 ** 21;
/** The part at each end of a block that only its neighbour's result is used for. */
const MARGIN = BLOCK / 4;
/** With edges this soft, in cycles a sample, the filter forgets the end of a block within a margin. */
export const leastTaper = (length: number): number => (length > BLOCK ? 8 / MARGIN : 0);

export async function filterInBlocks(
  values: Track,
  band: FilterBand,
  run: Omit<Run<never>, "previous">,
): Promise<Float64Array> {
  const { length } = values;
  const filter = (block: Track) =>
    run.ask("filterBand", block instanceof Float64Array ? block : new Float64Array(block), band);
  if (length <= BLOCK) return filter(values);
  const result = new Float64Array(length);
  for (let done = 0; done < length; ) {
    run.advance(done / length);
    const from = Math.max(0, Math.min(done - MARGIN, length - BLOCK));
    const end = from + BLOCK === length ? length : from + BLOCK - MARGIN;
    const block = await filter(values.subarray(from, from + BLOCK));
    result.set(block.subarray(done - from, end - from), done);
    done = end;
  }
  return result;
}
