// The pages that identify and align a coupling. As in the calculator, the address's fragment holds the values.

import { setText } from "../calculator/form.js";
import { engine } from "../python/engine.js";
import { LiveForm } from "../python/live-form.js";
import { replaceContent } from "../shell/content.js";
import { fragmentOf, partFor, partsOf, valueIn } from "../shell/link.js";
import { pushEntry, replaceHash } from "../shell/places.js";
import { all, hit, language, one } from "../shell/site.js";

const NOT_YET_READ = "?";

export class Installed extends LiveForm {
  /** @type {HTMLInputElement[]} */
  #inputs = all(this, "form [name]");
  /** @type {import("../shell/link.js").Parts} */
  #parts = new Map();
  #isFromALink = false;

  setUp() {
    const page = location.pathname;
    this.listen(this, "input", (event) => this.#edit(/** @type {HTMLInputElement} */ (event.target).name));
    this.listen(this, "submit", (event) => event.preventDefault());
    this.listen(this, "click", (event) => this.#click(hit(event, "button")));
    // The keyboard stays open while the sign is changed.
    this.listen(this, "pointerdown", (event) => hit(event, "[data-minus]") && event.preventDefault());
    this.listen(window, "hashchange", () => location.pathname === page && this.#readAddress());
    this.#readAddress();
    document.documentElement.removeAttribute("data-linked");
  }

  #readAddress() {
    const hash = location.hash.slice(1);
    if (document.getElementById(hash)) return;
    this.#parts = partsOf(hash);
    this.#parts.delete("at");
    this.#fill();
  }

  #fill() {
    this.#isFromALink = true;
    for (const { name } of this.#inputs) this.#put(name, valueIn(this.#parts.get(name) ?? ""));
    this.#changed();
  }

  /** @param {string} name */
  #named = (name) => this.#inputs.filter((input) => input.name === name);

  /** A dial has four inputs. @param {string} name @param {string} text */
  #put(name, text) {
    const inputs = this.#named(name);
    const readings = inputs.length > 1 ? text.split(/;\s*/) : [text];
    for (const [place, input] of inputs.entries()) {
      if (input.type === "radio") input.checked = text ? input.value === text : input.defaultChecked;
      else input.value = (readings[place] ?? "").replace(NOT_YET_READ, inputs.length > 1 ? "" : NOT_YET_READ);
    }
  }

  /** @param {string} name */
  #take(name) {
    const inputs = this.#named(name).filter((input) => input.type !== "radio" || input.checked);
    const texts = inputs.map((input) => input.value.trim());
    const key = "number" in (inputs[0]?.dataset ?? {}) ? `${name}.${language()}` : name;
    const isGiven = texts.some(Boolean) && !inputs[0].closest("[data-for][hidden]");
    if (isGiven) this.#parts.set(name, partFor(key, texts.map((text) => text || NOT_YET_READ).join("; ")));
    else this.#parts.delete(name);
  }

  /** @param {string} edited */
  #edit(edited) {
    this.#isFromALink = false;
    this.#showWhatIsChosen();
    if (edited === "size") this.#parts.delete("series");
    // Another way of measuring has other fields.
    const names = edited === "method" ? this.#inputs.map(({ name }) => name) : [edited, "method"];
    for (const name of names) this.#take(name);
    this.#changed();
  }

  #showWhatIsChosen() {
    const [choice, unit] = /** @type {HTMLInputElement[]} */ (all(this, ":checked"));
    for (const part of all(this, "[data-for]")) part.hidden = !part.dataset.for?.split(" ").includes(choice?.value || "any");
    for (const label of all(this, "[data-dial-unit]")) setText(label, unit?.parentElement?.textContent ?? "");
  }

  /** @param {HTMLElement | null} button */
  #click(button) {
    const { minus, print: prints, set, clears } = button?.dataset ?? {};
    if (prints !== undefined) print();
    if (button && minus !== undefined) {
      const input = /** @type {HTMLInputElement} */ (button.previousElementSibling);
      input.value = /^[-−]/.test(input.value) ? input.value.slice(1) : `-${input.value.replace("+", "")}`;
      input.focus();
      this.#edit(input.name);
    }
    if (set === undefined) return;
    if (clears === "all") this.#parts.clear();
    if (clears !== undefined)
      for (const input of all(this, "[data-reading] [name]")) this.#parts.delete(input.getAttribute("name") ?? "");
    this.#parts = new Map([...this.#parts, ...partsOf(set)]);
    // As a new entry of the history, so that Back brings the readings again.
    pushEntry(`#${fragmentOf(this.#parts)}`);
    this.#fill();
    if (clears !== undefined) this.scrollIntoView();
  }

  #changed() {
    this.#showWhatIsChosen();
    if (engine.stage !== "ready" && !this.#isFromALink) replaceHash(fragmentOf(this.#parts));
    this.recalculate();
  }

  request() {
    return { action: this.dataset.action, fragment: fragmentOf(this.#parts), date: new Date().toLocaleDateString("sv") };
  }

  /** @param {any} answer */
  show({ html, messages, errors, portable, values, method }) {
    if (this.#isFromALink) for (const [name, text] of Object.entries({ method, ...values })) this.#put(name, String(text));
    this.#showWhatIsChosen();
    for (const box of all(this, "[data-field]")) {
      const name = box.dataset.field ?? "";
      setText(one(box, "[data-message]"), messages[name] ?? "");
      for (const input of this.#named(name)) input.setAttribute("aria-invalid", String(errors.includes(name)));
      if (errors.includes(name)) box.closest("details")?.setAttribute("open", "");
    }
    const results = one(this, "[data-results]");
    replaceContent(results, html);
    setText(one(this, "[data-announcement]"), all(results, "h2 .cs-badge, h2:not(:has(span))")[0]?.textContent ?? "");
    // Once read, a value goes into the link in the form that no language can misread.
    const read = Object.entries(/** @type {Record<string, string>} */ (portable));
    replaceHash(fragmentOf(new Map([...this.#parts, ...read])));
  }
}
