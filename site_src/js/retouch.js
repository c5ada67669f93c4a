// Most edits of a duty change only words and figures. These are written in place, which spares parsing the whole result.

const TAG = /(<[^>]*>)/;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
/** All that the templates escape. @type {Record<string, string>} */
const ESCAPED = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#34;": '"', "&#39;": "'" };

/** @param {string} text */
const unescaped = (text) => (text.includes("&") ? text.replace(/&[#\w]+;/g, (entity) => ESCAPED[entity] ?? entity) : text);

/** One series' row must not turn into another's under a click. @param {string} tag */
const withoutValues = (tag) => tag.replace(ATTRIBUTE, (whole, name) => (name === "data-series" ? whole : name));

/** The places that differ, or nothing if more than words and figures do. @param {string[]} before @param {string[]} after */
function differences(before, after) {
  if (before.length !== after.length) return;
  const places = [];
  for (let at = 0; at < after.length; at++) {
    if (after[at] === before[at]) continue;
    if (!(at % 2 ? withoutValues(after[at]) === withoutValues(before[at]) : after[at] && before[at])) return;
    places.push(at);
  }
  return places;
}

/** The node of each piece, or nothing if the parser made others. @param {HTMLElement} container @param {string[]} pieces */
function nodesOf(container, pieces) {
  const [walker, nodes] = [document.createTreeWalker(container), Array(pieces.length)];
  for (let at = 0; at < pieces.length; at++) {
    if (!pieces[at] || pieces[at].startsWith("</")) continue;
    nodes[at] = walker.nextNode();
    if (!(nodes[at] instanceof (at % 2 ? Element : Text))) return;
  }
  return walker.nextNode() ? undefined : nodes;
}

/** @param {Element | Text} node @param {string} piece */
function write(node, piece) {
  if (node instanceof Text) node.data = unescaped(piece);
  else for (const [, name, value] of piece.matchAll(ATTRIBUTE)) node.setAttribute(name, unescaped(value));
}

export class Retoucher {
  #container;
  /** What is shown, with texts in the even places and tags in the odd. @type {string[]} */
  #pieces = [];
  /** @type {(Element | Text)[] | undefined} */
  #nodes;
  /** A translator, or a click, may change the nodes too. */
  #otherChanges = new MutationObserver(() => (this.#pieces = []));

  /** @param {HTMLElement} container */
  constructor(container) {
    this.#container = container;
  }

  /** @param {string} html @param {() => void} replaceAll does it where retouching is not enough */
  show(html, replaceAll) {
    const pieces = html.split(TAG);
    const places = this.#otherChanges.takeRecords().length ? undefined : differences(this.#pieces, pieces);
    this.#otherChanges.disconnect();
    this.#nodes = places && (this.#nodes ?? nodesOf(this.#container, pieces));
    if (!places || !this.#nodes) replaceAll();
    else for (const at of places) write(this.#nodes[at], pieces[at]);
    this.#pieces = pieces;
    this.#otherChanges.observe(this.#container, { subtree: true, childList: true, characterData: true });
  }
}
