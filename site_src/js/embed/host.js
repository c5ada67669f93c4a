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

const SWITCHES = ["data-md-color-scheme", "data-theme", "data-bs-theme"];
/** @type {Record<string, string | undefined>} */
const THEMES = { light: "light", dark: "dark", "light only": "light", "dark only": "dark", default: "light", slate: "dark" };

/** What the nearest switch around it says. @param {Element | null} element @returns {string | undefined} */
function switchedTheme(element) {
  if (!element) return undefined;
  const wishes = SWITCHES.map((name) => THEMES[element.getAttribute(name) ?? ""]);
  if (element.classList.contains("dark")) wishes.push("dark");
  return wishes.find(Boolean) ?? switchedTheme(element.parentElement);
}

/** Pale text stands on a dark page, however the page came by it. @param {string} colour as computed */
function isPale(colour) {
  const [first, second, third] = (colour.match(/[\d.]+/g) ?? []).map(Number);
  if (colour.startsWith("okl")) return first > 0.65;
  return colour.startsWith("rgb") && (first + second + third) / 3 > 150;
}

/** Its attribute, else the host's switch, else the look of the page. @param {Element} element */
export function themeOf(element) {
  const { colorScheme, color } = getComputedStyle(element);
  const wish = THEMES[element.getAttribute("theme")?.toLowerCase() ?? ""] ?? switchedTheme(element) ?? THEMES[colorScheme];
  return wish ?? (isPale(color) ? "dark" : "light");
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
