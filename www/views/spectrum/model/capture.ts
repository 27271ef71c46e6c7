/** Taking samples from the microphone. */
import { audioContext, setSession } from "../../../common/sound/context.ts";

const CHUNK = 2048;

/** It gathers the audio thread's blocks of 128 samples into chunks, and posts them to the page. */
const WORKLET = `registerProcessor("tap", class extends AudioWorkletProcessor {
  chunk = new Float32Array(${CHUNK});
  filled = 0;
  process([[block]]) {
    for (const sample of block ?? []) {
      this.chunk[this.filled++] = sample;
      if (this.filled < ${CHUNK}) continue;
      this.port.postMessage(this.chunk);
      this.filled = 0;
    }
    // Once its input has come and gone, the processor may be freed.
    this.hasBegun ||= block !== undefined;
    return block !== undefined || !this.hasBegun;
  }
})`;

async function makeTap(
  context: AudioContext,
  onChunk: (chunk: Float32Array) => void,
): Promise<AudioNode> {
  try {
    await context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(WORKLET)}`);
    const tap = new AudioWorkletNode(context, "tap", {
      channelCount: 1,
      channelCountMode: "explicit",
    });
    tap.port.onmessage = ({ data }) => onChunk(data);
    return tap;
  } catch {
    // A host's content security policy may forbid the worklet. The older node needs no script, but
    // loses samples if the page is busy.
    const tap = context.createScriptProcessor(2 * CHUNK, 1, 1);
    tap.onaudioprocess = ({ inputBuffer }) => onChunk(inputBuffer.getChannelData(0));
    return tap;
  }
}

/**
 * Listens to the microphone until `stopped`. `onEnd` is called if it is unplugged, or the permission
 * withdrawn.
 */
export async function capture(
  onChunk: (chunk: Float32Array) => void,
  onEnd: () => void,
  stopped: AbortSignal,
): Promise<void> {
  if (!navigator.mediaDevices) throw new DOMException("", "InsecureError");
  // What helps a call would remove the very hum and noise that are to be measured.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  setSession("play-and-record");
  const context = audioContext();
  void context.resume();
  const stream = await navigator.mediaDevices.getUserMedia({ audio });
  const release = () => {
    for (const track of stream.getTracks()) track.stop();
  };
  // Stop may have been pressed while the browser was asking.
  if (stopped.aborted) return release();
  stopped.addEventListener("abort", release);
  for (const track of stream.getTracks()) track.onended = onEnd;
  const tap = await makeTap(context, (chunk) => stopped.aborted || onChunk(chunk));
  if (stopped.aborted) return;
  const input = context.createMediaStreamSource(stream);
  // A tap writes only silence, but does not run unless it leads somewhere.
  input.connect(tap).connect(context.destination);
  for (const node of [input, tap]) stopped.addEventListener("abort", () => node.disconnect());
}

const NOT_ALLOWED =
  "The microphone was not allowed. Allow it in the browser’s settings for this page, then press Record again.";
const REFUSALS: Record<string, string> = {
  NotAllowedError: NOT_ALLOWED,
  SecurityError: NOT_ALLOWED,
  NotFoundError: "No microphone was found. Connect one, then press Record again.",
  NotReadableError: "The microphone could not be started. Another program may be using it.",
  InsecureError: "The browser offers the microphone only to pages on https or on this computer.",
};

/** Why the microphone could not be opened, as a sentence. */
export function refusalText({ name, message }: Error): string {
  const text = REFUSALS[name] ?? `The microphone could not be opened: ${message}.`;
  const isFramed = text === NOT_ALLOWED && window !== window.top;
  return isFramed ? `${text} If this site forbids it, open the page in a tab of its own.` : text;
}
