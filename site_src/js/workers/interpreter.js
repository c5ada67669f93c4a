// Pyodide, started from files that we hand to it. It sets itself up while they are still arriving.

import { loadPyodide } from "pyodide";
import { bytesOf, importLoader } from "./files.js";

const VIRTUAL = "https://runtime.invalid/";
const PAGE_BYTES = 65_536;

/**
 * Pyodide's loader would fetch these itself, and never settle if one failed. It gets them from us instead.
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {Promise<Uint8Array<ArrayBuffer>>} library
 * @param {number} heapBytes what a snapshot needs
 * @returns {Promise<never>} rejects if one fails
 */
function serveLoader(compiled, library, heapBytes) {
  const realFetch = fetch;
  self.fetch = async (address, options) => {
    if (!String(address).startsWith(VIRTUAL)) return realFetch(address, options);
    return new Response(String(address).endsWith(".zip") ? await library : null);
  };
  return new Promise((_, reject) => {
    library.catch(reject);
    const instantiate = async (/** @type {WebAssembly.Imports | undefined} */ imports) => {
      const module = await compiled;
      postMessage({ stage: "python", progress: 0.65 });
      const instance = await WebAssembly.instantiate(module, imports);
      // Pyodide does not make room for a snapshot of a heap that has grown.
      const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
      const lacking = Math.floor((heapBytes - memory.buffer.byteLength) / PAGE_BYTES);
      if (lacking > 0) memory.grow(lacking);
      return { module, instance };
    };
    WebAssembly.instantiateStreaming = (_, imports) => {
      const made = instantiate(imports);
      made.catch(reject);
      return made;
    };
  });
}

/**
 * Pyodide wants a snapshot before it does anything else, but uses it last. So it gets an empty one, and this one in the end.
 * @param {(settings: any) => Promise<any>} createModule
 * @param {Promise<Uint8Array>} snapshot
 */
function restoring(createModule, snapshot) {
  const createPyodideModule = async (/** @type {object} */ settings) => {
    const [module, bytes] = await Promise.all([createModule(settings), snapshot]);
    const restore = module.API.restoreSnapshot;
    module.API.restoreSnapshot = () => restore(bytes);
    return module;
  };
  return { createPyodideModule, _loadSnapshot: new Uint8Array() };
}

/**
 * @param {import("./files.js").Source} source
 * @param {{interpreter: Response, loader: Response, library?: Response, snapshot?: Response}} files with one of the last two
 */
export async function startInterpreter(source, files) {
  const [compiled, library] = [WebAssembly.compileStreaming(files.interpreter), bytesOf(files.library ?? new Response())];
  const [{ default: createPyodideModule }, snapshot] = await Promise.all([
    importLoader(source, files.loader),
    files.snapshot?.blob(),
  ]);
  const failure = serveLoader(compiled, library, snapshot?.size ?? 0);
  const started = loadPyodide({
    indexURL: VIRTUAL,
    lockFileContents: { info: LOCK_INFO, packages: {} },
    ...(snapshot
      ? restoring(createPyodideModule, bytesOf(new Response(snapshot)))
      : { createPyodideModule, _makeSnapshot: !source.inline }),
  });
  return Promise.race([started, failure]);
}
