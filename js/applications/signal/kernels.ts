/** Making and caching the kernels of src/wasm/signal.rs. */
import { type Kernel as CoreKernel, signalKernel } from "../../generated/halfwave.js";
import { cached, remember } from "../../runtime/cache.ts";
import type { Kernel } from "../../runtime/kernel.ts";
import type { EncodedWindow } from "./window.ts";

/** In the order of `Job::decode`. */
const JOBS = ["amplitudes", "hilbert", "stft", "mel", "istft", "welch", "cepstrum"] as const;

/** What defines a kernel. Each job reads the settings that it needs. */
export interface Settings {
  job: (typeof JOBS)[number];
  single: boolean;
  size: number;
  hop?: number;
  center?: boolean;
  reflect?: boolean;
  window?: EncodedWindow;
  /** The most frames in one run. */
  rows?: number;
  /** The number of samples under the window, of mel bands, or of coefficients. */
  count?: number;
  /** The index of `output` or of `detrend`. */
  choice?: number;
  fs?: number;
  fmin?: number;
  fmax?: number;
  /** `htk`, or that `scaling` is `"spectrum"`. */
  flag?: boolean;
}

function numbers(settings: Settings): number[] {
  const { size, hop, center, reflect, rows, count, choice, fs, fmin, fmax, flag } = settings;
  const all = [size, hop, center, reflect, rows, count, choice, fs, fmin, fmax, flag];
  return all.map((value) => Number(value ?? 0));
}

export function createKernel(settings: Settings): CoreKernel {
  const [head, window] = [numbers(settings), settings.window?.code ?? [0]];
  const code = new Float64Array(head.length + window.length);
  code.set(head);
  code.set(window, head.length);
  return signalKernel(JOBS.indexOf(settings.job), settings.single, code);
}

/** The cached kernel for these settings. This may grow the memory. */
export function kernelFor(fn: string, settings: Settings): Kernel {
  const key = `${settings.job} ${settings.single} ${numbers(settings)} ${settings.window?.key}`;
  return cached(key) ?? remember(fn, key, () => createKernel(settings));
}
