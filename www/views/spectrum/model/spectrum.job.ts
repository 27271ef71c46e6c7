/** The worker's side of the view. It keeps nothing: a long recording comes a piece at a time. */
import {
  amplitudeDecibels,
  type FrameShape,
  filterBand,
  findPeaks,
  meanSpectrum,
  spectrogramPicture,
} from "halfwave/teaching";
import type { Job } from "../../../common/jobs/job.ts";
import type { Run as TaskRun } from "../../../common/jobs/Task.ts";

function spectrum(values: Float64Array, frame: FrameShape) {
  const amplitudes = meanSpectrum(values, frame);
  return { amplitudes, decibels: amplitudeDecibels(amplitudes) };
}

const OPERATIONS = { spectrum, findPeaks, spectrogramPicture, filterBand };

export type Run<Output> = TaskRun<typeof OPERATIONS, Output>;

export default { name: "spectrum", start: () => OPERATIONS } satisfies Job;
