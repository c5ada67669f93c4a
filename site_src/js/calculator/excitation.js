// The table of orders and amplitudes: another view of the `excitation` text, which stays the one value.

import { all, hit, one } from "../shell/site.js";

export class ExcitationTable {
  /** @param {HTMLElement} field */
  constructor(field) {
    /** @type {HTMLInputElement} */
    this.text = one(field, "[name]");
    this.body = one(field, "tbody");
    /** @type {HTMLTemplateElement} */
    this.template = one(field, "template");
    this.text.addEventListener("input", (event) => event.isTrusted && this.read());
    this.body.addEventListener("input", () => this.#write());
    field.addEventListener("click", (event) => {
      if (hit(event, "[data-add]")) this.#add("").focus();
      const removed = hit(event, "[data-remove]")?.closest("tr");
      if (!removed) return;
      removed.remove();
      one(field, "[data-add]").focus();
      this.#write();
    });
    this.read();
  }

  read() {
    this.body.replaceChildren();
    // More rows than the limit would only slow the page; Python refuses the text.
    for (const entry of this.text.value.split(";").slice(0, 60)) this.#add(entry);
  }

  /** Take over an estimated order, and hand its amplitude to the user. @param {string} entry */
  overwrite(entry) {
    this.text.value = [this.text.value.trim(), entry].filter(Boolean).join("; ");
    this.read();
    this.#write();
    const amplitude = /** @type {HTMLInputElement} */ (all(this.body, "input").at(-1));
    amplitude.focus();
    amplitude.select();
  }

  /** @param {string} entry */
  #add(entry) {
    const row = /** @type {DocumentFragment} */ (this.template.content.cloneNode(true));
    const [order, amplitude] = /** @type {HTMLInputElement[]} */ (all(row, "input"));
    const [first, ...rest] = entry.split(":");
    [order.value, amplitude.value] = [first.trim(), rest.join(":").trim()];
    this.body.append(row);
    return order;
  }

  #write() {
    const rows = all(this.body, "tr").map((row) => [...row.querySelectorAll("input")].map((input) => input.value.trim()));
    this.text.value = rows
      .filter((cells) => cells.some(Boolean))
      .map((cells) => cells.join(":"))
      .join("; ");
    this.text.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
