// The drive-list page: what the user does becomes a change of the stored list, which is then sized again.

import { typedPart } from "../calculator/form.js";
import { copy } from "../calculator/sheet.js";
import { valueIn } from "../shell/link.js";
import { all, download, hit, language, one } from "../shell/site.js";
import { FIRST_VIEW, Sizer } from "./sizer.js";
import { EMPTY, store } from "./store.js";

/** @typedef {import("./store.js").List} List */
/** @typedef {import("./drive-list.js").DriveList} Root */
/** @typedef {typeof import("../python/engine.js").engine} Engine */

const WORKBOOK_PATIENCE = 600_000;
const FROM_THE_FINDER = "#add&";

/** Of the row in whose editor a control stands. @param {Element} control */
const keyOfEditor = (control) => control.closest("[data-editor]")?.getAttribute("data-editor");

export class ListPage {
  /** Each file has a number, so that one that is slow to read does not replace a later one. */
  #taken = 0;
  /** The list that was last pasted here. Typing on in it replaces nothing. @type {Uint8Array | undefined} */
  #typed;

  /** @param {Root} root @param {Engine} engine */
  static async open(root, engine) {
    await store.refresh();
    return root.isConnected ? new ListPage(root, engine) : undefined;
  }

  /** @param {Root} root @param {Engine} engine */
  constructor(root, engine) {
    this.root = root;
    this.sizer = new Sizer(root, engine);
    this.usualPatience = engine.patience;
    engine.patience = WORKBOOK_PATIENCE;
    /** @type {HTMLInputElement} */
    this.picker = one(root, '[type="file"]');
    /** @type {HTMLTextAreaElement} */
    this.pasted = one(root, "#pasted");
    this.defaults = /** @type {HTMLInputElement[]} */ (all(root, "[data-field] [name]"));
    this.#listen();
    // What was entered before this script had come counts too.
    const [text, early] = [this.pasted.value, this.defaults.filter((control) => control.value !== control.dataset.initial)];
    if (early.length) store.set({ ...store.list, defaults: this.#defaultsWith(early) }, false);
    this.#restore("");
    if (text) this.#paste(text);
    this.#takeFile(this.picker.files?.[0]);
    this.#addFromTheFinder();
  }

  #listen() {
    const { root } = this;
    root.listen(this.picker, "change", () => this.#takeFile(this.picker.files?.[0]));
    root.listen(this.pasted, "input", () => this.#paste(this.pasted.value));
    root.listen(window, "dragover", (event) => event.preventDefault());
    root.listen(window, "drop", (event) => {
      const file = /** @type {DragEvent} */ (event).dataTransfer?.files[0];
      if (file) event.preventDefault();
      this.#takeFile(file);
    });
    root.listen(window, "hashchange", () => this.#addFromTheFinder());
    root.listen(window, "pageshow", () => store.refresh());
    root.listen(root, "input", (event) => this.#input(/** @type {HTMLInputElement} */ (event.target)));
    root.listen(root, "change", (event) => this.#change(/** @type {HTMLInputElement} */ (event.target)));
    root.listen(root, "submit", (event) => event.preventDefault());
    root.listen(root, "click", (event) => this.#click(hit(event, "button")));
    root.listen(one(root, "[data-enquiries]"), "toggle", () => this.sizer.showEnquiries());
    root.listen(store, "status", () => this.#showKeeping());
    root.listen(store, "adopted", () => this.#restore("adopted", true));
  }

  whenReady() {
    this.sizer.whenReady();
    this.root.dispatchEvent(new Event("calculated", { bubbles: true }));
  }

  leave() {
    this.sizer.cancel();
    this.sizer.engine.patience = this.usualPatience;
  }

  /** Puts the whole list on the page. @param {string} news @param {boolean} keepsView */
  #restore(news, keepsView = false) {
    const { source, isPasted, changes, defaults, revision } = store.list;
    this.pasted.value = source && isPasted && !changes.length ? new TextDecoder().decode(source) : "";
    for (const control of this.defaults) control.value = valueIn(defaults[control.name] ?? "") || (control.dataset.initial ?? "");
    Object.assign(one(this.root, "[data-revision]"), { value: revision ?? "" });
    this.sizer.view = keepsView ? { ...this.sizer.view, editing: "" } : FIRST_VIEW;
    this.#tell(news);
    this.sizer.size(keepsView && this.root.dataset.step === "done");
  }

  /** @param {string} news */
  #tell(news) {
    for (const each of all(this.root, "[data-news]")) each.hidden = each.dataset.news !== news;
    one(this.root, "[data-file-name]").textContent = store.list.name;
    this.#showKeeping();
  }

  #showKeeping() {
    const hasList = Boolean(store.list.source || store.list.sample);
    this.root.dataset.store = store.status;
    const shown = ["kept", "saving"].includes(store.status) ? hasList && "kept" : store.status;
    for (const each of all(this.root, "[data-keeping]")) each.hidden = each.dataset.keeping !== shown;
    one(this.root, '[data-do="clear"]').hidden = !hasList;
    one(this.root, '[data-do="undo"]').hidden = !store.past.length;
  }

  /** @param {File | undefined} file */
  async #takeFile(file) {
    if (!file) return;
    const number = ++this.#taken;
    // One byte past the limit is enough for Python to refuse it.
    const reading = file.slice(0, Number(this.root.dataset.maxBytes) + 1).arrayBuffer();
    this.picker.value = ""; // so that the same file can be chosen again once it is corrected
    this.sizer.wait();
    try {
      const source = new Uint8Array(await reading);
      if (number === this.#taken) this.#replace({ source, name: file.name }, "");
    } catch (/** @type {any} */ error) {
      if (number === this.#taken) this.sizer.cancel(`${this.root.dataset.failed} (${error.message})`);
    }
  }

  /** @param {string} text */
  #paste(text) {
    const isTypingOn = this.#typed !== undefined && this.#typed === store.list.source && !store.list.changes.length;
    // A list that is mended as text is still the same list.
    const { isStandardised, factor, isPasted, changes } = store.list;
    this.#typed = new TextEncoder().encode(text);
    const kept = isPasted && !changes.length ? { isStandardised, factor } : {};
    this.#replace({ source: text ? this.#typed : undefined, isPasted: true, ...kept }, text, isTypingOn);
  }

  /** Corrections and defaults stay for the next list. @param {Partial<List>} next @param {string} text */
  #replace(next, text, isSameList = false) {
    const { source, sheet, headings, corrections, defaults, revision } = store.list;
    const isLoss = Boolean(source) && !isSameList;
    this.#taken++;
    store.set({ ...EMPTY, sheet, headings, corrections, defaults, revision, ...next }, isLoss);
    if (this.pasted.value !== text) this.pasted.value = text;
    this.sizer.view = FIRST_VIEW;
    if (!isSameList) this.#tell(isLoss ? "replaced" : "");
    this.sizer.size();
  }

  /** From now on, rows are compared with the last download. @param {Partial<List>} next */
  #update(next, canBeUndone = false, news = "") {
    const { issued, baseline } = store.list;
    store.set({ ...store.list, baseline: issued ?? baseline, issued: undefined, ...next }, canBeUndone);
    this.#tell(news);
    this.sizer.size(this.root.dataset.step === "done" || this.root.classList.contains("cs-mending"));
  }

  /** @param {object} change */
  #log(change, news = "") {
    this.pasted.value = ""; // the table is the list now, and that text is out of date
    const begun = store.list.source || store.list.sample ? {} : { sample: "blank" };
    this.#update({ ...begun, changes: [...store.list.changes, change] }, true, news);
  }

  /** @param {string} link */
  #add(link) {
    this.sizer.view = { ...FIRST_VIEW, editing: "newest" };
    this.#log({ do: "add", link }, link && "added");
  }

  #addFromTheFinder() {
    if (!location.hash.startsWith(FROM_THE_FINDER)) return;
    const link = location.hash.slice(FROM_THE_FINDER.length);
    history.replaceState(history.state, "", location.href.split("#")[0]); // or a reload would add it again
    this.#add(link);
  }

  /** @param {HTMLInputElement[]} controls */
  #defaultsWith(controls) {
    const parts = { ...store.list.defaults, ...Object.fromEntries(controls.map((each) => [each.name, typedPart(each)])) };
    return Object.fromEntries(Object.entries(parts).filter(([, part]) => part));
  }

