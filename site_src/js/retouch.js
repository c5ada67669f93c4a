// Most edits of a duty change only words and figures. These are written in place, which spares parsing the whole result.

const TAG = /(<[^>]*>)/;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
/** All that the templates escape. @type {Record<string, string>} */
const ESCAPED = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#34;": '"', "&#39;": "'" };

/** @param {string} text */
const unescaped = (text) => (text.includes("&") ? text.replace(/&[#\w]+;/g, (entity) => ESCAPED[entity] ?? entity) : text);

/** One series' row must not turn into another's under a click. @param {string} tag */
const withoutValues = (tag) => tag.replace(ATTRIBUTE, (whole, name) => (name === "data-series" ? whole : name));

/** Texts are in the even places, and tags in the odd. @param {string[]} before @param {string[]} after */
function haveOneShape(before, after) {
  const isAlike = (/** @type {string} */ piece, /** @type {number} */ at) =>
    at % 2 ? withoutValues(piece) === withoutValues(before[at]) : piece && before[at];
  return before.length === after.length && after.every((piece, at) => piece === before[at] || isAlike(piece, at));
}

/**
 * False if more than words and figures differ, or if something else has changed the nodes. All must then be replaced.
 * @param {HTMLElement} container
 * @param {string} shownHtml
 * @param {string} html
 */
export function retouch(container, shownHtml, html) {
  const [before, after] = [shownHtml.split(TAG), html.split(TAG)];
  if (!haveOneShape(before, after)) return false;
  const nodes = document.createTreeWalker(container);
  const isInStep = after.every((piece, at) => {
    if (!piece || piece.startsWith("</")) return true;
    const node = nodes.nextNode();
    if (at % 2) {
      if (!(node instanceof Element)) return false;
      if (piece === before[at]) return true;
      for (const [, name, value] of piece.matchAll(ATTRIBUTE)) node.setAttribute(name, unescaped(value));
    } else {
      if (!(node instanceof Text)) return false;
      const text = unescaped(piece);
      if (node.data !== text) node.data = text;
    }
    return true;
  });
  return isInStep && !nodes.nextNode();
}
