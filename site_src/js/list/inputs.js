// The page's three panels of input. They fold once a list is loaded, and their heads then say what is in force.

import { all, one } from "../shell/site.js";

/** @param {HTMLElement} root @param {boolean} isOpen */
export function unfoldInputs(root, isOpen) {
  for (const panel of all(root, "[data-input]")) {
    if (!isOpen && panel.contains(document.activeElement)) one(panel, "summary").focus();
    panel.toggleAttribute("open", isOpen);
  }
}

/** @param {HTMLElement} root @param {"source" | "defaults" | "columns"} name */
export const unfoldInput = (root, name) => one(root, `[data-input="${name}"]`).setAttribute("open", "");

/** A default stays for the next list, so it must not go out of sight. @param {HTMLElement} root */
export function sumUpDefaults(root) {
  const controls = /** @type {HTMLInputElement[]} */ (all(root, "[data-field] [name]"));
  const given = controls.filter((control) => control.value !== control.dataset.initial);
  const shown = (/** @type {HTMLInputElement} */ control) => all(control, "option:checked")[0]?.textContent ?? control.value;
  one(root, "[data-in-force]").textContent = given.map((each) => `${each.labels?.[0]?.textContent}: ${shown(each)}`).join(" · ");
}

/** Names the columns that were not read. One that looks as if it should have been is shown. @param {HTMLElement} root */
export function sumUpColumns(root) {
  const headings = all(root, ":is(.cs-unused, .cs-doubtful) th").map((heading) => heading.textContent);
  const note = one(root, "[data-unused]");
  note.textContent = headings.length ? `${note.dataset.unused}: ${headings.join(", ")}` : "";
  if (root.querySelector(".cs-doubtful")) unfoldInput(root, "columns");
}
