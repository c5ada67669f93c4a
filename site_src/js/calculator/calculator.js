// A calculator: it keeps form, address and result in step. The duty is the address's fragment.

import { engine } from "../python/engine.js";
import { LiveForm } from "../python/live-form.js";
import { replaceContent } from "../shell/content.js";
import { anchorIn, fragmentOf, nameOf, partFor, partsOf, valueIn, withAnchor, withoutAnchor } from "../shell/link.js";
import { pointTranslations, pushEntry, replaceHash } from "../shell/places.js";
import { all, hit, isBare, one, preference } from "../shell/site.js";
import { DutyForm, setText, typedPart } from "./form.js";
import { copy, Sheet } from "./sheet.js";

const NOT_THE_DUTY = ["units", "theme", "layout", "lang", "show", "at"];
// After a burst of changes the address follows about three times a second. Safari refuses more, and each slows the next result.
const ADDRESS_BURST = 10;
const ADDRESS_PAUSE = 350;
// A result is replaced within a blink. If that takes longer, it fades.
const FADE_AFTER = 150;

export class Calculator extends LiveForm {
  form = new DutyForm(one(this, "form"));
  sheet = new Sheet(one(this, "dialog"), this.form, () => ({ ...this.request(), action: "sheet" }));
  results = one(this, "[data-results]");
  /** @type {HTMLSelectElement} */
  units = one(this, '[name="units"]');
  #announcement = one(this, "[data-announcement]");
  /** The sizes in the page's own tables. */
  #rows = all(document, "[data-row]");
  /** Exactly as the link had it until the user edits, so that Python sees any damage. */
  #fragment = "";
  #portable = "";
  #page = "";
  /** @type {string[]} */
  #settings = [];
  /** The fields whose text is the user's own, and must not be rewritten under their hands. */
  #edited = new Set();
  #view = { focus: "", sort: "" };
  #isExample = true;
  /** The reader has come back to the form from the place that the address names. */
  #hasLeftAnchor = false;
  #fadeTimer = 0;
  #addressTimer = 0;
  /** When all changes of the address so far will have had their pause. */
  #addressRested = 0;
  withJson = false;

