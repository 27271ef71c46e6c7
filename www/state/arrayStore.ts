/** Arrays too large for sessionStorage, in IndexedDB. A key begins with the time it was made. */
const STORE = "arrays";
/** A closed tab cannot clear up after itself, so arrays this old are deleted by the next one. */
const LIFETIME_MS = 7 * 24 * 3600 * 1000;

export type ArrayKey = [time: number, salt: number];

let database: Promise<IDBDatabase> | undefined;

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

export async function putBytes(key: ArrayKey, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  await transact((store) => {
    store.delete(IDBKeyRange.upperBound([Date.now() - LIFETIME_MS]));
    return store.put(new Blob([bytes]), key);
  });
}

export async function getBytes(key: ArrayKey): Promise<ArrayBuffer> {
  const found: Blob | undefined = await transact((store) => store.get(key));
  if (found === undefined) throw new Error("the browser no longer holds its data");
  return found.arrayBuffer();
}

export async function deleteBytes(key: ArrayKey): Promise<void> {
  await transact((store) => store.delete(key));
}
