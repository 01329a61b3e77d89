// Draws a plan's paths and the keyhole layers on the floor, and the legend.

import { byId, html, svg } from './dom.js';
import { colourClass, grip, inPixels, outline } from './figures.js';
import { zonesOf } from './floor.js';
import { itemsOf, movableKey } from './items.js';
import { PlanTimeline } from './timeline.js';

/** @import { Item, Layer, Plan, Pose, Scene, Sketch } from './types.js' */
/** @import { Viewport } from './viewport.js' */

/** @type {(layer: Layer) => string} */
const colourOf = (layer) => `#${layer.colour.toString(16).padStart(6, '0')}`;

export function clearPlan() {
  byId('plan', SVGGElement).replaceChildren();
}

/** @type {(plan: Plan, sketch: Sketch, view: Viewport) => void} */
export function drawPlan(plan, sketch, view) {
  /** @type {(item: Item, pose: Pose, className: string) => SVGElement} */
  const ghost = (item, pose, className) =>
    svg('g', { class: className, transform: view.transform(pose) }, outline(item, 'ghost'));
  const last = new PlanTimeline(plan).at(Infinity).poses;
  const movedKeys = new Set(plan.moved.map(movableKey));
  const figures = [];
  for (const item of itemsOf(sketch)) {
    if (movedKeys.has(item.key)) {
      figures.push(ghost(item, last.get(item.key) ?? item.pose, 'placement'));
    }
    if (movedKeys.has(item.key) || item.kind === 'robot') {
      // While a body is away, it can still be dragged by its outline at the start.
      const start = ghost(item, item.pose, `start ${item.robot === undefined ? '' : colourClass(item.robot)}`);
      start.dataset.key = item.key;
      if (item.kind === 'robot') {
        start.append(inPixels(grip()));
      }
      figures.push(start);
    }
  }
  plan.robots.forEach((steps, robot) => {
    const carried = steps.flatMap((step) => step.moved.map((move) => move.path));
    const driven = steps.map((step) => step.robot);
    figures.push(svg('path', { class: 'carried', d: view.linePath(carried) }));
    figures.push(svg('path', { class: `route ${colourClass(robot)}`, d: view.linePath(driven) }));
  });
  byId('plan', SVGGElement).replaceChildren(...figures);
}

/** @type {(layers: Layer[], view: Viewport) => void} */
export function drawLayers(layers, view) {
  byId('components', SVGGElement).replaceChildren(
    ...layers.map((layer) => svg('path', { fill: colourOf(layer), d: view.areaPath(layer.rings) })),
  );
  byId('keyhole-lines', SVGGElement).replaceChildren(
    ...layers.map((layer) => svg('path', { stroke: colourOf(layer), d: view.linePath(layer.lines) })),
  );
}

/** @type {(scene: Scene, layers: Layer[]) => void} */
export function drawLegend(scene, layers) {
  /** @type {(name: string, swatch: Record<string, string>) => HTMLElement} */
  const entry = (name, swatch) => html('li', {}, html('i', swatch), name);
  const movables = scene.movable ?? [];
  byId('legend', HTMLUListElement).replaceChildren(
    entry('movable', { class: 'movable' }),
    entry('moved', { class: 'movable moved' }),
    ...(movables.some((body) => body.stuck) ? [entry('stuck', { class: 'movable stuck' })] : []),
    ...(movables.some((body) => body.target) ? [entry('target', { class: 'target' })] : []),
    ...zonesOf(scene).map((zone) => entry(zone.name, { class: zone.className })),
    ...layers.map((layer) => {
      const fill = layer.rings.length > 0 ? colourOf(layer) : 'transparent';
      return entry(layer.name, { style: `--fill: ${fill}; --edge: ${colourOf(layer)}` });
    }),
  );
}
