/** Spectra and spectrograms of recordings, with the conventions of `scipy.signal` and librosa. */
export type { FrameOptions, Frames, FramingOptions } from "./framing.ts";
export * from "./istft.ts";
export * from "./mel.ts";
export * from "./pointwise.ts";
export { type Spectrogram, type SpectrogramOptions, type StftOptions, stft } from "./stft.ts";
export * from "./stream.ts";
export * from "./welch.ts";
export * from "./whole.ts";
export { getWindow, type WindowName, type WindowOptions, type WindowSpec } from "./window.ts";
