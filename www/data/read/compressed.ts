/** MP3, Ogg, FLAC and the like, decoded by the browser. Web Audio exists on the main thread only. */
import { readRecording } from "./audio.ts";
import { DataProblem, type Reading, type Samples } from "./reading.ts";

const RATE = 48_000;
/** Decoding holds the whole recording in memory at once, some 70 MB a minute in stereo. */
const MAX_MINUTES = 20;

/** The length in seconds, from the file's header, or NaN where it gives none. */
function duration(file: Blob): Promise<number> {
  const audio = new Audio();
  return new Promise((resolve) => {
    audio.onloadedmetadata = audio.onerror = () => {
      URL.revokeObjectURL(audio.src);
      resolve(Number.isFinite(audio.duration) ? audio.duration : Number.NaN);
    };
    audio.preload = "metadata";
    audio.src = URL.createObjectURL(file);
  });
}

export async function readCompressedAudio(file: Blob, reading: Reading): Promise<Samples> {
  const minutes = (await duration(file)) / 60;
  if (minutes > MAX_MINUTES) {
    throw new DataProblem(
      `It plays for ${Math.ceil(minutes)} minutes, and compressed audio is decoded only up to ${MAX_MINUTES}. Cut out the part you need.`,
    );
  }
  const context = new OfflineAudioContext(1, 1, RATE);
  const sound = await context.decodeAudioData(await file.arrayBuffer()).catch(() => {
    throw new DataProblem("This browser cannot decode its audio. Convert it to PCM WAV.");
  });
  reading.notes.push(
    `The browser decoded this compressed audio and resampled it to ${RATE.toLocaleString("en")} Hz. For exact samples at their own rate, use WAV.`,
  );
  const channels = sound.numberOfChannels;
  const tracks = Array.from({ length: channels }, (_, channel) => sound.getChannelData(channel));
  const sample = (frame: number, channel: number) => tracks[channel][frame];
  return readRecording({ rate: RATE, channels, frames: sound.length, sample }, reading);
}
