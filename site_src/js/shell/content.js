// Putting HTML from Python into the page. Only what differs is touched, so that a click or a selection survives a new result.

import { all } from "./site.js";

const phone = matchMedia("(max-width: 36em)");
/** @type {Map<string | undefined, boolean>} */
const unfolded = new Map();

export const isPhone = () => phone.matches;

/** On a phone all but the answer starts folded. @param {ParentNode} root */
export function setFolds(root) {
  for (const fold of all(root, "[data-fold]"))
    fold.toggleAttribute("open", unfolded.get(fold.dataset.fold) ?? !(isPhone() || "startsFolded" in fold.dataset));
}

/** @param {Element} shown @param {Element} wanted */
function matchElement(shown, wanted) {
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const name of wanted.getAttributeNames()) {
    const value = wanted.getAttribute(name) ?? "";
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
  matchChildren(shown, wanted);
}

/** @param {ChildNode} shown @param {ChildNode} wanted */
function match(shown, wanted) {
  if (shown.nodeName !== wanted.nodeName) shown.replaceWith(wanted);
  else if (!(shown instanceof Element && wanted instanceof Element)) shown.nodeValue = wanted.nodeValue;
  // One series' row must not turn into another's under a click.
  else if (shown.getAttribute("data-series") !== wanted.getAttribute("data-series")) shown.replaceWith(wanted);
  else matchElement(shown, wanted);
}

/** By siblings, since lists of nodes are slow to make and to collect. @param {Node} parent @param {Node} source */
function matchChildren(parent, source) {
  let [shown, wanted] = [parent.firstChild, source.firstChild];
  while (shown || wanted) {
    const [nextShown, nextWanted] = [shown?.nextSibling ?? null, wanted?.nextSibling ?? null];
    if (!wanted) shown?.remove();
    else if (!shown) parent.appendChild(wanted);
    else if (!shown.isEqualNode(wanted)) match(shown, wanted);
    [shown, wanted] = [nextShown, nextWanted];
  }
}

/**
 * The focus stays with the button that had it, wherever that has moved, and a fold stays as the reader left it.
 * @param {HTMLElement} container
 * @param {string} html
 */
export function replaceContent(container, html) {
  for (const fold of all(container, "[data-fold]")) unfolded.set(fold.dataset.fold, fold.hasAttribute("open"));
  const key = container.contains(document.activeElement) ? document.activeElement?.getAttribute("data-key") : null;
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  setFolds(content);
  matchChildren(container, content);
  if (key) all(container, `[data-key="${key}"]`)[0]?.focus({ preventScroll: true });
}
