// The bare calculator's side of an embed. It talks only to its parent, and tells results only to the origin that greeted it.

import { applyLayout, startCompact } from "../calculator/compact.js";
import { engine } from "../python/engine.js";
import { one } from "../shell/site.js";
import { applyTheme } from "../shell/theme.js";

export function startFrame() {
  startCompact();
  if (parent === window) return engine.start();
  // A plain frame may lie far down its page. The element greets its frame only once that is nearly in view.
  new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && engine.start()).observe(document.body);
  /** @type {import("../calculator/calculator.js").Calculator} */
  const calculator = one(document, "[data-calculator]");
  let [hostOrigin, revision] = ["", 0];

  /** @param {object} message */
  const tell = (message) => hostOrigin && parent.postMessage({ couplingSelector: 1, revision, ...message }, hostOrigin);
  const tellHeight = () => tell({ height: Math.ceil(document.body.getBoundingClientRect().height) });

  addEventListener("message", ({ source, origin, data }) => {
    // A page opened from disk has no origin that could be named.
    const sender = origin === "null" || origin === "file://" ? "*" : origin;
    if (source !== parent || data?.couplingSelector !== 1 || (hostOrigin && sender !== hostOrigin)) return;
    applyTheme(data.theme ? `theme=${data.theme}` : (data.fragment ?? location.hash.slice(1)));
    if (data.revision === undefined) return;
    [hostOrigin, revision] = [sender, data.revision];
    engine.start();
    calculator.withJson = true;
    if (typeof data.fragment === "string") {
      applyLayout(data.fragment);
      calculator.open(data.fragment);
    } else {
      calculator.recalculate();
    }
    tellHeight();
  });
  calculator.addEventListener("input", () => tell({ fragment: calculator.address }));
  calculator.addEventListener("calculated", (event) => {
    const { json, errors } = /** @type {CustomEvent} */ (event).detail;
    tell({ fragment: calculator.address, ...(json ? { result: json } : { errors }) });
  });
  new ResizeObserver(tellHeight).observe(document.body);
}
