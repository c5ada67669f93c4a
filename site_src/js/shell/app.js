// The one script of every page. It runs in the head, so that Python starts while the page is still arriving.

import { startCad } from "../calculator/cad.js";
import { Calculator } from "../calculator/calculator.js";
import { applyLayout } from "../calculator/compact.js";
import { startTables } from "../catalogue/tables.js";
import { startFrame } from "../embed/frame.js";
import { Installed } from "../installed/installed.js";
import { DriveList } from "../list/drive-list.js";
import { PasteBox } from "../paste/paste-box.js";
import { engine } from "../python/engine.js";
import { startMenus } from "./content.js";
import { prefetchFinder, startNavigation } from "./navigation.js";
import { startOffline } from "./offline.js";
import { startSearch } from "./search.js";
import { all, isBare, isFile, isSparing, needsPython, rootUrl, runtimeUrl } from "./site.js";
import { startTheme } from "./theme.js";

if (needsPython && !isBare) engine.start();
startTheme();
if (isBare) applyLayout(location.hash.slice(1));
document.documentElement.classList.remove("no-js");
document.documentElement.toggleAttribute("data-framed", isBare);
// The page's example must not show, even for a moment, under a link to another duty.
document.documentElement.toggleAttribute("data-linked", location.hash.includes("="));

document.addEventListener("DOMContentLoaded", () => {
  customElements.define("cs-calculator", Calculator);
  customElements.define("cs-paste-box", PasteBox);
  customElements.define("cs-drive-list", DriveList);
  customElements.define("cs-installed", Installed);
  startCad();
  startMenus();
  if (isBare) return startFrame();
  startTables();
  loadElements();
  document.addEventListener("page", loadElements);
  startNavigation();
  startSearch();
  if (isFile) return;
  addEventListener("load", startEarly);
  startOffline();
});

/** Few pages have these, so they come with scripts of their own. */
function loadElements() {
  for (const [prefix, src] of Object.entries({ "cs-": `${runtimeUrl}extras.js`, "coupling-": `${rootUrl}embed.js` })) {
    const isNeeded = all(document, ":not(:defined)").some((element) => element.localName.startsWith(prefix));
    if (isNeeded) document.head.append(Object.assign(document.createElement("script"), { src }));
  }
}

/** Whoever reads another page will probably want the finder next. An embed's preview has a Python of its own. */
function startEarly() {
  if (needsPython || isSparing || document.querySelector("cs-embed-preview")) return;
  engine.start();
  prefetchFinder();
}
