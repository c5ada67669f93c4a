// A size's data sheet: its rows of the series' tables, turned on their side. The size is in the address.

import { all, language, one, preference, rootUrl } from "../shell/site.js";
import { drawingOf, load, made, parsed, sizeNamed, tableIn } from "./catalogue-data.js";

/** @typedef {import("./catalogue-data.js").Series} Series */
/** @typedef {import("./catalogue-data.js").Size} Size */

// Letter, the shorter of the two papers, within its margins and with a little to spare.
const PAGE_HEIGHT = (240 / 25.4) * 96;

/** @param {DocumentFragment} source @param {Series["tables"][0]} table @param {Size} size */
function rowsOf(source, { id, isOfSizes }, size) {
  const rows = all(source, "tbody tr");
  if (isOfSizes) return rows.filter((row) => (row.dataset.row ?? size.size) === size.size);
  return (size.parts[id] ?? []).map((place) => rows[place]);
}

/**
 * The size's rows as columns, with the notes that concern them. Letters that nothing names share one line.
 * @param {Series["tables"][0]} table @param {Size} size @param {string} units @param {string} further
 */
function turned(table, size, units, further) {
  const source = tableIn(table.html, units);
  const rows = rowsOf(source, table, size);
  const [lines, unnamed] = [made("tbody"), made("p", further)];
  for (const [at, head] of all(source, "thead th").entries()) {
    const cells = rows.map((row) => made("td", ...row.children[at].cloneNode(true).childNodes));
    const saysNothing = cells.every(({ textContent }) => textContent === "–" || (at === 0 && textContent === size.size));
    const name = table.names[at];
    if (name === null || saysNothing) continue;
    const [unit, hasLabel] = [one(head, "small"), all(head, "span").length > 0];
    unit.remove();
    if (!hasLabel && !name && rows.length === 1)
      unnamed.append(made("span", ...head.childNodes, "= ", ...cells[0].childNodes, " ", unit));
    else lines.append(made("tr", made("th", hasLabel ? "" : `${name} `, ...head.childNodes), made("td", unit), ...cells));
  }
  if (!lines.children.length && !unnamed.children.length) return [];
  const signs = [lines, unnamed].flatMap((part) => all(part, "sup")).map((sign) => sign.textContent);
  const notes = all(source, ".cs-warning, .cs-note").filter((note) => all(note, "b").every((b) => signs.includes(b.textContent)));
  const grid = made("table", made("caption", one(source, "h3").textContent ?? ""), lines);
  grid.classList.toggle("cs-variants", rows.length > 3);
  unnamed.className = "cs-unnamed";
  if (unnamed.children.length) notes.unshift(unnamed);
  return [made("section", grid, ...notes)];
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
    const sections = series.tables.flatMap((table) => turned(table, size, units, this.dataset.further ?? ""));
    one(this, "[data-tables]").replaceChildren(...sections);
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
