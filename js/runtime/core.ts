/**
 * The wasm core. It is several modules, the chunks, that share one memory and one table of
 * functions. Each binding links those that it needs on its first call (scripts/build/split.ts).
 */
import base from "../generated/chunks/chunk0.js";
import { pages } from "../generated/packing.js";
import { __wbg_get_imports, wasm } from "../generated/shared.js";
import { type Chunk, checkEngine, compile } from "./embedded.ts";

/** The memory, JavaScript's functions, and the exports of the linked chunks. */
type Core = WebAssembly.ModuleImports & { memory: WebAssembly.Memory; __wbindgen_start(): void };

const core = wasm as Core;
const linked = new Set<Chunk>();
let memory: WebAssembly.Memory | undefined;

function instantiate(chunk: Chunk): void {
  Object.assign(core, new WebAssembly.Instance(compile(chunk, core.memory), { core }).exports);
  linked.add(chunk);
}

/** Starts the core if need be, and gives its memory. */
export function load(): WebAssembly.Memory {
  if (memory === undefined) {
    checkEngine();
    core.memory ??= new WebAssembly.Memory({ initial: pages });
    Object.assign(core, ...Object.values(__wbg_get_imports()));
    instantiate(base);
    core.__wbindgen_start();
    memory = core.memory;
  }
  return memory;
}

/** Links those of the chunks that are not linked yet, in their order. It never grows the memory. */
export function link(chunks: Chunk[]): Core {
  load();
  for (const chunk of chunks) if (!linked.has(chunk)) instantiate(chunk);
  return core;
}
