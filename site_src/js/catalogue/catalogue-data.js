// The tables and drawings that the build has made ready (sitegen/catalogue/element_data.py). They need no Python.

/** @typedef {{figures: Record<string, string>, caption: string}} Drawn */
/** @typedef {{size: string, name: string, title: string, drawn: Record<string, Drawn> | null, parts: Record<string, number[]>}} Size */
/**
 * @typedef {object} Series
 * @property {string} id
 * @property {string} drawings where those of its sizes are
 * @property {string} maker
 * @property {string} summary
 * @property {string[]} notes
 * @property {string} disclaimer
 * @property {{id: string, html: string, isOfSizes: boolean, names: (string | null)[]}[]} tables see sitegen/catalogue/datasheet.py
 * @property {string} lettered its drawing as HTML, if it has one
 * @property {Size[]} sizes
 */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/** As a classic script, which needs no permission from the site's host. @param {string} src @returns {Promise<any>} */
export function load(src) {
  const content =
    loaded.get(src) ??
    new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src, content: undefined });
      script.onload = script.onerror = () => {
        script.remove();
        if (!script.content) loaded.delete(src);
        script.content ? resolve(script.content) : reject(new Error(src));
      };
      document.head.append(script);
    });
  loaded.set(src, content);
  return content;
}

/** @param {string} tag @param {...(Node | string)} children */
export function made(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/** The build has escaped all text in it. @param {string} html */
export const parsed = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content;

/** @param {string} html @param {string} units */
export function tableIn(html, units) {
  const table = parsed(html);
  for (const cell of table.querySelectorAll("[data-us]")) {
    if (units === "us" && cell.firstChild) cell.firstChild.nodeValue = cell.getAttribute("data-us");
    cell.removeAttribute("data-us");
  }
  return table;
}

/** Null if the size has no dimensions. @param {URL} root @param {Series} series @param {Size} size @param {string} units */
export async function drawingOf(root, series, size, units) {
  if (!size.drawn) return null;
  const { figures, caption } = size.drawn[units];
  const svg = parsed((await load(root + series.drawings))[size.size]).children[0];
  for (const text of svg.querySelectorAll("text")) text.textContent = figures[text.textContent ?? ""];
  svg.removeAttribute("aria-hidden");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", size.title);
  return made("figure", svg, made("figcaption", `${size.name}. ${caption}`));
}

/** By its number or its name, whatever the case and the spaces. @param {Series} series @param {string} name */
export function sizeNamed({ sizes }, name) {
  const plain = (/** @type {string} */ text) => text.toLowerCase().replace(/\s/g, "");
  return (
    sizes.find((each) => each.size === name) ?? sizes.find((each) => [each.size, each.name].map(plain).includes(plain(name)))
  );
}
