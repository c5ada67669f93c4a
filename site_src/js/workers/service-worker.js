// The whole site from one cache per build. A build is installed whole or not at all, and takes over only when asked.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const PREFIX = `coupling ${scope} `;
const CACHE = PREFIX + BUILD;
const COMPLETE = `${scope}complete`;
const AT_ONCE = 4;

/** @param {ArrayBuffer} bytes */
async function digestOf(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 8);
  return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * An error page sent with status 200, or a file of another build, must never be kept.
 * @param {string} path
 * @param {RequestCache} cache
 */
async function fetchSound(path, cache) {
  const response = await fetch(scope + path, { cache });
  const bytes = await response.arrayBuffer();
  // Hosts add things to pages, so a page need only name this build.
  const isSound = path.endsWith(".html")
    ? new TextDecoder().decode(bytes).includes(BUILD)
    : FILES[path].includes(await digestOf(bytes));
  if (!response.ok || !isSound) throw new Error(`${path} is not of this build`);
  // A new response, since one that came by a redirect cannot answer a navigation.
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  return new Response(bytes, { headers });
}

async function install() {
  const [cache, paths] = [await caches.open(CACHE), Object.keys(FILES)];
  const drain = async () => {
    for (let path = paths.pop(); path; path = paths.pop()) {
      if (await cache.match(scope + path)) continue;
      await cache.put(scope + path, await fetchSound(path, "force-cache").catch(() => fetchSound(path, "reload")));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, drain));
  await cache.put(COMPLETE, new Response());
}

/** The build before this one stays, for tabs that are still open on it. */
async function activate() {
  let keptOne = false;
  for (const name of (await caches.keys()).reverse()) {
    if (!name.startsWith(PREFIX) || name === CACHE) continue;
    if (!keptOne && (await caches.match(COMPLETE, { cacheName: name }))) keptOne = true;
    else await caches.delete(name);
  }
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
  try {
    const own = await caches.match(address, { cacheName: CACHE });
    const cached = own ?? (address.startsWith(`${scope}runtime/`) ? await caches.match(address) : undefined);
    if (cached) return cached;
  } catch {
    // Storage that has gone leaves the network.
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.data === "activate" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
