// What a first start leaves for the next: Python's memory, and Pyodide's files unpacked.
// Storage may be refused or full; then every start is a first one.

/** @typedef {import("./files.js").Source} Source */
/** @typedef {Record<"interpreter" | "loader" | "snapshot", Response>} Kept */

const CACHE = "coupling-snapshot";
// The snapshot is stored last, so that it vouches for the others.
const NAMES = /** @type {const} */ (["interpreter", "loader", "snapshot"]);

/** @param {Source} source @returns {Promise<Kept | undefined>} */
export async function readKept({ runtime, isInstalled }) {
  try {
    const found = await Promise.all(NAMES.map((name) => caches.match(runtime + name, { cacheName: CACHE })));
    const [interpreter, loader, snapshot] = found;
    if (!interpreter || !loader || !snapshot) return undefined;
    // The browser keeps compiled wasm only if it was fetched. The service worker answers from this same cache.
    return { interpreter: isInstalled ? await fetch(`${runtime}interpreter`) : interpreter, loader, snapshot };
  } catch {
    return undefined;
  }
}

/** @param {Source} source @param {Kept} kept */
export async function keep({ runtime }, kept) {
  try {
    const [cache, builds] = [await caches.open(CACHE), new URL("../", runtime).href];
    for (const key of await cache.keys()) if (key.url.startsWith(builds)) await cache.delete(key);
    for (const name of NAMES) await cache.put(runtime + name, kept[name]);
  } catch {
    // see above
  }
}
