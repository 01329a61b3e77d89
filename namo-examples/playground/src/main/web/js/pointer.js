// The mouse, a pen and fingers on the picture.

import { distance } from './geometry.js';
import { moving, turning } from './gestures.js';

/** @import { Planning } from './planning.js' */
/** @import { Stage } from './stage.js' */
/** @import { Store } from './store.js' */
/** @import { Tools } from './tools.js' */
/** @import { Gesture, Point } from './types.js' */

/** A press that moves fewer pixels than this only selects. */
const SLOP = 4;

/** The wheel's pixels that zoom by a factor of e. */
const WHEEL_PIXELS = 400;

/** @type {(event: MouseEvent) => Point} */
const pixelOf = (event) => [event.clientX, event.clientY];

export class Pointer {
  #parts;
  #view;
  /** @type {Map<number, Point>} */
  #down = new Map();
  /** @type {Gesture | undefined} */
  #gesture;
  /** @type {Point | undefined} Where the press was, until it becomes a drag. */
  #pressed;

  /** @param {{ store: Store, stage: Stage, tools: Tools, planning: Planning }} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#view = parts.stage.view;
    const { picture } = parts.stage;
    picture.addEventListener('pointerdown', (event) => this.#press(event));
    picture.addEventListener('pointermove', (event) => this.#move(event));
    picture.addEventListener('pointerup', (event) => this.#release(event));
    picture.addEventListener('pointercancel', (event) => this.#release(event));
    picture.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0) {
      return;
    }
    const { stage, tools, planning } = this.#parts;
    stage.picture.setPointerCapture(event.pointerId);
    this.#down.set(event.pointerId, pixelOf(event));
    if (this.#down.size > 1) {
      this.#endGesture();
      return;
    }
    const at = this.#view.placeAt(pixelOf(event));
    this.#pressed = pixelOf(event);
    planning.setDragging(true);
    this.#gesture = tools.current === 'move' ? this.#grab(event.target, at) : tools.begin(at);
    planning.setDragging(this.#gesture !== undefined);
  }

  /**
   * @param {EventTarget | null} element
   * @param {Point} at
   */
  #grab(element, at) {
    const { store, stage, tools } = this.#parts;
    const item = tools.itemOf(element);
    store.select(item?.key);
    if (!item || !(element instanceof Element)) {
      return undefined;
    }
    if (element.closest('.turn')) {
      return turning(store, item, stage.shownPose(item));
    }
    return moving(store, this.#view, item, { pose: element.closest('.start') ? item.pose : stage.shownPose(item), at });
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const before = this.#down.get(event.pointerId);
    const now = pixelOf(event);
    if (!before || (this.#pressed && distance(this.#pressed, now) < SLOP)) {
      return;
    }
    this.#pressed = undefined;
    this.#down.set(event.pointerId, now);
    if (this.#gesture) {
      this.#gesture.move(this.#view.placeAt(now));
      return;
    }
    const other = [...this.#down].find(([id]) => id !== event.pointerId)?.[1];
    const held = this.#view.placeAt(before);
    if (other && distance(other, before) > 0) {
      this.#view.zoomBy(distance(other, now) / distance(other, before));
    }
    // What was under the pointer stays under it.
    const under = this.#view.placeAt(now);
    this.#view.panBy(held[0] - under[0], held[1] - under[1]);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    if (this.#down.delete(event.pointerId)) {
      this.#endGesture();
    }
  }

  #endGesture() {
    this.#gesture?.end?.();
    this.#gesture = undefined;
    this.#parts.planning.setDragging(false);
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const pageScrolls = document.documentElement.scrollHeight > window.innerHeight;
    if (event.ctrlKey || !pageScrolls) {
      event.preventDefault();
      this.#view.zoomBy(Math.exp(-event.deltaY / WHEEL_PIXELS), this.#view.placeAt(pixelOf(event)));
    }
  }
}
