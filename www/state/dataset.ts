/** Evenly spaced samples, with what is known about them. */
import { formatCount } from "../common/format.ts";
import { isRecord } from "./fields.ts";

export interface Dataset {
  /** A file's name, a formula or an example's title. */
  name: string;
  /** Never changed in place: an edit makes a new array. */
  values: Float64Array;
  /** Sample `j` lies at `start + j · interval`. */
  start: number;
  interval: number;
  /** What the axis measures, such as "Time". */
  axisName: string;
  /** Such as "s" (frequencies are then in Hz), "years" or "mm". Empty if there is none. */
  axisUnit: string;
  valueName: string;
  /** Plays at its own rate, 1 / `interval` in Hz, and not as a tone. */
  isAudio: boolean;
  /**
   * Every channel of a sound that has several, as long as `values`. The one that `values` is, unless
   * they are the mean, stands here as `null`.
   */
  channels?: (Float32Array | null)[];
  /** The example that made these values, until they are edited. */
  preset?: string;
  /** The formula that made these values, until they are edited. */
  formula?: string;
}

export type Track = Float64Array | Float32Array;

/** What `completeDataset` needs. The rest defaults to plain numbered samples. */
export type DatasetInput = Pick<Dataset, "name" | "values"> & Partial<Dataset>;

export const MIN_SAMPLES = 2;
/** The most samples that can be drawn on or edited. */
export const MAX_EDITABLE = 4096;
/** The most samples that are analysed at once. */
export const MAX_ANALYSED = 2 ** 20;
/** Far enough below the largest double that sums of samples cannot overflow. */
export const MAX_MAGNITUDE = 1e290;
const MAX_NAME = 200;

/** Throws an Error that names the first value that cannot be analysed. */
export function checkValues(values: Float64Array): void {
  if (values.length < MIN_SAMPLES) {
    throw new Error(
      `At least ${MIN_SAMPLES} samples are needed, and there ${values.length === 1 ? "is 1" : "are none"}.`,
    );
  }
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) <= MAX_MAGNITUDE) continue;
    throw new Error(
      `Sample ${formatCount(i)} is ${values[i]}; samples must be numbers within ±${MAX_MAGNITUDE}.`,
    );
  }
}

/** Fills in the defaults. Throws an Error that says why, if the data cannot be analysed. */
export function completeDataset(input: DatasetInput): Dataset {
  const { values, start = 0, interval = 1, channels, preset, formula } = input;
  checkValues(values);
  const end = start + interval * values.length;
  if (
    !(interval >= 1 / MAX_MAGNITUDE && Math.max(Math.abs(start), Math.abs(end)) <= MAX_MAGNITUDE)
  ) {
    throw new Error(
      `The axis must start at a number and rise in steps; it starts at ${start} with steps of ${interval}.`,
    );
  }
  const short = (name: string) => name.slice(0, MAX_NAME);
  return {
    name: short(input.name),
    values,
    start,
    interval,
    axisName: short(input.axisName || "Sample"),
    axisUnit: short(input.axisUnit ?? ""),
    valueName: short(input.valueName || "Value"),
    isAudio: input.isAudio ?? false,
    ...(channels && { channels }),
    ...(preset === undefined ? {} : { preset: short(preset) }),
    ...(formula === undefined ? {} : { formula }),
  };
}

/** The samples of each channel. */
export function tracksOf({ values, channels }: Dataset): Track[] {
  return channels?.map((track) => track ?? values) ?? [values];
}

/** The data with the same change to its values and to each of its channels. */
export function withTracks(data: Dataset, change: <T extends Track>(track: T) => T): Dataset {
  const channels = data.channels?.map((track) => track && change(track));
  return { ...data, values: change(data.values), ...(channels && { channels }) };
}

/** `count` samples from the index `from`. They share the memory of the whole. */
export function excerpt(data: Dataset, { from, count }: { from: number; count: number }): Dataset {
  const part = withTracks(data, (track) => track.subarray(from, from + count) as typeof track);
  return { ...part, start: data.start + from * data.interval };
}

/** The data once its values are no longer those of its source, with a name that says `how`. */
export function altered({ preset: _, formula: __, ...data }: Dataset, how?: string): Dataset {
  const ending = `, ${how}`;
  if (how === undefined || data.name.includes(ending)) return data;
  return { ...data, name: data.name.slice(0, MAX_NAME - ending.length) + ending };
}

const TYPES = {
  name: "string",
  start: "number",
  interval: "number",
  axisName: "string",
  axisUnit: "string",
  valueName: "string",
  isAudio: "boolean",
};

/** Checks a dataset from a link or a saved file. */
export function readDataset(stored: unknown): Dataset {
  const wellFormed =
    isRecord(stored) &&
    stored.values instanceof Float64Array &&
    Object.entries(TYPES).every(([key, type]) => typeof stored[key] === type) &&
    [stored.preset, stored.formula].every((text) => text === undefined || typeof text === "string");
  if (!wellFormed) throw new Error("must be samples with their names and axis");
  const { values, channels = [null] } = stored as unknown as Dataset;
  const isChannel = (track: unknown) =>
    track === null ||
    (track instanceof Float32Array &&
      track.length === values.length &&
      track.every(Number.isFinite));
  if (!(Array.isArray(channels) && channels.length > 0 && channels.every(isChannel)))
    throw new Error("must have channels of as many numbers as its samples");
  try {
    return completeDataset(stored as unknown as Dataset);
  } catch (thrown) {
    throw new Error(`cannot be used. ${(thrown as Error).message.replace(/\.$/, "")}`);
  }
}
