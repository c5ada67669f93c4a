// The list that this browser keeps. A tab writes only over the version that it has seen, and tells the other tabs.

import { rootUrl } from "../shell/site.js";

/**
 * @typedef {object} List
 * @property {Uint8Array} [source] the file, or the pasted text
 * @property {string} [sample] one that Python is still to write
 * @property {string} name of the file
 * @property {boolean} [isPasted]
 * @property {string} sheet
 * @property {string[]} headings under which the corrections were made
 * @property {Record<string, string>} corrections by column, `field [unit]`
 * @property {Record<string, string>} defaults by field, as parts of a link
 * @property {object[]} changes made in the table, in their order
 * @property {boolean} [isStandardised] left out, it is as the file says
 * @property {string} [factor]
 * @property {string} [revision]
 * @property {object} [issued] the couplings of the last download, until the next change makes them the baseline
 * @property {object} [baseline] what rows are compared with
 */

/** @type {List} */
export const EMPTY = { name: "", sheet: "", headings: [], corrections: {}, defaults: {}, changes: [] };

const NAME = "coupling-list";
const KEY = rootUrl.pathname; // one host may have several sites
const MOST_UNDONE = 50;

/** @returns {Promise<IDBDatabase>} */
const database = () =>
  new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(NAME);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * Gives the record that was there. `next` may return its successor, which is written in the same transaction.
 * @param {(stored: any) => object | undefined} [next]
 */
async function exchange(next) {
  const opened = await database();
  return new Promise((resolve, reject) => {
    const transaction = opened.transaction(NAME, next ? "readwrite" : "readonly");
    const records = transaction.objectStore(NAME);
    const reading = records.get(KEY);
    reading.onsuccess = () => {
      try {
        const successor = next?.(reading.result);
        if (successor) records.put(successor, KEY);
      } catch (error) {
        reject(error);
      }
    };
    transaction.oncomplete = () => resolve(reading.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => opened.close());
}

/** Fires `status` when that changes, and `adopted` when the list has become another tab's. */
class Store extends EventTarget {
  list = EMPTY;
  /** @type {"kept" | "saving" | "refused" | "rival"} */
  status = "kept";
  /** @type {List[]} */
  past = [];
  #version = "";
  /** Each wish to save has a number; only the newest is carried out. */
  #saves = 0;
  /** Whether the list is as another tab left it. That tab's next key must not push this one's last list out of reach. */
  #isAdopted = false;
  #queue = Promise.resolve();
  #tabs = new BroadcastChannel(`${NAME}${KEY}`);

  constructor() {
    super();
    this.#tabs.onmessage = () => this.refresh();
    addEventListener("beforeunload", (event) => {
      const isOnlyHere = ["refused", "rival"].includes(this.status) && this.list.source && !this.list.issued;
      if (isOnlyHere) event.preventDefault();
    });
  }

  /** Takes over what is stored, unless this tab has changes that are not. */
  refresh(isForced = false) {
    return this.#inTurn(async () => {
      const stored = await exchange().catch(() => undefined);
      if (!stored || stored.version === this.#version) return;
      if (this.status !== "kept" && !isForced) return this.#enter("rival");
      if (this.list.source && !this.#isAdopted) this.#remember();
      this.#isAdopted = this.past.length > 0;
      [this.list, this.#version] = [stored.list, stored.version];
      this.#enter("kept");
      this.dispatchEvent(new Event("adopted"));
    });
  }

  /** @param {List} list @param {boolean} canBeUndone */
  set(list, canBeUndone) {
    if (canBeUndone) this.#remember();
    [this.list, this.#isAdopted] = [list, false];
    return this.save();
  }

  /** With what every tab works out for itself. Saving that would make rivals of them. @param {Partial<List>} found */
  complete(found) {
    this.list = { ...this.list, ...found };
  }

  undo() {
    this.set(this.past.pop() ?? this.list, false);
  }

  /** @param {boolean} isForced over another tab's */
  save(isForced = false) {
    const number = ++this.#saves;
    if (this.status === "kept") this.#enter("saving");
    return this.#inTurn(async () => {
      if (number !== this.#saves) return;
      const { list } = this;
      const version = `${Date.now()}-${Math.random()}`;
      const isOurs = (/** @type {any} */ stored) => isForced || !stored || stored.version === this.#version;
      try {
        if (!isOurs(await exchange((stored) => (isOurs(stored) ? { version, list } : undefined)))) return this.#enter("rival");
        this.#version = version;
        this.#tabs.postMessage("");
        this.#enter(number === this.#saves ? "kept" : "saving");
      } catch {
        this.#enter(list === EMPTY && !this.#version ? "kept" : "refused");
      }
    });
  }

  #remember() {
    this.past = [...this.past.slice(1 - MOST_UNDONE), this.list];
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    this.#queue = this.#queue.then(work);
    return this.#queue;
  }

  /** @param {Store["status"]} status */
  #enter(status) {
    this.status = status;
    this.dispatchEvent(new Event("status"));
  }
}

export const store = new Store();
