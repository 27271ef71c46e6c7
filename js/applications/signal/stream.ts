/** The short-time Fourier transform of a signal that arrives in chunks. */
import { checkElements, countValues } from "../../arguments/arrays.ts";
import { wrongType } from "../../arguments/refuse.ts";
import { checkOptions, checkPrecision } from "../../arguments/values.ts";
import { withRoom } from "../../runtime/cache.ts";
import { Kernel } from "../../runtime/kernel.ts";
import type { Floats, FloatsOf, Numbers, Precision } from "../../types.ts";
import { resultArray } from "./checks.ts";
import { type Analysis, END, FIRST, NEXT, room, runStep } from "./pieces.ts";
import { checkSpectrogram, type SpectrogramOptions, spectrogramOptions } from "./stft.ts";

/** The options of `stftStream`. */
export interface StftStreamOptions<P extends Precision = Precision> extends SpectrogramOptions {
  /** The precision of the computation and of the frames. Default: `"f64"`. */
  precision?: P | undefined;
}

/** Receives a frame and its number, from 0. The array is reused for the next frame: copy or transfer it to keep it. */
export type OnFrame<A extends Floats = Floats> = (frame: A, index: number) => void;

/** An STFT in progress. */
export interface StftStream<A extends Floats = Float64Array> {
  /** The number of bins in a frame. */
  readonly bins: number;
  /** Takes any number of samples, and calls `onFrame` for each frame that they complete. */
  push(chunk: Numbers, onFrame: OnFrame<A>): void;
  /** Ends the signal, with the frames that reach past its end. The next `push` begins a new one. */
  flush(onFrame: OnFrame<A>): void;
  /** Frees the memory now, not when the stream is collected. */
  dispose(): void;
}

class Stream {
  #kernel: Kernel | undefined;
  /** Outside wasm memory, so that `onFrame` may make calls that grow it. */
  #frame: Floats;
  readonly #newFrame: () => Floats;
  #step = FIRST;
  #index = 0;
  #busy = false;
  /** The first exception of `onFrame`, held until the chunk is used up so that no sample is lost. */
  #failure: { error: unknown } | undefined;

  constructor(fn: string, { length, create }: Analysis, single: boolean) {
    this.#newFrame = () => resultArray(fn, undefined, single, length);
    this.#frame = this.#newFrame();
    this.#kernel = withRoom(fn, () => new Kernel(() => create(single, 1)));
  }

  #enter(fn: string, onFrame: OnFrame): Kernel {
    if (this.#kernel === undefined) {
      throw new TypeError(`${fn}: the stream must be live, got a disposed stream`);
    }
    if (this.#busy) throw new TypeError(`${fn}: the stream must be idle, got a call from onFrame`);
    if (typeof onFrame !== "function") wrongType(fn, "onFrame", "a function", onFrame);
    return this.#kernel;
  }

  /** Runs the kernel on the piece in its input, and hands over each frame that is then complete. */
  #deliver(kernel: Kernel, step: number, samples: number, onFrame: OnFrame): void {
    this.#step = NEXT;
    this.#busy = true;
    for (let ready = runStep(kernel, step, samples); ready > 0; ) {
      const index = this.#index++;
      try {
        // A frame that has been transferred, as by `postMessage`, is empty.
        if (this.#frame.length === 0) this.#frame = this.#newFrame();
        this.#frame.set(kernel.output);
        onFrame(this.#frame, index);
      } catch (error) {
        this.#failure ??= { error };
      }
      ready = this.#kernel === undefined ? 0 : runStep(kernel, NEXT, 0);
    }
    this.#busy = false;
  }

  #rethrow(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure !== undefined) throw failure.error;
  }

  push(chunk: Numbers, onFrame: OnFrame): void {
    const fn = "stftStream.push";
    const kernel = this.#enter(fn, onFrame);
    if (isEmpty(chunk)) return;
    const count = countValues(fn, "chunk", chunk);
    checkElements(fn, "chunk", chunk);
    if (count <= room(kernel)) {
      kernel.input.set(chunk);
      this.#deliver(kernel, this.#step, count, onFrame);
    } else {
      this.#pushLong(kernel, chunk, onFrame);
    }
    this.#rethrow();
  }

  #pushLong(kernel: Kernel, chunk: Numbers, onFrame: OnFrame): void {
    // `onFrame` might grow the memory, which would empty a plan's view.
    const inCore = ArrayBuffer.isView(chunk) && chunk.buffer === kernel.input.buffer;
    const x = inCore ? chunk.slice() : chunk;
    for (let start = 0; start < x.length && this.#kernel !== undefined; ) {
      const { input } = kernel;
      const count = Math.min(room(kernel), x.length - start);
      // `subarray` would allocate.
      for (let j = 0; j < count; j++) input[j] = x[start++];
      this.#deliver(kernel, this.#step, count, onFrame);
    }
  }

  flush(onFrame: OnFrame): void {
    const kernel = this.#enter("stftStream.flush", onFrame);
    if (this.#step !== FIRST) this.#deliver(kernel, END, 0, onFrame);
    this.#step = FIRST;
    this.#index = 0;
    this.#rethrow();
  }

  dispose(): void {
    this.#kernel?.free();
    this.#kernel = undefined;
  }
}

/** An array with no samples, but not a view that has lost them to the memory's growth. */
function isEmpty(chunk: Numbers): boolean {
  if (chunk?.length !== 0) return false;
  if (!ArrayBuffer.isView(chunk)) return Array.isArray(chunk);
  return !(chunk.buffer as { detached?: boolean }).detached;
}

/**
 * `stft` for a signal that arrives in chunks, as in an AudioWorklet. It gives the same frames for
 * any chunking, and `push` does not allocate.
 *
 * @example
 * const stream = stftStream({ size: 1024, output: "power", precision: "f32" });
 * stream.push(chunk, (frame, index) => draw(frame, index));
 */
export function stftStream<P extends Precision = "f64">(
  options?: StftStreamOptions<P>,
): StftStream<FloatsOf<P>> {
  const fn = "stftStream";
  const given = checkOptions(fn, options, spectrogramOptions("precision"));
  const { bins, analysis } = checkSpectrogram(fn, given);
  const stream = new Stream(fn, analysis, checkPrecision(fn, given.precision));
  // Methods that use private fields would fail behind a `Proxy`, such as Vue's `ref()` makes.
  return {
    bins,
    push: (chunk, onFrame) => stream.push(chunk, onFrame as OnFrame),
    flush: (onFrame) => stream.flush(onFrame as OnFrame),
    dispose: () => stream.dispose(),
  };
}
