// Installing the site for offline use, and offering an update.

import { hit, one, rootUrl } from "./site.js";

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
let isRegistering = false;

function show() {
  const isReady = Boolean(registration?.active && navigator.serviceWorker.controller);
  one(document, "[data-offline-ready]").hidden = !isReady;
  one(document, "[data-update]").hidden = !(isReady && registration?.waiting);
}

async function register() {
  if (isRegistering) return;
  isRegistering = true;
  const address = new URL("service-worker.js", rootUrl);
  // Refused storage only means that the site stays an online one.
  registration = await navigator.serviceWorker.register(address, { updateViaCache: "none" }).catch(() => undefined);
  const watch = () => registration?.installing?.addEventListener("statechange", show);
  registration?.addEventListener("updatefound", watch);
  watch();
  show();
  registration?.update().catch(() => {});
}

function update() {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration?.waiting ? registration.waiting.postMessage("activate") : location.reload();
}

export function startOffline() {
  if (!("serviceWorker" in navigator)) return;
  navigator.serviceWorker.addEventListener("controllerchange", show);
  document.addEventListener("page", show);
  document.addEventListener("click", (event) => hit(event, "[data-update] button") && update());
  // The first result comes first; fetching the rest of the site can wait for it.
  if (navigator.serviceWorker.controller) register();
  else addEventListener("load", () => document.querySelector("[data-engine]") || setTimeout(register, 500));
  document.addEventListener("page", () => document.querySelector("[data-engine]") || register());
  document.addEventListener("calculated", () => setTimeout(register, 500));
}
