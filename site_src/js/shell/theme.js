// Light or dark: what a link says, else what the reader chose, else what their system prefers.

import { hit, isBare, preference } from "./site.js";

/** @param {string} fragment */
export function applyTheme(fragment) {
  const theme = new URLSearchParams(fragment).get("theme") ?? (isBare ? "" : preference("theme"));
  document.documentElement.dataset.theme = theme === "light" || theme === "dark" ? theme : "auto";
}

export function startTheme() {
  applyTheme(location.hash.slice(1));
  document.addEventListener("click", (event) => {
    if (!hit(event, "[data-toggle-theme]")) return;
    const theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
    document.documentElement.dataset.theme = theme;
    preference("theme", theme);
  });
}
