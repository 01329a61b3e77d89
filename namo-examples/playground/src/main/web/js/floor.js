// Draws what lies under the bodies: the floor, its grid and its zones.

import { svg } from './dom.js';
import { regularPolygon, ringsOf, shifted } from './geometry.js';
import { goalOwnersOf, tilesOf } from './scene.js';

/** @import { Point, Scene, Shape, ZoneKey } from './types.js' */
/** @import { Viewport } from './viewport.js' */

const MOST_GRID_LINES = 120;

/** @type {Record<ZoneKey, string>} */
const ZONE_NAMES = {
  terrain: 'terrain',
  speedLimits: 'speed limit',
  keepClear: 'keep clear',
  keepOut: 'keep out',
  vacate: 'vacate',
  doors: 'door',
};

/**
 * The kinds of zone that a scene has.
 * @type {(scene: Scene) => { name: string, className: string, shapes: Shape[] }[]}
 */
export function zonesOf(scene) {
  const keys = /** @type {ZoneKey[]} */ (Object.keys(ZONE_NAMES));
  const zones = [
    ...keys.map((key) => ({ name: ZONE_NAMES[key], shapes: scene[key] ?? [] })),
    { name: 'target region', shapes: (scene.movable ?? []).flatMap((body) => body.targetRegion ?? []) },
    { name: 'goal region', shapes: goalRegionsOf(scene) },
  ];
  return zones
    .filter((zone) => zone.shapes.length > 0)
    .map((zone) => ({ ...zone, className: zone.name.replace(' ', '-') }));
}

/** @type {(scene: Scene, view: Viewport) => SVGElement[]} */
export function drawFloor(scene, view) {
  const zones = zonesOf(scene).flatMap(({ className, shapes }) =>
    shapes.map((shape) => svg('path', { class: `zone ${className}`, d: view.areaPath(ringsOf(shape)) })),
  );
  const bounds = view.areaPath(ringsOf({ box: scene.bounds }));
  return [
    svg('path', { class: 'ground', d: bounds }),
    svg('path', { class: 'grid', d: view.linePath(gridLines(scene)) }),
    svg('g', {}, ...zones),
    svg('path', { class: 'bounds', d: bounds }),
  ];
}

/**
 * A region near an object is left out, since it goes wherever the object does.
 * @type {(scene: Scene) => Shape[]}
 */
function goalRegionsOf(scene) {
  return goalOwnersOf(scene)
    .flatMap((owner) => owner.goalRegions ?? [])
    .flatMap(({ near, range = 0, ...shape }) => {
      if (typeof near === 'string') {
        return [];
      }
      return near ? shifted({ polygon: regularPolygon(range, 48) }, near[0], near[1]) : shape;
    });
}

/** @type {(scene: Scene) => Point[][]} */
function gridLines(scene) {
  const [minX, minY, maxX, maxY] = scene.bounds;
  const tiles = tilesOf(scene);
  const corner = tiles ? [tiles.centre[0] - tiles.side / 2, tiles.centre[1] - tiles.side / 2] : [0, 0];
  let spacing = tiles?.side ?? 1;
  while (Math.max(maxX - minX, maxY - minY) / spacing > MOST_GRID_LINES) {
    spacing *= 10;
  }
  /** @type {(from: number, to: number, through: number) => number[]} */
  const stops = (from, to, through) => {
    const first = through + Math.ceil((from - through) / spacing) * spacing;
    return Array.from({ length: Math.max(0, Math.ceil((to - first) / spacing)) }, (_, i) => first + i * spacing);
  };
  /** @type {Point[][]} */
  const lines = [];
  stops(minX, maxX, corner[0]).forEach((x) =>
    lines.push([
      [x, minY],
      [x, maxY],
    ]),
  );
  stops(minY, maxY, corner[1]).forEach((y) =>
    lines.push([
      [minX, y],
      [maxX, y],
    ]),
  );
  return lines;
}
