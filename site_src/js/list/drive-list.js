// The drive-list page's element. Its working is in `list/`, a script of its own that no other page loads.

import { engine } from "../python/engine.js";
import { PythonElement } from "../python/python-element.js";
import { loadScript, one } from "../shell/site.js";

/** Loaded once, so that it can hold a list that the browser refuses to store. @type {Promise<any> | undefined} */
let loading;

export class DriveList extends PythonElement {
  /** @type {import("./page.js").ListPage | undefined} */
  #page;

  async setUp() {
    try {
      loading ??= loadScript("list.js");
      const { ListPage } = await loading;
      if (this.isConnected) this.#page = await ListPage.open(this, engine);
      if (engine.stage === "ready") this.whenReady();
    } catch (/** @type {any} */ error) {
      loading = undefined;
      one(this, "[data-refusal]").textContent = `${this.dataset.failed} (${error.message})`;
    }
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#page?.leave();
  }

  whenReady() {
    if (this.isConnected) this.#page?.whenReady();
  }
}
