/** Keeps the state across a reload, separately for each tab. */
import { effect } from "@preact/signals";
import { buffersIn } from "../common/arrays.ts";
import { forgetSteps } from "../common/history.ts";
import { confirmation, reason, showWarning } from "../common/messages.ts";
import { type ArrayKey, deleteBytes, getBytes, hasBytes, newKey, putBytes } from "./arrayStore.ts";
import { fromBase64Url, toBase64Url } from "./base64.ts";
import { type Dataset, MAX_EDITABLE } from "./dataset.ts";
import { bytesOf, parse, type StoredArray, stringify, VERSION } from "./packing.ts";
import { type Snapshot, snapshot } from "./registry.ts";
import { dataset, range } from "./samples.ts";
import { adoptWork, type Replaced, replaced } from "./work.ts";

const STORAGE_KEY = `halfwave.state.${VERSION}`;
/** Arrays up to this size go in sessionStorage, which can be written even as the page closes. */
const MOST_INLINE_BYTES = 300_000;
const PAUSE_MS = 300;

/** The large arrays in the store that the saved state names. */
let stored = new Map<ArrayBufferLike, ArrayKey>();
/** What this page last read from the storage or wrote to it. */
let known: string | null = null;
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
  const json = stringify({ ...snapshot(), replaced: replaced.peek() }, place);
  const stale = [...stored].filter(([identity]) => !wanted.has(identity));
  stored = wanted;
  sessionStorage.setItem(STORAGE_KEY, json);
  known = json;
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

/** Writes again the arrays that a duplicate of this tab, or their age, has had deleted. */
async function mend(): Promise<void> {
  const { size } = stored;
  for (const [identity, key] of stored) if (!(await hasBytes(key))) stored.delete(identity);
  if (stored.size < size) await save();
}

async function fetchArray({ text, key }: Record<string, unknown>): Promise<ArrayBuffer> {
  if (typeof text === "string") return fromBase64Url(text).buffer;
  const buffer = await getBytes(key as ArrayKey).catch(() => undefined);
  if (buffer) stored.set(buffer, key as ArrayKey);
  return buffer ?? new ArrayBuffer(0);
}

/** Only samples are large enough to be stored apart. Their loss need not take the rest with it. */
function salvaged({ samples, ...rest }: Snapshot): Snapshot {
  const data = samples?.dataset as Partial<Dataset> | undefined;
  if (buffersIn(data).every(({ byteLength }) => byteLength > 0)) return { samples, ...rest };
  showWarning(`${data?.name} could not be brought back: the browser no longer holds its samples.`);
  return rest;
}

/** Brings back the tab's work, if an earlier page or a later one has stored any. */
async function restore(): Promise<void> {
  try {
    const json = sessionStorage.getItem(STORAGE_KEY);
    if (json === null || json === known) return;
    known = json;
    const state = (await parse(json, fetchArray)) as Snapshot & { replaced?: Replaced };
    adoptWork(salvaged(state.replaced?.state ?? state), "this tab’s work");
    replaced.value = undefined;
    forgetSteps();
    if (state.replaced) adoptWork(salvaged(state), state.replaced.name);
    confirmation.value = undefined;
  } catch (thrown) {
    if (known !== null)
      showWarning(`Your earlier work could not be brought back: ${reason(thrown)}.`);
  }
}

/** Restores the state, then saves it as changes pause or the page closes. `onChange` hears of each. */
export async function keepForReload(onChange: () => void): Promise<void> {
  await restore();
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
  addEventListener("focus", () => mend().catch(warn));
  // Back may revive a page from memory, with older work than the tab has.
  addEventListener("pageshow", ({ persisted }) => persisted && restore());
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    // Leaving now would lose a large file that is still being written: the browser asks first.
    if (writes > 0) event.preventDefault();
  });
}
