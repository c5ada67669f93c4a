// What the embedded elements share: where the site is, and what they take from the page around them.

import { languageFor } from "../shell/languages.js";

export const root = new URL("./", /** @type {HTMLScriptElement} */ (document.currentScript).src);
// Any other attribute is meant for us, so that a misspelt one is reported and not ignored.
export const THE_HOSTS_OWN =
  /^(id|class|style|title|hidden|inert|slot|part|dir|role|name|tabindex|width|height|loading|translate|lang|markdown)$|^on[a-z]+$|^(data-|aria-|on-|ng-|x-|v-|hx-|[^a-z])/;
/** @type {Record<string, string[]>} */
const CHOICES = { theme: ["light", "dark", "auto"], units: ["si", "us"], layout: ["full", "compact"] };
const system = matchMedia("(prefers-color-scheme: dark)");

/** @param {Element} element */
export const languageOf = (element) => languageFor([element.closest("[lang]")?.getAttribute("lang") ?? ""]);

/** @param {string} message @param {Record<string, string>} values */
export const filled = (message, values) => message.replace(/\{(\w+)\}/g, (_, name) => values[name].slice(0, 600));

/** A message for each attribute that has none of its few values. @param {Element} element */
export function badChoices(element) {
  /** @type {Record<string, string>} */
  const faults = {};
  for (const [name, known] of Object.entries(CHOICES)) {
    const text = element.getAttribute(name);
    if (!text || known.includes(text.toLowerCase())) continue;
    faults[name] = filled(EMBED_TEXTS[languageOf(element)].bad_value, { name, text, known: known.join(", ") });
  }
  return faults;
}

/** Its attribute, else the host's switch, else the reader's system. @param {Element} element */
export function themeOf(element) {
  const material = element.closest("[data-md-color-scheme]")?.getAttribute("data-md-color-scheme");
  const wishes = [
    element.getAttribute("theme")?.toLowerCase(),
    { slate: "dark", default: "light" }[material ?? ""],
    getComputedStyle(element).colorScheme,
    document.querySelector('meta[name="color-scheme"]')?.getAttribute("content"),
  ];
  const decided = wishes.map((wish) => wish?.replace("only", "").trim()).find((wish) => wish === "light" || wish === "dark");
  return decided ?? (system.matches ? "dark" : "light");
}

/** A host's switch sets an attribute somewhere above. @param {Element} element @param {() => void} changed @returns {() => void} stops it */
export function watchHost(element, changed) {
  const observer = new MutationObserver(changed);
  for (let above = element.parentElement; above; above = above.parentElement) observer.observe(above, { attributes: true });
  for (const meta of document.querySelectorAll('meta[name="color-scheme"]')) observer.observe(meta, { attributes: true });
  system.addEventListener("change", changed);
  return () => {
    observer.disconnect();
    system.removeEventListener("change", changed);
  };
}
