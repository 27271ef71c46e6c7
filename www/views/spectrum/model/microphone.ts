/** Starting and stopping the microphone. */
import { batch, signal } from "@preact/signals";
import { formatNumber } from "../../../common/format.ts";
import { clearMessages, showBriefly, showError } from "../../../common/messages.ts";
import { audioContext } from "../../../common/sound/context.ts";
import { playing } from "../../../common/sound/Listen.tsx";
import { MIN_SAMPLES } from "../../../state/dataset.ts";
import { openDataset } from "../../../state/samples.ts";
import { capture, refusalText } from "./capture.ts";
import { type Live, Monitor } from "./Monitor.ts";
import { liveFocus } from "./state.ts";

export const live = signal<Live | undefined>(undefined);
/** True from the click, and so also while the browser asks for permission. */
export const isListening = signal(false);

let stopper: AbortController | undefined;
let monitor: Monitor | undefined;

export async function startListening(): Promise<void> {
  stopper = new AbortController();
  const stopped = stopper.signal;
  isListening.value = true;
  playing.value = undefined;
  clearMessages();
  let unshown: Live | undefined;
  const show = () => {
    if (stopped.aborted) return;
    batch(() => {
      liveFocus.value ??= {};
      live.value = unshown;
    });
    unshown = undefined;
  };
  const take = (chunk: Float32Array) => {
    monitor ??= new Monitor(audioContext().sampleRate);
    // A slow machine draws less often, and does not fall behind the sound.
    if (unshown === undefined) requestAnimationFrame(show);
    unshown = monitor.push(chunk);
  };
  try {
    await capture(take, stopListening, stopped);
  } catch (thrown) {
    if (stopped.aborted) return;
    stopListening();
    showError(refusalText(thrown as Error));
  }
}

/** Releases the device, and makes what it heard the shared samples, as a step for Undo. */
export function stopListening(): void {
  stopper?.abort();
  monitor?.dispose();
  const kept = monitor?.kept();
  monitor = undefined;
  batch(() => {
    isListening.value = false;
    live.value = liveFocus.value = undefined;
  });
  if (kept === undefined || kept.values.length < MIN_SAMPLES) return;
  openDataset(kept, undefined, "the recording");
  const seconds = formatNumber(kept.values.length * kept.interval, 3);
  showBriefly(`Kept ${seconds} s from the microphone. Undo brings back your earlier samples.`);
}
