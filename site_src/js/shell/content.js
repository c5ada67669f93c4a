// Putting HTML from Python into the page. Only what differs is touched, so that a click or a selection survives a new result.
// A row that must not turn into another under a click needs an `id`.

import morphdom from "morphdom";
import { all, hit, one } from "./site.js";

const phone = matchMedia("(max-width: 36em)");
/** @type {Map<string | undefined, boolean>} */
const unfolded = new Map();

export const isPhone = () => phone.matches;

/** Notes how the reader has left the folds. @param {ParentNode} root @returns the names of all that are open, shown or not */
export function openFolds(root) {
  for (const fold of all(root, "[data-fold]")) unfolded.set(fold.dataset.fold, fold.hasAttribute("open"));
  return [...unfolded.keys()].filter((name) => unfolded.get(name));
}

/** A fold that has been shown before is as the reader left it. @param {ParentNode} root */
function setFolds(root) {
  for (const fold of all(root, "[data-fold]"))
    fold.toggleAttribute("open", unfolded.get(fold.dataset.fold) ?? fold.hasAttribute("open"));
}

/** A menu closes with a choice, a click elsewhere or Escape. */
export function startMenus() {
  document.addEventListener(
    "click",
    (event) => {
      for (const menu of all(document, ".cs-menu[open]")) {
        if (hit(event, "summary")?.parentElement !== menu) close(menu);
      }
    },
    true,
  );
  document.addEventListener("keydown", (event) => event.key === "Escape" && all(document, ".cs-menu[open]").forEach(close));
}

/** @param {HTMLElement} menu */
function close(menu) {
  if (menu.contains(document.activeElement)) one(menu, "summary").focus();
  menu.removeAttribute("open");
}

/**
 * The focus stays with the button that had it, wherever that has moved, or else goes to the heading. A fold stays as the reader left it.
 * @param {HTMLElement} container
 * @param {string} html
 */
export function replaceContent(container, html) {
  openFolds(container);
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  const key = focused?.getAttribute("data-key");
  // What someone is typing into stays as it is.
  const isTypedInto = (/** @type {Element} */ shown) => shown === focused && shown.matches('input[type="text"]');
  const wanted = Object.assign(document.createElement("div"), { innerHTML: html });
  setFolds(wanted);
  morphdom(container, wanted, {
    childrenOnly: true,
    onBeforeElUpdated: (shown, other) => !shown.isEqualNode(other) && !isTypedInto(shown),
  });
  if (!key) return;
  const successor = all(container, `[data-key="${key}"]`)[0] ?? all(container, "h2[tabindex]")[0];
  successor?.focus({ preventScroll: true });
}
