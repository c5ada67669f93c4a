// The list that this browser keeps. A tab writes only over the version that it has seen, and tells the other tabs.

import { createStore, get, update } from "idb-keyval";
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

/** @typedef {{format?: number, version: string, list: List}} Kept without a number, it is of format 1 */

/** @type {List} */
export const EMPTY = { name: "", sheet: "", headings: [], corrections: {}, defaults: {}, changes: [] };

const NAME = "coupling-list";
const KEY = rootUrl.pathname; // one host may have several sites
const FORMAT = 1;
const MOST_UNDONE = 50;
const records = createStore(NAME, NAME);

/** @param {Kept} kept */
const isNewer = ({ format = 1 }) => format > FORMAT;

/** Without one, another tab's change is noticed when this one saves. Firefox has none while cookies are blocked. */
function channelToOtherTabs() {
  try {
    return new BroadcastChannel(`${NAME}${KEY}`);
  } catch {
    return undefined;
  }
}

/** Fires `status` when that changes, and `adopted` when the list has become another tab's. */
class Store extends EventTarget {
  list = EMPTY;
  /** @type {"kept" | "saving" | "refused" | "rival" | "newer"} */
  status = "kept";
  /** @type {List[]} */
  past = [];
  #version = "";
  /** Each wish to save has a number; only the newest is carried out. */
  #saves = 0;
  /** Whether the list is as another tab left it. That tab's next key must not push this one's last list out of reach. */
  #isAdopted = false;
  #queue = Promise.resolve();
  /** @type {Promise<unknown> | undefined} */
  #persistence;
  #tabs = channelToOtherTabs();

  constructor() {
    super();
    if (this.#tabs) this.#tabs.onmessage = () => this.refresh();
    addEventListener("beforeunload", (event) => {
      const isOnlyHere = ["refused", "rival", "newer"].includes(this.status) && this.list.source && !this.list.issued;
      if (isOnlyHere) event.preventDefault();
    });
  }

  /** Takes over what is stored, unless this tab has changes that are not. */
  refresh(isForced = false) {
    return this.#inTurn(async () => {
      const stored = await this.#read().catch(() => undefined);
      if (!stored || stored.version === this.#version) return;
      if (isNewer(stored)) return this.#enter("newer");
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
      try {
        const obstacle = await this.#write(list, isForced);
        this.#enter(obstacle ?? (number === this.#saves ? "kept" : "saving"));
      } catch {
        this.#enter(list === EMPTY && !this.#version ? "kept" : "refused");
      }
    });
  }

  /** @returns {Promise<Kept | undefined>} */
  async #read() {
    return get(KEY, records);
  }

  /** Looks and writes in one transaction. Gives the reason why it did not write. @param {List} list @param {boolean} isForced */
  async #write(list, isForced) {
    const version = `${Date.now()}-${Math.random()}`;
    /** @type {"rival" | "newer" | undefined} */
    let obstacle;
    /** @param {Kept | undefined} stored */
    const successor = (stored) => {
      if (stored && isNewer(stored)) obstacle = "newer";
      else if (stored && stored.version !== this.#version && !isForced) obstacle = "rival";
      return stored && obstacle ? stored : { format: FORMAT, version, list };
    };
    await update(KEY, successor, records);
    if (obstacle) return obstacle;
    // Only once, since Firefox puts the question to the reader.
    this.#persistence ??= navigator.storage?.persist?.().catch(() => {});
    this.#version = version;
    this.#tabs?.postMessage("");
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
