// The duty's form: strings out of its controls, and strings back in.

import { ExcitationTable } from "./excitation.js";
import { partFor, valueIn } from "./link.js";
import { all, language, one } from "./site.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */
/** @typedef {Record<string, string>} ByField */

/**
 * A control's text as a part of a link, marked with the language in which it was typed.
 * @param {Control} control
 */
export const typedPart = (control) =>
  control.value.trim() && partFor(control.name + ("number" in control.dataset ? `.${language()}` : ""), control.value);

export class DutyForm {
  /** @type {Set<string>} */
  #unfolded = new Set();

  /** @param {HTMLFormElement} element */
  constructor(element) {
    this.element = element;
    /** @type {Map<string, Control>} */
    this.controls = new Map(
      /** @type {Control[]} */ (all(element, "[data-field] [name]")).map((control) => [control.name, control]),
    );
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

  /** @param {import("./link.js").Parts} parts */
  fill(parts) {
    for (const [name, control] of this.controls) {
      this.show(name, valueIn(parts.get(name) ?? ""));
      if (control.value && name !== "series") this.#reveal(control);
    }
  }

  /** @param {{errors: ByField, readings: ByField, placeholders: ByField, visible: string[], unfold: string[]}} answer */
  annotate({ errors, readings, placeholders, visible, unfold }) {
    for (const [name, control] of this.controls) {
      const field = /** @type {HTMLElement} */ (control.closest("[data-field]"));
      const [error, message] = [errors[name], one(field, "[data-message]")];
      field.toggleAttribute("hidden", !(visible.includes(name) || error || control === document.activeElement));
      if (error && control.ariaInvalid !== "true") this.#reveal(control);
      if (control.ariaInvalid !== String(Boolean(error))) control.setAttribute("aria-invalid", String(Boolean(error)));
      const text = error ?? readings[name] ?? "";
      if (message.textContent !== text) message.textContent = text;
      const hint = placeholders[name] ?? control.dataset.hint ?? "";
      if (control instanceof HTMLInputElement && control.placeholder !== hint) control.placeholder = hint;
      if (control instanceof HTMLSelectElement && control.options[0].textContent !== hint) control.options[0].textContent = hint;
    }
    // Only once, so that a section which the user has closed stays closed.
    for (const group of unfold.filter((name) => !this.#unfolded.has(name))) {
      one(this.element, `[data-group="${group}"]`).setAttribute("open", "");
    }
    this.#unfolded = new Set(unfold);
  }

  /** @param {Control} control */
  #reveal(control) {
    control.closest("[data-field]")?.removeAttribute("hidden");
    control.closest("details")?.setAttribute("open", "");
  }
}
