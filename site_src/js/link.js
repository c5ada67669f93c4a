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

/** @param {string} key @param {string} value */
export const partFor = (key, value) => new URLSearchParams([[key, value]]).toString();
