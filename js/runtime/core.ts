/** The wasm core, compiled synchronously on first use. */
import { binary } from "../generated/binary.ts";
import { initSync } from "../generated/halfwave.js";
import { decode } from "./embedding.ts";

/** A module whose one function has a local of type v128: valid only where SIMD is. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11,
];

let memory: WebAssembly.Memory | undefined;

/** Starts the core if need be, and gives its memory. Call it before any generated binding. */
export function load(): WebAssembly.Memory {
  if (memory !== undefined) return memory;
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new Error(
      "halfwave needs WebAssembly SIMD, which this engine lacks: use Chrome 96, Firefox 90, Safari 16.4, Node 20 or later.",
    );
  }
  memory = initSync({ module: decode(binary) }).memory;
  return memory;
}
