// <coupling-selector>: a calculator on any page, in a frame of its own. The script also defines the tables and drawings.

import { fragmentOf, nameOf, partFor, partsOf } from "../shell/link.js";
import { CouplingDrawing, CouplingTable } from "./embed-parts.js";
import { badChoices, languageOf, root, THE_HOSTS_OWN, themeOf, watchHost } from "./host.js";

const isFile = root.protocol === "file:";

class CouplingSelector extends HTMLElement {
  /** @type {HTMLIFrameElement | undefined} */
  #frame;
  /** The duty now in the frame, with what the user has typed. */
  #parts = partsOf("");
  #revision = 0;
  #theme = "";
  #stopWatching = () => {};
  #faults = Object.assign(document.createElement("div"), { role: "alert" });
  #visibility = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), {
    rootMargin: "200px",
  });
  #changes = new MutationObserver((records) => this.#update(records.map((record) => record.attributeName ?? "")));
  /** The latest result, as the `result` event had it; null while there is none. */
  result = null;

  connectedCallback() {
    // In a shadow root, so that neither side's styles reach the other. The frame itself stays the host's child.
    if (!this.shadowRoot) {
      const slot = document.createElement("slot");
      Object.assign(slot.style, { display: "block", minHeight: "12em" });
      this.attachShadow({ mode: "open" }).append(this.#faults, slot);
    }
    this.#take(this.getAttributeNames());
    this.#changes.observe(this, { attributes: true });
    this.#visibility.observe(this);
    this.#stopWatching = watchHost(this, () => this.#follow());
    addEventListener("message", this.#receive);
  }

  disconnectedCallback() {
    this.#changes.disconnect();
    this.#visibility.disconnect();
    this.#stopWatching();
    removeEventListener("message", this.#receive);
    this.#frame?.remove();
    this.#frame = undefined;
  }

  get #language() {
    return languageOf(this);
  }

  /** @param {string[]} names @returns {boolean} whether any of them is a field */
  #take(names) {
    const fields = names.filter((name) => !THE_HOSTS_OWN.test(name));
    this.#faults.textContent = Object.values(badChoices(this)).join(" ");
    for (const name of fields) {
      const value = this.getAttribute(name);
      value ? this.#parts.set(nameOf(name), partFor(nameOf(name), value)) : this.#parts.delete(nameOf(name));
    }
    return fields.length > 0;
  }

  /** @param {string[]} names */
  #update(names) {
    const hasChanged = this.#take(names);
    if (this.#frame && this.#frame.lang !== this.#language) this.#load();
    else if (hasChanged) this.#tell(fragmentOf(this.#parts));
    else this.#follow();
  }

  /** The host's dark switch changes no result. */
  #follow() {
    if (this.#theme !== themeOf(this)) this.#post({});
  }

  /** Always a new frame: navigating an old one would add to the host's history. */
  #load() {
    this.#visibility.disconnect();
    const [frame, fragment] = [document.createElement("iframe"), fragmentOf(this.#parts)];
    frame.lang = this.#language;
    frame.title = this.title || EMBED_TEXTS[frame.lang].frame_title;
    frame.src = new URL(
      `${frame.lang}/embed.html#${fragmentOf(new Map(this.#parts).set("theme", `theme=${themeOf(this)}`))}`,
      root,
    ).href;
    frame.allow = "clipboard-write";
    Object.assign(frame.style, { display: "block", width: "100%", height: this.#frame?.style.height ?? "40em", border: "0" });
    frame.onload = () => this.#tell(fragmentOf(this.#parts) === fragment ? undefined : fragmentOf(this.#parts));
    this.#frame = frame;
    this.replaceChildren(frame);
  }

  /** @param {string | undefined} fragment */
  #tell(fragment) {
    this.result = null;
    this.#post({ revision: ++this.#revision, fragment });
  }

  /** @param {object} news */
  #post(news) {
    this.#theme = themeOf(this);
    const message = { couplingSelector: 1, theme: this.#theme, ...news };
    this.#frame?.contentWindow?.postMessage(message, isFile ? "*" : root.origin);
  }

  /** @param {MessageEvent} event */
  #receive = ({ source, origin, data }) => {
    const isOurs = this.#frame && source === this.#frame.contentWindow && (isFile || origin === root.origin);
    if (!this.#frame || !isOurs || data?.couplingSelector !== 1) return;
    if (data.height) this.#frame.style.height = `${Number(data.height)}px`;
    if (data.revision !== this.#revision) return;
    if (typeof data.fragment === "string") this.#parts = partsOf(data.fragment);
    if (!data.result && !data.errors) return;
    this.result = data.result ?? null;
    this.dispatchEvent(
      new CustomEvent(data.result ? "result" : "invalid", { detail: data.result ?? data.errors, bubbles: true }),
    );
  };
}

const elements = { "coupling-selector": CouplingSelector, "coupling-table": CouplingTable, "coupling-drawing": CouplingDrawing };
for (const [name, element] of Object.entries(elements)) if (!customElements.get(name)) customElements.define(name, element);
