/** Starting and stopping the microphone. */
import { batch, signal } from "@preact/signals";
import { formatNumber } from "../../../common/format.ts";
import { clearMessages, showBriefly, showError } from "../../../common/messages.ts";
import { playing } from "../../../common/sound/Listen.tsx";
import { MIN_SAMPLES } from "../../../state/dataset.ts";
import { openDataset } from "../../../state/samples.ts";
import { type Capture, capture, refusalText } from "./capture.ts";
import { type Live, Monitor } from "./Monitor.ts";
import { liveFocus } from "./state.ts";

export const live = signal<Live | undefined>(undefined);
/** True from the click, and so also while the browser asks for permission. */
export const isListening = signal(false);

let session: { device?: Capture; monitor?: Monitor } | undefined;

export async function startListening(): Promise<void> {
  const own: typeof session = {};
  session = own;
  isListening.value = true;
  playing.value = undefined;
  clearMessages();
  let unshown: Live | undefined;
  const show = () => {
    if (session !== own) return;
    batch(() => {
      liveFocus.value ??= {};
      live.value = unshown;
    });
    unshown = undefined;
  };
  const take = (chunk: Float32Array) => {
    if (session !== own || own.device === undefined) return;
    own.monitor ??= new Monitor(own.device.rate);
    // A slow machine draws less often, and does not fall behind the sound.
    if (unshown === undefined) requestAnimationFrame(show);
    unshown = own.monitor.push(chunk);
  };
  try {
    own.device = await capture(take, stopListening);
    // Stop may have been pressed while the browser was asking.
    if (session !== own) own.device.close();
  } catch (thrown) {
    if (session !== own) return;
    stopListening();
    showError(refusalText(thrown as Error));
  }
}

/** Releases the device, and makes what it heard the shared samples, as a step for Undo. */
export function stopListening(): void {
  const { device, monitor } = session ?? {};
  session = undefined;
  device?.close();
  monitor?.dispose();
  const kept = monitor?.kept();
  batch(() => {
    isListening.value = false;
    live.value = liveFocus.value = undefined;
  });
  if (kept === undefined || kept.values.length < MIN_SAMPLES) return;
  openDataset(kept, undefined, "the recording");
  const seconds = formatNumber(kept.values.length * kept.interval, 3);
  showBriefly(`Kept ${seconds} s from the microphone. Undo brings back your earlier samples.`);
}
