// The runtime's files. We compress them ourselves, since static hosts often leave wasm as it is.

/** @typedef {{runtime: string, inline?: Record<string, string>, afresh: boolean}} Source */

/**
 * @param {Source} source
 * @param {string} name
 * @param {(bytes: number) => void} received
 */
export async function fetchUnpacked({ runtime, inline, afresh }, name, received = () => {}) {
  const response = await fetch(inline?.[name] ?? runtime + name, afresh ? { cache: "reload" } : {});
  if (!response.ok || !response.body) throw new Error(`${name}: HTTP ${response.status}`);
  const reader = response.body.getReader();
  let part = await reader.read();
  // A host may have labelled the file as gzip-encoded; then the browser has already unpacked it.
  const isPacked = part.value?.[0] === 0x1f;
  const chunks = new ReadableStream({
    async pull(controller) {
      if (part.done) return controller.close();
      received(part.value.length);
      controller.enqueue(part.value);
      part = await reader.read();
    },
  });
  return isPacked ? chunks.pipeThrough(new DecompressionStream("gzip")) : chunks;
}

/** @param {ReadableStream} stream */
export const bytesOf = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());

/**
 * Emscripten's script as a module. From disk only a `data:` address works; under a strict CSP only the plain file.
 * @param {Source} source
 * @param {(bytes: number) => void} received
 */
export async function importEmscripten(source, received) {
  const text = await new Response(await fetchUnpacked(source, "pyodide.asm.mjs.gz", received)).text();
  if (source.inline) return import(`data:text/javascript,${encodeURIComponent(text)}`);
  const address = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  return import(address).catch(() => import(`${source.runtime}pyodide.asm.js`));
}
