// <coupling-table> and <coupling-drawing>: ready-made HTML in a shadow root. They have no frame and start no Python.

import { drawingOf, load, made, parsed, sizeNamed, tableIn } from "../catalogue/catalogue-data.js";
import { badChoices, filled, languageOf, root, THE_HOSTS_OWN, themeOf, watchHost } from "./host.js";

/** @typedef {import("../catalogue/catalogue-data.js").Series} Series */

/** An attribute is wrong. The message is the key of what to say. */
class Refusal extends Error {
  /** @param {string} key @param {string} attribute @param {string[]} known */
  constructor(key, attribute, known = []) {
    super(key);
    this.attribute = attribute;
    this.known = known.join(", ");
  }
}

class Part extends HTMLElement {
  #box = Object.assign(made("div"), { className: "cs-part" });
  #changes = new MutationObserver(() => this.#show());
  #stopWatching = () => {};
  #turn = 0;
  /** The attribute that says which of the series' tables or sizes is meant. */
  choice = "";

  connectedCallback() {
    if (!this.shadowRoot) this.attachShadow({ mode: "open" }).append(this.#box);
    this.#changes.observe(this, { attributes: true });
    this.#stopWatching = watchHost(this, () => (this.#box.lang === languageOf(this) ? this.#follow() : this.#show()));
    this.#show();
  }

  disconnectedCallback() {
    this.#changes.disconnect();
    this.#stopWatching();
  }

  #follow() {
    this.#box.dataset.theme = themeOf(this);
  }

  /** @param {Series} _series @param {string | null} _chosen @param {string} _units @returns {Promise<Node>} */
  async content(_series, _chosen, _units) {
    return made("div");
  }

  async #show() {
    const [turn, language] = [++this.#turn, languageOf(this)];
    this.#box.lang = language;
    this.#follow();
    const { content, faults } = await this.#make(language).catch((error) => ({
      content: "",
      faults: { "": filled(EMBED_TEXTS[language].not_loaded, { text: error.message }) },
    }));
    if (turn !== this.#turn) return;
    const alerts = Object.values(faults).map((text) =>
      Object.assign(made("p", `<${this.localName}>: ${text}`), { role: "alert" }),
    );
    this.#box.replaceChildren(...alerts, content);
    if (alerts.length) this.dispatchEvent(new CustomEvent("invalid", { detail: faults, bubbles: true }));
  }

  /** @param {string} language @returns {Promise<{content: Node | string, faults: Record<string, string>}>} */
  async #make(language) {
    const { series, texts, styles } = await load(`${root}${language}/data.js`);
    // Unlike a style element, this needs nothing from the host's Content Security Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    Object.assign(this.shadowRoot ?? {}, { adoptedStyleSheets: [sheet] });
    const faults = badChoices(this);
    try {
      const data = await load(`${root}${language}/data/${this.#seriesAmong(series)}.js`);
      const units = this.getAttribute("units")?.toLowerCase() === "us" ? "us" : "si";
      return { content: await this.content(data, this.getAttribute(this.choice) || null, units), faults };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { attribute: name, known } = error;
      faults[name] = filled(texts[error.message], { name, known, text: this.getAttribute(name) ?? "" });
      return { content: "", faults };
    }
  }

  /** @param {Record<string, string>} names by id */
  #seriesAmong(names) {
    const allowed = ["series", this.choice, "lang", "units", "theme"];
    const stray = this.getAttributeNames().find((name) => !allowed.includes(name) && !THE_HOSTS_OWN.test(name));
    if (stray) throw new Refusal("unknown", stray, allowed);
    const [ids, named] = [Object.keys(names), this.getAttribute("series")?.trim().toLowerCase()];
    const found = ids.includes(named ?? "") ? [named] : ids.filter((id) => names[id].toLowerCase() === named);
    if (found.length !== 1) throw new Refusal(named ? "bad_value" : "missing", "series", ids);
    return found[0];
  }
}

export class CouplingTable extends Part {
  choice = "table";

  /** @param {Series} series @param {string | null} id @param {string} units */
  async content({ tables }, id, units) {
    const table = tables.find((each) => each.id === (id ?? each.id));
    const ids = tables.map((each) => each.id);
    if (!table) throw new Refusal("bad_value", "table", ids);
    const content = tableIn(table.html, units);
    for (const each of content.querySelectorAll("table")) each.style.setProperty("--cs-table-width", each.dataset.width ?? "");
    return content;
  }
}

export class CouplingDrawing extends Part {
  choice = "size";

  /** @param {Series} series @param {string | null} name @param {string} units */
  async content(series, name, units) {
    if (name === null && !series.lettered) throw new Refusal("no_drawing", "series");
    if (name === null) return parsed(series.lettered);
    const [size, names] = [sizeNamed(series, name), series.sizes.map((each) => each.size)];
    if (!size) throw new Refusal("bad_value", "size", names);
    const drawing = await drawingOf(root, series, size, units);
    if (!drawing) throw new Refusal("no_drawing", "size");
    return drawing;
  }
}
