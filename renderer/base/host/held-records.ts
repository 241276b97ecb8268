// What a page keeps in the browser while the host cannot keep it. Any page that is ever served at this
// address can reach this storage, so all that is in it is sealed.

/** One window's record. */
export interface SealedRecord {
  window: string;
  /** New at each sealing, so it also tells one version of the record from the next. */
  nonce: Uint8Array<ArrayBuffer>;
  sealed: ArrayBuffer;
}

/** The records at one address, which may be this page's or an earlier launch's. */
export interface HeldRecords {
  list(): Promise<SealedRecord[]>;
  /** Removes those that have been handed on, and says whether nothing more can come from this address. */
  remove(taken: SealedRecord[]): Promise<boolean>;
}

const STORE = "held";
const TAKEN_CHANNEL = "held-records-taken";
const OPEN_PAGE_LOCK = "studio-page";
const VISITED = "studio-was-here";

let database: Promise<IDBDatabase> | undefined;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("tortuga-studio");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "window" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<Result>(work: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  database ??= openDatabase();
  const transaction = (await database).transaction(STORE, "readwrite", { durability: "strict" });
  const request = work(transaction.objectStore(STORE));

  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export async function putRecord(record: SealedRecord): Promise<void> {
  await transact((store) => store.put(record));
}

export function deleteRecord(window: string): Promise<void> {
  return transact((store) => store.delete(window));
}

/** A record that its window has written again meanwhile stays. */
async function removeTaken({ window, nonce }: SealedRecord): Promise<void> {
  await transact((store) => {
    const request = store.get(window);
    request.onsuccess = () => String(request.result?.nonce) === String(nonce) && store.delete(window);
    return request;
  });

  const channel = new BroadcastChannel(TAKEN_CHANNEL);
  channel.postMessage(window);
  channel.close();
}

export const recordsHere: HeldRecords = {
  list: () => transact((store) => store.getAll()),

  async remove(taken) {
    for (const record of taken) await removeTaken(record);

    // If the studio never ran here in this browser, it did in another, which may hold something.
    if (!localStorage.getItem(VISITED) || (await transact((store) => store.count())) > 0) return false;
    const { held = [] } = await navigator.locks.query();
    return !held.some(({ name }) => name === OPEN_PAGE_LOCK);
  },
};

/** Has later launches look at this address for as long as this page lives, and tells of one that takes its record. */
export function holdAddress(window: string, onTaken: () => void): void {
  localStorage.setItem(VISITED, "yes");
  void navigator.locks.request(OPEN_PAGE_LOCK, { mode: "shared" }, () => new Promise(() => {}));
  new BroadcastChannel(TAKEN_CHANNEL).onmessage = ({ data }) => data === window && onTaken();
}
