// The runtime's files. We compress them ourselves, since static hosts often leave wasm as it is.

import startDecoder, { BrotliDecStream, BrotliStreamResultCode } from "brotli-dec-wasm/web";

/**
 * @typedef {object} Source
 * @property {string} build
 * @property {string} language the page's
 * @property {string} runtime the address of the build's folder
 * @property {Record<string, string>} [inline] the files as `data:` addresses, for a page opened from disk
 * @property {boolean} afresh whether to distrust all that is stored
 * @property {boolean} isInstalled whether the service worker answers for the site
 */

const OUTPUT_BYTES = 1 << 19;
/** @type {Promise<unknown> | undefined} */
let decoder;

/** @param {Source} source @param {string} name */
async function fetchBody({ runtime, inline, afresh }, name) {
  const response = await fetch(inline?.[name] ?? runtime + name, afresh ? { cache: "reload" } : {});
  if (!response.ok || !response.body) throw new Error(`${name}: HTTP ${response.status}`);
  return response.body;
}

/** @param {Source} source */
async function loadDecoder(source) {
  const body = (await fetchBody(source, "decoder.bin")).pipeThrough(new DecompressionStream("gzip"));
  await startDecoder({ module_or_path: await new Response(body).arrayBuffer() });
}

/** @param {string} name @param {(bytes: number) => void} received */
function unpacker(name, received) {
  const stream = new BrotliDecStream();
  let code = BrotliStreamResultCode.NeedsMoreInput;
  return new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, output) {
      received(chunk.length);
      let rest = chunk;
      do {
        const result = stream.dec(rest, OUTPUT_BYTES);
        const bytes = result.buf;
        if (bytes.length) output.enqueue(bytes);
        [code, rest] = [result.code, rest.subarray(result.input_offset)];
        result.free();
      } while (code === BrotliStreamResultCode.NeedsMoreOutput);
    },
    flush() {
      stream.free();
      if (code !== BrotliStreamResultCode.ResultSuccess) throw new Error(`${name} is cut short`);
    },
  });
}

/**
 * @param {Source} source
 * @param {string} name without its ending
 * @param {(bytes: number) => void} received
 */
export async function fetchUnpacked(source, name, received = () => {}) {
  decoder ??= loadDecoder(source).catch((error) => {
    decoder = undefined; // the network may come back
    throw error;
  });
  const [body] = await Promise.all([fetchBody(source, `${name}.bin`), decoder]);
  const headers = { "Content-Type": name === "interpreter" ? "application/wasm" : "application/octet-stream" };
  return new Response(body.pipeThrough(unpacker(name, received)), { headers });
}

/** @param {Response} response */
export const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

/**
 * Emscripten's script as a module. From disk only a `data:` address works; under a strict CSP only the plain file.
 * @param {Source} source
 * @param {Response} script
 */
export async function importLoader(source, script) {
  const importPlain = () => import(`${source.runtime}pyodide.asm.js`);
  // The browser keeps the compiled form of a script that has a lasting address.
  if (source.isInstalled && !source.afresh) return importPlain();
  const text = await script.text();
  if (source.inline) return import(`data:text/javascript,${encodeURIComponent(text)}`);
  return import(URL.createObjectURL(new Blob([text], { type: "text/javascript" }))).catch(importPlain);
}
