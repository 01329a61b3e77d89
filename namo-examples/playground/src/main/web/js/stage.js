// The picture of the scene. It keeps one element for each item, so that focus and drags outlast an edit.

import { byId, svg } from './dom.js';
import { colourClass, figureOf, inPixels, reachOf, robotFigure } from './figures.js';
import { drawFloor } from './floor.js';
import { isChase } from './scene.js';
import { Viewport } from './viewport.js';

/** @import { Store } from './store.js' */
/** @import { Item, Moment, Pose } from './types.js' */

/** @typedef {{ element: SVGGElement, item: Item, look: string, pose?: Pose }} Drawn */

/** @type {Moment} */
export const AT_REST = { poses: new Map(), chasers: [] };

/** The handle that turns an item stands this many pixels outside it. */
const HANDLE_GAP = 20;

/** Labels beyond this many would only hide the picture. */
const MOST_LABELS = 8;

export class Stage {
  picture = byId('stage', SVGSVGElement);
  view = new Viewport(this.picture);
  #store;
  #layer = byId('items', SVGGElement);
  #chasers = byId('chasers', SVGGElement);
  #handles = byId('handles', SVGGElement);
  /** @type {Map<string, Drawn>} */
  #drawn = new Map();
  /** @type {Map<string, SVGElement>} What follows an item about, but does not turn with it. */
  #labels = new Map();
  /** @type {Set<string>} */
  #blamed = new Set();
  #bounds = '';
  #moment = AT_REST;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.addEventListener('open', () => (this.#bounds = ''));
    store.addEventListener('change', () => this.draw());
    store.addEventListener('select', () => this.#drawHandles());
  }

  draw() {
    const { scene, sketch, items } = this.#store;
    if (scene.bounds.join() !== this.#bounds) {
      this.#bounds = scene.bounds.join();
      this.view.fit(scene.bounds);
    }
    this.picture.classList.toggle('team', scene.robots !== undefined);
    this.picture.style.setProperty('--robot-radius', String(reachOf(items[items.length - 1])));
    this.picture.classList.toggle('chase', isChase(sketch));
    byId('floor', SVGGElement).replaceChildren(...drawFloor(scene, this.view));
    this.#chasers.replaceChildren();

    const drawn = new Map(items.map((item) => [item.key, this.#drawItem(item)]));
    for (const [key, old] of this.#drawn) {
      if (!drawn.has(key)) {
        this.#remove(old.element);
      }
    }
    this.#drawn = drawn;
    [...drawn.values()].forEach(({ element }, index) => {
      // An element that is moved in the document loses the focus, so those in their place are left alone.
      const there = this.#layer.children.item(index);
      if (there !== element) {
        this.#layer.insertBefore(element, there);
      }
    });
    this.#drawHandles();
  }

  /** @param {Moment} moment */
  show(moment) {
    this.#moment = moment;
    for (const [key, drawn] of this.#drawn) {
      const pose = this.shownPose(drawn.item);
      if (pose !== drawn.pose) {
        drawn.pose = pose;
        drawn.element.setAttribute('transform', this.view.transform(pose));
      }
      this.#labels.get(key)?.setAttribute('transform', this.view.transform([pose[0], pose[1], 0]));
    }
    const selected = this.#store.selected;
    if (selected) {
      this.#handles.setAttribute('transform', this.view.transform(this.shownPose(selected)));
    }
    this.#showChasers(moment.chasers);
  }

  /** @param {Item} item */
  shownPose(item) {
    return this.#moment.poses.get(item.key) ?? item.pose;
  }

  /**
   * Colours the furniture that a plan moves, and the bodies that a failure names.
   * @param {string[]} moved
   * @param {string} reason
   */
  mark(moved, reason) {
    this.#blamed = new Set();
    for (const [key, { element, item }] of this.#drawn) {
      element.classList.toggle('moved', item.kind === 'movable' && moved.includes(item.name));
      const blamed = isNamedIn(reason, item);
      element.classList.toggle('blamed', blamed);
      if (blamed) {
        this.#blamed.add(key);
      }
    }
    this.#drawHandles();
  }

  /** @param {string} key */
  focus(key) {
    this.#drawn.get(key)?.element.focus({ preventScroll: true });
  }

  /**
   * @param {Item} item
   * @returns {Drawn}
   */
  #drawItem(item) {
    const look = JSON.stringify([item.name, item.rings, item.radius, item.turns, item.movable?.stuck]);
    const old = this.#drawn.get(item.key);
    const element = old?.element ?? svg('g', { 'data-key': item.key, role: 'button', tabindex: -1 });
    if (look !== old?.look) {
      const colour = item.robot === undefined ? '' : colourClass(item.robot);
      element.setAttribute('class', `item ${item.kind} ${colour} ${item.movable?.stuck ? 'stuck' : ''}`);
      element.setAttribute('aria-label', item.name);
      element.replaceChildren(svg('title', {}, item.name), ...figureOf(item));
    }
    return { element, item, look };
  }

  /** @param {SVGElement} element */
  #remove(element) {
    if (element === document.activeElement) {
      this.picture.focus({ preventScroll: true });
    }
    element.remove();
  }

  #drawHandles() {
    const selected = this.#store.selected;
    for (const { element, item } of this.#drawn.values()) {
      element.classList.toggle('selected', item === selected);
    }
    this.#handles.replaceChildren(...(selected?.turns ? [turningHandle(selected)] : []));
    const keys = [...this.#blamed].slice(0, MOST_LABELS);
    this.#labels = new Map(keys.map((key) => [key, label(this.#drawn.get(key)?.item.name ?? '')]));
    byId('labels', SVGGElement).replaceChildren(...this.#labels.values());
    this.show(this.#moment);
  }

  /** @param {Pose[]} poses */
  #showChasers(poses) {
    const figure = { rings: [], radius: this.#store.scene.robot?.radius };
    while (this.#chasers.childElementCount < poses.length) {
      this.#chasers.append(svg('g', { class: `robot ${colourClass(1)}` }, ...robotFigure(figure)));
    }
    [...this.#chasers.children].forEach((element, index) => {
      if (index < poses.length) {
        element.setAttribute('transform', this.view.transform(poses[index]));
      } else {
        element.remove();
      }
    });
  }
}

/**
 * The library puts the ids in its messages in double quotes.
 * @type {(reason: string, item: Item) => boolean}
 */
function isNamedIn(reason, item) {
  return ['wall', 'movable', 'robot'].includes(item.kind) && reason.includes(`"${item.name}"`);
}

/** @type {(text: string) => SVGElement} */
const label = (text) => svg('g', {}, inPixels(svg('text', { class: 'label', transform: 'scale(1 -1)' }, text)));

/** @type {(item: Item) => SVGElement} */
function turningHandle(item) {
  const knob = inPixels(
    svg('path', { class: 'stem', d: `M4 0H${HANDLE_GAP}` }),
    svg('circle', { class: 'grip', cx: HANDLE_GAP + 4, r: 13 }),
    svg('circle', { class: 'knob', cx: HANDLE_GAP, r: 5.5 }),
  );
  const attributes = { class: 'turn', 'data-key': item.key, transform: `translate(${reachOf(item)} 0)` };
  return svg('g', attributes, svg('title', {}, 'Drag to turn'), knob);
}
