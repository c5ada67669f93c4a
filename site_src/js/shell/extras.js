// The elements that few pages have, and that a calculator need not wait for.

import { Datasheet } from "../catalogue/datasheet.js";
import { EmbedPreview } from "../embed/embed-preview.js";
import { one } from "./site.js";

class PrintButton extends HTMLElement {
  connectedCallback() {
    this.onclick = () => print();
  }
}

/** The calculator's address in full, here and at the foot of each printed page. A path on disk means nothing to others. */
class AddressElement extends HTMLElement {
  connectedCallback() {
    const link = /** @type {HTMLAnchorElement} */ (one(this, "a"));
    if (link.protocol !== "file:") link.textContent = link.href;
    document.documentElement.style.setProperty("--cs-address", JSON.stringify(this.textContent));
  }
}

const elements = {
  "cs-address": AddressElement,
  "cs-datasheet": Datasheet,
  "cs-embed-preview": EmbedPreview,
  "cs-print-button": PrintButton,
};
for (const [name, element] of Object.entries(elements)) if (!customElements.get(name)) customElements.define(name, element);
