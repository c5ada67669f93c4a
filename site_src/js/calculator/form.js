// The duty's form: strings out of its controls, and strings back in.

import { isPhone } from "../shell/content.js";
import { partFor, valueIn } from "../shell/link.js";
import { all, language, one } from "../shell/site.js";
import { ExcitationTable } from "./excitation.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {Record<string, string>} ByField */
/**
 * @typedef {object} Answer
 * @property {ByField} errors
 * @property {ByField} readings
 * @property {ByField} placeholders
 * @property {Record<string, {value: string, label: string}>} suggestions
 * @property {string[]} visible
 * @property {string[]} upfront those of a folded section that stand beside the drive
 * @property {string[]} unfold
 * @property {"si" | "us"} units
 */

/**
 * A control's text as a part of a link, marked with the language and the units in which it was typed.
 * @param {Control} control
 * @param {string} units
 */
export function typedPart(control, units = "si") {
  const marks = "number" in control.dataset ? `.${language()}${units === "us" ? ".us" : ""}` : "";
  return control.value.trim() && partFor(control.name + marks, control.value);
}

/** @param {Element} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** A control with what stands around it, looked up once and not at every key. @param {Control} control */
function fieldOf(control) {
  const box = /** @type {HTMLElement} */ (control.closest("[data-field]"));
  const [label, message] = [one(box, "label"), one(box, "[data-message]")];
  const home = box.parentNode?.insertBefore(new Comment(), box);
  return { control, box, home, label, message, suggestion: all(box, "[data-suggestion]").at(0) };
}

/** @param {ReturnType<typeof fieldOf>} field */
function inShort({ control, label }) {
  const value = control instanceof HTMLSelectElement ? control.selectedOptions[0].textContent : control.value;
  return `${label.firstChild?.textContent?.trim()}: ${value}`;
}

/** @param {Element} element */
const nameAround = (element) => element.closest("[data-field]")?.getAttribute("data-field") ?? "";

export class DutyForm {
  /** @type {Set<string>} */
  #unfolded = new Set();
  #fields;
  #summaries;
  /** Those of the labels. They change together with the values, when Python has answered. */
  units = "si";

  /** @param {HTMLFormElement} element */
  constructor(element) {
    this.element = element;
    /** @type {Map<string, Control>} */
    this.controls = new Map(
      /** @type {Control[]} */ (all(element, "[data-field] [name]")).map((control) => [control.name, control]),
    );
    this.#fields = [...this.controls.values()].map(fieldOf);
    this.#summaries = all(element, "[data-filled]");
    this.orders = new ExcitationTable(one(element, '[data-field="excitation"]'));
  }

  /** @param {string} name @param {string} text */
  show(name, text) {
    const control = this.controls.get(name);
    if (!control || control.value === text) return;
    // A link may hold what the list does not offer. It must be seen, and be removable.
    if (control instanceof HTMLSelectElement && ![...control.options].some((option) => option.value === text)) {
      control.add(new Option(text, text));
    }
    control.value = text;
    if (name === "excitation") this.orders.read();
  }

  /** @param {import("../shell/link.js").Parts} parts */
  fill(parts) {
    for (const [name, control] of this.controls) {
      this.show(name, valueIn(parts.get(name) ?? ""));
      // What is the same as on the opening page is no news, and a phone has no room: the summaries tell.
      if (control.value && control.value !== control.dataset.initial && name !== "series") this.#reveal(control, !isPhone());
    }
    this.summarise();
  }

  /** @param {Answer} answer */
  annotate({ errors, readings, placeholders, suggestions, visible, upfront, unfold, units }) {
    if (units !== this.units) for (const unit of all(this.element, "[data-us]")) setText(unit, unit.dataset[units] ?? "");
    this.units = units;
    for (const { control, box, home, message, suggestion } of this.#fields) {
      const { name } = control;
      const error = errors[name];
      const isAtHome = box.previousSibling === home;
      // Nothing leaves the section in which someone is typing.
      const mayMove = !box.parentElement?.contains(document.activeElement);
      if (upfront.includes(name) && isAtHome && mayMove) this.#bringUpFront(box);
      if (!upfront.includes(name) && !isAtHome && control !== document.activeElement) home?.after(box);
      box.toggleAttribute("hidden", !(visible.includes(name) || error || control === document.activeElement));
      // A section is opened only once, so that it stays closed if the user closes it.
      const isWanted = unfold.includes(name) && !this.#unfolded.has(name) && !isPhone();
      if (isWanted || (error && control.ariaInvalid !== "true")) this.#reveal(control, true);
      if (control.ariaInvalid !== String(Boolean(error))) control.setAttribute("aria-invalid", String(Boolean(error)));
      setText(message, error ?? readings[name] ?? "");
      const hint = placeholders[name] ?? control.dataset.hint ?? "";
      if (control instanceof HTMLInputElement && control.placeholder !== hint) control.placeholder = hint;
      if (control instanceof HTMLSelectElement) setText(control.options[0], hint);
      if (!suggestion) continue;
      suggestion.dataset.suggestion = suggestions[name]?.value ?? "";
      setText(suggestion, suggestions[name]?.label ?? "");
    }
    this.#unfolded = new Set(unfold);
    this.summarise();
  }

  /** The section that it leaves is folded, if nothing else was entered there. @param {HTMLElement} box */
  #bringUpFront(box) {
    const section = box.closest("[data-group]");
    one(this.element, "fieldset .cs-fields").append(box);
    if (!this.#fields.some(({ control }) => control.value && section?.contains(control))) section?.removeAttribute("open");
  }

  /** A folded section says what it holds. */
  summarise() {
    for (const summary of this.#summaries) {
      const section = summary.closest("details");
      const filled = this.#fields.filter(({ control, box }) => control.value && !box.hidden && section?.contains(box));
      setText(summary, filled.map(inShort).join(" · "));
    }
  }

  /** @param {HTMLElement} button */
  accept(button) {
    const control = this.controls.get(nameAround(button));
    if (!control) return;
    control.value = button.dataset.suggestion ?? "";
    control.focus();
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Take the reader to a field that a result asks for. @param {string} name */
  lead(name) {
    const control = this.controls.get(name);
    if (!control) return;
    this.#reveal(control, true);
    // The excitation's text stands below its table.
    const first = all(/** @type {HTMLElement} */ (control.closest("[data-field]")), "input, select, textarea")[0];
    first.focus({ preventScroll: true });
    first.scrollIntoView({ block: "center" });
  }

  /** @param {Control} control @param {boolean} unfolds */
  #reveal(control, unfolds) {
    control.closest("[data-field]")?.removeAttribute("hidden");
    if (unfolds) for (const fold of ["[data-group]", "[data-fold]"]) control.closest(fold)?.setAttribute("open", "");
  }
}
