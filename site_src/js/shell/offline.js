// Installing the site for offline use, saying how that stands, and offering an update.

import { engine } from "../python/engine.js";
import { all, hit, isSparing, one, rootUrl, serviceWorkers } from "./site.js";

const SCRIPT = "service-worker.js";
// The first result comes first, and so does a click that follows an early start.
const INSTALL_AFTER = 1500;
const CHECK_AFTER = 150;
const CHECK_EVERY = 10_000;
const workers = serviceWorkers();
/** @type {ServiceWorkerRegistration | undefined} */
let registration;
let isWanted = false;
/** "ready", or the name of the note that says why not. */
let status = { state: "", file: "" };
/** The file that keeps a new version from being installed. */
let obstacle = "";

function show() {
  const hasUpdate = Boolean(registration?.active && registration.waiting);
  const isReady = status.state === "ready";
  const { state, file } = isReady && obstacle ? { state: "update", file: obstacle } : status;
  one(document, "[data-offline-ready]").hidden = !isReady;
  one(document, "[data-update]").hidden = !hasUpdate;
  for (const note of all(document, "[data-offline-note]")) {
    // An old version's files are rightly gone from the server.
    note.hidden = hasUpdate || note.dataset.offlineNote !== state;
    one(note, "span").textContent = file;
  }
}

/** @param {string} state */
function enter(state, file = "") {
  status = { state, file };
  show();
}

/** Only the service worker says "ready", after counting its files. */
function ask() {
  if (registration?.active?.state === "activated") registration.active.postMessage("check");
  show();
}

/** @param {MessageEvent} event */
function hear({ data }) {
  if (data?.scope !== rootUrl.href) return;
  if (!data.isUpdate) return enter(data.state, data.file);
  obstacle = data.file ?? "";
  show();
}

const watch = () => (registration?.installing ?? registration?.active)?.addEventListener("statechange", ask);

/** Registers each time, since another app on this origin may have removed the registration too. */
async function check() {
  if (!isWanted) return;
  try {
    registration = await workers?.register(new URL(SCRIPT, rootUrl), { updateViaCache: "none" });
  } catch (error) {
    if (!(error instanceof TypeError)) return enter("refused");
    return navigator.onLine ? enter("file", SCRIPT) : enter("network");
  }
  if (registration && !registration.active && status.state !== "file") enter("saving");
  registration?.addEventListener("updatefound", watch);
  watch();
  ask();
}

async function install() {
  if (isWanted) return;
  isWanted = true;
  await check();
  registration?.update().catch(() => {});
}

function installWhenQuiet() {
  if (!["idle", "ready", "failed"].includes(engine.stage)) return;
  if (workers?.controller) setTimeout(install, CHECK_AFTER);
  else if (engine.stage === "idle" && isSparing && !isWanted) enter("sparing");
  else setTimeout(install, INSTALL_AFTER);
}

function update() {
  workers?.addEventListener("controllerchange", () => location.reload());
  registration?.waiting ? registration.waiting.postMessage("activate") : location.reload();
}

export function startOffline() {
  document.addEventListener("page", show);
  if (!workers) return enter(isSecureContext ? "refused" : "insecure");
  workers.addEventListener("message", hear);
  document.addEventListener("click", (event) => hit(event, "[data-update] button") && update());
  for (const type of ["page", "visibilitychange"]) document.addEventListener(type, check);
  addEventListener("online", check);
  setInterval(() => !document.hidden && ["ready", "network"].includes(status.state) && check(), CHECK_EVERY);
  addEventListener("load", installWhenQuiet);
  engine.addEventListener("change", installWhenQuiet);
}
