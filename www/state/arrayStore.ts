/** Arrays too large for sessionStorage, in IndexedDB. A key begins with the time it was made. */
const STORE = "arrays";
/** A closed tab cannot clear up after itself, so arrays this old are deleted by the next one. */
const LIFETIME_MS = 7 * 24 * 3600 * 1000;
const PIECE_BYTES = 2 ** 24;

export type ArrayKey = [time: number, salt: number];

let database: Promise<IDBDatabase> | undefined;
/** A deletion waits for these writes, or it could come before the one that it undoes. */
let writing: Promise<unknown> | undefined;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("halfwave", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<T>(act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  database ??= open();
  const transaction = (await database).transaction(STORE, "readwrite");
  const request = act(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export function newKey(): ArrayKey {
  return [Date.now(), Math.random()];
}

/** A blob is a copy, which for a long recording would stop the page if it were made at once. */
async function blobOf(bytes: Uint8Array<ArrayBuffer>): Promise<Blob> {
  const parts: Blob[] = [];
  for (let from = 0; from < bytes.length; from += PIECE_BYTES) {
    if (from > 0) await new Promise((resume) => setTimeout(resume));
    parts.push(new Blob([bytes.subarray(from, from + PIECE_BYTES)]));
  }
  return new Blob(parts);
}

export async function putBytes(key: ArrayKey, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const put = blobOf(bytes).then((blob) =>
    transact((store) => {
      store.delete(IDBKeyRange.upperBound([Date.now() - LIFETIME_MS]));
      return store.put(blob, key);
    }),
  );
  writing = Promise.allSettled([writing, put]);
  await put;
}

export async function getBytes(key: ArrayKey): Promise<ArrayBuffer> {
  const found: Blob | undefined = await transact((store) => store.get(key));
  if (found === undefined) throw new Error("the browser no longer holds its data");
  return found.arrayBuffer();
}

export async function hasBytes(key: ArrayKey): Promise<boolean> {
  await writing;
  return (await transact((store) => store.count(key))) > 0;
}

export async function deleteBytes(key: ArrayKey): Promise<void> {
  await writing;
  await transact((store) => store.delete(key));
}
