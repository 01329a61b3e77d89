// What a drag does with each tool. A pointer and the keyboard make the same gestures.

import { bearing, boxAround, centredBox, distance, regularPolygon, ringsOf, snap, tidy, wrap } from './geometry.js';
import { movableKey } from './items.js';
import { tilesOf, unusedId, withNewMovable, withNewWall } from './scene.js';

/** @import { Store } from './store.js' */
/** @import { Gesture, Item, Point, Pose, Scene, Shape } from './types.js' */
/** @import { Viewport } from './viewport.js' */

const WALL_THICKNESS = 0.16;
const WALL_GRID = 0.1;
const DRAG_GRID = 0.01;
const DEGREE = Math.PI / 180;

/** A wall that is drawn within this slope of an axis lies along it. */
const NEARLY_STRAIGHT = 0.12;

/** @type {Record<string, Shape & { mass: number }>} */
export const FURNITURE = {
  crate: { box: centredBox(0.7, 0.7), mass: 15 },
  chair: { box: centredBox(0.45, 0.45), mass: 6 },
  table: { box: centredBox(1.5, 0.8), mass: 30 },
  sofa: { box: centredBox(1.9, 0.8), mass: 45 },
  barrel: { polygon: regularPolygon(0.35, 16), mass: 25 },
};

/** @type {(degrees: number) => number} */
export const headingOf = (degrees) => wrap(Math.round(degrees) * DEGREE);

/** @type {(pose: Pose) => number} */
export const degreesOf = (pose) => Math.round(wrap(pose[2]) / DEGREE);

/**
 * A pose moved by about so much: by whole tiles, if there are any.
 * @type {(scene: Scene, pose: Pose, dx: number, dy: number) => Pose}
 */
export function movedBy(scene, [x, y, heading], dx, dy) {
  const unit = tilesOf(scene)?.side ?? DRAG_GRID;
  return [tidy(x + snap(dx, unit)), tidy(y + snap(dy, unit)), heading];
}

/**
 * @param {Store} store
 * @param {Viewport} view
 * @param {Item} item
 * @param {{ pose: Pose, at: Point }} grabbed where the item was shown, which may be part of the way through a plan
 * @returns {Gesture}
 */
export function moving(store, view, item, { pose, at }) {
  const { scene } = store;
  const heading = item.kind === 'robot' ? item.pose[2] : pose[2];
  let last = '';
  return {
    move(to) {
      const [x, y] = view.clamp([pose[0] + to[0] - at[0], pose[1] + to[1] - at[1]]);
      const moved = movedBy(scene, [item.pose[0], item.pose[1], heading], x - item.pose[0], y - item.pose[1]);
      if (moved.join() !== last) {
        last = moved.join();
        store.edit(item.placedAt(moved), this);
      }
    },
  };
}

/** @type {(store: Store, item: Item, shown: Pose) => Gesture} */
export function turning(store, item, shown) {
  const unit = tilesOf(store.scene) ? 90 : 1;
  return {
    move(to) {
      const heading = headingOf(snap(bearing(shown, to) / DEGREE, unit));
      store.edit(item.placedAt([item.pose[0], item.pose[1], heading]), this);
    },
  };
}

/** @type {(store: Store, view: Viewport, from: Point) => Gesture} */
export function drawingWall(store, view, from) {
  const { scene } = store;
  /** @type {Gesture} */
  const gesture = {
    move(to) {
      const ends = /** @type {const} */ ([view.clamp(from), view.clamp(to)]);
      const shape = tilesOf(scene) ? wallOfTiles(scene, ...ends) : thinWall(...ends);
      if (shape) {
        store.edit(withNewWall(scene, shape), gesture);
      }
    },
  };
  gesture.move(from);
  return gesture;
}

