/** Explore's settings. The samples themselves are shared, in state/samples.ts. */
import { computed, signal } from "@preact/signals";
import type { Basis } from "../../../common/bases.ts";
import { MAX_ANALYSED } from "../../../state/dataset.ts";
import { flag, integer, oneOf, undoable } from "../../../state/fields.ts";
import { isShape, presetNamed } from "../../../state/presets.ts";
import { defineState } from "../../../state/registry.ts";
import { dataset, range, samples } from "../../../state/samples.ts";

const ZOOMS = [1, 2, 4, 8, 16, 64, 256, 1024] as const;

export const settings = defineState("explore", {
  terms: integer(8, 1, MAX_ANALYSED),
  keep: oneOf(["lowest", "largest"]),
  remove: undoable(oneOf(["none", "mean", "trend"])),
  window: undoable(oneOf(["none", "hann", "hamming", "blackman"])),
  tool: oneOf(["draw", "point", "range"]),
  fourier: oneOf(["parts", "amplitude", "phase"]),
  scale: oneOf(["log", "linear"]),
  zoom: oneOf(ZOOMS),
  firstK: integer(0, 0, MAX_ANALYSED),
  showPoints: flag(false),
});

/** The example that the samples began as. It outlasts an edit, so that no stroke moves the page. */
export const origin = computed(() => presetNamed(dataset.value.name));

/** Whether the samples are more than a simple shape, and so their cycles are of interest. */
export const isMeasured = computed(() => !isShape(origin.value));

/** The number of terms in use. The setting outlives a spell with fewer samples. */
export const terms = computed(() => Math.min(settings.terms.value, samples.value.values.length));

/** A zoom is offered if it leaves this many terms in view. */
const FEWEST_IN_VIEW = 8;

export const zooms = computed(() =>
  ZOOMS.filter((zoom) => zoom === 1 || range.value.count / zoom >= FEWEST_IN_VIEW),
);
export const zoom = computed(
  () => zooms.value.findLast((offered) => offered <= settings.zoom.value) ?? 1,
);

/** Whether what is analysed differs from the samples. */
export const isPrepared = computed(
  () => settings.remove.value !== "none" || settings.window.value !== "none",
);

/** The terms under the pointer: one, or both parts of a Fourier wave. */
export const pointed = signal<{ basis: Basis; terms: number[] } | undefined>(undefined);
