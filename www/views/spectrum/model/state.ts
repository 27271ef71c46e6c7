/** The Spectrum view's slice of the state. docs/reference/links.md lists its fields. */
import { computed, effect, signal } from "@preact/signals";
import { field, isRecord, oneOf, undoable } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { dataset } from "../../../state/samples.ts";
import type { Span } from "./spans.ts";

/** The choices that make sense for one recording only. Spans are in the units of its axes. */
export interface Focus {
  /** Left out, it is the example until the user has data of their own. */
  source?: "example" | "samples";
  /** The part of the example that is analysed. The samples have a range of their own. */
  selection?: Span;
  time?: Span;
  frequency?: Span;
  band?: Span;
  filter?: "remove" | "keep";
  /** These choices for the source that is not shown. */
  other?: Focus;
}

const isSpan = (stored: unknown) =>
  stored === undefined ||
  (Array.isArray(stored) &&
    stored.length === 2 &&
    stored.every(Number.isFinite) &&
    stored[0] <= stored[1]);

const isFocus = (stored: unknown): boolean =>
  isRecord(stored) &&
  [undefined, "example", "samples"].includes(stored.source as string) &&
  [undefined, "remove", "keep"].includes(stored.filter as string) &&
  [stored.selection, stored.time, stored.frequency, stored.band].every(isSpan) &&
  (stored.other === undefined || isFocus(stored.other));

/** A zoom is no step for Undo. */
const isStep = (before: Focus, after: Focus) =>
  (["source", "selection", "band", "filter"] as const).some((key) => before[key] !== after[key]);

const NO_FOCUS: Focus = {};
export const FRAME_SIZES = [0, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768];

export const settings = defineState("spectrum", {
  scale: oneOf(["auto", "decibels", "linear", "density"]),
  axis: oneOf(["auto", "log", "linear"]),
  window: oneOf(["hann", "hamming", "blackman", "blackmanharris", "flattop", "boxcar"]),
  padding: oneOf([0, 1, 2, 4, 8]),
  averages: oneOf([1, 4, 16, 64, 256]),
  frame: oneOf(FRAME_SIZES),
  shows: oneOf(["after", "before"]),
  focus: undoable(
    field(NO_FOCUS, "a source, a filter and pairs of rising numbers", isFocus),
    isStep,
  ),
});

/** Stands in for the stored focus while the microphone is on. */
export const liveFocus = signal<Focus | undefined>(undefined);

export const focus = computed(() => liveFocus.value ?? settings.focus.value);

export function changeFocus(change: Focus): void {
  const target = liveFocus.peek() ? liveFocus : settings.focus;
  target.value = { ...focus.peek(), ...change };
}

// New samples are shown whole and unfiltered, unless they came with a focus, as in a link.
let seen = { data: dataset.peek(), focus: NO_FOCUS };
effect(() => {
  const data = dataset.value;
  if (data !== seen.data && settings.focus.value === seen.focus) settings.focus.value = NO_FOCUS;
  seen = { data, focus: settings.focus.value };
});
