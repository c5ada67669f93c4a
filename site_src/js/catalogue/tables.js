// A catalogue's tables: their units, the dimension of the column pointed at, and the drawing of a row's size.

import { askOnceReady, saveCad } from "../calculator/cad.js";
import { fragmentOf, partFor, partsOf, withAnchor } from "../shell/link.js";
import { arrive, pushEntry } from "../shell/places.js";
import { all, hit, one, preference } from "../shell/site.js";

let marked = "";
let shownSize = "";

const calculator = () =>
  /** @type {import("../calculator/calculator.js").Calculator | null} */ (document.querySelector("cs-calculator"));
const units = () => calculator()?.units?.value ?? preference("units") ?? "si";

/** The build has written each figure in both systems. */
function showUnits() {
  const isUs = units() === "us";
  if (document.body.hasAttribute("data-in-us-units") === isUs) return;
  document.body.toggleAttribute("data-in-us-units", isUs);
  for (const element of all(document, "[data-us]")) {
    const text = /** @type {Text} */ (element.firstChild);
    element.dataset.printed ??= text.data;
    text.data = (isUs ? element.dataset.us : element.dataset.printed) ?? "";
  }
  for (const button of all(document, "[data-table-units]")) button.ariaPressed = String(button.dataset.tableUnits === units());
}

/** @param {Event} event */
function mark(event) {
  const cell = /** @type {HTMLTableCellElement | null} */ (hit(event, ".cs-printed :is(th, td)"));
  const head = cell?.closest("table")?.rows[0].cells[cell.cellIndex];
  const key = head?.dataset.column ?? hit(event, "[data-dimension]")?.dataset.dimension ?? "";
  if (key === marked) return;
  marked = key;
  for (const each of all(document, "[data-column], [data-dimension]")) {
    each.classList.toggle("cs-marked", (each.dataset.column ?? each.dataset.dimension) === key);
  }
}

/** @param {string} size */
async function showSize(size) {
  const { content } = /** @type {HTMLTemplateElement} */ (one(document, "[data-size-dialog]"));
  const dialog = /** @type {HTMLDialogElement} */ (document.body.appendChild(one(content, "dialog").cloneNode(true)));
  dialog.onclose = () => dialog.remove();
  const [title, figure, caption] = ["h2", "[data-size-figure]", "[data-caption]"].map((part) => one(dialog, part));
  shownSize = size;
  title.textContent = size;
  caption.textContent = caption.dataset.waiting ?? "";
  const sheet = one(dialog, "[data-datasheet]");
  sheet.setAttribute("href", `${sheet.dataset.datasheet}&${partFor("size", size)}`);
  dialog.showModal();
  const answer = await askOnceReady({ action: "drawing", series: calculator()?.dataset.own, size, units: units() });
  title.textContent = answer?.name ?? size;
  figure.innerHTML = answer?.svg ?? "";
  caption.textContent = answer?.caption ?? answer?.refusal ?? caption.dataset.failed;
}

/** @param {Event} event */
function click(event) {
  const button = hit(event, "button");
  const own = calculator();
  if (!button || !own) return;
  const { showSize: isSize, sizeCad, checkSize, tableUnits } = button.dataset;
  if (isSize !== undefined) showSize(button.closest("tr")?.dataset.row ?? "");
  if (sizeCad) saveCad(button, { kind: sizeCad, series: own.dataset.own, size: shownSize });
  if (tableUnits) {
    own.units.value = tableUnits;
    own.units.dispatchEvent(new Event("change", { bubbles: true }));
  }
  if (checkSize === undefined) return;
  button.closest("dialog")?.close();
  const parts = partsOf(own.address).set("series", partFor("series", own.dataset.own ?? ""));
  parts.delete("was");
  const duty = fragmentOf(parts.set("size", partFor("size", shownSize)));
  pushEntry(`#${withAnchor(duty, "results")}`);
  own.open(duty);
  arrive(false);
}

export function startTables() {
  for (const type of ["page", "change", "calculated"]) document.addEventListener(type, showUnits);
  for (const type of ["pointerover", "focusin"]) document.addEventListener(type, mark);
  document.addEventListener("click", click);
  showUnits();
}
