// The sketch that is being edited, with its history and its selection.

import { itemsOf } from './items.js';

/** @import { Item, Scene, Sketch } from './types.js' */

const UNDO_STEPS = 200;

/** Fires `open` when the sketch is replaced by another, and then `change`; and `select`. */
export class Store extends EventTarget {
  /** @type {Sketch[]} */
  #past = [];
  /** @type {Sketch[]} */
  #future = [];
  /** @type {unknown} */
  #gesture;
  /** @type {string | undefined} */
  #selectedKey;

  /** @param {Sketch} sketch */
  constructor(sketch) {
    super();
    this.sketch = sketch;
    this.items = itemsOf(sketch);
  }

  get scene() {
    return this.sketch.scene;
  }

  get selected() {
    return this.item(this.#selectedKey);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {string | undefined} key */
  item(key) {
    return this.items.find((item) => item.key === key);
  }

  /** @param {Sketch} sketch */
  open(sketch) {
    this.#remember(undefined);
    this.#selectedKey = undefined;
    this.dispatchEvent(new Event('open'));
    this.#set(sketch);
  }

  /**
   * @param {Scene} scene
   * @param {unknown} [gesture] edits in a row that give the same value here are undone together
   */
  edit(scene, gesture) {
    if (scene !== this.scene) {
      this.#remember(gesture);
      this.#set({ scene, planner: this.sketch.planner });
    }
  }

  /** @param {string} planner */
  choosePlanner(planner) {
    this.#remember(undefined);
    this.#set({ scene: this.scene, planner });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** @param {string | undefined} key */
  select(key) {
    if (key !== this.#selectedKey) {
      this.#selectedKey = key;
      this.dispatchEvent(new Event('select'));
    }
  }

  /** @param {unknown} gesture */
  #remember(gesture) {
    if (gesture === undefined || gesture !== this.#gesture) {
      this.#past = [...this.#past.slice(1 - UNDO_STEPS), this.sketch];
    }
    this.#gesture = gesture;
    this.#future = [];
  }

  /**
   * @param {Sketch[]} from
   * @param {Sketch[]} to
   */
  #travel(from, to) {
    const sketch = from.pop();
    if (sketch) {
      to.push(this.sketch);
      this.#gesture = undefined;
      this.#set(sketch);
    }
  }

  /** @param {Sketch} sketch */
  #set(sketch) {
    this.sketch = sketch;
    this.items = itemsOf(sketch);
    this.dispatchEvent(new Event('change'));
  }
}
