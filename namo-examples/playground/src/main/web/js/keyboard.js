// The keys. With the tool for moving, arrows move the selection; with any other, they move a cursor.

import { byId } from './dom.js';
import { degreesOf, headingOf, movedBy, nearestPlace } from './gestures.js';
import { tilesOf } from './scene.js';
import { ZOOM_STEP } from './tools.js';

/** @import { Playback } from './playback.js' */
/** @import { Stage } from './stage.js' */
/** @import { Store } from './store.js' */
/** @import { Tool, Tools } from './tools.js' */
/** @import { Gesture, Point } from './types.js' */

const STEP_METRES = 0.1;
const LONG_STEP_METRES = 0.5;
const TURN_DEGREES = 15;
const PAN_PIXELS = 40;

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class Keyboard {
  #parts;
  /** @type {Point} */
  #cursor = [0, 0];
  /** @type {Gesture | undefined} */
  #wall;
  /** A key that is held down makes one step of undo. */
  #stroke = {};

  /** @param {{ store: Store, stage: Stage, tools: Tools, playback: Playback }} parts */
  constructor(parts) {
    this.#parts = parts;
    const { store, stage, tools } = parts;
    document.addEventListener('keydown', (event) => this.#press(event));
    stage.picture.addEventListener('focusin', (event) => {
      const item = tools.itemOf(event.target);
      if (item && tools.current === 'move') {
        store.select(item.key);
      }
    });
    store.addEventListener('change', () => this.#placeCursor(this.#cursor));
    store.addEventListener('open', () => (this.#wall = undefined));
    this.#placeCursor(stage.view.centre);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.altKey || target.closest('dialog')) {
      return;
    }
    if (!event.repeat) {
      this.#stroke = {};
    }
    const isTyping = target.matches('select, input:not([type=checkbox], [type=range])');
    const onPicture = target === document.body || this.#parts.stage.picture.contains(target);
    let action;
    if (event.ctrlKey || event.metaKey) {
      action = this.#historyAction(event);
    } else if (!isTyping) {
      action = this.#shortcut(event) ?? (onPicture ? this.#pictureAction(event) : undefined);
    }
    if (action) {
      event.preventDefault();
      action();
    }
  }

  /** @param {KeyboardEvent} event */
  #historyAction({ key, shiftKey }) {
    const { store } = this.#parts;
    const letter = key.toLowerCase();
    if (letter !== 'z' && letter !== 'y') {
      return undefined;
    }
    return () => {
      this.#wall = undefined;
      return letter === 'y' || shiftKey ? store.redo() : store.undo();
    };
  }

  /** @param {KeyboardEvent} event */
  #shortcut({ key, shiftKey }) {
    const { view } = this.#parts.stage;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      v: () => this.#choose('move'),
      w: () => this.#choose('wall'),
      f: () => this.#choose('furniture'),
      e: () => this.#choose('erase'),
      escape: () => this.#escape(),
      n: () => this.#selectNext(shiftKey ? -1 : 1),
      r: () => this.#turn(shiftKey ? -1 : 1),
      delete: () => this.#remove(),
      backspace: () => this.#remove(),
      k: () => byId('keyholes', HTMLInputElement).click(),
      '+': () => view.zoomBy(ZOOM_STEP),
      '=': () => view.zoomBy(ZOOM_STEP),
      '-': () => view.zoomBy(1 / ZOOM_STEP),
      0: () => view.fit(),
      '?': () => byId('help', HTMLButtonElement).click(),
    };
    return actions[key.toLowerCase()];
  }

  /** @param {KeyboardEvent} event */
  #pictureAction({ key, shiftKey }) {
    const direction = ARROWS[key];
    if (direction) {
      return () => this.#arrow(direction, shiftKey ? LONG_STEP_METRES : STEP_METRES);
    }
    if (key === 'Enter') {
      return () => this.#enter();
    }
    return key === ' ' ? () => this.#parts.playback.toggle() : undefined;
  }

  /** @param {Tool} tool */
  #choose(tool) {
    const { stage, tools } = this.#parts;
    this.#wall = undefined;
    tools.choose(tool);
    stage.picture.focus({ preventScroll: true });
  }

  #escape() {
    this.#choose('move');
    this.#parts.store.select(undefined);
  }

  /**
   * Goes through the items from the top of the picture down, so the robot and the goal come first.
   * @param {number} direction
   */
  #selectNext(direction) {
    const { store, stage } = this.#parts;
    const { items, selected } = store;
    const next = selected ? items.indexOf(selected) - direction : Math.min(0, -direction);
    const { key } = items[(next + items.length) % items.length];
    this.#choose('move');
    store.select(key);
    stage.focus(key);
  }

  /**
   * @param {Point} direction
   * @param {number} metres
   */
  #arrow([right, up], metres) {
    const { store, stage, tools } = this.#parts;
    const step = tilesOf(store.scene)?.side ?? metres;
    if (tools.current !== 'move') {
      this.#placeCursor([this.#cursor[0] + right * step, this.#cursor[1] + up * step]);
      this.#wall?.move(this.#cursor);
    } else if (store.selected) {
      const pose = movedBy(store.scene, store.selected.pose, right * step, up * step);
      store.edit(store.selected.placedAt(pose), this.#stroke);
    } else {
      const pan = PAN_PIXELS * stage.view.metresPerPixel;
      stage.view.panBy(right * pan, up * pan);
    }
  }

  /** A wall takes two presses, one at each end. */
  #enter() {
    const { tools } = this.#parts;
    if (tools.current === 'move') {
      this.#selectNext(1);
    } else if (tools.current === 'wall') {
      this.#wall = this.#wall ? undefined : tools.begin(this.#cursor);
    } else {
      tools.begin(this.#cursor)?.end?.();
    }
  }

  /** @param {number} direction */
  #turn(direction) {
    const { store } = this.#parts;
    const item = store.selected;
    if (item?.turns) {
      const heading = headingOf(degreesOf(item.pose) + direction * (tilesOf(store.scene) ? 90 : TURN_DEGREES));
      store.edit(item.placedAt([item.pose[0], item.pose[1], heading]), this.#stroke);
    }
  }

  #remove() {
    const { store } = this.#parts;
    store.edit(store.selected?.removed?.() ?? store.scene);
  }

  /** @param {Point} place */
  #placeCursor(place) {
    const { store, stage } = this.#parts;
    this.#cursor = nearestPlace(store.scene, stage.view.clamp(place));
    byId('cursor', SVGGElement).setAttribute('transform', stage.view.transform([...this.#cursor, 0]));
  }
}
