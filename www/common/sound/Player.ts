/** Plays one sound at a time. Every start, change and stop is a fade, so that none clicks. */
import { seriesCoefficients } from "halfwave/teaching";
import { NEGLIGIBLE } from "../arrays.ts";
import { extent } from "../plot/thin.ts";

export interface Sound {
  values: Float64Array;
  /** Subtracted from the values, which are then divided by `scale` to lie within ±1. */
  offset: number;
  scale: number;
  /** Samples a second for a recording. Without it the values are one cycle of a tone. */
  rate?: number;
}

/** Values made from `original` are never turned up, so that what they lack is heard to be missing. */
export function soundOf(values: Float64Array, original: Float64Array, rate?: number): Sound {
  const [[least, greatest], [low, high]] = [extent(values), extent(original)];
  const swing = Math.max(greatest - least, high - low) / 2;
  const offset = (least + greatest) / 2;
  // The rounding error in a constant is not turned up into noise.
  const scale = swing > Math.abs(offset) * NEGLIGIBLE ? swing : Infinity;
  return { values, offset, scale, rate };
}

const TONE_HZ = 220;
/** The peak level, 14 dB below full scale. */
const LEVEL = 0.2;
const FADE_SECONDS = 0.04;
/** Time for a scheduled change to reach the audio thread. */
const LEAD_SECONDS = 0.03;
/** The ends of a recording fade over this time, to meet at zero when it repeats. */
const EDGE_SECONDS = 0.005;
/** The rates at which every browser accepts a buffer. */
const BUFFER_RATES = [8000, 96_000];

export class Player {
  private voice: { source: AudioScheduledSourceNode; gain: GainNode; steadyAt: number } | undefined;
  /** When the sound began. Its successors keep to the same clock, and so stay in phase with it. */
  private epoch = 0;

  constructor(private readonly context: BaseAudioContext) {}

  /** Fades from what is playing to `sound`. */
  play(sound: Sound): void {
    const source = sound.rate === undefined ? this.tone(sound) : this.recording(sound, sound.rate);
    let at = this.earliest();
    if (this.voice === undefined) this.epoch = at;
    if (source instanceof AudioBufferSourceNode) {
      const cycles = ((at - this.epoch) * (sound.rate as number)) / sound.values.length;
      source.start(at, (cycles % 1) * (source.buffer as AudioBuffer).duration);
    } else {
      at = this.epoch + Math.ceil((at - this.epoch) * TONE_HZ) / TONE_HZ;
      source.start(at);
    }
    this.stop(at);
    const gain = new GainNode(this.context, { gain: 0 });
    gain.gain.setValueAtTime(0, at).linearRampToValueAtTime(LEVEL, at + FADE_SECONDS);
    source.connect(gain).connect(this.context.destination);
    source.onended = () => gain.disconnect();
    this.voice = { source, gain, steadyAt: at + FADE_SECONDS };
  }

  stop(at = this.earliest()): void {
    if (this.voice === undefined) return;
    this.voice.gain.gain.setValueAtTime(LEVEL, at).linearRampToValueAtTime(0, at + FADE_SECONDS);
    this.voice.source.stop(at + FADE_SECONDS);
    this.voice = undefined;
  }

  private earliest(): number {
    return Math.max(this.context.currentTime + LEAD_SECONDS, this.voice?.steadyAt ?? 0);
  }

  /** Built from the Fourier coefficients, so that harmonics too high to play do not alias. */
  private tone({ values, scale }: Sound): OscillatorNode {
    const coefficients = seriesCoefficients("fourier", values);
    const harmonics = Math.min(
      values.length >> 1,
      Math.floor(this.context.sampleRate / 2 / TONE_HZ),
    );
    const part = (before: number) =>
      Float32Array.from({ length: harmonics + 1 }, (_, k) =>
        k === 0 ? 0 : (coefficients[2 * k - before] ?? 0) / scale,
      );
    const wave = new PeriodicWave(this.context, {
      real: part(1),
      imag: part(0),
      disableNormalization: true,
    });
    return new OscillatorNode(this.context, { frequency: TONE_HZ, periodicWave: wave });
  }

  private recording({ values, offset, scale }: Sound, rate: number): AudioBufferSourceNode {
    const { length } = values;
    const sampleRate = Math.min(Math.max(Math.round(rate), BUFFER_RATES[0]), BUFFER_RATES[1]);
    const buffer = new AudioBuffer({ length, sampleRate });
    const channel = buffer.getChannelData(0);
    const edge = Math.min(EDGE_SECONDS * rate, length / 4);
    for (let j = 0; j < length; j++) {
      channel[j] = ((values[j] - offset) / scale) * Math.min(1, j / edge, (length - 1 - j) / edge);
    }
    return new AudioBufferSourceNode(this.context, {
      buffer,
      loop: true,
      playbackRate: rate / sampleRate,
    });
  }
}
