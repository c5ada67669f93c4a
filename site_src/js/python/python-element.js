// What the calculator and the drive list share: waiting for Python, and saying how that goes.

import { Picker } from "../calculator/picker.js";
import { all, hit, isBare, one } from "../shell/site.js";
import { engine } from "./engine.js";

export class PythonElement extends HTMLElement {
  #leaving = new AbortController();
  pickers = all(this, "[data-picker]").map((element) => new Picker(element));

  connectedCallback() {
    this.listen(engine, "change", () => this.#showEngine());
    this.listen(this, "click", (event) => hit(event, "[data-retry]") && engine.restart(true));
    this.setUp();
    if (!isBare) engine.start();
    this.#showEngine();
  }

  disconnectedCallback() {
    this.#leaving.abort();
  }

  /**
   * @param {EventTarget} target
   * @param {string} type
   * @param {(event: Event) => unknown} listener
   */
  listen(target, type, listener) {
    target.addEventListener(type, listener, { signal: this.#leaving.signal });
  }

  setUp() {}

  /** Python has started, for the first time or again. */
  whenReady() {}

  #showEngine() {
    for (const message of all(this, "[data-stage]")) message.hidden = message.dataset.stage !== engine.stage;
    const status = one(this, "[data-engine]");
    status.hidden = engine.stage === "ready";
    Object.assign(one(status, "progress"), { value: engine.progress, hidden: engine.stage === "failed" });
    one(status, "[data-cause]").textContent = engine.cause;
    // A style that hung on the state would be looked at again for the whole form, twice at every key.
    this.classList.toggle("cs-broken", engine.stage === "failed");
    this.dataset.state = engine.stage === "failed" ? "error" : "loading";
    if (engine.stage === "ready") this.whenReady();
  }
}
