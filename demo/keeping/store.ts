// The browser's own database, which unlike `localStorage` has room for large graphs. Any call may reject.
import type { SampleName } from 'motif-clustering/element';
import type { Settings } from '../samples.js';

const DATABASE = 'motif-clustering';
const STORE = 'kept';
/** Of the records. One of another version is passed over. */
const VERSION = 1;

/** Small, and written on each change. */
export interface State {
  name: string;
  sample?: SampleName | undefined;
  warnings: string[];
  settings: Settings;
  /** Tells whether the stored file is this state's, since another tab may have replaced it. */
  fileId: number;
}

export interface Kept {
  state: State;
  /** A graph or a saved result, as JSON. A sample needs none. */
  file: Blob | undefined;
}

function open(): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** All or nothing. The work returns the way to read its outcome, once that is there. */
async function transact<Value>(work: (store: IDBObjectStore) => () => Value): Promise<Value> {
  const database = await open();
  try {
    const transaction = database.transaction(STORE, 'readwrite');
    const outcome = work(transaction.objectStore(STORE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return outcome();
  } finally {
    database.close();
  }
}

export const load = (): Promise<Kept | undefined> =>
  transact((store) => {
    const [state, file] = [store.get('state'), store.get('file')];
    return () => (state.result?.version === VERSION ? { state: state.result, file: file.result } : undefined);
  });

export const save = ({ state, file }: Kept): Promise<void> =>
  transact((store) => {
    const before = store.get('state');
    before.onsuccess = () => before.result?.fileId !== state.fileId && store.put(file, 'file');
    store.put({ version: VERSION, ...state }, 'state');
    return () => {};
  });

export const clear = (): Promise<void> =>
  transact((store) => {
    store.clear();
    return () => {};
  });
