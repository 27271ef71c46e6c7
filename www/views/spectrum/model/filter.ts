/** The filtered copy of the recording. The recording itself is never changed. */
import { computed } from "@preact/signals";
import type { FilterBand } from "halfwave/teaching";
import { Task } from "../../../common/jobs/Task.ts";
import type { Dataset } from "../../../state/dataset.ts";
import { filterInBlocks, leastTaper } from "./blocks.ts";
import { isLive, recording } from "./recording.ts";
import job, { type Run } from "./spectrum.job.ts";
import { focus } from "./state.ts";

export const mode = computed(() => focus.value.filter);
export const band = computed(() => (mode.value ? focus.value.band : undefined));

/** The band in cycles a sample, as the core takes it. */
export const filterBand = computed<FilterBand | undefined>(() => {
  if (band.value === undefined || isLive.value) return undefined;
  const { interval, values } = recording.value;
  const [low, high] = band.value.map((edge) => Math.min(1, Math.max(0, edge * interval)));
  return { low, high, keep: mode.value === "keep", leastTaper: leastTaper(values.length) };
});

export const filtering = new Task(
  "filter",
  job,
  computed(() => filterBand.value && { data: recording.value, band: filterBand.value }),
  async ({ data, band }, run: Run<Dataset>) => ({
    ...data,
    values: await filterInBlocks(data.values, band, run),
  }),
);

/** While a new band is being filtered, this is still the result for the one before. */
export const filtered = computed(() => {
  const result = filtering.result.value;
  return result?.input.data === recording.value ? result.output : undefined;
});