  setUp() {
    this.units.value = (!isBare && preference("units")) || "si";
    this.#page = location.pathname;
    this.listen(this.form.element, "input", (event) => this.#edit(event.target));
    this.listen(this.form.element, "submit", (event) => event.preventDefault());
    this.listen(this.units, "change", () => this.#switchUnits());
    this.listen(this, "click", (event) => this.#click(event));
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
    clearTimeout(this.#addressTimer);
  }

  /** What belongs after the `#`. */
  get address() {
    const view = [this.units.value === "us" && "units=us", this.#view.focus && partFor("show", this.#view.focus)];
    return [this.#portable || this.#fragment, ...this.#settings, ...view].filter(Boolean).join("&");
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
    this.#hasLeftAnchor = false;
    if (duty !== this.duty) this.open(duty || (this.dataset.example ?? ""));
    return Boolean(duty);
  }

  /** Replace the whole duty. @param {string} fragment */
  open(fragment) {
    const parts = fragment.split("&");
    const byName = partsOf(fragment);
    const valueNamed = (/** @type {string} */ name) => valueIn(byName.get(name) ?? "");
    if (byName.has("units") || isBare) this.units.value = valueNamed("units").toLowerCase() === "us" ? "us" : "si";
    this.#settings = parts.filter((part) => ["theme", "layout"].includes(nameOf(part)));
    this.#fragment = parts.filter((part) => !NOT_THE_DUTY.includes(nameOf(part))).join("&");
    if (isBare) this.dataset.own = valueNamed("series");
    this.#edited.clear();
    this.#view.focus = valueNamed("show");
    this.form.fill(partsOf(this.#fragment));
    this.#changed();
  }

  /** @param {EventTarget | null} target */
  #edit(target) {
    const control = /** @type {HTMLInputElement} */ (target);
    if (this.form.controls.get(control.name) !== control) return;
    // Whatever of a damaged link the form cannot show is dropped with the first edit.
    const isShown = (/** @type {[string, string]} */ [name, part]) => this.form.controls.has(name) && part.includes("=");
    const parts = new Map([...partsOf(this.#fragment)].filter(isShown));
    parts.set(control.name, typedPart(control, this.form.units));
    this.#edited.add(control.name);
    this.#hasLeftAnchor = true;
    for (const [name, part] of partsOf(all(control, "option:checked")[0]?.dataset.fills ?? "")) {
      // Behind a gearbox the driving shaft is not the motor's.
      if (name === "shaft1" && this.form.controls.get("side")?.value === "output") continue;
      parts.set(name, part);
      this.#edited.delete(name);
      this.form.show(name, valueIn(part));
    }
    this.#fragment = fragmentOf(new Map([...parts].filter(([, part]) => part)));
    this.#changed();
  }

  #switchUnits() {
    if (!isBare) preference("units", this.units.value);
    this.#edited.clear(); // a bare number must now name its unit
    this.#changed();
  }

  /** @param {Event} event */
  #click(event) {
    const button = hit(event, "button");
    if (!button) return;
    const { duty, cad, focus, sort, sheet, enquiry, installation, suggestion, copyOrder, done, lead, widen } = button.dataset;
    const series = sheet ?? enquiry ?? installation;
    if (duty !== undefined && !cad) this.#replaceDuty(`${duty}&${this.#ownPart()}`);
    if (widen !== undefined) this.#replaceDuty(this.#portable.replace(/(^|&)(series|size|was)=[^&]*/g, ""));
    if (series !== undefined) this.#openSheet(series, installation !== undefined, button);
    if (lead) this.form.lead(lead);
    if (button.dataset.overwrite) {
      this.form.lead("excitation");
      this.form.orders.overwrite(button.dataset.overwrite);
    }
    if (suggestion) this.form.accept(button);
    if (copyOrder !== undefined) copy(one(this, "[data-order]")).then(() => button.replaceChildren(done ?? ""));
    if (focus === undefined && !sort) return;
    if (!sort) all(this, ".cs-detail > header")[0]?.scrollIntoView({ block: "nearest" });
    // Another row is another answer, and no change since the link was made.
    if (!sort) this.#fragment = this.#fragment.replace(/(^|&)was=[^&]*/, "");
    Object.assign(this.#view, sort ? { sort } : { focus });
    this.#changed();
  }

  /** @param {string} series @param {boolean} forFitter @param {Element} button */
  #openSheet(series, forFitter, button) {
    const { dialog } = this.sheet;
    this.sheet.open(series, forFitter);
    if (!isBare) return;
    // A frame is as tall as its content, and of that only the button is known to be on the screen.
    const room = innerHeight - dialog.offsetHeight;
    dialog.style.marginTop = `${Math.max(0, Math.min(button.getBoundingClientRect().top - dialog.offsetHeight / 4, room))}px`;
    // The dialog is fixed, so it cannot itself scroll the host's page.
    const mark = document.body.appendChild(document.createElement("div"));
    mark.style.cssText = `position: absolute; top: ${dialog.offsetTop + scrollY}px; width: 1px; height: ${dialog.offsetHeight}px`;
    mark.scrollIntoView({ block: "center" });
    mark.remove();
  }

  /** As a new entry of the history, so that Back brings the old duty again. @param {string} duty */
  #replaceDuty(duty) {
    const fragment = [...duty.split("&"), ...this.#settings, `units=${this.units.value}`].filter(Boolean).join("&");
    if (!isBare) pushEntry(`#${fragment}`);
    this.open(fragment);
  }

  #ownPart() {
    return this.dataset.own ? `series=${encodeURIComponent(this.dataset.own)}` : "";
  }

  #changed() {
    this.#isExample = false;
    this.#portable = "";
    this.results.setAttribute("aria-busy", "true");
    this.#fadeTimer ||= setTimeout(() => this.results.classList.add("cs-outdated"), FADE_AFTER);
    // With Python running, result and address follow within a moment. Changing the address twice would double that.
    if (engine.stage !== "ready") this.#goWithoutResult();
    this.recalculate();
  }

  #goWithoutResult() {
    this.#writeAddress();
    this.results.replaceChildren();
    setText(this.#announcement, "");
    for (const row of this.#rows) row.classList.remove("cs-current");
  }

  #writeAddress() {
    clearTimeout(this.#addressTimer);
    // After Back the address may be another page's, which has not yet arrived.
    if (location.pathname !== this.#page) return;
    const hash = withAnchor(this.address, this.#hasLeftAnchor ? "" : anchorIn(location.hash));
    pointTranslations();
    this.#hasLeftAnchor &&= location.hash !== `#${hash}`;
    if (location.hash === `#${hash}`) return;
    const wait = this.#addressRested - performance.now() - ADDRESS_BURST * ADDRESS_PAUSE;
    if (wait > 0) {
      this.#addressTimer = setTimeout(() => this.#writeAddress(), wait);
      return;
    }
    this.#addressRested = Math.max(this.#addressRested, performance.now()) + ADDRESS_PAUSE;
    this.#hasLeftAnchor = false;
    replaceHash(hash);
  }

  request() {
    const { own: series, seriesPages } = this.dataset;
    const { withJson, units } = this;
    const [fragment, isExample] = [this.#fragment, this.#isExample];
    return { action: "calculate", fragment, isExample, units: units.value, series, seriesPages, withJson, ...this.#view };
  }

  showNoAnswer() {
    if (!this.#isExample) this.#goWithoutResult();
  }

  /** @param {any} answer */
  show(answer) {
    const parts = partsOf(this.#fragment);
    for (const [name, text] of Object.entries(answer.values)) if (!this.#edited.has(name)) this.form.show(name, text);
    // Once read, a value goes into the link in the form that no language can misread.
    const read = Object.entries(/** @type {Record<string, string>} */ (answer.portable));
    this.#portable = answer.isDamaged ? "" : fragmentOf(new Map([...parts, ...read]));
    // The result is laid out first, since changing the address takes a third as long as all the rest.
    clearTimeout(this.#addressTimer);
    if (!this.#isExample) this.#addressTimer = setTimeout(() => this.#writeAddress());
    this.form.annotate(answer);
    replaceContent(this.results, answer.html);
    this.results.setAttribute("aria-busy", "false");
    this.results.classList.remove("cs-outdated");
    clearTimeout(this.#fadeTimer);
    this.#fadeTimer = 0;
    setText(this.#announcement, answer.announcement);
    const isOwn = answer.series === this.dataset.own;
    for (const row of this.#rows) row.classList.toggle("cs-current", isOwn && row.dataset.row === answer.size);
    this.sheet.refresh();
  }
}
