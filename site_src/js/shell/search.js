// Site search. Unlike the theme's, it folds umlauts and spaces, outlives a swap of the page, and works from disk.

import { fold } from "./fold.js";
import { all, hit, language, loadScript, one, rootUrl } from "./site.js";

/**
 * @typedef {object} Entry
 * @property {string} title
 * @property {string} about
 * @property {string} url
 * @property {string} words
 * @property {string[]} heads its title and its second line, folded
 * @property {string[]} topics for which a page is the first answer
 * @property {string[]} names by which an order may call a size
 * @property {boolean} [isPart] a heading: not found by its page's title, and before a whole page only where it is typed whole
 * @property {string} [qualified]
 * @property {string[]} [nouns]
 */

const FIRST_HITS = 12;
// Of a query that is searched for a size's name, and of such a name.
const [MOST_TOKENS, LONGEST_NAME] = [200, 16];
/** @type {Map<string, Promise<Entry[]>>} */
const indexes = new Map();

/** @param {string} code @returns {Promise<Entry[]>} */
export function indexFor(code) {
  const folded = (/** @type {Entry} */ entry) => ({
    ...entry,
    words: fold(`${entry.title} ${entry.isPart ? "" : entry.about} ${entry.words}`),
    heads: [entry.title, entry.about].map(fold),
    topics: entry.topics?.map(fold) ?? [],
    names: entry.names?.map(fold) ?? [],
    nouns: entry.qualified === undefined ? [] : entry.words.split(" ").map(fold),
    qualified: entry.qualified?.split(" ").map(fold).join(" "),
  });
  const index = indexes.get(code) ?? loadScript(`search-${code}.js`).then((entries) => entries.map(folded));
  indexes.set(code, index);
  index.catch(() => indexes.delete(code));
  return index;
}

/**
 * Whether each term is among an entry's words, or is a compound of them, as "kolbenpumpe" is.
 * @param {Entry} entry @param {string[]} terms
 */
export function hasTerms({ words, qualified = "" }, terms) {
  const isIn = (/** @type {string} */ term) => words.includes(term) || qualified.includes(term);
  const endsIn = (/** @type {string} */ term, /** @type {string} */ front) =>
    front.length > 2 && term.length > front.length + 3 && term.startsWith(front) && isIn(term.slice(-5));
  return terms.every((term) => isIn(term) || qualified.split(" ").some((front) => endsIn(term, front)));
}

/** Whether each of several terms is a whole word of a machine's: "water" is none of "underwater". @param {Entry} entry @param {string[]} terms */
export function hasWords({ nouns = [], qualified = "" }, terms) {
  const words = new Set([...nouns, ...qualified.split(" ")]);
  return terms.length > 1 && terms.every((term) => words.has(term));
}

/**
 * The sizes that a text names, as an order line does: the first named first, and of those the most exactly.
 * "SBL 90" names no "L 90" and no "SBL 9", since a name begins and ends where a word or a number does.
 * @param {Entry[]} entries @param {string} query
 */
function sizesIn(entries, query) {
  const tokens = (query.normalize().match(/\p{L}+|\p{N}+/gu) ?? []).slice(0, MOST_TOKENS);
  const runs = tokens.flatMap((_, start) =>
    tokens
      .slice(start, start + LONGEST_NAME)
      .map((_, length) => fold(tokens.slice(start, start + length + 1).join("")))
      .reverse(),
  );
  const order = new Map([...new Set(runs)].map((run, index) => [run, index]));
  const rank = (/** @type {Entry} */ { names }) => Math.min(...names.map((name) => order.get(name) ?? Infinity));
  return entries.filter((entry) => rank(entry) < Infinity).sort((a, b) => rank(a) - rank(b));
}

/** A term without the ending of an English or a German plural. @param {string} term */
const singular = (term) => term.replace(/^(\D{3,}?)(ies|es|en|er|s|e|n)$/, "$1");

/** @param {Entry[]} entries @param {string} query */
function find(entries, query) {
  const [whole, terms] = [fold(query), query.split(/\s+/).map(fold)];
  const [named, stems] = [sizesIn(entries, query), terms.map(singular)];
  const rank = (/** @type {Entry} */ entry) =>
    [
      entry.heads[0] === whole,
      named.includes(entry),
      entry.topics.some((topic) => [whole, singular(whole)].includes(topic)),
      !entry.isPart && entry.heads.some((head) => head.includes(whole)),
      hasWords(entry, terms),
      entry.words.includes(whole),
      hasTerms(entry, terms),
      !entry.isPart && stems.every((stem) => entry.heads[0].includes(stem)),
      hasTerms(entry, stems),
    ].indexOf(true);
  const ranked = [...new Set([...named, ...entries])]
    .map((entry) => ({ entry, rank: rank(entry) }))
    .filter((each) => each.rank >= 0);
  return ranked.length ? ranked.sort((a, b) => a.rank - b.rank).map((each) => each.entry) : byHeadNoun(entries, terms);
}

/**
 * The machines for the end of a name: crushers for "jaw crusher" and "Backenbrecher".
 * @param {Entry[]} entries @param {string[]} terms
 */
function byHeadNoun(entries, terms) {
  const last = terms.filter((term) => /^\D{3,40}$/.test(term)).pop() ?? "";
  // Before the noun there must be a word: an "iframe" is no frame.
  const endsIn = (/** @type {string} */ noun) => noun.length > 3 && last.length > noun.length + 1 && last.endsWith(noun);
  const fit = (/** @type {Entry} */ { nouns = [] }) =>
    Math.max(0, ...nouns.filter((noun) => noun === last || endsIn(noun)).map((noun) => noun.length));
  return entries.filter(fit).sort((a, b) => fit(b) - fit(a));
}

/** @param {HTMLElement} box @param {number} most */
async function search(box, most = FIRST_HITS) {
  const entries = await indexFor(language()).catch(() => []);
  const query = /** @type {HTMLInputElement} */ (one(box, "input")).value;
  const found = fold(query) ? find(entries, query) : [];
  const items = found.slice(0, most).map(({ title, about, url }) => {
    const link = Object.assign(document.createElement("a"), {
      href: new URL(`${language()}/${url}`, rootUrl),
      textContent: title,
    });
    link.append(Object.assign(document.createElement("small"), { textContent: about }));
    return link;
  });
  one(box, "[data-hits]").replaceChildren(...items);
  one(box, "[data-nothing]").hidden = items.length > 0;
  one(box, "[data-more]").hidden = found.length <= most;
  one(box, "[data-more] span").textContent = String(found.length);
  one(box, "[data-panel]").hidden = !fold(query);
  if (most > FIRST_HITS) items[FIRST_HITS]?.focus();
}

export function startSearch() {
  document.addEventListener("input", (event) => {
    const box = hit(event, "[data-search]");
    if (box) search(box);
  });
  document.addEventListener("keydown", (event) => {
    const box = hit(event, "[data-search]");
    if (!box) return;
    const stops = all(box, "input, a, button:not([hidden])");
    const at = stops.indexOf(/** @type {HTMLElement} */ (event.target));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) event.preventDefault();
    if (step) stops[at + step]?.focus();
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    if (event.key === "Escape") one(box, "[data-panel]").hidden = true;
  });
  document.addEventListener("click", (event) => {
    if (hit(event, "[data-search] [data-more]")) search(one(document, "[data-search]"), Infinity);
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!hit(event, type === "click" ? "[data-search] :is(input, button)" : "[data-search]")) {
        one(document, "[data-search] [data-panel]").hidden = true;
      }
    });
  }
}
