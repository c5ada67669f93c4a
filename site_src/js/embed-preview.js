// The page that shows an embed and gives its two lines.

import { all, one, rootUrl } from "./site.js";

export class EmbedPreview extends HTMLElement {
  connectedCallback() {
    const src = new URL("embed.js", rootUrl).href;
    const element = one(this, "coupling-selector");
    const update = () => {
      for (const control of /** @type {HTMLInputElement[]} */ (all(this, "[data-attribute]"))) {
        const name = control.dataset.attribute ?? "";
        control.value ? element.setAttribute(name, control.value) : element.removeAttribute(name);
      }
      // In a document of its own the copy stays a plain tag, and the browser does the escaping.
      const copy = document.implementation.createHTMLDocument().importNode(element);
      one(this, "[data-snippet]").textContent = `<script src="${src}"></script>\n${copy.outerHTML}`;
    };
    this.addEventListener("input", update);
    update();
  }
}
