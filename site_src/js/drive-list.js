// The drive-list page. The file goes to the worker and nowhere else.

import { replaceContent } from "./content.js";
import { engine } from "./engine.js";
import { typedPart } from "./form.js";
import { PythonElement } from "./python-element.js";
import { all, download, hit, one } from "./site.js";

const WORKBOOK_PATIENCE = 600_000;

export class DriveList extends PythonElement {
  /** @type {Blob | undefined} */
  #source;
  #name = "";
  #sheet = "";
  /** By column, `field [unit]`. @type {Record<string, string>} */
  #corrections = {};
  /** Those under which the corrections were made. A mended list keeps them. @type {string[]} */
  #headings = [];
  #isOpen = false;
  #isBlocking = false;
  /** Each run has a number; one that is no longer the newest stops. */
  #run = 0;
  #view = { verdict: "", page: 0 };
  #usualPatience = engine.patience;

  setUp() {
    engine.patience = WORKBOOK_PATIENCE;
    /** @type {HTMLInputElement} */
    const picker = one(this, '[type="file"]');
    /** @type {HTMLTextAreaElement} */
    const pasted = one(this, "textarea");
    this.listen(picker, "change", () => {
      this.#take(picker.files?.[0]);
      picker.value = ""; // so that the same file can be chosen again once it is corrected
    });
    this.listen(pasted, "input", () => this.#take(new File([pasted.value], "")));
    this.listen(window, "dragover", (event) => event.preventDefault());
    this.listen(window, "drop", (event) => {
      const file = /** @type {DragEvent} */ (event).dataTransfer?.files[0];
      if (file) event.preventDefault();
      this.#take(file);
    });
    this.listen(this, "input", (event) => hit(event, "[data-field]") && this.#size());
    this.listen(one(this, "[data-columns]"), "change", (event) => this.#correct(/** @type {HTMLInputElement} */ (event.target)));
    this.listen(this, "submit", (event) => event.preventDefault());
    this.listen(this, "click", (event) => this.#click(hit(event, "button")?.dataset ?? {}));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#cancel();
    engine.patience = this.#usualPatience;
  }

  whenReady() {
    this.#isOpen = false;
    this.dataset.state = "ready";
    if (this.dataset.step === "working") this.#size();
    this.dispatchEvent(new Event("calculated", { bubbles: true }));
  }

  /** @param {File | undefined} file */
  #take(file) {
    if (!file) return;
    // One byte past the limit is enough for Python to refuse it.
    this.#source = file.slice(0, Number(this.dataset.maxBytes) + 1);
    this.#name = file.name;
    one(this, "[data-file-name]").textContent = file.name;
    one(this, "[data-columns]").replaceChildren();
    this.#open(this.#sheet);
  }

  /** @param {string} sheet */
  #open(sheet) {
    this.#sheet = sheet;
    this.#isOpen = false;
    this.#size();
  }

  /** @param {HTMLInputElement} control */
  #correct({ value, dataset: { column, unitOf } }) {
    if (column === undefined) return this.#open(value);
    this.#corrections[column] = unitOf ? `${unitOf} [${value}]` : value;
    this.#size();
  }

  /** @param {DOMStringMap} button */
  #click({ cancel, again, filter, page, kind }) {
    if (cancel !== undefined) this.#cancel();
    if (again !== undefined) this.#size();
    if (filter !== undefined || page !== undefined) {
      this.#view = { verdict: filter ?? this.#view.verdict, page: Number(page ?? 0) };
      this.#attempt((ask) => this.#showRows(ask));
    }
    if (kind) {
      const name = `${this.#name.replace(/\.\w+$/, "") || "list"}-${this.dataset.suffix}.${kind}`;
      this.#attempt(async (ask) => download(name, await ask({ action: "file", kind })));
    }
  }

  #cancel() {
    this.#run++;
    this.#enter("cancelled");
    if (this.#isBlocking) engine.restart(false);
  }

  /** @param {string} step @param {string} [message] */
  #enter(step, message = "") {
    this.dataset.step = step;
    if (engine.stage === "ready") this.dataset.state = step === "working" ? "loading" : "ready";
    one(this, "[data-refusal]").textContent = message;
    if (step !== "done") one(this, "[data-rows]").replaceChildren();
  }

  /** @param {(ask: (request: object, data?: Uint8Array) => Promise<any>) => Promise<void>} work */
  async #attempt(work) {
    const run = this.#run;
    try {
      await work(async (request, data) => {
        // The worker holds one list. A file that was slow to read must not replace a later one there.
        if (run !== this.#run) throw new Error("outdated");
        const answer = await engine.ask(request, data);
        if (run !== this.#run || answer.refusal) throw answer;
        return answer;
      });
    } catch (/** @type {any} */ error) {
      if (run === this.#run) this.#enter("cancelled", error.refusal ?? `${this.dataset.failed} (${error.message})`);
    }
  }

  #size() {
    if (!this.#source) return;
    const source = this.#source;
    /** @type {HTMLProgressElement} */
    const progress = one(this, "[data-progress]");
    this.#run++;
    this.#enter("working");
    progress.removeAttribute("value");
    one(this, "[data-notices]").textContent = "";
    if (engine.stage !== "ready") return;
    this.#attempt(async (ask) => {
      if (!this.#isOpen) {
        this.#isBlocking = true;
        const request = { action: "open", sheet: this.#sheet, headings: this.#headings, corrections: this.#corrections };
        const opening = source.arrayBuffer().then((bytes) => ask(request, new Uint8Array(bytes)));
        ({ headings: this.#headings, corrections: this.#corrections } = await opening.finally(() => {
          this.#isBlocking = false;
        }));
        this.#isOpen = true;
      }
      const defaults = /** @type {HTMLInputElement[]} */ (all(this, "[data-field] [name]"))
        .map((each) => typedPart(each))
        .join("&");
      const { html, obstacle, total, notices } = await ask({ action: "start", corrections: this.#corrections, defaults });
      this.#showColumns(html);
      if (obstacle) return this.#enter("cancelled", obstacle);
      one(this, "[data-notices]").textContent = notices.join("\n");
      Object.assign(progress, { max: total, value: 0 });
      while (progress.value < total) progress.value = (await ask({ action: "step" })).done;
      this.#view = { verdict: "", page: 0 };
      await this.#showRows(ask);
    });
  }

  /** One correction may change how another column is taken. @param {string} html */
  #showColumns(html) {
    /** @type {HTMLFormElement} */
    const form = one(this, "[data-columns]");
    replaceContent(form, html);
    form.reset();
  }

  /** @param {(request: object) => Promise<any>} ask */
  async #showRows(ask) {
    const { html, summary } = await ask({ action: "table", ...this.#view });
    replaceContent(one(this, "[data-rows]"), html);
    one(this, "[data-summary]").textContent = summary;
    this.#enter("done");
  }
}
