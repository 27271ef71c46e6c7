/** The optimised module in Binaryen's text format, and modules made of parts of it. */
import binaryen from "binaryen";
import { functionBodies } from "./sections.ts";

interface Func {
  text: string;
  /** The size of its code. An import has none. */
  bytes: number;
  /** Its parameters and results. */
  signature: string;
  calls: Set<string>;
  /** For a function of JavaScript's, the name that it is imported by. */
  imported?: string;
}

export interface Listing {
  functions: Map<string, Func>;
  /** The function behind each export. */
  exports: Map<string, string>;
  /** The function in each slot of the table. */
  slots: Map<number, string>;
  /** The memory's first size. */
  pages: number;
  /** The size of the stack, which begins the memory. */
  stackBytes: number;
  /** The declarations of the types, the globals and the tables. */
  types: string[];
  state: string[];
  /** The exports of those globals and tables. */
  stateExports: string[];
  features: number;
}

/** What goes into one module. */
export interface Contents {
  functions: string[];
  /** The first value of each byte of data, by its address. */
  data: Map<number, number>;
}

const nameOf = (form: string): string => /\$[^\s)]+/.exec(form)?.[0] ?? "";
const signatureOf = (form: string): string =>
  (form.split("\n")[0].match(/\((param|result) [^)]*\)/g) ?? []).join(" ");

export function list(wasm: Uint8Array): Listing {
  const module = binaryen.readBinary(wasm);
  const [text, features] = [module.emitText(), module.getFeatures()];
  module.dispose();
  // Each field of the module begins a line, after one space.
  const forms = text.slice(0, text.lastIndexOf(")\n")).split(/^ (?=[(;])/m);
  const all = (kind: string) => forms.filter((form) => form.startsWith(`(${kind} `));

  const functions = new Map<string, Func>();
  for (const form of all("import")) {
    const [signature, imported] = [signatureOf(form), form.split('"')[3]];
    functions.set(nameOf(form), { text: "", bytes: 0, signature, calls: new Set(), imported });
  }
  const bodies = functionBodies(wasm);
  for (const [i, form] of all("func").entries()) {
    const calls = new Set(Array.from(form.matchAll(/call (\$[^\s)]+)/g), ([, callee]) => callee));
    const signature = signatureOf(form);
    functions.set(nameOf(form), { text: form, bytes: bodies[i].length, signature, calls });
  }
  const constantOf = (form: string) => Number(/\(i32\.const (\d+)\)/.exec(form)?.[1]);
  const slots = all("elem").flatMap((form) => {
    const names = form.slice(form.indexOf("i32.const")).match(/\$[^\s)]+/g) ?? [];
    return names.map((name, i) => [constantOf(form) + i, name] as const);
  });
  const exportsOf = (kind: string) => all("export").filter((form) => form.includes(`(${kind} `));
  return {
    functions,
    exports: new Map(exportsOf("func").map((form) => [form.split('"')[1], nameOf(form)])),
    slots: new Map(slots),
    pages: Number.parseInt(all("memory")[0].split(" ")[2], 10),
    stackBytes: constantOf(all("global")[0]),
    types: all("type"),
    state: [...all("global"), ...all("table")].map((form) => form.trim()),
    stateExports: exportsOf("table"),
    features,
  };
}

/**
 * The segments for some data. Memory starts as zeros, so they hold only short runs of those. They
 * never span another module's bytes, which may have changed by the time that this one is loaded.
 */
function dataSegments(data: Map<number, number>): string[] {
  const MOST_ZEROS = 8;
  const segments: { start: number; bytes: number[] }[] = [];
  let zeros = Infinity;
  for (const [address, byte] of [...data].sort(([a], [b]) => a - b)) {
    if (!data.has(address - 1)) zeros = Infinity;
    if (byte === 0) {
      zeros++;
      continue;
    }
    if (zeros > MOST_ZEROS) segments.push({ start: address, bytes: [byte] });
    else segments.at(-1)?.bytes.push(...Array(zeros).fill(0), byte);
    zeros = 0;
  }
  return segments.map(({ start, bytes }) => {
    const text = Buffer.from(bytes).toString("hex").replace(/../g, "\\$&");
    return `(data (i32.const ${start}) "${text}")`;
  });
}

/**
 * Whether each module that calls a function gets a copy of it. An engine cannot inline across
 * modules, and even a rare call in a loop makes the loop keep its values on the stack.
 */
const isCopied = ({ imported, calls, bytes }: Func): boolean =>
  imported === undefined && calls.size === 0 && bytes <= 128;

/**
 * One module for each of `parts`. They import from one object, `core`, which must hold the memory,
 * JavaScript's functions, and the exports of the earlier modules. The first defines the globals and
 * the tables. Each puts its own functions into the table, and its own data into the memory.
 */
export function assemble(listing: Listing, parts: Contents[]): Uint8Array[] {
  const { functions, state } = listing;
  const get = (name: string) => functions.get(name) as Func;
  const foreignCalls = parts.map((part) => {
    const calls = new Set(part.functions.flatMap((name) => [...get(name).calls]));
    for (const name of part.functions) calls.delete(name);
    return [...calls];
  });
  const shared = new Set(foreignCalls.flat().filter((name) => !isCopied(get(name))));
  const label = (name: string) => get(name).imported ?? name.slice(1);
  const stateImports = state.map(
    (form, i) => `(import "core" "s${i}" ${form.replace(/ \(i32\.const \d+\)/, "")})`,
  );
  const stateExports = state.map(
    (form, i) => `(export "s${i}" (${form.slice(1).split(" ")[0]} ${nameOf(form)}))`,
  );

  return parts.map((part, index) => {
    const own = new Set(part.functions);
    const exports = [...listing.exports, ...[...shared].map((name) => [label(name), name])];
    const slots = [...listing.slots].filter(([, name]) => own.has(name));
    const copies = foreignCalls[index].filter((name) => !shared.has(name));
    const fields = [
      ...listing.types,
      `(import "core" "memory" (memory $0 ${listing.pages}))`,
      ...foreignCalls[index]
        .filter((name) => shared.has(name))
        .map((name) => `(import "core" "${label(name)}" (func ${name} ${get(name).signature}))`),
      ...(index === 0 ? [...state, ...stateExports, ...listing.stateExports] : stateImports),
      ...exports
        .filter(([, name]) => own.has(name))
        .map(([as, f]) => `(export "${as}" (func ${f}))`),
      ...slots.map(([slot, name]) => `(elem (table $0) (i32.const ${slot}) func ${name})`),
      ...dataSegments(part.data),
      ...[...copies, ...part.functions].map((name) => get(name).text),
    ];
    const module = binaryen.parseText(`(module ${fields.join("\n")})`);
    module.setFeatures(listing.features);
    const wasm = module.emitBinary();
    module.dispose();
    // This throws, with the reason, if the module is not valid.
    new WebAssembly.Module(new Uint8Array(wasm));
    return wasm;
  });
}
