// Moving between pages by swapping the body, so that Python keeps running.

import { anchorIn } from "./link.js";
import { arrive, hashAt, leave, pushEntry, startPlaces, traverse } from "./places.js";
import { all, build, hit, isFile, language, one, preference, rootUrl } from "./site.js";

/**
 * Which of our pages an address means, as in "en/select". Hosts drop `.html`, `index` and the last slash.
 * @param {{href: string}} address
 */
function pageAt({ href }) {
  const path = href.startsWith(rootUrl.href) ? href.slice(rootUrl.href.length).split(/[?#]/)[0] : "";
  const [, folder, name] = path.match(/^([^/]+)(?:\/(.+\.html|[^.]*))?$/) ?? [];
  return LANGUAGES.includes(folder) ? `${folder}/${name?.replace(/\.html$/, "") || "index"}` : "";
}

let shownPage = pageAt(location);
let latest = 0;
let finderDuty = "";
/** @type {Map<string, string>} */
const prefetched = new Map();

/** @param {{href: string}} address */
const isFinder = (address) => /^[^/]+\/select$/.test(pageAt(address));

/** @param {URL} url */
const fetchText = async (url) => (await fetch(url)).text();

export async function prefetchFinder() {
  const url = new URL(`${language()}/select.html`, rootUrl);
  const text = await fetchText(url).catch(() => "");
  if (text) prefetched.set(pageAt(url), text);
}

/** A look at another page must not cost the duty in the finder, however it is left. */
function keepFinderDuty() {
  if (!shownPage.endsWith("/select")) return;
  finderDuty = `#${hashAt("")}`;
  preference("duty", finderDuty, "sessionStorage");
}

/** A heading of the prose has another id in each language, but the same rank. @param {URL} url @param {Document} page */
function translateAnchor(url, page) {
  const [anchor, headings] = [anchorIn(url.hash), "article :is(h2, h3)[id]"];
  const twin = all(page, headings)[all(document, headings).findIndex((each) => each.id === anchor)];
  if (twin && !page.getElementById(anchor) && page.documentElement.lang !== language()) url.hash = hashAt(twin.id);
}

/** @param {URL} url @param {boolean} isNew */
async function visit(url, isNew) {
  const ticket = ++latest;
  const text = prefetched.get(pageAt(url)) ?? (await fetchText(url).catch(() => ""));
  const page = new DOMParser().parseFromString(text, "text/html");
  if (ticket !== latest) return;
  // A page of another build needs its own code.
  if (page.querySelector("script[data-build]:not([data-bare])")?.getAttribute("data-build") !== build) {
    return isNew ? location.assign(url) : location.reload();
  }
  if (isNew) {
    translateAnchor(url, page);
    pushEntry(url);
  }
  shownPage = pageAt(location);
  document.title = page.title;
  for (const each of all(document.head, "[data-of-page]")) each.remove();
  document.head.append(...all(page.head, "[data-of-page]"));
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  document.dispatchEvent(new Event("page"));
  one(document, "#content").focus({ preventScroll: true });
  arrive(true);
}

/** @param {MouseEvent} event */
function follow(event) {
  const link = /** @type {HTMLAnchorElement | null} */ (hit(event, "a[href]"));
  if (!link || link.target || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const url = new URL(link.href);
  if (link.hreflang) preference("language", link.hreflang);
  if (!pageAt(url) || link.hasAttribute("download")) return;
  if (pageAt(url) !== pageAt(location)) {
    keepFinderDuty();
    if (link.hreflang) url.hash = hashAt(anchorIn(location.hash));
    const kept = preference("duty", undefined, "sessionStorage") ?? finderDuty;
    if (isFinder(url) && !url.hash && kept.length > 1) url.hash = kept;
    event.preventDefault();
    if (isFile) leave();
    return isFile ? location.assign(url) : visit(url, true);
  }
  // A jump within the page must not take the duty out of the address.
  const anchor = anchorIn(url.hash);
  if (url.hash.includes("=") || !document.getElementById(anchor || "content")) return;
  event.preventDefault();
  pushEntry(`#${hashAt(anchor)}`);
  if (!anchor) one(document, "#content").focus({ preventScroll: true });
  arrive(true);
}

function goBack() {
  keepFinderDuty();
  traverse();
  latest++; // a page that is still on its way is no longer wanted
  if (pageAt(location) !== shownPage) return visit(new URL(location.href), false);
  document.dispatchEvent(new Event("address"));
  arrive(false);
}

export function startNavigation() {
  // Some hosts show en/index.html as "en", from where the links lead astray.
  if (location.pathname === rootUrl.pathname + language()) location.replace(`${location.pathname}/${location.hash}`);
  // Relative addresses in the head would point elsewhere after a swap.
  for (const link of /** @type {HTMLLinkElement[]} */ (all(document.head, "link:not([rel=stylesheet])"))) {
    link.setAttribute("href", link.href);
  }
  document.addEventListener("click", follow);
  addEventListener("popstate", goBack);
  addEventListener("pagehide", keepFinderDuty);
  startPlaces();
}
