/** From the channels of a recording to one signal. */
import { fillGaps } from "../table/interpolate.ts";
import { DataProblem, type Progress, type Reading, type Samples } from "./reading.ts";
import { counted } from "./words.ts";

export interface Recording {
  rate: number;
  channels: number;
  frames: number;
  sample(frame: number, channel: number): number;
}

const FRAMES_PER_REPORT = 2 ** 18;

function channelNames(channels: number): string[] {
  if (channels === 1) return ["Sound"];
  const single =
    channels === 2
      ? ["Left channel", "Right channel"]
      : Array.from({ length: channels }, (_, channel) => `Channel ${channel + 1}`);
  return [...single, "Mean of the channels"];
}

/** The samples in all channels of 20 minutes of stereo at 48,000 Hz, or of any WAV file that opens. */
const MOST_KEPT = 115.3e6;

/** Every channel but the signal, to be filtered and exported with it. What is no number is silence. */
function otherChannels({ channels, frames, sample }: Recording, signal: number) {
  return Array.from({ length: channels }, (_, channel) => {
    if (channel === signal) return null;
    const track = new Float32Array(frames);
    for (let frame = 0; frame < frames; frame++) {
      const value = Math.fround(sample(frame, channel));
      if (Number.isFinite(value)) track[frame] = value;
    }
    return track;
  });
}

export function readRecording(sound: Recording, reading: Reading, progress?: Progress): Samples {
  const { rate, channels, frames, sample } = sound;
  if (frames < 2) {
    throw new DataProblem(`It holds ${counted(frames, "sample")}, and at least 2 are needed.`);
  }
  const names = channelNames(channels);
  const signal = Math.min(reading.choices.signal ?? 0, names.length - 1);
  reading.used.signal = signal;
  reading.options.signal = names.map((label, value) => ({ value, label }));

  const [first, count] = signal === channels ? [0, channels] : [signal, 1];
  const values = new Float64Array(frames);
  let firstGap = -1;
  for (let frame = 0; frame < frames; frame++) {
    let sum = sample(frame, first);
    for (let channel = 1; channel < count; channel++) sum += sample(frame, channel);
    values[frame] = sum / count;
    if (firstGap < 0 && !Number.isFinite(sum)) firstGap = frame;
    if (frame % FRAMES_PER_REPORT === 0) progress?.(frame / frames);
  }
  if (firstGap >= 0) {
    const fault = `Sample ${firstGap} is ${values[firstGap]}`;
    if (!values.some(Number.isFinite)) throw new DataProblem("None of its samples is a number.");
    if (reading.choices.gaps === undefined) {
      throw new DataProblem(`${fault}.`, [
        { label: "Interpolate", choices: { gaps: "interpolate" } },
      ]);
    }
    reading.notes.push(`${fault}. Interpolated ${counted(fillGaps(values), "sample")}.`);
  }
  const keepsAll = channels * frames <= MOST_KEPT;
  if (!keepsAll)
    reading.notes.push(
      "It is too long for its other channels to be kept, so an export has only this one.",
    );
  return {
    values,
    ...(channels > 1 && keepsAll && { channels: otherChannels(sound, signal) }),
    start: 0,
    interval: 1 / rate,
    axisName: "Time",
    axisUnit: "s",
    valueName: names[signal],
    isAudio: true,
  };
}
