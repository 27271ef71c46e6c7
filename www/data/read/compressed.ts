/** MP3, Ogg, FLAC and the like, decoded by the browser. Web Audio exists on the main thread only. */
import { clamp } from "../../common/arrays.ts";
import { formatCount } from "../../common/format.ts";
import { readRecording } from "./audio.ts";
import { statedRate } from "./audioRate.ts";
import { DataProblem, type Reading, type Samples } from "./reading.ts";

const USUAL_RATE = 48_000;
/** Decoding holds the whole recording in memory at once, some 70 MB a minute in stereo at that rate. */
const MAX_MINUTES = 20;
/** In bytes a second. It bounds the length of a recording that the browser cannot measure. */
const THINNEST = 2000;
const PATIENCE_MS = 20_000;

/** The length in seconds, or nothing if the browser cannot tell. It decodes next to nothing. */
function duration(file: Blob): Promise<number | undefined> {
  const audio = Object.assign(new Audio(), { preload: "metadata" });
  const url = URL.createObjectURL(file);
  return new Promise<number | undefined>((resolve) => {
    const finish = () => resolve(Number.isFinite(audio.duration) ? audio.duration : undefined);
    audio.onerror = audio.onseeked = finish;
    audio.onloadedmetadata = () => {
      // A recorder's stream states no length. A seek past its end makes the browser find it.
      if (audio.duration === Infinity) audio.currentTime = 1e9;
      else finish();
    };
    setTimeout(finish, PATIENCE_MS);
    audio.src = url;
  }).finally(() => {
    audio.removeAttribute("src");
    audio.load();
    URL.revokeObjectURL(url);
  });
}

async function checkLength(file: Blob, rate: number): Promise<void> {
  const limit = Math.floor(MAX_MINUTES * Math.min(1, USUAL_RATE / rate));
  const seconds = await duration(file);
  if ((seconds ?? file.size / THINNEST) <= 60 * limit) return;
  const atRate = limit < MAX_MINUTES ? ` at ${formatCount(rate)} Hz` : "";
  throw new DataProblem(
    seconds === undefined
      ? "This browser cannot tell how long it plays, and it may be too long to decode. Convert it to PCM WAV."
      : `It plays for ${Math.ceil(seconds / 60)} minutes, and compressed audio${atRate} is decoded only up to ${limit}. Cut out the part you need.`,
  );
}

function contextAt(rate: number): OfflineAudioContext {
  try {
    return new OfflineAudioContext(1, 1, rate);
  } catch {
    // Every browser must take these rates.
    return new OfflineAudioContext(1, 1, clamp(rate, 8000, 96_000));
  }
}

/** Chromium divides positive 16-bit samples by 32,767 and the rest by 32,768, which distorts them. */
function evenOut(track: Float32Array): void {
  const steps = (value: number) => value * (value > 0 ? 32_767 : 32_768);
  if (!track.every((value) => Math.abs(steps(value) - Math.round(steps(value))) < 0.01)) return;
  for (let j = 0; j < track.length; j++) track[j] = Math.round(steps(track[j])) / 32_768;
}

export async function readCompressedAudio(file: Blob, reading: Reading): Promise<Samples> {
  const content = await file.arrayBuffer();
  const stated = statedRate(new Uint8Array(content));
  const context = contextAt(stated ?? USUAL_RATE);
  const rate = context.sampleRate;
  await checkLength(file, rate);
  const sound = await context.decodeAudioData(content).catch(() => {
    throw new DataProblem("This browser cannot decode its audio. Convert it to PCM WAV.");
  });
  if (rate !== stated) {
    const how = stated ? `resampled it from ${formatCount(stated)} Hz` : "may have resampled it";
    reading.notes.push(
      `The browser ${how}, which can add false tones. For exact samples, use WAV.`,
    );
  }
  const channels = sound.numberOfChannels;
  const tracks = Array.from({ length: channels }, (_, channel) => sound.getChannelData(channel));
  tracks.forEach(evenOut);
  const sample = (frame: number, channel: number) => tracks[channel][frame];
  return readRecording({ rate, channels, frames: sound.length, sample }, reading);
}
