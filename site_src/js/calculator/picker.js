// The driven machine's field: its text narrows a list of all machines, by their names in both languages and by
// everyday words. Nothing need be chosen: Python reads what is left as typed.

import { fold } from "../shell/fold.js";
import { hasTerms, hasWords, indexFor } from "../shell/search.js";
import { all, hit, language, one } from "../shell/site.js";

const KEY_STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
]);

export class Picker {
  /** @type {HTMLElement | undefined} */
  #marked;
  /** The search's entry for each option. @type {import("../shell/search.js").Entry[]} */
  #entries = [];

  /** @param {HTMLElement} box */
  constructor(box) {
    /** @type {HTMLInputElement} */
    this.input = one(box, "input");
    this.list = one(box, "ul");
    this.options = all(box, "li");
    this.input.addEventListener("input", (event) => event.isTrusted && this.#open(this.input.value));
    this.input.addEventListener("focus", () => this.#loadWords());
    this.input.addEventListener("click", () => this.#openWhole());
    this.input.addEventListener("blur", () => this.#show(false));
    this.input.addEventListener("keydown", (event) => this.#press(event));
    this.list.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
    this.list.addEventListener("click", (event) => this.#choose(hit(event, "li")));
  }

  async #loadWords() {
    if (this.#entries.length) return;
    const before = this.input.value;
    const entries = await indexFor(language()).catch(() => []);
    this.#entries = entries.filter((entry) => entry.qualified !== undefined);
    if (this.input.value !== before && this.input === document.activeElement && !this.#marked) this.#open(this.input.value);
  }

  /** @param {string} text */
  #isName(text) {
    return this.options.some((option) => one(option, "span").textContent === text);
  }

  /** A machine that is already chosen should not narrow the choice of another. */
  #openWhole() {
    if (!this.#isName(this.input.value)) return this.#open(this.input.value);
    this.input.select();
    this.#open("");
  }

  /** @param {string} text */
  #open(text) {
    const terms = text.split(/\s+/).map(fold);
    const isIn = (/** @type {string} */ words) => terms.every((term) => fold(words).includes(term));
    const withEntry = (/** @type {(entry: import("../shell/search.js").Entry) => boolean} */ test) =>
      this.options.filter((_, index) => this.#entries[index] && test(this.#entries[index]));
    // For "pump": the pumps, then other groups' pumps, then what everyday words mean, then the rest of such a group.
    const named = this.options.filter((option) => isIn(option.dataset.names ?? ""));
    const found = new Set([
      ...named.filter((option) => isIn(option.dataset.groupNames ?? "")),
      ...named,
      ...withEntry((entry) => hasWords(entry, terms)),
      ...withEntry((entry) => entry.words.includes(fold(text))),
      ...withEntry((entry) => hasTerms(entry, terms)),
      ...this.options.filter((option) => isIn(`${option.dataset.names} ${option.dataset.groupNames}`)),
    ]);
    for (const option of this.options) option.hidden = !found.has(option);
    this.list.append(...found);
    const hits = found.size;
    this.#show(hits > 1 || (hits === 1 && !this.#isName(text)));
  }

  /** @param {boolean} isOpen */
  #show(isOpen) {
    this.list.hidden = !isOpen;
    this.input.setAttribute("aria-expanded", String(isOpen));
    this.#mark(undefined);
  }

  /** @param {HTMLElement | undefined} option */
  #mark(option) {
    this.#marked?.removeAttribute("aria-selected");
    this.#marked = option;
    option?.setAttribute("aria-selected", "true");
    option?.scrollIntoView({ block: "nearest" });
    option ? this.input.setAttribute("aria-activedescendant", option.id) : this.input.removeAttribute("aria-activedescendant");
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const step = KEY_STEPS.get(event.key);
    if (step && this.list.hidden) this.#openWhole();
    const shown = this.list.hidden ? [] : all(this.list, "li:not([hidden])");
    if (step) {
      event.preventDefault();
      this.#mark(shown[(this.#marked ? shown.indexOf(this.#marked) : -1) + step] ?? this.#marked);
    }
    if (event.key === "Enter") this.#choose(this.#marked ?? null);
    if (event.key === "Enter" || event.key === "Escape") this.#show(false);
  }

  /** @param {HTMLElement | null} option */
  #choose(option) {
    if (!option) return;
    this.input.value = one(option, "span").textContent ?? "";
    this.#show(false);
    this.input.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
