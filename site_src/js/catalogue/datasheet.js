// A size's data sheet: its rows of the series' tables, turned on their side. The size is in the address.

import { all, language, one, preference, rootUrl } from "../shell/site.js";
import { drawingOf, load, made, parsed, sizeNamed, tableIn } from "./catalogue-data.js";

/** @typedef {import("./catalogue-data.js").Series} Series */
/** @typedef {import("./catalogue-data.js").Size} Size */

// Letter, the shorter of the two papers, within its margins and with a little to spare.
const PAGE_HEIGHT = (240 / 25.4) * 96;

/** The size's rows as columns, and the notes that concern them. @param {DocumentFragment} source @param {string} size */
function turned(source, size) {
  const rows = all(source, "tbody tr").filter((row) => (row.dataset.row ?? size) === size);
  const signs = rows.flatMap((row) => all(row, "sup")).map((sign) => sign.textContent);
  const notes = all(source, ".cs-warning, .cs-note").filter((note) => all(note, "b").every((b) => signs.includes(b.textContent)));
  const lines = all(source, "thead th").flatMap((head, at) => {
    const cells = rows.map((row) => made("td", ...row.children[at].cloneNode(true).childNodes));
    if (cells.every((cell) => [size, "–"].includes(cell.textContent ?? "") && (at === 0 || cell.textContent === "–"))) return [];
    const unit = made("td", one(head, "small"));
    return [made("tr", made("th", ...head.childNodes), unit, ...cells)];
  });
  const table = made("table", made("caption", one(source, "h3").textContent ?? ""), made("tbody", ...lines));
  table.classList.toggle("cs-variants", rows.length > 2);
  return lines.length ? [{ table, notes }] : [];
}

export class Datasheet extends HTMLElement {
  #controls = /** @type {HTMLSelectElement[]} */ (all(this, "select"));
  #sheet = one(this, "article");
  #siteName = document.title.split(" – ").slice(1).join(" – ");
  #turn = 0;

  connectedCallback() {
    addEventListener("hashchange", this.#show);
    this.onchange = (/** @type {Event} */ { target }) => {
      const chosen = this.#controls.filter((each) => each.value && !(each.name === "size" && target === this.#controls[0]));
      history.replaceState(history.state, "", `#${new URLSearchParams(chosen.map((each) => [each.name, each.value]))}`);
      this.#show();
    };
    this.#show();
  }

  disconnectedCallback() {
    removeEventListener("hashchange", this.#show);
  }

  #show = async () => {
    const turn = ++this.#turn;
    this.dataset.state = "loading";
    const cause = await this.#fill(new URLSearchParams(location.hash.slice(1)), turn).catch(() => "not_loaded");
    if (turn !== this.#turn) return;
    for (const message of all(this, "[data-cause]")) message.hidden = message.dataset.cause !== cause;
    for (const link of all(document, "a[hreflang]")) Object.assign(link, { hash: location.hash });
    this.#sheet.hidden = Boolean(cause);
    this.#fitToThePage();
    this.dataset.state = cause ? "error" : "ready";
  };

  /** @param {URLSearchParams} link @param {number} turn @returns {Promise<string>} why there is no sheet */
  async #fill(link, turn) {
    const [seriesControl, sizeControl, unitsControl] = this.#controls;
    seriesControl.value = link.get("series") ?? seriesControl.options[0].value;
    const units = (link.get("units") ?? preference("units")) === "us" ? "us" : "si";
    unitsControl.value = units;
    if (!seriesControl.value) return "no_such";
    /** @type {Series} */
    const series = await load(`${rootUrl}${language()}/data/${seriesControl.value}.js`);
    const size = sizeNamed(series, link.get("size") ?? series.sizes[0].size);
    const drawing = size && (await drawingOf(rootUrl, series, size, units));
    if (turn !== this.#turn || !this.isConnected) return "";
    sizeControl.replaceChildren(...series.sizes.map((each) => new Option(each.size, each.size)));
    sizeControl.value = size?.size ?? "";
    one(this, "[data-series-page]").setAttribute("href", `series/${series.id}.html`);
    if (!size) return "no_such";
    one(this, "[data-figure]").replaceChildren(drawing ?? parsed(series.lettered));
    this.#write(series, size, units);
    return "";
  }

  /** @param {Series} series @param {Size} size @param {string} units */
  #write(series, size, units) {
    const parts = series.tables.filter((each) => each.isOfSizes).flatMap((each) => turned(tableIn(each.html, units), size.size));
    one(this, "[data-tables]").replaceChildren(...parts.map(({ table, notes }) => made("section", table, ...notes)));
    one(this, "[data-notes]").replaceChildren(...series.notes.map((note) => made("p", note)));
    one(this, "h1").textContent = size.name;
    one(this, "[data-maker]").textContent = series.maker;
    one(this, "[data-summary]").textContent = series.summary;
    one(this, "[data-disclaimer]").textContent = series.disclaimer;
    document.title = `${size.name} – ${this.#siteName}`;
  }

  /** Measured at the paper's width, since a page cannot see its printed layout. */
  #fitToThePage() {
    this.#sheet.classList.add("cs-as-printed");
    this.#sheet.style.setProperty("--cs-fit", String(Math.min(1, PAGE_HEIGHT / this.#sheet.offsetHeight)));
    this.#sheet.classList.remove("cs-as-printed");
  }
}
