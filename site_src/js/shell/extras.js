// The elements that few pages have, and that a calculator need not wait for.

import { Datasheet } from "../catalogue/datasheet.js";
import { EmbedPreview } from "../embed/embed-preview.js";

class PrintButton extends HTMLElement {
  connectedCallback() {
    this.onclick = () => print();
  }
}

const elements = { "cs-datasheet": Datasheet, "cs-embed-preview": EmbedPreview, "cs-print-button": PrintButton };
for (const [name, element] of Object.entries(elements)) if (!customElements.get(name)) customElements.define(name, element);
