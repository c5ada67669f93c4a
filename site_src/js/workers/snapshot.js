// Python's memory after a start, kept for the next. Storage may be refused or full; then every start is a first one.

const CACHE = "coupling-snapshot";

/** @param {string} runtime */
const keyFor = (runtime) => `${runtime}snapshot`;

/** @param {string} runtime */
export async function readSnapshot(runtime) {
  try {
    return await (await caches.match(keyFor(runtime), { cacheName: CACHE }))?.arrayBuffer();
  } catch {
    return undefined;
  }
}

/** @param {string} runtime @param {Uint8Array<ArrayBuffer>} snapshot */
export async function storeSnapshot(runtime, snapshot) {
  try {
    const [cache, otherBuilds] = [await caches.open(CACHE), new URL("../", runtime).href];
    for (const key of await cache.keys()) if (key.url.startsWith(otherBuilds)) await cache.delete(key);
    await cache.put(keyFor(runtime), new Response(snapshot));
  } catch {
    // see above
  }
}
