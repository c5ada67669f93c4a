// The duty's form: strings out of its controls, and strings back in.

import { isPhone } from "../shell/content.js";
import { partFor, partsOf, valueIn } from "../shell/link.js";
import { all, hit, language, one } from "../shell/site.js";
import { ExcitationTable } from "./excitation.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {Record<string, string>} ByField */
/**
 * @typedef {object} Answer
 * @property {ByField} errors
 * @property {string[]} missing those of the errors whose fields are empty
 * @property {ByField} readings
 * @property {ByField} placeholders
 * @property {Record<string, {value: string, label: string}>} suggestions
 * @property {string[]} visible
 * @property {string[]} upfront those of a folded section that stand beside the drive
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
function inShort({ control, label, message }) {
  let value = control instanceof HTMLSelectElement ? control.selectedOptions[0].textContent : control.value;
  // Of a table, what was read from it.
  if (control instanceof HTMLTextAreaElement) value = message.textContent;
  else if (/\d$/.test(control.value)) value += ` ${label.querySelector("span")?.textContent ?? ""}`;
  return `${label.firstChild?.textContent?.trim()}: ${value?.trim()}`;
}

/** @param {Element} element */
const nameAround = (element) => element.closest("[data-field]")?.getAttribute("data-field") ?? "";

export class DutyForm {
  /** The fields that the user has been in and left. An empty one is not wrong before. @type {Set<string>} */
  #visited = new Set();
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
    this.namesOfOneSide = all(element, "[data-of-one-side]").map(nameAround);
    this.summarise();
    // On a phone the answer must come soon.
    if (isPhone()) one(element, ".cs-more").removeAttribute("open");
    element.addEventListener("focusout", (event) => this.#visited.add(nameAround(/** @type {Element} */ (event.target))));
    element.addEventListener("click", (event) => this.#accept(hit(event, "[data-suggestion]")));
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
    this.#visited.clear();
    for (const [name, control] of this.controls) {
      this.show(name, valueIn(parts.get(name) ?? ""));
      // Its section stays folded: the summary tells what it holds.
      if (control.value) control.closest("[data-field]")?.removeAttribute("hidden");
    }
    this.summarise();
  }

  /** @param {Answer} answer */
  annotate({ errors, missing, readings, placeholders, suggestions, visible, upfront, units }) {
    if (units !== this.units) for (const unit of all(this.element, "[data-us]")) setText(unit, unit.dataset[units] ?? "");
    this.units = units;
    for (const { control, box, home, message, suggestion } of this.#fields) {
      const { name } = control;
      const error = missing.includes(name) && !this.#visited.has(name) ? undefined : errors[name];
      const isAtHome = box.previousSibling === home;
      // Nothing leaves the section in which someone is typing.
      const mayMove = !box.parentElement?.contains(document.activeElement);
      if (upfront.includes(name) && isAtHome && mayMove) this.#bringUpFront(box);
      if (!upfront.includes(name) && !isAtHome && control !== document.activeElement) home?.after(box);
      box.toggleAttribute("hidden", !(visible.includes(name) || name in errors || control === document.activeElement));
      // A section is opened only once, so that it stays closed if the user closes it.
      if (error && control.ariaInvalid !== "true") this.#reveal(control);
      if (control.ariaInvalid !== String(Boolean(error))) control.setAttribute("aria-invalid", String(Boolean(error)));
      setText(message, error ?? readings[name] ?? "");
      const hint = placeholders[name] ?? control.dataset.hint ?? "";
      if (control instanceof HTMLInputElement && control.placeholder !== hint) control.placeholder = hint;
      if (control instanceof HTMLSelectElement) setText(control.options[0], hint);
      if (!suggestion) continue;
      suggestion.dataset.suggestion = suggestions[name]?.value ?? "";
      setText(suggestion, suggestions[name]?.label ?? "");
    }
    this.summarise();
  }

  /** The section that it leaves is folded, if nothing else was entered there. @param {HTMLElement} box */
  #bringUpFront(box) {
    const section = box.closest("[data-group]");
    one(this.element, "[data-upfront]").append(box);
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

  /** As if the user had typed it. @param {string} name @param {string} text */
  enter(name, text) {
    this.show(name, text);
    this.controls.get(name)?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** The other fields that an edit sets or empties, as parts of a link. @param {Control} control */
  changedBy(control) {
    const parts = partsOf(all(control, "option:checked")[0]?.dataset.fills ?? "");
    // Behind a gearbox the driving shaft is not the motor's.
    if (this.controls.get("side")?.value === "output") parts.delete("shaft1");
    const emptied = control.value.trim() ? (control.dataset.replaces?.split(" ") ?? []) : [];
    // A maker's example assumes nothing. Once it is edited, it is someone's drive.
    if (!("isClerical" in control.dataset)) emptied.push("assume");
    for (const name of emptied) parts.set(name, `${name}=`);
    return parts;
  }

  /** @param {HTMLElement | null} button */
  #accept(button) {
    if (!button) return;
    this.controls.get(nameAround(button))?.focus();
    this.enter(nameAround(button), button.dataset.suggestion ?? "");
  }

  /** Take over an order of our estimate. @param {string} entry */
  overwrite(entry) {
    this.lead("excitation");
    this.orders.overwrite(entry);
  }

  /** Take the reader to a field that a result asks for. @param {string} name */
  lead(name) {
    const control = this.controls.get(name);
    if (!control) return;
    this.#reveal(control);
    // The excitation's text stands below its table.
    const first = all(/** @type {HTMLElement} */ (control.closest("[data-field]")), "input, select, textarea")[0];
    first.focus({ preventScroll: true });
    first.scrollIntoView({ block: "center" });
  }

  /** @param {Control} control */
  #reveal(control) {
    control.closest("[data-field]")?.removeAttribute("hidden");
    for (const fold of ["[data-group]", ".cs-more"]) control.closest(fold)?.setAttribute("open", "");
  }
}
