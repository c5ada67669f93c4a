// Moving between pages by swapping the body, so that Python keeps running.

import { all, build, hit, isFile, one, preference, rootUrl } from "./site.js";

let shownPath = location.pathname;
let latest = 0;
let finderDuty = "";

/** @param {{pathname: string}} address */
const isFinder = ({ pathname }) => pathname.endsWith("/select.html");

/** @param {URL} url @param {boolean} isNew */
async function visit(url, isNew) {
  const ticket = ++latest;
  const page = await fetch(url)
    .then(async (response) => new DOMParser().parseFromString(await response.text(), "text/html"))
    .catch(() => null);
  if (ticket !== latest) return;
  // A page of another build needs its own code.
  if (page?.querySelector("script[data-build]:not([data-bare])")?.getAttribute("data-build") !== build) {
    return isNew ? location.assign(url) : location.reload();
  }
  if (isNew) history.pushState(null, "", url);
  shownPath = location.pathname;
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  document.dispatchEvent(new Event("page"));
  const anchor = document.getElementById(url.hash.slice(1));
  for (const target of [one(document, "#content"), anchor]) target?.focus({ preventScroll: true });
  anchor ? anchor.scrollIntoView() : scrollTo(0, 0);
}

/** @param {MouseEvent} event */
function follow(event) {
  const link = /** @type {HTMLAnchorElement | null} */ (hit(event, "a[href]"));
  if (!link || link.target || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const url = new URL(link.href);
  if (link.hreflang) preference("language", link.hreflang);
  if (!url.href.startsWith(rootUrl.href) || !url.pathname.endsWith(".html")) return;
  if (url.pathname !== location.pathname) {
    if (isFile) return;
    event.preventDefault();
    // A look at another page must not cost the duty in the finder.
    if (isFinder(location)) finderDuty = location.hash;
    if (isFinder(url) && !url.hash) url.hash = finderDuty;
    visit(url, true);
    return;
  }
  // A jump within the page must not take the duty out of the address.
  const anchor = document.getElementById(url.hash.slice(1) || "content");
  if (!anchor) return;
  event.preventDefault();
  anchor.tabIndex = -1;
  anchor.focus({ preventScroll: true });
  anchor.scrollIntoView();
}

export function startNavigation() {
  // Relative addresses in the head would point elsewhere after a swap.
  for (const link of /** @type {HTMLLinkElement[]} */ (all(document.head, "link:not([rel=stylesheet])"))) {
    link.setAttribute("href", link.href);
  }
  document.addEventListener("click", follow);
  addEventListener("popstate", () => location.pathname !== shownPath && visit(new URL(location.href), false));
}
