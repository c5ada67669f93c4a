// A geared drive has two couplings. What belongs to the one that is not shown waits in the address, as `other_side`.

import { fragmentOf, partFor, partsOf, valueIn } from "../shell/link.js";

export const OTHER_SIDE = "other_side";

/**
 * @param {string} duty as a link
 * @param {string} side the one to go to
 * @param {string[]} ownNames the parts that each side has for itself
 */
export function onOtherSide(duty, side, ownNames) {
  const parts = partsOf(duty);
  const waiting = partsOf(valueIn(parts.get(OTHER_SIDE) ?? ""));
  const leaving = new Map([...parts].filter(([name]) => ownNames.includes(name)));
  for (const name of [...leaving.keys(), OTHER_SIDE, "was"]) parts.delete(name);
  const switched = new Map([...parts, ...waiting]).set("side", partFor("side", side));
  if (leaving.size) switched.set(OTHER_SIDE, partFor(OTHER_SIDE, fragmentOf(leaving)));
  return fragmentOf(switched);
}
