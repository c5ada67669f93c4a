// The drive-list page: what the user does becomes a change of the stored list, which is then sized again.

import { typedPart } from "../calculator/form.js";
import { copy } from "../calculator/sheet.js";
import { valueIn } from "../shell/link.js";
import { all, download, hit, language, one } from "../shell/site.js";
import { FromTheFinder } from "./from-the-finder.js";
import { sumUpDefaults, unfoldInputs } from "./inputs.js";
import { FIRST_VIEW, Sizer } from "./sizer.js";
import { EMPTY, store } from "./store.js";

/** @typedef {import("./store.js").List} List */
/** @typedef {import("./drive-list.js").DriveList} Root */
/** @typedef {typeof import("../python/engine.js").engine} Engine */

const WORKBOOK_PATIENCE = 600_000;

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
    this.finder = new FromTheFinder(this.sizer, (link, replaces) => this.#add(link, replaces));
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
    if (text || early.length) unfoldInputs(this.root, true);
    if (text) this.#paste(text);
    this.#takeFile(this.picker.files?.[0]);
    this.finder.look();
  }

  #listen() {
    const { root } = this;
    root.listen(this.picker, "change", () => this.#takeFile(this.picker.files?.[0]));
    root.listen(this.pasted, "input", (event) => {
      this.#paste(this.pasted.value);
      // Whoever types a list still needs the box.
      if (/** @type {InputEvent} */ (event).inputType === "insertFromPaste") unfoldInputs(root, false);
    });
    root.listen(window, "dragover", (event) => event.preventDefault());
    root.listen(window, "drop", (event) => {
      const file = /** @type {DragEvent} */ (event).dataTransfer?.files[0];
      if (file) event.preventDefault();
      this.#takeFile(file);
    });
    root.listen(window, "hashchange", () => this.finder.look());
    root.listen(root, "sized", () => this.finder.look());
    root.listen(window, "pageshow", () => store.refresh());
    root.listen(root, "input", (event) => this.#input(/** @type {HTMLInputElement} */ (event.target)));
    root.listen(root, "change", (event) => this.#change(/** @type {HTMLInputElement} */ (event.target)));
    root.listen(root, "submit", (event) => event.preventDefault());
    root.listen(root, "click", (event) => this.#click(hit(event, "button, [data-letter] a")));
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
    if (!keepsView) unfoldInputs(this.root, !source);
    this.#tell(news);
    this.sizer.size(keepsView && this.root.dataset.step === "done");
  }

  /** @param {string} news */
  #tell(news) {
    for (const each of all(this.root, "[data-news]")) each.hidden = each.dataset.news !== news;
    one(this.root, "[data-file-name]").textContent = store.list.name;
    sumUpDefaults(this.root);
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
    unfoldInputs(this.root, false);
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

  /** @param {string} link @param {string} [replaces] a row's key */
  #add(link, replaces) {
    if (link) unfoldInputs(this.root, false);
    this.sizer.view = { ...FIRST_VIEW, editing: "newest" };
    this.sizer.showTab("drives");
    const news = replaces ? "row_replaced" : "added";
    this.#log({ do: "add", link, replaces }, link && news);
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
    const { tab, filter, page, edit, remove, kind, do: action } = button.dataset;
    if (tab) this.sizer.showTab(tab);
    if (filter !== undefined) this.sizer.show({ ...FIRST_VIEW, verdict: filter });
    if (page !== undefined) this.sizer.show({ page: Number(page), editing: "" });
    if (edit !== undefined) this.sizer.show({ editing: edit, more: "" });
    if (remove !== undefined) this.#log({ do: "remove", key: keyOfEditor(button) }, "removed");
    if (kind) this.sizer.deliver(kind);
    if (action) this.#actions[action]();
    const letter = /** @type {HTMLElement | null} */ (button.closest("[data-letter]"));
    if (letter) this.#send(letter, button);
  }

  /** An enquiry is saved, copied or opened as a mail. @param {HTMLElement} letter @param {HTMLElement} button */
  #send(letter, button) {
    const text = one(letter, "textarea");
    if ("save" in button.dataset) download(letter.dataset.letter ?? "", text.textContent ?? "");
    if ("copy" in button.dataset) copy(text).then(() => button.replaceChildren(button.dataset.copy ?? ""));
    this.sizer.markAsIssued();
  }

  /** @type {Record<string, () => unknown>} */
  #actions = {
    example: () => {
      unfoldInputs(this.root, false);
      this.#replace({ sample: "example", headings: [], corrections: {} }, "");
    },
    replace: () => this.finder.replace(),
    addAnyway: () => this.finder.addAsNew(),
    leaveOut: () => this.finder.dismiss(),
    setAll: () => this.sizer.refusedDefault && this.#log(this.sizer.refusedDefault.change),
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
