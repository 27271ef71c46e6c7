/** What the three scenes share. */
import type { Signal } from "@preact/signals";
import { Slider } from "../../../../../common/controls.tsx";
import { RATE } from "../../../model/leakage.ts";
import { type Knob, knob } from "../../hand.ts";
import { fixed, ticks } from "../../layers.ts";

export const TIMES = { start: 0, step: 1 / RATE };
export const TIME = "Time, in seconds";
export const FREQUENCY = "Frequency, in Hz";
export const LARGEST = { fourier: "amplitude", keep: "largest", terms: 8 } as const;
export const SWING = { min: -1.2, max: 1.2, ticks: ticks(-1, 0, 1) };

/** The whole numbers, where nothing leaks, are wide enough for a finger. */
export const toneKnob = (tone: Signal<number>) => ({ ...knob(tone, 3, 12, 0.2), pull: 0.3 });

export function ToneSlider({ tone }: { tone: Knob }) {
  return <Slider label="Tone" {...tone} text={`${fixed(tone.value)} Hz`} />;
}

export const recording = (name: string, values: Float64Array) => ({
  name,
  values,
  interval: 1 / RATE,
  axisName: "Time",
  axisUnit: "s",
});
