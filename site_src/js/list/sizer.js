// Has Python size the stored list, and shows the answers. The file goes to the worker and nowhere else.

import { replaceContent } from "../shell/content.js";
import { all, download, one } from "../shell/site.js";
import { sumUpColumns, sumUpDefaults, unfoldInput } from "./inputs.js";
import { store } from "./store.js";

/** @typedef {(request: object, data?: Uint8Array) => Promise<any>} Ask */
/** @typedef {{field: string, text: string, change: object}} RefusedDefault with the change that would set it in all rows */

export const FIRST_VIEW = { verdict: "", page: 0, editing: "", more: "" };

export class Sizer {
  view = FIRST_VIEW;
  /** @type {RefusedDefault | undefined} */
  refusedDefault;
  #tab = "drives";
  /** What the worker has open. @type {{source?: Uint8Array, sheet?: string}} */
  #open = {};
  #isBlocking = false;
  /** Each run has a number; one that is no longer the newest stops. */
  #run = 0;
  #sized = Promise.resolve();

  /** @param {HTMLElement} root @param {typeof import("../python/engine.js").engine} engine */
  constructor(root, engine) {
    this.root = root;
    this.engine = engine;
  }

  /** Python has started, for the first time or again. */
  whenReady() {
    this.#open = {};
    this.root.dataset.state = "ready";
    if (this.root.dataset.step === "working") this.size();
  }

  /** For a file that is still being read. */
  wait() {
    this.#run++;
    this.#enter("working");
  }

  cancel(message = "") {
    this.#run++;
    this.#enter("cancelled", message);
    if (this.#isBlocking) this.engine.restart(false);
  }

  /** @param {boolean} keepsRows in view meanwhile, so that the reader keeps their place */
  size(keepsRows = false) {
    const { source, sample } = store.list;
    this.#run++;
    this.root.classList.toggle("cs-mending", keepsRows);
    one(this.root, "[data-progress]").removeAttribute("value");
    if (!keepsRows) {
      one(this.root, "[data-notices]").replaceChildren();
      this.#showRefusedDefault();
    }
    if (!source || source !== this.#open.source) one(this.root, "[data-columns]").replaceChildren();
    this.#enter(source || sample ? "working" : "");
    if ((source || sample) && this.engine.stage === "ready") this.#sized = this.#attempt((ask) => this.#work(ask));
  }

  /** @param {Ask} ask */
  async #work(ask) {
    if (store.list.sample || this.#open.source !== store.list.source || this.#open.sheet !== store.list.sheet)
      await this.#load(ask);
    const { corrections, changes, isStandardised, factor, baseline, issued } = store.list;
    const defaults = Object.values({ side: "side=both", ...store.list.defaults }).join("&");
    const started = await ask({ action: "start", corrections, defaults, changes, isStandardised, factor, baseline, issued });
    /** @type {HTMLFormElement} */
    const columns = one(this.root, "[data-columns]");
    replaceContent(columns, started.html);
    columns.reset(); // one correction may change how another column is taken
    one(this.root, "[data-notices]").textContent = started.notices?.join("\n") ?? "";
    sumUpColumns(this.root);
    this.#showRefusedDefault(started.refusedDefault);
    if (started.obstacle) return this.#refuse(started.obstacle);
    for (const [name, value] of Object.entries(started.defaults)) Object.assign(one(this.root, `[name="${name}"]`), { value });
    sumUpDefaults(this.root);
    for (let step = { done: 0, total: started.total, isDone: false }; !step.isDone; step = await ask({ action: "step" })) {
      Object.assign(one(this.root, "[data-progress]"), { max: step.total || 1, value: step.done });
    }
    await this.#showRows(ask);
    await this.#showOutput(ask);
    this.root.dispatchEvent(new Event("sized"));
  }

  /** Shows where it can be mended. @param {string} obstacle */
  #refuse(obstacle) {
    this.#enter("cancelled", obstacle);
    unfoldInput(this.root, "defaults");
    unfoldInput(this.root, "columns");
    this.root.dispatchEvent(new Event("sized"));
  }

  /** The rows are shown, but nothing can be ordered on a default that they ignore. @param {RefusedDefault} [refused] */
  #showRefusedDefault(refused) {
    this.refusedDefault = refused;
    const message = one(this.root, "[data-refused-default]");
    message.hidden = !refused;
    one(message, "span").textContent = refused?.text ?? "";
    for (const button of all(this.root, "[data-kind], [data-tab]")) button.toggleAttribute("disabled", Boolean(refused));
    for (const control of all(this.root, "[data-field] [name]")) {
      control.ariaInvalid = String(control.getAttribute("name") === refused?.field);
    }
    if (!refused) return;
    unfoldInput(this.root, "defaults");
    this.showTab("drives");
  }

  /** @param {Ask} ask */
  async #load(ask) {
    const { source, sample, sheet, headings, corrections } = store.list;
    [this.#open, this.#isBlocking] = [{}, true];
    const { text, ...read } = await ask({ action: "open", sample, sheet, headings, corrections }, source).finally(() => {
      this.#isBlocking = false;
    });
    const written = text ? { source: new TextEncoder().encode(text), sample: undefined } : {};
    store.complete({ ...read, ...written });
    this.#open = { source: store.list.source, sheet };
  }

  /** @param {Partial<typeof FIRST_VIEW>} view */
  show(view) {
    this.view = { ...this.view, ...view };
    return this.#whenSized((ask) => this.#showRows(ask));
  }

