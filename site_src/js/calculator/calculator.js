// A calculator: it keeps form, address and result in step. The duty is the address's fragment.

import { engine } from "../python/engine.js";
import { LiveForm } from "../python/live-form.js";
import { openFolds, replaceContent } from "../shell/content.js";
import { fragmentOf, nameOf, partFor, partsOf, valueIn, withoutAnchor } from "../shell/link.js";
import { pushEntry } from "../shell/places.js";
import { all, hit, isBare, one, preference } from "../shell/site.js";
import { Address } from "./address.js";
import { DutyForm, setText, typedPart } from "./form.js";
import { copy, Sheet } from "./sheet.js";
import { OTHER_SIDE, onOtherSide } from "./sides.js";

const NOT_THE_DUTY = ["units", "theme", "layout", "lang", "show", "at", OTHER_SIDE];
// A result is replaced within a blink. If that takes longer, it fades.
const FADE_AFTER = 150;

/** @param {string} fragment @param {string[]} names */
const without = (fragment, ...names) =>
  fragment
    .split("&")
    .filter((part) => !names.includes(nameOf(part)))
    .join("&");

/** @param {string[]} parts */
const joined = (...parts) => parts.filter(Boolean).join("&");

export class Calculator extends LiveForm {
  form = new DutyForm(one(this, ".cs-form"));
  sheet = new Sheet(one(this, ".cs-dialog"), this.form, () => ({ ...this.request(), action: "sheet", quotes: {} }));
  /** @type {HTMLSelectElement} */
  units = one(this, '[name="units"]');
  #announcement = one(this, "[data-announcement]");
  #address = new Address(() => this.address);
  /** The sizes in the page's own tables. */
  #rows = all(document, "[data-row]");
  /** Exactly as the link had it until the user edits, so that Python sees any damage. */
  #fragment = "";
  #portable = "";
  #otherSide = "";
  /** A pasted text's words for what it leaves open, by field. They enter no link. */
  #quotes = {};
  /** @type {string[]} */
  #settings = [];
  /** The fields whose text is the user's own, and must not be rewritten under their hands. */
  #edited = new Set();
  /** `focus` is the series that the reader chose. With `whileItFits` it gives way to the recommendation once it does not. */
  #view = { focus: "", whileItFits: false, sort: "" };
  #isChoiceShown = true;
  #isExample = true;
  #fadeTimer = 0;
  withJson = false;

