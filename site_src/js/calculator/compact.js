// The compact calculator: the main fields and the answer, and the rest on request. compact.css hides what is not marked.

import { all, hit, one } from "../shell/site.js";

const MAIN = ["power", "speed", "driver", "application", "shaft1", "shaft2"];
const { classList } = document.documentElement;

/** @param {string} fragment */
export function applyLayout(fragment) {
  const isCompact = new URLSearchParams(fragment).get("layout")?.toLowerCase() === "compact";
  if (isCompact !== classList.contains("cs-compact")) classList.toggle("cs-brief", isCompact);
  classList.toggle("cs-compact", isCompact);
}

/** No value that counts is hidden, nor a field that is asked for. A field stays once it is shown. @param {string[]} wanted */
function markFields(wanted) {
  const boxes = all(document, "[data-field]");
  const isFilled = (/** @type {HTMLElement} */ box) => all(box, "[name]").some((each) => "value" in each && each.value);
  for (const box of boxes) {
    const name = box.dataset.field ?? "";
    if (![...MAIN, ...wanted].includes(name) && (name === "series" || !isFilled(box))) continue;
    box.classList.add("cs-main");
    if (classList.contains("cs-brief"))
      for (const fold of ["[data-group]", ".cs-more"]) box.closest(fold)?.setAttribute("open", "");
  }
}

export function startCompact() {
  const button = one(document, "[data-unfold]");
  document.addEventListener("calculated", (event) => {
    const { errors, upfront = [] } = /** @type {CustomEvent} */ (event).detail;
    if (classList.contains("cs-compact")) markFields([...Object.keys(errors), ...upfront]);
    button.ariaExpanded = String(!classList.contains("cs-brief"));
  });
  button.onclick = () => {
    button.ariaExpanded = String(!classList.toggle("cs-brief"));
    markFields([]);
  };
  // Before the calculator leads to the field.
  document.addEventListener("click", (event) => markFields([hit(event, "[data-lead]")?.dataset.lead ?? ""]), true);
  if (classList.contains("cs-compact")) markFields([]);
}
