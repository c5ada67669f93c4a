// The page that shows an embed and gives its two lines.

import { all, isFile, language, one, rootUrl } from "../shell/site.js";

/** As typed in the page's language, for an attribute, in which a point is the decimal point. @param {string} text */
function portable(text) {
  const hasComma = (0.5).toLocaleString(language()).includes(",");
  const grouped = hasComma ? /^\s*[1-9]\d{0,2}(\.\d{3})+(?![\d.])/ : /^\s*[1-9]\d{0,2}(,\d{3})+(?![\d,])/;
  const plain = text.replace(grouped, (digits) => digits.replace(/\D/g, ""));
  return hasComma ? plain.replace(",", ".") : plain;
}

export class EmbedPreview extends HTMLElement {
  connectedCallback() {
    const src = new URL("embed.js", rootUrl).href;
    const element = one(this, "coupling-selector");
    const update = () => {
      for (const control of /** @type {HTMLInputElement[]} */ (all(this, "[data-attribute]"))) {
        const name = control.dataset.attribute ?? "";
        control.value
          ? element.setAttribute(name, control.type === "text" ? portable(control.value) : control.value)
          : element.removeAttribute(name);
      }
      // In a document of its own the copy stays a plain tag, and the browser does the escaping.
      const copy = document.implementation.createHTMLDocument().importNode(element);
      // A file's path means nothing on a page elsewhere.
      const published = isFile ? `${this.dataset.url || "https://YOUR-SITE/"}embed.js` : src;
      one(this, "[data-snippet]").textContent = `<script src="${published}"></script>\n${copy.outerHTML}`;
    };
    this.addEventListener("input", update);
    update();
  }
}
