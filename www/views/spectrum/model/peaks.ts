/** The peaks of the spectrum as it is plotted, before the filter and within the zoom. */
import { computed } from "@preact/signals";
import type { CurvePeak } from "halfwave/teaching";
import { Task } from "../../../common/jobs/Task.ts";
import { frequencyZoom, isLive, recording, resolution, selected } from "./recording.ts";
import type { Span } from "./spans.ts";
import job, { type Run } from "./spectrum.job.ts";
import { current, spectrumFrame } from "./spectrum.ts";

const MOST_PEAKS = 8;
/** In a sound, what lies 120 dB below full scale is a codec's residue. */
const LEAST_SOUND = 1e-6;

/** So is what lies both below half a step of 16 bits and 80 dB below the strongest peak. */
const isResidue = ({ amplitude }: CurvePeak, strongest: CurvePeak) =>
  amplitude < Math.min(2 ** -16, 1e-4 * strongest.amplitude);

export const peakSearch = new Task(
  "peaks",
  job,
  computed(() => {
    if (isLive.value) return undefined;
    const [data, [low, high]] = [selected.value, frequencyZoom.value.span];
    const floor = data.isAudio ? LEAST_SOUND : 0;
    const search = { fs: 1 / data.interval, low, high, floor, most: MOST_PEAKS };
    return { source: recording.value, data, frame: spectrumFrame.value, search };
  }),
  async ({ data, frame, search }, run: Run<CurvePeak[]>) => {
    const found = await run.ask("curvePeaks", data.values, frame, search);
    return found.filter((peak) => !(data.isAudio && isResidue(peak, found[0])));
  },
);

export const peaks = computed(() => current(peakSearch));

/** A band that holds a peak: 10% to each side, or its hump or main lobe if that is wider. */
export function bandAround({ frequency, width }: CurvePeak): Span {
  const reach = Math.max(0.1 * frequency, width, 2 * resolution.value);
  const ends = [Math.max(0, frequency - reach), frequency + reach];
  return ends.map((end) =>
    Math.min(Number(end.toPrecision(3)), 0.5 / selected.value.interval),
  ) as Span;
}
