// Sketches to and from the part of the address after the #.

import { byId } from './dom.js';
import { Refusal } from './engine.js';
import { compactJson, readScene } from './json.js';

/** @import { Engine } from './engine.js' */
/** @import { Sketch } from './types.js' */

export const FIRST_EXAMPLE = 'office';
export const DEFAULT_PLANNER = 'auto';

/** @type {(engine: Engine, name: string) => Promise<Sketch>} */
export async function readExample(engine, name) {
  if (!document.getElementById(`scene-${name}`)) {
    throw new Refusal(`there is no example "${name}"`);
  }
  const script = byId(`scene-${name}`, HTMLScriptElement);
  const scene = await readScene(engine, script.text, name);
  return { scene, planner: script.dataset.planner ?? DEFAULT_PLANNER, example: name };
}

/**
 * The sketch that a link opens, if it names one.
 * @type {(engine: Engine, hash: string) => Promise<Sketch | undefined>}
 */
export async function readLink(engine, hash) {
  const [, key, value, planner = DEFAULT_PLANNER] = /^#(scene|example)=(.*?)(?:&planner=([\w-]+))?$/s.exec(hash) ?? [];
  if (key === 'example') {
    return readExample(engine, value);
  }
  return key === 'scene' ? { scene: await readScene(engine, decoded(value), 'link'), planner } : undefined;
}

/** @type {(text: string) => string} */
function decoded(text) {
  // Encoders for forms write a space as a plus, and leave no brace bare. Others may leave the plus of 1e+3 bare.
  const isForm = !text.includes('%20') && !text.includes('{');
  try {
    return decodeURIComponent(isForm ? text.replace(/(?<!\d[eE])\+/g, ' ') : text);
  } catch {
    throw new Refusal('link: its URL encoding is damaged; it may have been cut short');
  }
}

/** @type {(sketch: Sketch) => string} */
export function hashOf({ scene, planner }) {
  return `#scene=${encodeURIComponent(compactJson(scene))}${planner === DEFAULT_PLANNER ? '' : `&planner=${planner}`}`;
}
