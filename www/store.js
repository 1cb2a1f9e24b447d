// Texts by key, in IndexedDB. What they mean is for src/saved to say.

const STORE = "records";
/** Some browsers neither open the database nor refuse. This many milliseconds count as a refusal. */
const PATIENCE = 5000;

const news = new BroadcastChannel("loadwright");
/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    // With no version, a database that a newer Loadwright has upgraded opens too.
    const request = indexedDB.open("loadwright");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = request.result.onclose = () => {
        request.result.close();
        opened = undefined;
      };
      resolve(request.result);
    };
    setTimeout(() => reject(new Error("the browser's storage does not answer")), PATIENCE);
  });
}

/**
 * Resolves once all of the work is on disk. Otherwise none of it is.
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => void} work
 */
async function transact(mode, work) {
  const database = await (opened ??= open()).catch((error) => {
    opened = undefined;
    throw error;
  });
  const transaction = database.transaction(STORE, mode, { durability: "strict" });
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    work(transaction.objectStore(STORE));
  });
}

/**
 * The records whose keys start with any of the prefixes, as a map from key to text.
 * @param {string[]} prefixes
 */
export async function read(prefixes) {
  /** @type {IDBRequest[][]} */
  let requests = [];
  const ranges = prefixes.map((prefix) => IDBKeyRange.bound(prefix, `${prefix}\uffff`));
  await transact("readonly", (store) => (requests = ranges.map((range) => [store.getAllKeys(range), store.getAll(range)])));
  return new Map(requests.flatMap(([keys, texts]) => keys.result.map((/** @type {string} */ key, /** @type {number} */ at) => [key, String(texts.result[at])])));
}

/**
 * Writes records, or deletes those with no text, unless the first is no longer what it is expected to be.
 * @param {string | undefined} expected
 * @param {[key: string, text: string | undefined][]} records
 * @returns {Promise<boolean>} whether it was
 */
export async function write(expected, records) {
  let isAsExpected = false;
  await transact("readwrite", (store) => {
    const first = store.get(records[0][0]);
    first.onsuccess = () => {
      isAsExpected = (first.result === undefined ? undefined : String(first.result)) === expected;
      if (isAsExpected) records.forEach(([key, text]) => (text === undefined ? store.delete(key) : store.put(text, key)));
    };
  });
  if (isAsExpected) news.postMessage(null);
  return isAsExpected;
}

/**
 * Calls `listener` whenever another tab has written.
 * @param {() => void} listener
 */
export const listen = (listener) => void (news.onmessage = listener);

/** Asks the browser not to clear the storage when it is short of room. Plain http cannot ask. */
export const persist = async () => (await navigator.storage?.persist?.()) ?? false;
