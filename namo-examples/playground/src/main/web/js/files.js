// Brings scenes in and takes them out: examples, files, links, JSON and Java.

import { byId, onClick } from './dom.js';
import { Refusal } from './engine.js';
import { compactJson, readableJson, readScene } from './json.js';
import { DEFAULT_PLANNER, hashOf, readExample, readLink } from './links.js';
import { isChase } from './scene.js';
import { reportOf } from './status.js';

/** @import { Engine } from './engine.js' */
/** @import { Planning } from './planning.js' */
/** @import { Store } from './store.js' */
/** @import { Sketch } from './types.js' */

const MAP_FILES = /\.(ya?ml|map|scen|pgm|ppm|png|bmp|jpe?g|tm[xj])$/i;
const LARGEST_FILE_BYTES = 16e6;
const TOAST_MILLIS = 2500;

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MILLIS = 400;

export class Files {
  #engine;
  #store;
  #planning;
  #examples = [...document.querySelectorAll('button[data-example]')].filter((it) => it instanceof HTMLElement);
  #addressTimer = 0;
  #toastTimer = 0;

  /** @param {{ engine: Engine, store: Store, planning: Planning }} parts */
  constructor({ engine, store, planning }) {
    this.#engine = engine;
    this.#store = store;
    this.#planning = planning;
    for (const button of this.#examples) {
      button.addEventListener('click', () => void this.#open(readExample(engine, button.dataset.example ?? '')));
    }
    window.addEventListener('hashchange', () => {
      clearTimeout(this.#addressTimer);
      void this.#open(readLink(engine, location.hash));
    });
    this.#takeFiles();
    onClick('save', () => this.#save());
    onClick('copy-link', () => this.#copyLink());
    onClick('copy-java', () => this.#copyJava());
    onClick('edit-json', () => this.#editJson());
    onClick('apply-json', () => this.#applyJson());
    store.addEventListener('change', () => {
      this.#markExample();
      clearTimeout(this.#addressTimer);
      this.#addressTimer = setTimeout(() => this.#updateAddress(), ADDRESS_DELAY_MILLIS);
    });
    this.#markExample();
  }

  #takeFiles() {
    const input = byId('file', HTMLInputElement);
    onClick('open', () => input.click());
    input.addEventListener('change', () => {
      void this.#open(this.#readFile(input.files?.[0]));
      // Otherwise choosing the same file again would be no change.
      input.value = '';
    });
    window.addEventListener('dragover', (event) => event.preventDefault());
    window.addEventListener('drop', (event) => {
      if (event.dataTransfer?.files.length) {
        event.preventDefault();
        void this.#open(this.#readFile(event.dataTransfer.files[0]));
      }
    });
  }

  /**
   * Opens a sketch. If it is refused, what was drawn stays as it is.
   * @param {Promise<Sketch | undefined>} reading
   */
  async #open(reading) {
    try {
      const sketch = await reading;
      if (sketch) {
        this.#store.open(sketch);
      }
    } catch (error) {
      this.#planning.refuse(error);
    }
  }

  /** @param {File | undefined} file */
  async #readFile(file) {
    if (!file) {
      return undefined;
    }
    if (MAP_FILES.test(file.name)) {
      throw new Refusal(`${file.name}: is a map file, which the command line reads but this page cannot`);
    }
    if (file.size > LARGEST_FILE_BYTES) {
      throw new Refusal(`${file.name}: is larger than the ${LARGEST_FILE_BYTES / 1e6} MB that this page reads`);
    }
    return { scene: await readScene(this.#engine, await file.text(), file.name), planner: DEFAULT_PLANNER };
  }

  #save() {
    const link = document.createElement('a');
    link.href = `data:application/json;charset=utf-8,${encodeURIComponent(readableJson(this.#store.scene))}`;
    link.download = 'scene.json';
    link.click();
  }

  #editJson() {
    byId('json-text', HTMLTextAreaElement).value = readableJson(this.#store.scene);
    byId('json-error', HTMLElement).textContent = '';
    byId('json-dialog', HTMLDialogElement).showModal();
  }

  async #applyJson() {
    try {
      const scene = await readScene(this.#engine, byId('json-text', HTMLTextAreaElement).value, 'scene.json');
      byId('json-dialog', HTMLDialogElement).close();
      this.#store.edit(scene);
    } catch (error) {
      byId('json-error', HTMLElement).textContent = reportOf(error).reason ?? '';
    }
  }

  async #copyLink() {
    await this.#copy(location.href.split('#')[0] + hashOf(this.#store.sketch), 'link');
  }

  async #copyJava() {
    const { sketch } = this.#store;
    try {
      const planner = isChase(sketch) ? DEFAULT_PLANNER : sketch.planner;
      await this.#copy(await this.#engine.call('java', compactJson(sketch.scene), planner), 'Java program');
    } catch (error) {
      this.#toast(`There is no Java for this scene: ${reportOf(error).reason}`);
    }
  }

  /**
   * @param {string} text
   * @param {string} what
   */
  async #copy(text, what) {
    try {
      await navigator.clipboard.writeText(text);
      this.#toast(`The ${what} is on the clipboard.`);
    } catch {
      // The browser does not allow it, so the user must do it.
      const area = byId('copy-text', HTMLTextAreaElement);
      area.value = text;
      byId('copy-title', HTMLElement).textContent = `Copy this ${what}`;
      byId('copy-dialog', HTMLDialogElement).showModal();
      area.select();
    }
  }

  /** @param {string} message */
  #toast(message) {
    const toast = byId('toast', HTMLElement);
    toast.textContent = message;
    clearTimeout(this.#toastTimer);
    this.#toastTimer = setTimeout(() => (toast.textContent = ''), TOAST_MILLIS);
  }

  #markExample() {
    for (const button of this.#examples) {
      button.setAttribute('aria-pressed', String(button.dataset.example === this.#store.sketch.example));
    }
  }

  /** The address always holds the sketch, so that reloading the page loses nothing. */
  #updateAddress() {
    const { sketch } = this.#store;
    history.replaceState(null, '', sketch.example ? `#example=${sketch.example}` : hashOf(sketch));
  }
}
