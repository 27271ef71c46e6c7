/** The samples that every view shares: the open dataset, the file that it came from, and the range in use. */
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { counted, formatCount } from "../common/format.ts";
import { step, watch } from "../common/history.ts";
import {
  altered,
  checkValues,
  completeDataset,
  type Dataset,
  type DatasetInput,
  excerpt,
  MAX_ANALYSED,
  MIN_SAMPLES,
  readDataset,
} from "./dataset.ts";
import { integer, undoable } from "./fields.ts";
import { DEFAULT_COUNT, makePreset } from "./presets.ts";
import { defineState } from "./registry.ts";

export type { Dataset, DatasetInput };

const state = defineState("samples", {
  dataset: undoable({ initial: makePreset("ramp", DEFAULT_COUNT), read: readDataset }),
  from: undoable(integer(0, 0, 2 ** 31)),
  count: undoable(integer(MAX_ANALYSED, MIN_SAMPLES, MAX_ANALYSED)),
});

/** The file that the samples came from, and how it was read. Undo keeps it, and links do not. */
export const origin = signal<{ file: Blob } | undefined>(undefined);
watch(origin);

/** The whole of what was opened. */
export const dataset: ReadonlySignal<Dataset> = state.dataset;

const count = computed(() => Math.min(state.count.value, dataset.value.values.length));
const from = computed(() => Math.min(state.from.value, dataset.value.values.length - count.value));

/** The stretch of the dataset that is analysed. */
export const range = computed(() => ({ from: from.value, count: count.value }));

/** That stretch as a dataset of its own: what views should show and transform. */
export const samples = computed<Dataset>(() => {
  const whole = dataset.value;
  return count.value === whole.values.length ? whole : excerpt(whole, range.value);
});

/** Says which samples are analysed, if not all. */
export const rangeNote = computed(() => {
  const total = dataset.value.values.length;
  if (count.value === total) return undefined;
  const last = formatCount(from.value + count.value - 1);
  return `Analysing samples ${formatCount(from.value)} to ${last}, not the whole ${counted(total, "sample")}.`;
});

/**
 * Replaces the samples as a step called `action`, and selects all of them or the first 2^20.
 * If they cannot be analysed, throws an Error that says why and changes nothing.
 */
export function openDataset(
  input: DatasetInput,
  source?: { file: Blob },
  action = `opening ${input.name}`,
): void {
  const opened = completeDataset(input);
  step(action, () => {
    state.dataset.value = opened;
    state.from.value = 0;
    state.count.value = MAX_ANALYSED;
    origin.value = source;
  });
}

/** Changes what is known about the samples, such as their rate. Throws as `openDataset` does. */
export function relabelDataset(changes: Partial<Omit<Dataset, "values">>): void {
  state.dataset.value = completeDataset({ ...dataset.peek(), preset: undefined, ...changes });
}

/** Gives the range in use new values. */
export function editSamples(edited: Float64Array): void {
  checkValues(edited);
  const whole = altered(dataset.peek(), "edited");
  // A stroke brings a new array on every move, which need not be copied if it is all there is.
  const values = edited.length === whole.values.length ? edited : whole.values.slice();
  if (values !== edited) values.set(edited, from.peek());
  // To move the mean of the channels is to move each of them.
  const moved = (track: Float32Array | null) =>
    track?.map((value, j) => value + values[j] - whole.values[j]) ?? null;
  const isMean = whole.channels?.includes(null) === false;
  state.dataset.value = {
    ...whole,
    values,
    ...(isMean && { channels: whole.channels?.map(moved) }),
  };
}

/** Selects `length` samples from `first`, as far as the dataset and the limit of 2^20 allow. */
export function selectRange(first: number, length: number): void {
  const total = dataset.peek().values.length;
  const start = Math.max(0, Math.min(first, total - MIN_SAMPLES));
  batch(() => {
    state.from.value = start;
    state.count.value = Math.max(MIN_SAMPLES, Math.min(length, total - start, MAX_ANALYSED));
  });
}
