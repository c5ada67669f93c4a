// The box that reads a pasted enquiry. In the finder it fills the form; on the home page it offers a link there.

import { engine } from "../python/engine.js";
import { fragmentOf, partFor, partsOf } from "../shell/link.js";
import { all, hit, one } from "../shell/site.js";
import { Reply } from "./reply.js";

/** @typedef {import("../calculator/calculator.js").Calculator} Calculator */
/** @typedef {Record<string, string>} Fields */

const TYPING_PAUSE = 250;
// In the field `unsettled`, this says that nobody has confirmed the reading.
const UNCONFIRMED = "reading";

export class PasteBox extends HTMLElement {
  /** @type {HTMLTextAreaElement} */
  #text = one(this, "textarea");
  #reading = one(this, "[data-reading]");
  #calculator = /** @type {Calculator | null} */ (document.querySelector("cs-calculator"));
  #reply = new Reply(one(this, "dialog"));
  #leaving = new AbortController();
  /** By the drive's number. @type {Record<string, Fields>} */
  #answers = {};
  /** What the form has been given. @type {Fields | null} */
  #filled = null;
  #isWaiting = false;
  #revision = 0;
  #timer = 0;

  connectedCallback() {
    const { signal } = this.#leaving;
    this.#text.addEventListener("input", () => this.#edited(TYPING_PAUSE));
    this.addEventListener("click", (event) => this.#click(hit(event, "button")));
    engine.addEventListener("change", () => this.#isWaiting && this.#read(), { signal });
    this.#calculator?.addEventListener("calculated", () => this.#followForm());
    this.#calculator?.addEventListener("click", (event) => this.#click(hit(event, "[data-reply]")));
    if (this.#text.value) this.#edited(0);
  }

  disconnectedCallback() {
    this.#leaving.abort();
    clearTimeout(this.#timer);
    this.#revision++;
  }

  /** @param {number} pause */
  #edited(pause) {
    this.#answers = {};
    this.#revision++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#read(), pause);
  }

  /** @param {string} name */
  #notify(name) {
    for (const notice of all(this, "[data-notice]")) notice.hidden = notice.dataset.notice !== name;
  }

  async #read() {
    const [text, revision] = [this.#text.value, ++this.#revision];
    this.#isWaiting = Boolean(text.trim()) && engine.stage !== "ready";
    this.#notify(this.#isWaiting ? (engine.stage === "failed" ? "failed" : "waiting") : "");
    if (this.#isWaiting) return engine.start();
    if (!text.trim()) return this.#show({ html: "", fields: null });
    const request = { action: "read", text, answers: this.#answers, hasCalculator: Boolean(this.#calculator) };
    const answer = await engine.ask(request).catch(() => null);
    if (revision !== this.#revision) return;
    if (!answer || answer.refusal) this.#notify("failed");
    else this.#show(answer);
  }

  /** @param {{html: string, fields: Fields | null, quotes?: Fields}} answer */
  #show({ html, fields, quotes = {} }) {
    this.#reading.innerHTML = html;
    const marked = all(this.#reading, "pre").at(0);
    marked?.scrollTo(0, (all(marked, "mark").at(0)?.offsetTop ?? 0) - marked.clientHeight / 4);
    if (fields && this.#calculator) this.#fill(fields, quotes, this.#calculator);
    this.#filled = fields;
    this.#followForm();
  }

  /**
   * An answer changes only its own fields, so that what was typed into the form stays.
   * @param {Fields} fields @param {Fields} quotes @param {Calculator} calculator
   */
  #fill(fields, quotes, calculator) {
    const isAnswer = Object.keys(this.#answers).length > 0;
    const before = isAnswer ? this.#filled : null;
    const unsettled = [fields.unsettled, isAnswer && !this.#isUnconfirmed ? "" : UNCONFIRMED].filter(Boolean).join(",");
    const parts = partsOf(before ? calculator.address : "");
    for (const [name, value] of Object.entries({ ...before, ...fields, unsettled })) {
      if (name !== "unsettled" && !(name in fields)) parts.delete(name);
      else if (name === "unsettled" || value !== before?.[name]) parts.set(name, partFor(name, value));
    }
    if (!unsettled) parts.delete("unsettled");
    // One entry of the history for a text, however it is typed.
    if (this.#filled) calculator.open(fragmentOf(parts), quotes);
    else calculator.replaceDuty(fragmentOf(parts), quotes);
  }

  get #unsettled() {
    return (this.#calculator?.form.controls.get("unsettled")?.value ?? "").split(",");
  }

  get #isUnconfirmed() {
    return this.#unsettled.includes(UNCONFIRMED);
  }

  /** The form knows what is confirmed and answered, also after a reload. */
  #followForm() {
    if (!this.#calculator) return;
    const isUnconfirmed = this.#isUnconfirmed;
    this.toggleAttribute("data-is-confirmed", Boolean(this.#filled) && !isUnconfirmed);
    one(this, "[data-steps]").hidden = !(isUnconfirmed || this.#filled);
    one(this, "[data-confirm]").hidden = !isUnconfirmed;
    one(this, "[data-reply]").hidden = isUnconfirmed;
    for (const question of this.#filled ? all(this, "[data-open]") : []) {
      question.hidden = Boolean(this.#calculator.form.controls.get(question.dataset.open ?? "")?.value);
    }
  }

  /** @param {HTMLElement | null} button */
  async #click(button) {
    if (!button) return;
    if ("paste" in button.dataset) await this.#paste();
    if ("clear" in button.dataset) this.#enter("");
    if ("candidate" in button.dataset) this.#answer(button);
    if ("confirm" in button.dataset) this.#confirm();
    if ("reply" in button.dataset && this.#calculator) {
      if (!(await this.#reply.open(this.#calculator.request()))) this.#notify("failed");
    }
  }

  async #paste() {
    try {
      this.#enter(await navigator.clipboard.readText());
    } catch {
      this.#text.focus();
      this.#notify("clipboard");
    }
  }

  /** @param {string} text */
  #enter(text) {
    this.#text.value = text;
    this.#text.setSelectionRange(0, 0);
    this.#text.focus();
    this.#edited(0);
  }

  /** @param {HTMLElement} button */
  #answer(button) {
    const drive = button.closest("[data-drive]")?.getAttribute("data-drive") ?? "";
    const field = button.closest("[data-open]")?.getAttribute("data-open") ?? "";
    this.#answers[drive] = { ...this.#answers[drive], [field]: button.getAttribute("value") ?? "" };
    this.#read().then(() => all(this, "[data-candidate], .cs-primary:not([hidden])").at(0)?.focus());
  }

  #confirm() {
    this.#calculator?.form.enter("unsettled", this.#unsettled.filter((name) => name !== UNCONFIRMED).join(","));
    this.#followForm();
    one(this, "[data-reply]").focus();
  }
}
