/** The ways in which Explore changes the samples. */
import { computed, effect } from "@preact/signals";
import { seriesSum } from "halfwave/teaching";
import { resample } from "../../../common/arrays.ts";
import type { Basis } from "../../../common/bases.ts";
import { counted, formatCount } from "../../../common/format.ts";
import { reason, showError, showNotice } from "../../../common/messages.ts";
import { sampleFormula } from "../../../data/formula/index.ts";
import { altered, MAX_ANALYSED, MAX_EDITABLE, withTracks } from "../../../state/dataset.ts";
import { DEFAULT_COUNT, isShape, makePreset } from "../../../state/presets.ts";
import {
  type Dataset,
  dataset,
  editSamples,
  openDataset,
  origin,
  samples,
} from "../../../state/samples.ts";
import { rateText } from "../../../state/units.ts";
import { paceNextEdit } from "./pace.ts";
import { isPrepared, settings } from "./state.ts";

/** Why the samples cannot be edited, if they cannot. */
export const sampleLock = computed(() => {
  if (samples.value.values.length > MAX_EDITABLE) {
    return `To edit, select at most ${formatCount(MAX_EDITABLE)} samples.`;
  }
  // Every edit copies the dataset.
  return dataset.value.values.length > MAX_ANALYSED ? "To edit, crop to this range." : undefined;
});

/** What a drag on the samples does. Those that cannot be edited can only be selected from. */
export const tool = computed(() => (sampleLock.value ? "range" : settings.tool.value));

const dataName = computed(() => dataset.value.name);
let lockedName: string | undefined;

// A selection that becomes short enough to edit must not put the pencil in the user's hand.
effect(() => {
  if (!sampleLock.value && dataName.value === lockedName) settings.tool.value = "range";
  lockedName = sampleLock.value && dataName.value;
});

/** Why the coefficients cannot be edited, if they cannot. */
export const coefficientLock = computed(() => {
  if (sampleLock.value) return sampleLock.value;
  return isPrepared.value ? "To drag a stem, set Remove and Window to None." : undefined;
});

function setSamples(values: Float64Array): void {
  try {
    editSamples(values);
  } catch (thrown) {
    showError(reason(thrown));
  }
}

/** Up to this many samples, everything is redrawn with each edit whatever the machine. */
const MOST_UNPACED = 1024;

export function drawSamples(values: Float64Array): void {
  if (values.length > MOST_UNPACED) paceNextEdit();
  setSamples(values);
}

export function setCoefficients(basis: Basis, coefficients: Float64Array): void {
  setSamples(seriesSum(basis, coefficients));
}

/** The count last asked for. An example takes this, and not the length of a file. */
let chosenCount = DEFAULT_COUNT;

export function choosePreset(id: string): void {
  const { preset, values } = dataset.peek();
  if (isShape(preset)) chosenCount = Math.min(values.length, MAX_EDITABLE);
  openDataset(makePreset(id, chosenCount));
}

/** The samples at another count, and what that did to them if it is not plain to see. */
function withCount(data: Dataset, count: number): [Dataset, string?] {
  const { preset, formula, values, interval, axisUnit } = data;
  if (isShape(preset)) return [makePreset(preset, count)];
  if (formula !== undefined) {
    const remade = { ...data, values: sampleFormula(formula, count) };
    // The axis is the formula's own x, from 0 to 1, until a rate is typed.
    if (data.axisName === "x" && interval === 1 / values.length)
      return [{ ...remade, interval: 1 / count }];
    return [
      remade,
      `The sample rate stays ${rateText(data)}, so the formula is now spread over ${counted(count, "sample")} at that rate.`,
    ];
  }
  const resampled = withTracks(altered(data, "resampled"), (track) => resample(track, count));
  const how = `Resampled to ${counted(count, "sample")} by straight lines between the old ones.`;
  if (axisUnit === "" && interval === 1 && /^sample$/i.test(data.axisName)) return [resampled, how];
  resampled.interval *= (values.length - 1) / (count - 1);
  return [
    resampled,
    `${how} The sample rate was ${rateText(data)}, and is now ${rateText(resampled)}.`,
  ];
}

/**
 * Makes an example or a formula again with `count` samples. Other data is resampled between the
 * same two ends.
 */
export function setCount(count: number): void {
  if (count === dataset.peek().values.length) return;
  try {
    const [data, note] = withCount(dataset.peek(), count);
    openDataset(data, origin.peek(), "the change of Count");
    chosenCount = count;
    if (note) showNotice(note);
  } catch (thrown) {
    showError(`Count was not changed. ${reason(thrown)}`);
  }
}

/** Discards what lies outside the range. */
export function crop(): void {
  const data = altered(samples.peek());
  openDataset(
    withTracks(data, (track) => track.slice() as typeof track),
    origin.peek(),
    "the crop",
  );
}
