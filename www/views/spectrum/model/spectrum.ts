/** The spectrum of the selection, before and after the filter. */
import { computed } from "@preact/signals";
import type { FrameShape } from "halfwave/teaching";
import type { Operations } from "../../../common/jobs/job.ts";
import { Task } from "../../../common/jobs/Task.ts";
import type { Dataset } from "../../../state/dataset.ts";
import type { Curve } from "./curve.ts";
import { filtered } from "./filter.ts";
import { live } from "./microphone.ts";
import { isLive, recording, selected, selectedIn } from "./recording.ts";
import job, { type Run } from "./spectrum.job.ts";
import { settings } from "./state.ts";

/** Automatic padding draws even a short record's spectrum as a smooth curve. */
const LEAST_PADDED = 4096;
const MOST_PADDED = 2 ** 22;
const LEAST_AVERAGED = 8;

/** The frames that are averaged, which overlap by half. With no averaging, one is the selection. */
export const spectrumFrame = computed<FrameShape>(() => {
  const { length } = selected.value.values;
  const [averages, padding] = [settings.averages.value, settings.padding.value];
  const even = Math.max(LEAST_AVERAGED, 2 * Math.floor(length / (averages + 1)));
  const size = averages === 1 ? length : Math.min(length, even);
  const automatic = Math.max(LEAST_PADDED, 2 ** Math.ceil(Math.log2(2 * size)));
  const padded = Math.min(MOST_PADDED, padding * size || automatic);
  return { size, padded, window: settings.window.value };
});

/** `source` tells a result for this recording from one for the last. */
function inputFor(data: Dataset | undefined) {
  if (data === undefined || isLive.value) return undefined;
  return { source: recording.value, data: selectedIn(data), frame: spectrumFrame.value };
}

async function spectrumOf(
  { data, frame }: { source: Dataset; data: Dataset; frame: FrameShape },
  run: Run<Curve>,
): Promise<Curve> {
  const step = 1 / (frame.padded * data.interval);
  const curve = await run.ask("spectrum", data.values, frame);
  return { ...curve, step, padded: frame.padded, bandwidth: curve.bandwidth / data.interval };
}

/** The result of a task, unless it is for the last recording. */
export function current<Output>({
  result,
}: Pick<Task<Operations, { source: Dataset }, Output>, "result">) {
  return result.value?.input.source === recording.value ? result.value.output : undefined;
}

export const spectrumBefore = new Task(
  "spectrum",
  job,
  computed(() => inputFor(recording.value)),
  spectrumOf,
);

export const spectrumAfter = new Task(
  "spectrum",
  job,
  computed(() => inputFor(filtered.value)),
  spectrumOf,
);

export const curve = computed(() => live.value?.curve ?? current(spectrumBefore));
export const curveAfter = computed(() => current(spectrumAfter));