  setUp() {
    this.units.value = (!isBare && preference("units")) || "si";
    this.listen(this.form.element, "input", (event) => this.#edit(event.target));
    this.listen(this, "submit", (event) => this.#submit(event));
    this.listen(this.units, "change", () => this.#switchUnits());
    this.listen(this, "click", (event) => this.#click(hit(event, "button")));
    this.results.addEventListener("toggle", (event) => this.#fill(hit(event, "details")), true); // it does not bubble
    // A frame has no navigation of ours to tell it.
    if (isBare) this.listen(window, "hashchange", () => this.#readAddress());
    this.listen(document, "address", () => this.#readAddress());
    this.listen(window, "pageshow", (event) => /** @type {PageTransitionEvent} */ (event).persisted && this.#readAddress());
    this.#fragment = this.dataset.example ?? "";
    const typedEarly = [...this.form.controls.values()].filter((control) => control.value !== control.dataset.initial);
    if (!this.#readAddress()) for (const control of typedEarly) this.#edit(control);
    document.documentElement.removeAttribute("data-linked");
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#address.cancel();
  }

  /** The duty, with the reader's choice and the gearbox's other side. */
  get #work() {
    const isChosen = this.#view.focus && this.#isChoiceShown;
    return joined(this.#portable || this.#fragment, isChosen ? partFor("show", this.#view.focus) : "", this.#otherSide);
  }

  /** What belongs after the `#`. */
  get address() {
    return joined(this.#work, ...this.#settings, this.units.value === "us" ? "units=us" : "");
  }

  /** The same, but nothing for the page's own example. */
  get duty() {
    return this.#isExample ? "" : this.address;
  }

  /** @returns {boolean} whether it has a duty */
  #readAddress() {
    const fragment = withoutAnchor(location.hash);
    // A word alone names a place, if only in another edition, unless it is a duty that was cut off in its first field.
    const isCutOff =
      !document.getElementById(fragment) && [...this.form.controls.keys()].some((name) => name.startsWith(fragment));
    const duty = fragment.includes("=") || isCutOff ? fragment : "";
    this.#address.hasLeftAnchor = false;
    if (duty !== this.duty) this.open(duty || (this.dataset.example ?? ""));
    return Boolean(duty);
  }

  /** Replace the whole duty. @param {string} fragment */
  open(fragment, quotes = {}) {
    this.#quotes = quotes;
    const byName = partsOf(fragment);
    const valueNamed = (/** @type {string} */ name) => valueIn(byName.get(name) ?? "");
    if (byName.has("units") || isBare) this.units.value = valueNamed("units").toLowerCase() === "us" ? "us" : "si";
    this.#settings = fragment.split("&").filter((part) => ["theme", "layout"].includes(nameOf(part)));
    this.#fragment = without(fragment, ...NOT_THE_DUTY);
    this.#otherSide = byName.get(OTHER_SIDE) ?? "";
    if (isBare) this.dataset.own = valueNamed("series");
    this.#edited.clear();
    Object.assign(this.#view, { focus: valueNamed("show"), whileItFits: false });
    this.#isChoiceShown = true;
    this.form.fill(partsOf(this.#fragment));
    this.#changed();
  }

  /** The same as a new entry of the history, so that Back brings the old duty again. @param {string} duty */
  replaceDuty(duty, quotes = {}) {
    const fragment = joined(duty, ...this.#settings, `units=${this.units.value}`);
    if (!isBare) pushEntry(`#${fragment}`);
    this.open(fragment, quotes);
  }

  /** @param {EventTarget | null} target */
  #edit(target) {
    const control = /** @type {HTMLInputElement} */ (target);
    if (this.form.controls.get(control.name) !== control) return;
    // Whatever of a damaged link the form cannot show is dropped with the first edit.
    const isShown = (/** @type {[string, string]} */ [name, part]) => this.form.controls.has(name) && part.includes("=");
    const parts = new Map([...partsOf(this.#fragment)].filter(isShown));
    // The first choice of a side says which coupling has been described. A later one goes to the other.
    const side = valueIn(parts.get("side") ?? "");
    if (control.name === "side" && side && side !== (control.value || "motor")) return this.#switchSide(control.value || "motor");
    parts.set(control.name, typedPart(control, this.form.units));
    this.#edited.add(control.name);
    this.#address.hasLeftAnchor = true;
    for (const [name, part] of this.form.changedBy(control)) {
      parts.set(name, valueIn(part) && part);
      this.#edited.delete(name);
      this.form.show(name, valueIn(part));
    }
    this.#fragment = joined(...parts.values());
    this.#changed();
  }

  /** @param {string} side */
  #switchSide(side) {
    const ownNames = [...this.form.namesOfOneSide, "show"];
    if (!this.dataset.own) ownNames.push("series");
    this.replaceDuty(onOtherSide(this.#work, side, ownNames));
  }

  #switchUnits() {
    if (!isBare) preference("units", this.units.value);
    this.#edited.clear(); // a bare number must now name its unit
    this.#changed();
  }

  /** Python fills a fold only while it is open, which an answer that is under way does not know. @param {HTMLElement | null} fold */
  #fill(fold) {
    if (fold?.hasAttribute("open") && ("isEmpty" in fold.dataset || this.dataset.state === "loading")) this.recalculate();
  }

  /** The card's questions are answered in forms of their own. @param {Event} event */
  #submit(event) {
    event.preventDefault();
    const answers = /** @type {HTMLInputElement[]} */ (all(/** @type {HTMLElement} */ (event.target), "input[data-answer]"));
    for (const { dataset, value } of answers) if (value.trim()) this.form.enter(dataset.answer ?? "", value);
  }

  /** @param {HTMLElement | null} button */
  #click(button) {
    if (!button) return;
    const { duty, cad, widen, side, answer, lead, overwrite, sheet, installation, copyOrder, done, focus, sort } = button.dataset;
    if (duty !== undefined && !cad) this.replaceDuty(joined(duty, this.dataset.own ? partFor("series", this.dataset.own) : ""));
    if (widen !== undefined) this.replaceDuty(without(this.#work, "series", "size", "was"));
    if (side) this.#switchSide(side);
    if (answer) this.form.enter(answer, button.getAttribute("value") ?? "");
    if (lead) this.form.lead(lead);
    if (overwrite) this.form.overwrite(overwrite);
    if (sheet !== undefined || installation !== undefined) this.sheet.open(installation !== undefined, button);
    if (copyOrder !== undefined) copy(one(this, "[data-order]")).then(() => button.replaceChildren(done ?? ""));
    if (focus !== undefined) this.#choose(focus, "fits" in button.dataset);
    if (sort !== undefined) {
      this.#view.sort = sort;
      this.recalculate();
    }
  }

  /** @param {string} focus @param {boolean} whileItFits */
  #choose(focus, whileItFits) {
    Object.assign(this.#view, { focus, whileItFits });
    this.#isChoiceShown = true;
    // Another row is another answer, and no change since the link was made.
    this.#fragment = without(this.#fragment, "was");
    const heading = one(this.results, ".cs-card h2");
    heading.focus({ preventScroll: true });
    heading.scrollIntoView({ block: "nearest" });
    this.#changed();
  }

  #changed() {
    this.#isExample = false;
    this.#portable = "";
    this.results.setAttribute("aria-busy", "true");
    this.#fadeTimer ||= setTimeout(() => this.results.classList.add("cs-outdated"), FADE_AFTER);
    // With Python running, result and address follow within a moment. Changing the address twice would double that.
    if (engine.stage !== "ready") this.showNoAnswer();
    this.recalculate();
  }

  #stopFading() {
    this.results.setAttribute("aria-busy", "false");
    this.results.classList.remove("cs-outdated");
    clearTimeout(this.#fadeTimer);
    this.#fadeTimer = 0;
  }

  request() {
    const { own: series, seriesPages } = this.dataset;
    const duty = { fragment: this.#fragment, isExample: this.#fragment === this.dataset.example, series };
    const view = { ...this.#view, units: this.units.value, openFolds: openFolds(this.results), seriesPages };
    return { action: "calculate", ...duty, ...view, quotes: this.#quotes, withJson: this.withJson };
  }

  showNoAnswer() {
    if (this.#isExample) return;
    this.#address.write();
    this.results.replaceChildren();
    this.#stopFading();
    setText(this.#announcement, "");
    for (const row of this.#rows) row.classList.remove("cs-current");
  }

  /** @param {any} answer */
  show(answer) {
    const parts = partsOf(this.#fragment);
    for (const [name, text] of Object.entries(answer.values)) if (!this.#edited.has(name)) this.form.show(name, text);
    // Once read, a value goes into the link in the form that no language can misread.
    const read = Object.entries(/** @type {Record<string, string>} */ (answer.portable));
    this.#portable = answer.isDamaged ? "" : fragmentOf(new Map([...parts, ...read]));
    this.#isChoiceShown = !answer.series || this.#view.focus.endsWith(answer.series);
    // The result is laid out first, since changing the address takes a third as long as all the rest.
    if (!this.#isExample) this.#address.writeSoon();
    this.form.annotate(answer);
    replaceContent(this.results, answer.html);
    this.#stopFading();
    setText(this.#announcement, answer.announcement);
    const isOwn = answer.series === this.dataset.own;
    for (const row of this.#rows) row.classList.toggle("cs-current", isOwn && row.dataset.row === answer.size);
    this.sheet.refresh();
  }
}
