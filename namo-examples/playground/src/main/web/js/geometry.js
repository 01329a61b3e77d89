// The little geometry that drawing and dragging need.

/** @import { Box, Place, Point, Pose, Shape } from './types.js' */

/** @type {(place: Place) => Pose} */
export const poseOf = ([x, y, heading = 0]) => [x, y, heading];

/** @type {(a: Place, b: Place) => number} */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @type {(from: Place, to: Place) => number} */
export const bearing = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** @type {(angle: number) => number} */
export const wrap = (angle) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/**
 * The nearest multiple of a unit.
 * @type {(value: number, unit: number) => number}
 */
export const snap = (value, unit) => tidy(Math.round(value / unit) * unit);

/**
 * A number without the noise of binary fractions, so that saved scenes are easy to read.
 * @type {(value: number) => number}
 */
export const tidy = (value) => Number(value.toFixed(9));

/** @type {(frame: Pose, local: Pose) => Pose} */
export function toWorld([x, y, heading], [forward, left, turn]) {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  return [x + cos * forward - sin * left, y + sin * forward + cos * left, heading + turn];
}

/** @type {(frame: Pose, pose: Pose) => Pose} */
export function toLocal([x, y, heading], pose) {
  return toWorld([0, 0, -heading], [pose[0] - x, pose[1] - y, pose[2]]);
}

/**
 * A fraction of the way between two poses, turning the short way.
 * @type {(from: Pose, to: Pose, fraction: number) => Pose}
 */
export function between([x, y, heading], to, fraction) {
  return [x + (to[0] - x) * fraction, y + (to[1] - y) * fraction, heading + wrap(to[2] - heading) * fraction];
}

/** @type {(width: number, depth: number) => Box} */
export const centredBox = (width, depth) => [-width / 2, -depth / 2, width / 2, depth / 2];

/**
 * The outline of a shape, and then its holes.
 * @type {(shape: Shape) => Point[][]}
 */
export function ringsOf({ box, polygon, holes = [] }) {
  if (box) {
    return [
      [
        [box[0], box[1]],
        [box[2], box[1]],
        [box[2], box[3]],
        [box[0], box[3]],
      ],
      ...holes,
    ];
  }
  return polygon ? [polygon, ...holes] : [];
}

/** @type {(points: Point[]) => Box} */
export function boxAround(points) {
  /** @type {Box} */
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

/** @type {(box: Box) => Point} */
export const centreOf = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];

/** @type {(shape: Shape, dx: number, dy: number) => Shape} */
export function shifted({ box, polygon, holes }, dx, dy) {
  /** @type {(ring: Point[]) => Point[]} */
  const shift = (ring) => ring.map(([x, y]) => [tidy(x + dx), tidy(y + dy)]);
  return {
    box: box && [tidy(box[0] + dx), tidy(box[1] + dy), tidy(box[2] + dx), tidy(box[3] + dy)],
    polygon: polygon && shift(polygon),
    holes: holes?.map(shift),
  };
}

/** @type {(radius: number, corners: number) => Point[]} */
export function regularPolygon(radius, corners) {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / corners;
    return [snap(radius * Math.cos(angle), 0.001), snap(radius * Math.sin(angle), 0.001)];
  });
}
