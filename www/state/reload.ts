/** Keeps the state across a reload, separately for each tab. */
import { effect } from "@preact/signals";
import { reason, showWarning } from "../common/messages.ts";
import { type ArrayKey, deleteBytes, getBytes, newKey, putBytes } from "./arrayStore.ts";
import { fromBase64Url, toBase64Url } from "./base64.ts";
import { MAX_EDITABLE } from "./dataset.ts";
import { bytesOf, parse, type StoredArray, stringify, VERSION } from "./packing.ts";
import { prepareRestore, snapshot } from "./registry.ts";
import { dataset, range } from "./samples.ts";

const STORAGE_KEY = `halfwave.state.${VERSION}`;
/** Arrays up to this size go in sessionStorage, which can be written even as the page closes. */
const MOST_INLINE_BYTES = 300_000;
const PAUSE_MS = 300;

/** The large arrays in the store that the saved state names. */
let stored = new Map<ArrayBufferLike, ArrayKey>();
let writes = 0;
let warned = false;

function warn(thrown: unknown): void {
  if (warned) return;
  warned = true;
  const isFull = thrown instanceof DOMException && thrown.name === "QuotaExceededError";
  showWarning(
    `This browser would not keep your work for a reload: its storage is ${isFull ? "full" : "blocked here"}. Use Share to save the work to a file.`,
  );
}

async function save(): Promise<void> {
  const wanted = new Map<ArrayBufferLike, ArrayKey>();
  const puts: Promise<void>[] = [];
  const place = (array: StoredArray) => {
    if (array.byteLength <= MOST_INLINE_BYTES) return { text: toBase64Url(bytesOf(array)) };
    // A view of part of a buffer cannot be recognised by it, and is written each time.
    const identity =
      array.byteLength === array.buffer.byteLength ? array.buffer : new ArrayBuffer(0);
    const key = stored.get(identity) ?? newKey();
    if (!stored.has(identity)) puts.push(putBytes(key, bytesOf(array)));
    wanted.set(identity, key);
    return { key };
  };
  const json = stringify(snapshot(), place);
  const stale = [...stored].filter(([identity]) => !wanted.has(identity));
  stored = wanted;
  sessionStorage.setItem(STORAGE_KEY, json);
  writes += puts.length;
  try {
    await Promise.all([...puts, ...stale.map(([, key]) => deleteBytes(key))]);
  } finally {
    writes -= puts.length;
  }
}

function hasNewFile(): boolean {
  const { values } = dataset.peek();
  return (
    values.byteLength > MOST_INLINE_BYTES &&
    !stored.has(values.buffer) &&
    range.peek().count > MAX_EDITABLE
  );
}

/** Brings back what this tab had before it was reloaded, and tells whether there was any. */
export async function restoreAfterReload(): Promise<boolean> {
  let json: string | null = null;
  try {
    json = sessionStorage.getItem(STORAGE_KEY);
    if (json === null) return false;
    const state = await parse(json, async ({ text, key }) => {
      if (typeof text === "string") return fromBase64Url(text).buffer;
      const buffer = await getBytes(key as ArrayKey);
      stored.set(buffer, key as ArrayKey);
      return buffer;
    });
    prepareRestore(state)();
    return true;
  } catch (thrown) {
    if (json !== null)
      showWarning(`Your earlier work could not be brought back: ${reason(thrown)}.`);
    return false;
  }
}

/** Saves the state whenever changes pause, and as the page closes. `onChange` hears of each. */
export function keepForReload(onChange: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    save().catch(warn);
  };
  let first = true;
  effect(() => {
    snapshot();
    if (!first) {
      clearTimeout(timer);
      // A newly opened file is written at once: that takes a while, and cannot be left until last.
      timer = setTimeout(flush, hasNewFile() ? 0 : PAUSE_MS);
      onChange();
    }
    first = false;
  });
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    // Leaving now would lose a large file that is still being written: the browser asks first.
    if (writes > 0) event.preventDefault();
  });
}
