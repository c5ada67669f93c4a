// What every module needs to know about the site, and small helpers for its documents.

const script = /** @type {HTMLScriptElement} */ (document.currentScript);

/** The folder of this build's runtime, `runtime/<build>/`. */
export const runtimeUrl = new URL("./", script.src);
export const rootUrl = new URL("../../", runtimeUrl);
export const build = script.dataset.build ?? "";
export const isFile = location.protocol === "file:";
export const needsPython = "python" in script.dataset;
export const isBare = "bare" in script.dataset;

/** Whether the reader has asked their browser to save data. */
export const isSparing = Boolean(/** @type {{connection?: {saveData?: boolean}}} */ (navigator).connection?.saveData);

export const language = () => document.documentElement.lang;

/**
 * An element that the page's template is known to have.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {T}
 */
export function one(parent, selector) {
  const found = parent.querySelector(selector);
  if (!found) throw new Error(`missing ${selector}`);
  return /** @type {T} */ (found);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {T[]}
 */
export const all = (parent, selector) => /** @type {T[]} */ ([...parent.querySelectorAll(selector)]);

/**
 * The element of a kind in which an event happened.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export const hit = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

/**
 * Read a preference, or store it. Storage may be refused; then it lasts for this page only.
 * @param {string} name
 * @param {string} [value]
 * @param {"localStorage" | "sessionStorage"} store
 */
export function preference(name, value, store = "localStorage") {
  try {
    if (value) window[store].setItem(`coupling-${name}`, value);
    return window[store].getItem(`coupling-${name}`);
  } catch {
    return null;
  }
}

/** Absent without HTTPS; in a sandboxed frame even asking is refused. @returns {ServiceWorkerContainer | undefined} */
export function serviceWorkers() {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Classic scripts are the only files that a page opened from disk may load.
 * @param {string} name
 * @returns {Promise<any>} what the script hands over
 */
export function loadScript(name) {
  return new Promise((resolve, reject) => {
    const element = document.createElement("script");
    element.src = new URL(name, runtimeUrl).href;
    element.onerror = () => reject(new Error(`${name} did not load`));
    element.onload = () => {
      const { content } = /** @type {{content?: unknown}} */ (element);
      element.remove();
      content ? resolve(content) : reject(new Error(`${name} is damaged`));
    };
    document.head.append(element);
  });
}
