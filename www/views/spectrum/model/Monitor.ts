/** Keeps the latest of a sound that arrives in chunks, with its spectrum and its spectrogram. */
import {
  amplitudeDecibels,
  getWindow,
  magnitude,
  noiseBandwidth,
  power,
  rowLevels,
  stftStream,
} from "halfwave/teaching";
import type { Dataset } from "../../../state/dataset.ts";
import { allFrequencies, allTimes, usesLog } from "./axes.ts";
import type { Curve } from "./curve.ts";
import { type Picture, ROWS, rowEdges } from "./picture.ts";
import { settings } from "./state.ts";

export const KEPT_SECONDS = 30;
const SHOWN_SECONDS = 10;
const COLUMNS = 500;
const FRAME_SIZE = 4096;

export interface Live {
  data: Dataset;
  curve: Curve;
  picture: Picture;
  /** Since the start. */
  seconds: number;
}

export class Monitor {
  /** It begins with silence to show, and has room to move the kept samples only now and then. */
  private readonly buffer: Float64Array;
  private end: number;
  private received = 0;
  private analysis: ReturnType<Monitor["analyse"]> | undefined;

  constructor(private readonly rate: number) {
    this.buffer = new Float64Array(2 * this.samples(KEPT_SECONDS));
    this.end = this.samples(SHOWN_SECONDS);
  }

  push(chunk: Float32Array): Live {
    if (this.end + chunk.length > this.buffer.length) {
      this.buffer.copyWithin(0, this.end - this.samples(KEPT_SECONDS), this.end);
      this.end = this.samples(KEPT_SECONDS);
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
    this.received += chunk.length;

    const data = this.latest(this.samples(SHOWN_SECONDS), -SHOWN_SECONDS);
    const key = [usesLog(data), settings.frame.value, settings.window.value].join();
    // New settings are applied to all that is shown.
    const fresh = this.analysis?.key === key ? chunk : data.values;
    if (this.analysis?.key !== key) {
      this.dispose();
      this.analysis = this.analyse(data, key);
    }
    const { stream, picture, edges, bins, bandwidth } = this.analysis;
    const { levels, size } = picture;
    const columns: Float32Array[] = [];
    stream.push(fresh, (frame) => {
      bins.set(frame);
      columns.push(rowLevels(power(frame), edges));
    });
    levels.copyWithin(0, columns.length * ROWS);
    columns.slice(-COLUMNS).forEach((column, i, all) => {
      levels.set(column, (COLUMNS - all.length + i) * ROWS);
    });
    const amplitudes = magnitude(bins);
    const decibels = amplitudeDecibels(amplitudes);
    const curve = { amplitudes, decibels, step: this.rate / size, padded: size, bandwidth };
    return { data, curve, picture: { ...picture }, seconds: this.received / this.rate };
  }

  /** The last 30 seconds, or all that there has been. */
  kept(): Dataset {
    const data = this.latest(Math.min(this.received, this.samples(KEPT_SECONDS)), 0);
    return { ...data, values: data.values.slice() };
  }

  dispose(): void {
    this.analysis?.stream.dispose();
  }

  private samples(seconds: number): number {
    return Math.round(seconds * this.rate);
  }

  private latest(count: number, start: number): Dataset {
    return {
      name: "Microphone",
      values: this.buffer.subarray(this.end - count, this.end),
      start,
      interval: 1 / this.rate,
      axisName: "Time",
      axisUnit: "s",
      valueName: "Sound",
      isAudio: true,
    };
  }

  private analyse(data: Dataset, key: string) {
    const [size, log] = [settings.frame.value || FRAME_SIZE, usesLog(data)];
    // A window that sums to 2 makes each bin an amplitude.
    const weights = getWindow(settings.window.value, size);
    const sum = weights.reduce((total, weight) => total + weight);
    const window = weights.map((weight) => (2 * weight) / sum);
    const hop = this.samples(SHOWN_SECONDS / COLUMNS);
    const frequency = allFrequencies(data, log);
    const levels = new Float32Array(COLUMNS * ROWS).fill(-Infinity);
    return {
      key,
      stream: stftStream({ size, hop, window, center: false }),
      picture: { levels, time: allTimes(data), frequency, log, size },
      edges: rowEdges(frequency, log, data.interval),
      bins: new Float64Array(size + 2),
      bandwidth: this.rate * noiseBandwidth({ size, padded: size, window: settings.window.value }),
    };
  }
}
