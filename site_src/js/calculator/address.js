// The page's address follows the duty, but no faster than browsers allow.

import { anchorIn, withAnchor } from "../shell/link.js";
import { pointTranslations, replaceHash } from "../shell/places.js";

// After a burst of changes it follows about three times a second. Safari refuses more, and each slows the next result.
const BURST = 10;
const PAUSE = 350;

export class Address {
  /** The reader has come back to the form from the place that the address names. */
  hasLeftAnchor = false;
  #page = location.pathname;
  #timer = 0;
  /** When all changes so far will have had their pause. */
  #rested = 0;
  #duty;

  /** @param {() => string} duty */
  constructor(duty) {
    this.#duty = duty;
  }

  cancel() {
    clearTimeout(this.#timer);
  }

  writeSoon(wait = 0) {
    this.cancel();
    this.#timer = setTimeout(() => this.write(), wait);
  }

  write() {
    this.cancel();
    // After Back the address may be another page's, which has not yet arrived.
    if (location.pathname !== this.#page) return;
    const hash = withAnchor(this.#duty(), this.hasLeftAnchor ? "" : anchorIn(location.hash));
    pointTranslations();
    this.hasLeftAnchor &&= location.hash !== `#${hash}`;
    if (location.hash === `#${hash}`) return;
    const wait = this.#rested - performance.now() - BURST * PAUSE;
    if (wait > 0) return this.writeSoon(wait);
    this.#rested = Math.max(this.#rested, performance.now()) + PAUSE;
    this.hasLeftAnchor = false;
    replaceHash(hash);
  }
}
