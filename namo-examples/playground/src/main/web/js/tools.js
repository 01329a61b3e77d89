// The toolbar: which tool is in hand, undo and zoom.

import { byId, html, onClick } from './dom.js';
import { addingFurniture, drawingWall, erasing, FURNITURE } from './gestures.js';

/** @import { Stage } from './stage.js' */
/** @import { Store } from './store.js' */
/** @import { Gesture, Point } from './types.js' */

/** @typedef {'move' | 'wall' | 'furniture' | 'erase'} Tool */

export const ZOOM_STEP = 1.4;

/** @type {Record<Tool, string>} */
const HINTS = {
  move: 'Drag the robot, the goal or any furniture.',
  wall: 'Drag to draw a wall.',
  furniture: 'Click or tap to put it down.',
  erase: 'Click or sweep over walls and furniture.',
};

export class Tools {
  /** @type {Tool} */
  current = 'move';
  #store;
  #stage;
  #kind = byId('furniture-kind', HTMLSelectElement);

  /**
   * @param {Store} store
   * @param {Stage} stage
   */
  constructor(store, stage) {
    this.#store = store;
    this.#stage = stage;
    this.#kind.append(...Object.keys(FURNITURE).map((name) => html('option', {}, name)));
    for (const tool of /** @type {Tool[]} */ (Object.keys(HINTS))) {
      onClick(`tool-${tool}`, () => this.choose(tool));
    }
    onClick('undo', () => store.undo());
    onClick('redo', () => store.redo());
    onClick('zoom-in', () => stage.view.zoomBy(ZOOM_STEP));
    onClick('zoom-out', () => stage.view.zoomBy(1 / ZOOM_STEP));
    onClick('fit', () => stage.view.fit());
    store.addEventListener('open', () => this.choose('move'));
    store.addEventListener('change', () => {
      byId('undo', HTMLButtonElement).disabled = !store.canUndo;
      byId('redo', HTMLButtonElement).disabled = !store.canRedo;
    });
    this.choose('move');
  }

  /** @param {Tool} tool */
  choose(tool) {
    this.current = tool;
    for (const other of Object.keys(HINTS)) {
      byId(`tool-${other}`, HTMLButtonElement).setAttribute('aria-pressed', String(other === tool));
    }
    this.#stage.picture.dataset.tool = tool;
    this.#kind.hidden = tool !== 'furniture';
    byId('hint', HTMLElement).textContent = HINTS[tool];
  }

  /**
   * Starts to draw, add or erase. With the tool for moving, that depends on what was grabbed.
   * @param {Point} at
   * @returns {Gesture | undefined}
   */
  begin(at) {
    const { view } = this.#stage;
    switch (this.current) {
      case 'wall':
        return drawingWall(this.#store, view, at);
      case 'furniture':
        return { ...addingFurniture(this.#store, view, this.#kind.value, at), end: () => this.choose('move') };
      case 'erase':
        return erasing(this.#store, (place) => this.itemOf(document.elementFromPoint(...view.pixelOf(place))), at);
      case 'move':
        return undefined;
    }
  }

  /**
   * The item that an element of the picture belongs to.
   * @param {EventTarget | null} element
   */
  itemOf(element) {
    const owner = element instanceof Element ? element.closest('[data-key]') : null;
    return owner instanceof SVGElement ? this.#store.item(owner.dataset.key) : undefined;
  }
}
