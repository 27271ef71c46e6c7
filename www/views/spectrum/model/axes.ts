/** How a recording's axes are drawn, where the user has not chosen. */
import type { Dataset } from "../../../state/dataset.ts";
import type { Span } from "./spans.ts";
import { settings } from "./state.ts";

/** A shorter record seldom has the range of levels that decibels are for. */
const MOST_LINEAR = 1024;
const LOWEST_AUDIBLE = 20;

export function usesDecibels({ isAudio, values }: Dataset): boolean {
  const scale = settings.scale.value;
  return scale === "auto" ? isAudio || values.length > MOST_LINEAR : scale !== "linear";
}

export function usesLog({ isAudio }: Dataset): boolean {
  return settings.axis.value === "auto" ? isAudio : settings.axis.value === "log";
}

/** A logarithmic axis cannot reach zero, and begins at the slowest cycle that matters. */
export function allFrequencies({ isAudio, interval, values }: Dataset, log: boolean): Span {
  const nyquist = 0.5 / interval;
  const audible = isAudio ? Math.min(LOWEST_AUDIBLE, nyquist / 200) : 0;
  const slowest = Math.min(nyquist / 4, Math.max(audible, 1 / (values.length * interval)));
  return [log ? slowest : 0, nyquist];
}

export function allTimes({ start, interval, values }: Dataset): Span {
  return [start, start + (values.length - 1) * interval];
}