/** @type {(from: Point, to: Point) => Shape | undefined} */
function thinWall(from, to) {
  const [x0, y0, x1, y1] = [...from, ...to].map((value) => snap(value, WALL_GRID));
  const length = distance([x0, y0], [x1, y1]);
  const half = WALL_THICKNESS / 2;
  if (length < WALL_THICKNESS) {
    return undefined;
  }
  if (Math.abs(y1 - y0) <= NEARLY_STRAIGHT * length) {
    return { box: [Math.min(x0, x1), tidy(y0 - half), Math.max(x0, x1), tidy(y0 + half)] };
  }
  if (Math.abs(x1 - x0) <= NEARLY_STRAIGHT * length) {
    return { box: [tidy(x0 - half), Math.min(y0, y1), tidy(x0 + half), Math.max(y0, y1)] };
  }
  const leftX = (half * (y0 - y1)) / length;
  const leftY = (half * (x1 - x0)) / length;
  /** @type {(x: number, y: number, side: number) => Point} */
  const corner = (x, y, side) => [snap(x + side * leftX, 0.001), snap(y + side * leftY, 0.001)];
  return { polygon: [corner(x0, y0, -1), corner(x1, y1, -1), corner(x1, y1, 1), corner(x0, y0, 1)] };
}

/** @type {(scene: Scene, from: Point, to: Point) => Shape} */
function wallOfTiles(scene, from, to) {
  const half = (tilesOf(scene)?.side ?? 0) / 2;
  const [minX, minY, maxX, maxY] = boxAround([nearestPlace(scene, from), nearestPlace(scene, to)]);
  return { box: [tidy(minX - half), tidy(minY - half), tidy(maxX + half), tidy(maxY + half)] };
}

/**
 * The middle of the nearest tile, or without tiles the nearest round place.
 * @type {(scene: Scene, place: Point) => Point}
 */
export function nearestPlace(scene, [x, y]) {
  const [fromX, fromY] = tilesOf(scene)?.centre ?? [0, 0];
  const [nearX, nearY] = movedBy(scene, [fromX, fromY, 0], x - fromX, y - fromY);
  return [nearX, nearY];
}

/** @type {(store: Store, view: Viewport, kind: string, at: Point) => Gesture} */
export function addingFurniture(store, view, kind, at) {
  const { scene } = store;
  const id = unusedId(scene, kind);
  const side = tilesOf(scene)?.side;
  const body = side === undefined ? FURNITURE[kind] : onWholeTiles(FURNITURE[kind], side);
  /** @type {Gesture} */
  const gesture = {
    move(to) {
      const [x, y] = nearestPlace(scene, view.clamp(to));
      store.edit(withNewMovable(scene, { id, ...body, pose: [x, y, 0] }), gesture);
    },
  };
  gesture.move(at);
  store.select(movableKey(id));
  return gesture;
}

/** @type {(body: Shape & { mass: number }, side: number) => Shape & { mass: number }} */
function onWholeTiles(body, side) {
  const [minX, , maxX] = boxAround(ringsOf(body)[0]);
  const tiles = Math.ceil(maxX - minX);
  return { box: [-side / 2, -side / 2, side * (tiles - 0.5), side / 2], mass: body.mass };
}

/** @type {(store: Store, itemAt: (place: Point) => Item | undefined, at: Point) => Gesture} */
export function erasing(store, itemAt, at) {
  let last = at;
  /** @type {Gesture} */
  const gesture = {
    move(to) {
      // A quick stroke must not jump over a thin wall.
      const stops = Math.min(100, Math.ceil(distance(last, to) / (WALL_THICKNESS / 2)) + 1);
      for (let stop = 1; stop <= stops; stop++) {
        const fraction = stop / stops;
        const item = itemAt([last[0] + (to[0] - last[0]) * fraction, last[1] + (to[1] - last[1]) * fraction]);
        if (item?.removed) {
          store.edit(item.removed(), gesture);
        }
      }
      last = to;
    },
  };
  gesture.move(at);
  return gesture;
}
