// A duty as the parts of an address fragment, by name. Only Python reads the values.

/** @typedef {Map<string, string>} Parts */

/** @param {string} part */
export const nameOf = (part) => part.split(/[.=]/, 1)[0].replaceAll("-", "_");

/** @param {string} fragment @returns {Parts} */
export const partsOf = (fragment) =>
  new Map(
    fragment
      .split("&")
      .filter(Boolean)
      .map((part) => [nameOf(part), part]),
  );

/** @param {Parts} parts */
export const fragmentOf = (parts) => [...parts.values()].join("&");

/** @param {string} part */
export const valueIn = (part) => [...new URLSearchParams(part).values()][0] ?? "";

/**
 * The place on its page that an address names: `#size-90`, or beside a duty `#power=55&at=size-90`.
 * @param {string} hash
 */
export function anchorIn(hash) {
  const fragment = hash.slice(1);
  return valueIn(partsOf(fragment.includes("=") ? fragment : `at=${fragment}`).get("at") ?? "");
}

/** @param {string} hash */
export const withoutAnchor = (hash) =>
  hash
    .slice(1)
    .split("&")
    .filter((part) => !part.startsWith("at="))
    .join("&");

/** @param {string} duty @param {string} anchor @returns {string} what belongs after the `#` */
export const withAnchor = (duty, anchor) =>
  duty ? [duty, anchor && partFor("at", anchor)].filter(Boolean).join("&") : encodeURIComponent(anchor);

/** @param {string} key @param {string} value */
export const partFor = (key, value) => new URLSearchParams([[key, value]]).toString();
