// Scenes to and from text. Only the library judges a text: the page takes in what the library writes back.

/** @import { Engine } from './engine.js' */
/** @import { Scene } from './types.js' */

/** @type {(engine: Engine, text: string, name: string) => Promise<Scene>} */
export async function readScene(engine, text, name) {
  const written = await engine.call('read', text, name);
  /** @type {unknown} */
  const scene = JSON.parse(written.replace(/^ {2}"seed": (-?\d+)/m, '"seed": "$1"'));
  return /** @type {Scene} */ (scene);
}

/** @type {(scene: Scene) => string} */
export function compactJson({ seed, ...rest }) {
  const text = JSON.stringify(rest);
  return seed === undefined ? text : `${text.slice(0, -1)},"seed":${seed}}`;
}

/**
 * With a line for each key and each body, like the library's files. Even a scene that it refuses can be saved.
 * @type {(scene: Scene) => string}
 */
export function readableJson(scene) {
  const lines = definedEntries(scene).map(([key, value]) => `"${key}": ${key === 'seed' ? scene.seed : table(value)}`);
  return `{\n  ${lines.join(',\n  ')}\n}\n`;
}

/** @type {(value: unknown) => string} */
function table(value) {
  const isTable = Array.isArray(value) && value.some((row) => typeof row === 'object' && !Array.isArray(row));
  return isTable ? `[\n    ${value.map(line).join(',\n    ')}\n  ]` : line(value);
}

/** @type {(value: unknown) => string} */
function line(value) {
  if (Array.isArray(value)) {
    return `[${value.map(line).join(', ')}]`;
  }
  if (typeof value === 'object' && value !== null) {
    const fields = definedEntries(value).map(([key, field]) => `"${key}": ${line(field)}`);
    return `{${fields.join(', ')}}`;
  }
  return JSON.stringify(value);
}

/** @type {(object: object) => [string, unknown][]} */
const definedEntries = (object) => Object.entries(object).filter(([, value]) => value !== undefined);
