// The log-mel spectrogram that the Whisper speech models take as their input.
// After `npm run build`: node examples/whisper.js
import { decibels, melSpectrogram } from "halfwave";

const RATE = 16_000;
const SAMPLES = 30 * RATE;
const FRAMES = 3000;

/**
 * From mono sound at 16 kHz, cut or padded to 30 seconds, to `mels` rows of 3,000 frames.
 * The models take 80 bands, or from large-v3 on 128.
 */
export function logMel(sound, mels = 80) {
  const samples = new Float32Array(SAMPLES);
  samples.set(sound.slice(0, SAMPLES));
  const { data } = melSpectrogram(samples, { fs: RATE, size: 400, hop: 160, pad: "reflect", mels });
  // Whisper drops the last frame, and keeps the 80 dB below the loudest band.
  const levels = decibels(data.subarray(0, FRAMES * mels));
  const least = levels.reduce((a, b) => Math.max(a, b)) - 80;
  // Halfwave gives one frame after another, and the models take one band after another.
  return levels.map((_, i) => {
    const [band, frame] = [Math.floor(i / FRAMES), i % FRAMES];
    return Math.max(levels[frame * mels + band], least) / 40 + 1;
  });
}

const tone = Float32Array.from({ length: RATE }, (_, j) =>
  Math.sin((2 * Math.PI * 440 * j) / RATE),
);
const features = logMel(tone);
const halfSecond = Array.from({ length: 80 }, (_, band) => features[band * FRAMES + 50]);
console.log(`A tone of 440 Hz is loudest in band ${halfSecond.indexOf(Math.max(...halfSecond))}`);
