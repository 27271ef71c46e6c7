/** What the view is showing: the recording, the part that is analysed, and how far it is zoomed. */

import { computed } from "@preact/signals";
import { clamp } from "../../../common/arrays.ts";
import { type Dataset, excerpt, MIN_SAMPLES } from "../../../state/dataset.ts";
import { isShape } from "../../../state/presets.ts";
import { dataset, range, selectRange } from "../../../state/samples.ts";
import { allFrequencies, allTimes, usesDecibels, usesLog } from "./axes.ts";
import { example } from "./example.ts";
import { live } from "./microphone.ts";
import { type Span, zoomOf } from "./spans.ts";
import { changeFocus, type Focus, focus, settings } from "./state.ts";

export const showsExample = computed(() => {
  const { source } = settings.focus.value;
  return source ? source === "example" : isShape(dataset.value.preset);
});

/** Turns to the example or the samples, as they were left. */
export function showSource(source: Focus["source"]): void {
  const { other, ...left } = settings.focus.peek();
  settings.focus.value = { ...other, source, other: left };
}

/** The example or the shared samples, whether or not the microphone is on. */
export const recording = computed(() => (showsExample.value ? example() : dataset.value));

export const isLive = computed(() => live.value !== undefined);
export const shown = computed(() => live.value?.data ?? recording.value);
export const inDecibels = computed(() => usesDecibels(shown.value));
export const isDensity = computed(() => settings.scale.value === "density");
export const isLog = computed(() => usesLog(shown.value));

/** The samples that lie in a span of the axis. */
export function samplesIn({ start, interval, values }: Dataset, span: Span) {
  const [low, high] = span.map((end) => (end - start) / interval);
  // The slack keeps an end that was typed, such as 0.3, from missing its sample by a rounding.
  const from = clamp(Math.ceil(low - 1e-6), 0, values.length - MIN_SAMPLES);
  const last = clamp(Math.floor(high + 1e-6), from + MIN_SAMPLES - 1, values.length - 1);
  return { from, count: last - from + 1 };
}

// A change of one part of the focus must not recompute what depends on another.
const wantedSelection = computed(() => settings.focus.value.selection);
const wantedTime = computed(() => focus.value.time);
const wantedFrequency = computed(() => focus.value.frequency);

export const selection = computed(() =>
  showsExample.value
    ? samplesIn(example(), wantedSelection.value ?? allTimes(example()))
    : range.value,
);

/** The selected part of the recording, or of its filtered copy. */
export const selectedIn = (data: Dataset): Dataset => excerpt(data, selection.value);

export const selected = computed(() => selectedIn(recording.value));
/** The distance between the bins of the selection's spectrum, without padding. */
export const resolution = computed(() => 1 / (selection.value.count * recording.value.interval));
export const isPartial = computed(() => selection.value.count < recording.value.values.length);

export function select(span: Span): void {
  const { from, count } = samplesIn(recording.peek(), span);
  if (showsExample.peek()) changeFocus({ selection: span });
  else selectRange(from, count);
}

export const timeZoom = computed(() => {
  const data = shown.value;
  // Far from zero, as for times since 1970, the doubles themselves are coarse.
  const least = Math.max(8 * data.interval, Math.abs(data.start) * 1e-13);
  return zoomOf(wantedTime.value, allTimes(data), least);
});

export const frequencyZoom = computed(() => {
  const data = shown.value;
  const least = 4 / (data.values.length * data.interval);
  return zoomOf(wantedFrequency.value, allFrequencies(data, isLog.value), least, isLog.value);
});

/** Whether the selection lies outside the time in view, wholly or by more than a pixel or so. */
export const selectionAway = computed(() => {
  const [[early, late], [first, last]] = [timeZoom.value.span, allTimes(selected.value)];
  if (last < early || first > late) return "wholly";
  const slack = (late - early) / 200;
  return first < early - slack || last > late + slack ? "partly" : undefined;
});
