// Where the reader is on a page, and where they were in each entry of the history, so that Back returns there.

import { anchorIn, withAnchor, withoutAnchor } from "./link.js";
import { all, preference } from "./site.js";

/**
 * The place is kept as a distance from a part of the page, since a result above it comes late and may differ in height.
 * @typedef {{hash: string, part: string, offset: number, tables: number[][]}} Place
 */

const PARTS = "#content, #calculator, .cs-printed[id], article :is(h2, h3)[id]";
/** @type {Map<string, Place>} */
const places = new Map();
let entry = "";
/** That entry's. Once Back has been pressed, the address is already another's. */
let shownAnchor = "";
/** What to do again whenever the page has grown, until the reader moves. @type {(() => void) | undefined} */
let hold;

const calculator = () =>
  /** @type {import("../calculator/calculator.js").Calculator | null} */ (document.querySelector("cs-calculator"));
const newEntry = () => Math.random().toString(36).slice(2);

/** What the page shows, at a place on it. The address itself may lag behind a duty that is being typed. @param {string} anchor */
export const hashAt = (anchor) =>
  withAnchor(calculator()?.duty ?? (location.hash.includes("=") ? withoutAnchor(location.hash) : ""), anchor);

/** The other languages' pages open with the same duty, at the same place. */
export function pointTranslations() {
  const hash = hashAt(shownAnchor);
  for (const link of /** @type {HTMLAnchorElement[]} */ (all(document, "a[hreflang]"))) link.hash = hash;
}

function remember() {
  const top = (/** @type {Element} */ element) => element.getBoundingClientRect().top;
  const [first, ...parts] = all(document, PARTS);
  const part = parts.filter((each) => each.offsetParent && top(each) < innerHeight / 2).pop() ?? first;
  const tables = all(document, ".cs-scroll").map((box) => [box.scrollLeft, box.scrollTop]);
  const place = { hash: calculator() ? hashAt(shownAnchor) : "", part: part.id, offset: top(part), tables };
  places.set(entry, place);
  preference(`place-${entry}`, JSON.stringify(place), "sessionStorage");
}

/** To be called before the address becomes another entry's. */
export function leave() {
  remember();
  const { hash } = /** @type {Place} */ (places.get(entry));
  if (hash) history.replaceState(history.state, "", `#${hash}`);
}

/** @param {string | URL} url */
export function pushEntry(url) {
  leave();
  entry = newEntry();
  history.pushState({ entry }, "", url);
  shownAnchor = anchorIn(location.hash);
  hold = undefined;
}

/** Change the address of the entry that is shown. @param {string} hash */
export function replaceHash(hash) {
  history.replaceState(history.state, "", `#${hash}`);
  shownAnchor = anchorIn(location.hash);
  pointTranslations();
}

/** @returns {Place | undefined} */
const placeLeft = () => places.get(entry) ?? JSON.parse(preference(`place-${entry}`, undefined, "sessionStorage") ?? "null");

/** The address has become that of another entry, or of one that is new to us. */
function enter() {
  entry = history.state?.entry ?? newEntry();
  history.replaceState({ entry }, "");
  shownAnchor = anchorIn(location.hash);
}

/** After Back or Forward, while the page that was left is still shown. */
export function traverse() {
  remember();
  enter();
  const hash = placeLeft()?.hash;
  if (hash) replaceHash(hash);
}

/** A table's row comes with the table's head. @param {HTMLElement} anchor */
function show(anchor) {
  const box = anchor.closest(".cs-printed .cs-scroll");
  if (!box) return anchor.scrollIntoView();
  box.scrollTop += anchor.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 2;
  box.closest(".cs-printed")?.scrollIntoView();
  if (anchor.getBoundingClientRect().bottom > innerHeight) box.scrollIntoView({ block: "end" });
}

/** @param {Place} place */
function restore({ part, offset, tables }) {
  for (const [index, box] of all(document, ".cs-scroll").entries())
    box.scrollTo(tables[index]?.[0] ?? 0, tables[index]?.[1] ?? 0);
  scrollBy(0, (document.getElementById(part)?.getBoundingClientRect().top ?? offset) - offset);
}

/**
 * Go to where this entry was left, or else to its anchor.
 * @param {boolean} orToTheTop with neither
 */
export function arrive(orToTheTop) {
  const [place, anchor] = [placeLeft(), document.getElementById(shownAnchor)];
  if (anchor) {
    if (anchor.tabIndex < 0) anchor.tabIndex = -1;
    anchor.focus({ preventScroll: true });
  }
  hold = place ? () => restore(place) : anchor ? () => show(anchor) : undefined;
  if (hold) hold();
  else if (orToTheTop) scrollTo(0, 0);
  pointTranslations();
}

export function startPlaces() {
  history.scrollRestoration = "manual";
  enter();
  arrive(false);
  addEventListener("pagehide", remember);
  addEventListener("load", () => hold?.());
  document.addEventListener("calculated", () => {
    hold?.();
    hold = undefined;
  });
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "input"]) {
    addEventListener(type, () => (hold = undefined), { capture: true, passive: true });
  }
}
