/** The filtered copy of the recording. The recording itself is never changed. */
import { computed, signal } from "@preact/signals";
import type { FilterBand } from "halfwave/teaching";
import { Task } from "../../../common/jobs/Task.ts";
import { startJob } from "../../../common/jobs/worker.ts";
import type { Dataset, Track } from "../../../state/dataset.ts";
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
    channels: undefined,
    values: await filterInBlocks(data.values, band, run),
  }),
);

/** Of the channel that is shown. While a new band is being filtered, this is still the result for the one before. */
export const filtered = computed(() => {
  const result = filtering.result.value;
  return result?.input.data === recording.value ? result.output : undefined;
});

/** How far the filtering for an export has come. */
export const exportProgress = signal<number | undefined>(undefined);
let exporting: AbortController | undefined;

export function cancelExport(): void {
  exporting?.abort();
  exportProgress.value = undefined;
}

/**
 * Tracks of the recording through the band as it is now, which `filtered` may still trail. If it is
 * cancelled, it never settles.
 */
export async function throughFilter(tracks: Track[]): Promise<Track[]> {
  const [band, known] = [filterBand.value, filtering.result.value];
  if (band === undefined) return tracks;
  cancelExport();
  exporting = new AbortController();
  const [ask, results] = [startJob(job, exporting.signal), [] as Track[]];
  const advance = (fraction: number) => {
    exportProgress.value = (results.length + fraction) / tracks.length;
  };
  try {
    for (const track of tracks) {
      const isKnown = known?.input.band === band && known.input.data.values === track;
      results.push(
        isKnown ? known.output.values : await filterInBlocks(track, band, { ask, advance }),
      );
    }
    return results;
  } finally {
    cancelExport();
  }
}
