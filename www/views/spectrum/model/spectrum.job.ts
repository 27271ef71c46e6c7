/** The worker's side of the view. It keeps nothing: a long recording comes a piece at a time. */
import {
  amplitudeDecibels,
  curvePeaks,
  type FrameShape,
  filterBand,
  meanSpectrum,
  noiseBandwidth,
  spectrogramPicture,
  windowShare,
} from "halfwave/teaching";
import type { Job } from "../../../common/jobs/job.ts";
import type { Run as TaskRun } from "../../../common/jobs/Task.ts";

function spectrum(values: Float64Array, frame: FrameShape) {
  const amplitudes = meanSpectrum(values, frame);
  const [bandwidth, seen] = [noiseBandwidth(frame), windowShare(values, frame)];
  return { amplitudes, decibels: amplitudeDecibels(amplitudes), bandwidth, seen };
}

const OPERATIONS = { spectrum, curvePeaks, spectrogramPicture, filterBand };

export type Run<Output> = TaskRun<typeof OPERATIONS, Output>;

export default { name: "spectrum", start: () => OPERATIONS } satisfies Job;
