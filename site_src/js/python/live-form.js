// A form whose result follows every key. Python is asked one question at a time: keys typed meanwhile make one more.

import { hit, one } from "../shell/site.js";
import { engine } from "./engine.js";
import { PythonElement } from "./python-element.js";

const TYPING_PAUSE = 700;

/** Whether the field under the user's hands has only just become wrong, as on the way from "55" to "55 hp". @param {object} errors */
function isHalfTyped(errors) {
  const control = document.activeElement;
  const isText = control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement;
  return isText && control.name in errors && control.ariaInvalid !== "true";
}

export class LiveForm extends PythonElement {
  results = one(this, "[data-results]");
  #revision = 0;
  #isAsking = false;

  connectedCallback() {
    this.listen(this, "click", (event) => hit(event, "[data-ask-again]") && this.recalculate());
    super.connectedCallback();
  }

  /** What to ask Python now. @returns {object} */
  request() {
    return {};
  }

  /** Only ever the answer to the latest request. Its `errors` are keyed by field. @param {any} _answer */
  show(_answer) {}

  /** Python stopped before it answered, or could not load what the answer needs. */
  showNoAnswer() {}

  whenReady() {
    this.#ask();
  }

  recalculate() {
    this.#revision++;
    this.#ask();
  }

  async #ask() {
    if (engine.stage !== "ready") return;
    this.dataset.state = "loading";
    if (this.#isAsking) return;
    const revision = this.#revision;
    this.#isAsking = true;
    const answer = await engine.ask(this.request()).catch(() => null);
    if (answer?.errors && isHalfTyped(answer.errors)) await this.#pause(revision);
    this.#isAsking = false;
    if (!this.isConnected) return;
    if (!answer) this.showNoAnswer();
    if (!answer || revision !== this.#revision) {
      this.#ask();
      return;
    }
    if (answer.refusal) this.#showRefusal(answer);
    else this.show(answer);
    this.dataset.state = "ready";
    this.dispatchEvent(new CustomEvent("calculated", { bubbles: true, detail: answer }));
  }

  /** @param {{html: string}} answer */
  #showRefusal({ html }) {
    this.showNoAnswer();
    this.results.innerHTML = html;
  }

  /** Until the next key, or for as long as one may take. @param {number} revision */
  async #pause(revision) {
    const end = performance.now() + TYPING_PAUSE;
    while (revision === this.#revision && performance.now() < end) await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