  /** @param {Ask} ask */
  async #showRows(ask) {
    const asked = this.view;
    const { html, summary, view, isStandardised, factor, gain } = await ask({ action: "table", view: asked });
    if (asked === this.view) this.view = view;
    const rows = one(this.root, "[data-rows]");
    replaceContent(rows, html);
    // The controls are reused from row to row. Only the one in which the reader is typing keeps its own text.
    for (const input of /** @type {HTMLInputElement[]} */ (all(rows, "input"))) {
      if (input !== document.activeElement || !input.dataset.cell) input.value = input.defaultValue;
    }
    for (const option of /** @type {HTMLOptionElement[]} */ (all(rows, "select option")))
      option.selected = option.defaultSelected;
    one(this.root, "[data-summary]").textContent = summary;
    one(this.root, "[data-gain]").textContent = gain && `(${gain})`;
    Object.assign(one(this.root, "[data-standardise]"), { checked: isStandardised });
    Object.assign(one(this.root, "[data-factor]"), { value: factor });
    this.#enter("done");
    if (asked.editing === "newest") all(rows, "[data-editor] input")[0]?.focus();
  }

  /** @param {string} tab */
  showTab(tab) {
    this.#tab = tab;
    for (const button of all(this.root, "[data-tab]")) button.ariaPressed = String(button.dataset.tab === tab);
    for (const part of all(this.root, "[data-of-tab]")) part.hidden = !part.dataset.ofTab?.split(" ").includes(tab);
    one(this.root, "[data-output]").replaceChildren();
    this.#whenSized((ask) => this.#showOutput(ask));
  }

  /** The order, the spares or the enquiries, which are worked out only while they are in view. @param {Ask} ask */
  async #showOutput(ask) {
    const [tab, output] = [this.#tab, one(this.root, "[data-output]")];
    if (output.hidden) return;
    const { html } = await ask({ action: tab });
    if (tab === this.#tab) output.innerHTML = html;
  }

  /** @param {string} kind @param {boolean} isForPrint */
  deliver(kind, isForPrint = false) {
    return this.#whenSized(async (ask) => {
      // The Swedish form is the ISO date, in local time.
      const [date, finder] = [new Date().toLocaleDateString("sv"), new URL("select.html", location.href).href];
      this.root.dataset.state = "loading";
      const file = await ask({ action: "file", kind, date, finder, revision: store.list.revision ?? "" });
      await this.#markAsIssued(ask);
      const { suffix } = this.root.dataset;
      const stem = store.list.name.replace(/\.\w+$/, "").replace(`-${suffix}`, "") || "list";
      isForPrint ? this.#print(new TextDecoder().decode(file)) : download(`${stem}-${suffix}.${kind}`, file);
    });
  }

  /** Any download is the one with which later changes are compared. */
  markAsIssued() {
    return this.#whenSized((ask) => this.#markAsIssued(ask));
  }

  /** @param {Ask} ask */
  async #markAsIssued(ask) {
    const { rows } = await ask({ action: "issued" });
    await store.set({ ...store.list, issued: rows }, false);
  }

  /** @param {string} link @returns {Promise<{key?: string, tag: string} | undefined>} without a key if there is none */
  async rowWithTagOf(link) {
    let found;
    await this.#whenSized(async (ask) => {
      found = await ask({ action: "same_tag", link });
    });
    return found;
  }

  /** @param {string} html */
  #print(html) {
    all(this.root, "iframe")[0]?.remove();
    const frame = Object.assign(document.createElement("iframe"), { className: "cs-unseen", srcdoc: html, inert: true });
    frame.onload = () => frame.contentWindow?.print();
    this.root.append(frame);
  }

  /** A click may come while the cell that it has just left is still being sized. @param {(ask: Ask) => Promise<void>} work */
  async #whenSized(work) {
    for (let awaited; awaited !== this.#sized; await awaited) awaited = this.#sized;
    if (this.root.dataset.step !== "done") return;
    const refusal = one(this.root, "[data-output-refusal]");
    refusal.textContent = "";
    await this.#attempt(work, (message) => refusal.replaceChildren(message));
    if (this.root.dataset.step === "done" && this.engine.stage === "ready") this.root.dataset.state = "ready";
  }

  /** @param {string} step @param {string} [message] */
  #enter(step, message = "") {
    const { root } = this;
    root.dataset.step = step;
    if (this.engine.stage === "ready") root.dataset.state = step === "working" ? "loading" : "ready";
    one(root, "[data-refusal]").textContent = message;
    if (message && !one(root, "[data-columns]").children.length) unfoldInput(root, "source");
    if (step !== "working") root.classList.remove("cs-mending");
    if (step !== "done" && !root.classList.contains("cs-mending")) one(root, "[data-rows]").replaceChildren();
  }

  /** @param {(ask: Ask) => Promise<void>} work @param {(message: string) => void} [fail] */
  async #attempt(work, fail = (message) => this.#enter("cancelled", message)) {
    const run = this.#run;
    try {
      await work(async (request, data) => {
        // The worker holds one list. An earlier run must not replace a later one there.
        if (run !== this.#run) throw new Error("outdated");
        const answer = await this.engine.ask(request, data);
        if (run !== this.#run || answer.refusal) throw answer;
        return answer;
      });
    } catch (/** @type {any} */ error) {
      if (run === this.#run) fail(error.refusal ?? `${this.root.dataset.failed} (${error.message})`);
    }
  }
}
