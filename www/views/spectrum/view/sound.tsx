/** Hearing the selection, and the line that shows how far the sound has come. */
import { computed, effect, signal } from "@preact/signals";
import type { Layer } from "../../../common/plot/types.ts";
import { Listen, playing } from "../../../common/sound/Listen.tsx";
import { soundOf } from "../../../common/sound/Player.ts";
import { playingRate } from "../../../state/units.ts";
import { filtered } from "../model/filter.ts";
import { isListening } from "../model/microphone.ts";
import { selected, selectedIn } from "../model/recording.ts";

/** About the time from a click to the first sound. */
const DELAY_MS = 110;
const TICK_MS = 33;

const selectedAfter = computed(() => filtered.value && selectedIn(filtered.value));
const elapsed = signal<number | undefined>(undefined);

export function Hear({ label, after }: { label: string; after?: boolean }) {
  const data = after ? selectedAfter.value : selected.value;
  const sound = (values: Float64Array) =>
    soundOf(values, selected.value.values, playingRate(selected.value));
  // Playing would change the audio session, which ends a recording.
  return data && !isListening.value ? (
    <Listen label={label} values={data.values} sound={sound} />
  ) : null;
}

/** Moves the playhead while there is sound, until the function that it returns is called. */
export function followPlayhead(): () => void {
  return effect(() => {
    if (playing.value === undefined) return;
    const start = performance.now() + DELAY_MS;
    const timer = setInterval(() => (elapsed.value = (performance.now() - start) / 1000), TICK_MS);
    return () => {
      clearInterval(timer);
      elapsed.value = undefined;
    };
  });
}

export function playhead(): Layer[] {
  const { start, interval, values } = selected.value;
  const rate = playingRate(selected.value);
  if (rate === undefined || elapsed.value === undefined || elapsed.value < 0) return [];
  const x = start + ((elapsed.value * rate) % values.length) * interval;
  return [{ kind: "rule", x, colour: "highlight", width: 2 }];
}
