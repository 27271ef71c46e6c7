/** The spectrogram of what is in view, computed afresh for each zoom. */

import { computed, signal } from "@preact/signals";
import type { FrameShape } from "halfwave/teaching";
import { clamp } from "../../../common/arrays.ts";
import { Task } from "../../../common/jobs/Task.ts";
import type { Dataset } from "../../../state/dataset.ts";
import { filtered } from "./filter.ts";
import { live } from "./microphone.ts";
import { type Picture, ROWS, rowEdges } from "./picture.ts";
import { frequencyZoom, isLive, recording, timeZoom } from "./recording.ts";
import { isZoomed, valueAt, type Zoom } from "./spans.ts";
import job, { type Run } from "./spectrum.job.ts";
import { FRAME_SIZES, settings } from "./state.ts";

/** Fewer samples than this make one frame, which is the spectrum. */
export const LEAST_SAMPLES = 16;
const MOST_COLUMNS = 1200;
/** The worker takes about this many samples at a time. */
const PIECE = 2 ** 20;
const MOST_FRAME = Math.max(...FRAME_SIZES);

interface View {
  source: Dataset;
  /** The source, or its filtered copy. */
  data: Dataset;
  time: Zoom;
  frequency: Zoom;
  frame: Omit<FrameShape, "padded">;
}

/**
 * A frame of `size` samples blurs `size/count` of the picture's width, and `1/(size·breadth)` of its
 * height, where `breadth` is the height in cycles a sample. This size makes the two about alike.
 */
function balancedSize({ interval, values }: Dataset, time: Zoom, { span, log }: Zoom): number {
  const count = (time.span[1] - time.span[0]) / interval;
  // On a logarithmic axis the blur is worst low down, so it is judged a third of the way up.
  const lower = valueAt(span, log, 1 / 3);
  const breadth = interval * (log ? lower * Math.log(span[1] / span[0]) : span[1] - span[0]);
  // Bins finer than the rows would show nothing more.
  const size = Math.min(1.7 * Math.sqrt(count / breadth), ROWS / breadth);
  const whole = 2 ** Math.floor(Math.log2(values.length));
  // At least four frames fit side by side, or two in a short record.
  const least = Math.min(64, whole / 2);
  return clamp(2 ** Math.round(Math.log2(size)), least, clamp(whole / 4, least, MOST_FRAME));
}

export const frameSize = computed(() => {
  const data = recording.value;
  const size = settings.frame.value || balancedSize(data, timeZoom.value, frequencyZoom.value);
  return clamp(size, 2, data.values.length);
});

const drawn = computed(
  () => (settings.shows.value === "after" && filtered.value) || recording.value,
);

const view = computed<View | undefined>(() => {
  if (isLive.value || recording.value.values.length < LEAST_SAMPLES) return undefined;
  return {
    source: recording.value,
    data: drawn.value,
    time: timeZoom.value,
    frequency: frequencyZoom.value,
    frame: { size: frameSize.value, window: settings.window.value },
  };
});

/** The last picture of everything. It fills in around a zoomed one that is being panned. */
const overview = signal<{ input: View; output: Picture } | undefined>(undefined);

const isWhole = ({ time, frequency }: View) => !isZoomed(time) && !isZoomed(frequency);
const isAlike = (a: View, b: View) =>
  a.data === b.data && a.frequency.log === b.frequency.log && a.frame.window === b.frame.window;

async function pictureOf(input: View, run: Run<Picture>): Promise<Picture> {
  const { data, time, frequency, frame } = input;
  const { size } = frame;
  const known = overview.peek();
  if (known && isWhole(input) && isAlike(known.input, input) && known.output.size === size)
    return known.output;

  const [first, last] = time.span.map((end) => (end - data.start) / data.interval);
  const columns = clamp(Math.ceil((32 * (last - first)) / size), 1, MOST_COLUMNS);
  const width = (last - first) / columns;
  // Padding rounds off the ridges, and is affordable where a column is one frame.
  const padded = size * (width > size / 2 ? 1 : clamp(Math.floor(8192 / size), 2, 8));
  const edges = rowEdges(frequency.span, frequency.log, data.interval);
  const levels = new Float32Array(columns * ROWS).fill(Number.NaN);
  const picture = { levels, time: time.span, frequency: frequency.span, log: frequency.log, size };
  const stride = Math.ceil(PIECE / width);
  for (let column = 0; column < columns; column += stride) {
    if (column > 0) run.advance(column / columns, { ...picture });
    const [start, count] = [first + column * width, Math.min(stride, columns - column)];
    const from = Math.max(0, Math.floor(start) - size);
    const piece = data.values.subarray(from, Math.ceil(start + count * width) + size);
    const place = { start: start - from, width, count };
    const part = await run.ask("spectrogramPicture", piece, { ...frame, padded }, place, edges);
    levels.set(part, column * ROWS);
  }
  if (isWhole(input)) overview.value = { input, output: picture };
  return picture;
}

export const spectrogram = new Task("spectrogram", job, view, pictureOf);

/** Lets go of the recording that the overview was made from. */
export function forgetOverview(): void {
  overview.value = undefined;
}

/** What to draw, from back to front. The last may be for an earlier zoom, and is stretched. */
export const pictures = computed<Picture[]>(() => {
  if (live.value) return [live.value.picture];
  const [behind, latest] = [overview.value, spectrogram.result.value];
  const isCurrent = latest?.input.source === recording.value;
  if (!isCurrent || latest.output.log !== frequencyZoom.value.log) return [];
  const helps = behind && behind.output !== latest.output && isAlike(behind.input, latest.input);
  return helps ? [behind.output, latest.output] : [latest.output];
});
