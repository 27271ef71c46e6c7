/**
 * Compiles the wasm that is embedded in the JavaScript. For runtimes that forbid this, the build
 * replaces this file, and every chunk by an import of the whole core (scripts/build/package.ts).
 */
import { dictionary, rankings, unpacker } from "../generated/packing.js";
import { Encoder } from "./text.ts";

/** The texts of a packed module, each in an array. scripts/build/embed.ts has the encoding. */
export type Chunk = string[][];

let unpack: (() => number) | undefined;

export function checkEngine(): void {
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(new Uint8Array(unpacker))) {
    throw new Error(
      "halfwave needs WebAssembly SIMD, which this engine lacks: use Chrome 115, Firefox 90, Safari 16.4, Node 20 or later.",
    );
  }
}

/**
 * Unpacks at the far end of the core's stack, which is idle between calls. A second memory would
 * reserve gigabytes of address space, and growing this one would empty the program's views.
 */
export function compile(chunk: Chunk, memory: WebAssembly.Memory): WebAssembly.Module {
  unpack ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unpacker)), {
    core: { memory },
  }).exports.unpack as () => number;
  const [texts, encoder] = [[dictionary, ...chunk.flat()], new Encoder()];
  const cursors = new Uint32Array(memory.buffer, 0, texts.length + 1);
  const bytes = new Uint8Array(memory.buffer);
  bytes.set(rankings, cursors.byteLength);
  cursors[0] = cursors.byteLength + rankings.length;
  for (const [i, text] of texts.entries()) {
    encoder.encodeInto(text, bytes.subarray(cursors[i]));
    cursors[i + 1] = cursors[i] + text.length;
  }
  return new WebAssembly.Module(bytes.subarray(cursors[texts.length], unpack()));
}
