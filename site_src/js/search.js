// Site search. Unlike the theme's, it folds umlauts and spaces, outlives a swap of the page, and works from disk.

import { fold } from "./fold.js";
import { all, hit, language, loadScript, one, rootUrl } from "./site.js";

/** @typedef {{title: string, about: string, url: string, words: string}} Entry */

const MOST_HITS = 12;
/** @type {Map<string, Promise<Entry[]>>} */
const indexes = new Map();

/** @param {string} code */
function indexFor(code) {
  const folded = (/** @type {Entry} */ entry) => ({ ...entry, words: fold(`${entry.title} ${entry.about} ${entry.words}`) });
  const index = indexes.get(code) ?? loadScript(`search-${code}.js`).then((entries) => entries.map(folded));
  indexes.set(code, index);
  index.catch(() => indexes.delete(code));
  return index;
}

/** @param {Entry[]} entries @param {string} query */
function find(entries, query) {
  const [whole, terms] = [fold(query), query.split(/\s+/).map(fold)];
  const rank = (/** @type {Entry} */ { title, about, words }) =>
    [
      fold(title) === whole,
      fold(title).includes(whole) || fold(about).includes(whole),
      words.includes(whole),
      terms.every((term) => words.includes(term)),
    ].indexOf(true);
  const ranked = entries.map((entry) => ({ entry, rank: rank(entry) })).filter((each) => each.rank >= 0);
  return ranked.sort((a, b) => a.rank - b.rank).map((each) => each.entry);
}

/** @param {HTMLElement} box */
async function search(box) {
  const entries = await indexFor(language()).catch(() => []);
  const query = /** @type {HTMLInputElement} */ (one(box, "input")).value;
  const items = (fold(query) ? find(entries, query) : []).slice(0, MOST_HITS).map(({ title, about, url }) => {
    const link = Object.assign(document.createElement("a"), {
      href: new URL(`${language()}/${url}`, rootUrl),
      textContent: title,
    });
    link.append(Object.assign(document.createElement("small"), { textContent: about }));
    return link;
  });
  one(box, "[data-hits]").replaceChildren(...items);
  one(box, "[data-nothing]").hidden = items.length > 0;
  one(box, "[data-panel]").hidden = !fold(query);
}

export function startSearch() {
  document.addEventListener("input", (event) => {
    const box = hit(event, "[data-search]");
    if (box) search(box);
  });
  document.addEventListener("keydown", (event) => {
    const box = hit(event, "[data-search]");
    if (!box) return;
    const stops = all(box, "input, a");
    const at = stops.indexOf(/** @type {HTMLElement} */ (event.target));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) event.preventDefault();
    if (step) stops[at + step]?.focus();
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    if (event.key === "Escape") one(box, "[data-panel]").hidden = true;
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!hit(event, type === "click" ? "[data-search] input" : "[data-search]")) {
        one(document, "[data-search] [data-panel]").hidden = true;
      }
    });
  }
}