  /** @param {HTMLInputElement} control */
  #input(control) {
    if (this.defaults.includes(control)) this.#update({ defaults: this.#defaultsWith([control]) });
    if ("revision" in control.dataset) store.set({ ...store.list, revision: control.value }, false);
  }

  /** @param {HTMLInputElement} control */
  #change(control) {
    const { value, dataset } = control;
    const key = keyOfEditor(control);
    if (control.closest("[data-columns]")) this.#correct(control);
    if ("standardise" in dataset) this.#update({ isStandardised: control.checked });
    if ("factor" in dataset && control.reportValidity()) this.#update({ factor: value });
    if ("pick" in dataset) this.#log({ do: "pick", key, series: value });
    if ("further" in dataset) this.sizer.show({ more: value }).then(() => all(this.root, "[data-cell]").at(-1)?.focus());
    if (dataset.cell) {
      const column = /^\d+$/.test(dataset.cell) ? Number(dataset.cell) : dataset.cell;
      this.#log({ do: "mend", key, column, text: value, language: language() });
    }
  }

  /** @param {HTMLInputElement} control */
  #correct({ value, dataset: { column, unitOf } }) {
    const { source, name, corrections, changes } = store.list;
    if (column === undefined) this.#replace({ source, name, sheet: value }, "", !changes.length);
    else this.#update({ corrections: { ...corrections, [column]: unitOf ? `${unitOf} [${value}]` : value } });
  }

  /** @param {HTMLElement | null} button */
  #click(button) {
    if (!button) return;
    const { filter, page, edit, remove, kind, do: action } = button.dataset;
    if (filter !== undefined) this.sizer.show({ ...FIRST_VIEW, verdict: filter });
    if (page !== undefined) this.sizer.show({ page: Number(page), editing: "" });
    if (edit !== undefined) this.sizer.show({ editing: edit, more: "" });
    if (remove) this.#log({ do: "remove", key: keyOfEditor(button), isWhole: remove === "whole" }, "removed");
    if (kind) this.sizer.deliver(kind);
    if (action) this.#actions[action]();
    const letter = /** @type {HTMLElement | null} */ (button.closest("[data-letter]"));
    if (!letter) return;
    const text = one(letter, "textarea");
    if ("save" in button.dataset) download(letter.dataset.letter ?? "", text.textContent ?? "");
    else copy(text).then(() => button.replaceChildren(button.dataset.copy ?? ""));
  }

  /** @type {Record<string, () => unknown>} */
  #actions = {
    example: () => this.#replace({ sample: "example", headings: [], corrections: {} }, ""),
    add: () => this.#add(""),
    print: () => this.sizer.deliver("html", true),
    cancel: () => this.sizer.cancel(),
    again: () => this.sizer.size(),
    mine: () => store.save(true),
    theirs: () => store.refresh(true),
    undo: () => {
      store.undo();
      this.#restore("", true);
    },
    clear: () => {
      store.set(EMPTY, true);
      this.#restore("cleared");
    },
  };
}

Object.assign(document.currentScript ?? {}, { content: { ListPage } });
