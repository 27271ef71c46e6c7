/** The wasm core, compiled synchronously on first use. */
import { binary } from "../generated/binary.ts";
import { initSync } from "../generated/halfwave.js";
import { Encoder } from "./text.ts";

interface Unpacker extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  unpack(): void;
}

/** The core's bytes. scripts/build/embed.ts has their encoding, and the module that undoes it. */
function unpack(): Uint8Array {
  const unpacker = new Uint8Array(binary.unpacker);
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(unpacker)) {
    throw new Error(
      "halfwave needs WebAssembly SIMD, which this engine lacks: use Chrome 96, Firefox 90, Safari 16.4, Node 20 or later.",
    );
  }
  const tool = new WebAssembly.Instance(new WebAssembly.Module(unpacker)).exports as Unpacker;
  const bytes = new Uint8Array(tool.memory.buffer, binary.start);
  new Encoder().encodeInto(binary.text, bytes);
  tool.unpack();
  return bytes.subarray(0, binary.byteLength);
}

let memory: WebAssembly.Memory | undefined;

/** Starts the core if need be, and gives its memory. Call it before any generated binding. */
export function load(): WebAssembly.Memory {
  memory ??= initSync({ module: unpack() }).memory;
  return memory;
}
