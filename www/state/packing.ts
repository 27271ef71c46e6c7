/** Saved work as bytes: a line with the version, a line of JSON, then its arrays. See docs/reference/links.md. */
import { isRecord } from "./fields.ts";
import type { Snapshot } from "./registry.ts";

export const VERSION = 1;
export const EXTENSION = ".halfwave";

export type StoredArray = Float64Array | Float32Array | Uint8Array;

const ARRAYS = Object.entries({ f64: Float64Array, f32: Float32Array, u8: Uint8Array });

/** Refused for its version, and not for any damage. */
export class TooNew extends Error {
  constructor(version: string) {
    super(
      `it was made by a newer Halfwave (format ${version.slice(0, 9)}, where this page reads ${VERSION}), so open it in a newer copy of the page`,
    );
  }
}

const MOST_HEADER_BYTES = 1 << 18;

/** JSON in which each typed array is `{"$": "f64", "f32" or "u8", …place(array)}`. */
export function stringify(value: unknown, place: (array: StoredArray) => object): string {
  return JSON.stringify(value, (_, item) => {
    const [name] = ARRAYS.find(([, Kind]) => item instanceof Kind) ?? [];
    return name ? { $: name, ...place(item) } : item;
  });
}

/** Undoes `stringify`. `fetchBytes` finds the bytes that a placeholder stands for. */
export async function parse(
  json: string,
  fetchBytes: (placeholder: Record<string, unknown>) => Promise<ArrayBuffer>,
): Promise<unknown> {
  const fills: (() => Promise<void>)[] = [];
  const parsed = JSON.parse(json, function (this: Record<string, unknown>, key, item) {
    const Kind = isRecord(item) && ARRAYS.find(([name]) => name === item.$)?.[1];
    if (!Kind) return item;
    fills.push(async () => {
      this[key] = new Kind(await fetchBytes(item));
    });
    return null;
  });
  for (const fill of fills) await fill();
  return parsed;
}

export function bytesOf(array: StoredArray): Uint8Array<ArrayBuffer> {
  return new Uint8Array(array.buffer as ArrayBuffer, array.byteOffset, array.byteLength);
}

export function pack(view: string, state: Snapshot): Blob {
  const arrays: BlobPart[] = [];
  let end = 0;
  const json = stringify({ view, state }, (array) => {
    arrays.push(bytesOf(array));
    end += array.byteLength;
    return { at: end - array.byteLength, bytes: array.byteLength };
  });
  return new Blob([`halfwave ${VERSION}\n${json}\n`, ...arrays], {
    type: "application/octet-stream",
  });
}

/** Reads what `pack` wrote. The state is not yet checked. Throws an Error that says what is wrong. */
export async function unpack(packed: Blob): Promise<{ view: string; state: unknown }> {
  const head = new Uint8Array(await packed.slice(0, MOST_HEADER_BYTES).arrayBuffer());
  const [first, json] = new TextDecoder().decode(head).split("\n", 2);
  const version = /^halfwave ([1-9]\d*)$/.exec(first)?.[1];
  if (version === undefined) throw new Error("it is not work saved by Halfwave");
  if (Number(version) > VERSION) throw new TooNew(version);
  const arrays = packed.slice(head.indexOf(10, first.length + 1) + 1);
  let unread = arrays.size;
  const content = await parse(json, ({ at, bytes }) => {
    if (typeof at !== "number" || typeof bytes !== "number") throw new RangeError();
    unread -= bytes;
    if (at < 0 || bytes < 0 || at + bytes > arrays.size || unread < 0) throw new RangeError();
    return arrays.slice(at, at + bytes).arrayBuffer();
  }).catch(() => undefined);
  if (!isRecord(content) || typeof content.view !== "string")
    throw new Error("it is damaged or cut short");
  return { view: content.view, state: content.state };
}
