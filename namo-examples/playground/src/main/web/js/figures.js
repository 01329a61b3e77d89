// What each item looks like, in its own frame. Parts of the class `pixels` keep their size on the screen.

import { svg } from './dom.js';
import { boxAround } from './geometry.js';
import { ringPath } from './viewport.js';

/** @import { Item } from './types.js' */

const ROBOT_COLOURS = 8;

/** A finger's radius, in pixels. */
const TOUCH = 18;

/** @type {(robot: number) => string} */
export const colourClass = (robot) => `colour-${robot % ROBOT_COLOURS}`;

/** @type {(...parts: SVGElement[]) => SVGElement} */
export const inPixels = (...parts) => svg('g', { class: 'pixels' }, ...parts);

/** An unseen disc that makes something small easy to grab. It goes in pixels. */
export const grip = () => svg('circle', { class: 'grip', r: TOUCH });

/**
 * The distance from an item's origin to its farthest point.
 * @type {(item: Pick<Item, 'rings' | 'radius'>) => number}
 */
export function reachOf({ rings, radius = 0 }) {
  return (rings[0] ?? []).reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), radius);
}

/** @type {(item: Pick<Item, 'rings' | 'radius'>, className: string) => SVGElement} */
export function outline({ rings, radius }, className) {
  if (radius !== undefined) {
    return svg('circle', { class: className, r: radius });
  }
  return svg('path', { class: className, d: ringPath(rings) });
}

/** @type {(body: Pick<Item, 'rings' | 'radius'>) => SVGElement[]} */
export function robotFigure(body) {
  const [minX, minY, maxX, maxY] = boxAround(body.rings[0] ?? [[0, 0]]);
  const size = body.radius ?? Math.min(maxX - minX, maxY - minY) / 2;
  const transform = `translate(${(minX + maxX) / 2} ${(minY + maxY) / 2}) scale(${size})`;
  const arrow = svg('path', { class: 'heading', d: 'M-.3 .42L.55 0L-.3-.42L-.12 0Z', transform });
  return [outline(body, 'body'), arrow];
}

/** @type {(item: Item) => SVGElement[]} */
export function figureOf(item) {
  switch (item.kind) {
    case 'robot':
      return [inPixels(grip()), ...robotFigure(item)];
    case 'goal':
    case 'via':
      return [inPixels(grip(), ...markerOf(item))];
    case 'player':
      return [inPixels(grip(), svg('circle', { class: 'halo', r: 17 }), svg('circle', { class: 'body', r: 10 }))];
    case 'movable':
      return [outline(item, 'body'), ...(item.movable?.stuck ? [outline(item, 'hatch')] : [])];
    case 'wall':
    case 'target':
      return [outline(item, 'grip'), outline(item, 'body')];
  }
}

/** @type {(item: Item) => SVGElement[]} */
function markerOf(item) {
  const radius = item.kind === 'goal' ? 11 : 7;
  return [
    svg('circle', { class: 'body', r: radius }),
    svg('circle', { class: 'dot', r: radius / 3 }),
    ...(item.turns ? [svg('path', { class: 'dot', d: `M${radius + 1} -5l8 5l-8 5Z` })] : []),
  ];
}
