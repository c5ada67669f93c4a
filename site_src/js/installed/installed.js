// The pages that identify and align a coupling. As in the calculator, the address's fragment holds the values.

import { setText } from "../calculator/form.js";
import { engine } from "../python/engine.js";
import { LiveForm } from "../python/live-form.js";
import { replaceContent } from "../shell/content.js";
import { fragmentOf, partFor, partsOf, valueIn } from "../shell/link.js";
import { pushEntry, replaceHash } from "../shell/places.js";
import { all, hit, language, one, preference } from "../shell/site.js";

/** @typedef {import("../shell/link.js").Parts} Parts */

const NOT_READ = "?";

export class Installed extends LiveForm {
  /** @type {HTMLInputElement[]} */
  #inputs = all(this, "form [name]");
  /** @type {Parts} */
  #parts = new Map();
  #isFromALink = false;

  setUp() {
    const page = location.pathname;
    this.listen(this, "input", (event) => this.#edit(/** @type {HTMLInputElement} */ (event.target)));
    this.listen(this, "submit", (event) => event.preventDefault());
    this.listen(this, "click", (event) => this.#click(hit(event, "button")));
    // The keyboard stays open while the sign is changed.
    this.listen(this, "pointerdown", (event) => hit(event, "[data-minus]") && event.preventDefault());
    this.listen(window, "hashchange", () => location.pathname === page && this.#follow(location.hash.slice(1)));
    this.#fill(this.#continued(this.#partsIn(location.hash.slice(1))));
    document.documentElement.removeAttribute("data-linked");
  }

  /** @param {string} hash */
  #partsIn(hash) {
    const parts = partsOf(document.getElementById(hash) ? "" : hash);
    parts.delete("at");
    return parts;
  }

  /** @param {string} hash */
  #follow(hash) {
    if (!document.getElementById(hash)) this.#fill(this.#partsIn(hash));
  }

  /** What this tab had typed here comes back, unless the link has readings of its own or is about another job. @param {Parts} linked */
  #continued(linked) {
    const kept = partsOf(preference(this.dataset.action ?? "", undefined, "sessionStorage") ?? "");
    const hasReadings = this.#readings().some((name) => linked.has(name));
    const differs = [...linked].some(([name, part]) => kept.has(name) && valueIn(kept.get(name) ?? "") !== valueIn(part));
    return hasReadings || differs ? linked : new Map([...kept, ...linked]);
  }

  #readings = () => this.#inputs.filter((input) => input.closest("[data-reading]")).map((input) => input.name);

  /** @param {Parts} parts */
  #fill(parts) {
    this.#parts = parts;
    this.#isFromALink = true;
    for (const { name } of this.#inputs) this.#put(name, valueIn(parts.get(name) ?? ""));
    this.#changed();
  }

  /** @param {string} name */
  #named = (name) => this.#inputs.filter((input) => input.name === name);

  /** A dial has four inputs. @param {string} name @param {string} text */
  #put(name, text) {
    const inputs = this.#named(name);
    const readings = text.split(/;\s*/).map((reading) => reading.replace(NOT_READ, ""));
    for (const [place, input] of inputs.entries()) {
      if (input.type === "radio") input.checked = text ? input.value === text : input.defaultChecked;
      else input.value = inputs.length > 1 ? (readings[place] ?? "") : text;
    }
  }

  /** @param {string} name */
  #take(name) {
    const inputs = this.#named(name).filter((input) => input.type !== "radio" || input.checked);
    const texts = inputs.map((input) => input.value.trim());
    const key = "number" in (inputs[0]?.dataset ?? {}) ? `${name}.${language()}` : name;
    const isGiven = texts.some(Boolean) && !inputs[0].closest("[data-for][hidden]");
    if (isGiven) this.#parts.set(name, partFor(key, texts.map((text) => text || NOT_READ).join("; ")));
    else this.#parts.delete(name);
  }

  /** @param {HTMLInputElement} edited */
  #edit(edited) {
    this.#isFromALink = false;
    this.#showWhatIsChosen();
    // Another method has other fields, and after another unit the numbers mean what their labels now say.
    const numbers = edited.type === "radio" ? this.#inputs.filter((input) => "number" in input.dataset) : [];
    for (const name of [edited.name, "method", ...numbers.map((input) => input.name)]) this.#take(name);
    this.#changed();
  }

  #showWhatIsChosen() {
    const [choice] = /** @type {HTMLInputElement[]} */ (all(this, "input:checked"));
    for (const part of all(this, "[data-for]")) part.hidden = !part.dataset.for?.split(" ").includes(choice?.value || "any");
  }

  /** @param {HTMLElement | null} button */
  #click(button) {
    const { minus, print: prints, set, clears } = button?.dataset ?? {};
    if (prints !== undefined) print();
    if (button && minus !== undefined) {
      const input = /** @type {HTMLInputElement} */ (button.previousElementSibling);
      input.value = /^[-−]/.test(input.value) ? input.value.slice(1) : `-${input.value.replace("+", "")}`;
      input.focus();
      this.#edit(input);
    }
    if (set === undefined) return;
    if (clears === "all") this.#parts.clear();
    if (clears !== undefined) for (const name of this.#readings()) this.#parts.delete(name);
    const parts = new Map([...this.#parts, ...partsOf(set)]);
    // As a new entry of the history, so that Back brings the readings again.
    pushEntry(`#${fragmentOf(parts)}`);
    this.#fill(parts);
    if (clears !== undefined) this.scrollIntoView();
  }

  #changed() {
    this.#showWhatIsChosen();
    if (engine.stage !== "ready" && !this.#isFromALink) replaceHash(fragmentOf(this.#parts));
    this.#keep(this.#parts);
    this.recalculate();
  }

  /** An empty text would not be stored. @param {Parts} parts */
  #keep(parts) {
    preference(this.dataset.action ?? "", fragmentOf(parts) || "&", "sessionStorage");
  }

  request() {
    return { action: this.dataset.action, fragment: fragmentOf(this.#parts), date: new Date().toLocaleDateString("sv") };
  }

  /** @param {any} answer */
  show({ html, messages, errors, portable, values, chosen = {}, units = {} }) {
    // Once read, a value goes into the link in the form that no language can misread.
    const parts = new Map([...this.#parts, ...Object.entries(/** @type {Record<string, string>} */ (portable))]);
    if (this.#isFromALink) {
      this.#parts = parts;
      for (const [name, text] of Object.entries(values)) this.#put(name, text);
    }
    for (const input of this.#inputs) if (input.name in chosen) input.checked = input.value === chosen[input.name];
    this.#showWhatIsChosen();
    for (const label of all(this, "[data-unit]")) setText(label, units[label.dataset.unit ?? ""] ?? label.textContent);
    this.#showMessages(messages, errors);
    const results = one(this, "[data-results]");
    replaceContent(results, html);
    setText(one(this, "[data-announcement]"), all(results, "[data-announces]")[0]?.textContent ?? "");
    replaceHash(fragmentOf(parts));
    this.#keep(parts);
  }

  /** @param {Record<string, string>} messages @param {Record<string, string>} errors */
  #showMessages(messages, errors) {
    for (const box of all(this, "[data-field]")) {
      const name = box.dataset.field ?? "";
      setText(one(box, "[data-message]"), messages[name] ?? "");
      for (const input of this.#named(name)) input.setAttribute("aria-invalid", String(name in errors));
      if (name in errors) box.closest("details")?.setAttribute("open", "");
    }
  }
}
