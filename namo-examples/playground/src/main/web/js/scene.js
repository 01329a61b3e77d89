// Questions about a scene, and edits that give a new one.

/** @import { Goals, Movable, Place, Robot, Scene, Shape, Sketch } from './types.js' */

/** Chosen in place of a planner, this plays a chase. */
export const CROWD = 'crowd';

/** @type {(sketch: Sketch) => boolean} */
export const isChase = (sketch) => sketch.planner === CROWD;

/** @type {(scene: Scene) => Robot[]} */
export const robotsOf = (scene) => scene.robots ?? (scene.robot ? [scene.robot] : []);

/** @type {(owner: Goals) => Place[]} */
export const goalsOf = (owner) => (owner.goal ? [owner.goal] : (owner.goals ?? []));

/** @type {(scene: Scene) => Goals[]} */
export const goalOwnersOf = (scene) => scene.robots ?? [scene];

/**
 * The tiles that the first robot keeps to, if it does: their side, and the centre of one.
 * @param {Scene} scene
 */
export function tilesOf(scene) {
  const { step, start } = robotsOf(scene)[0];
  return step === undefined ? undefined : { side: step, centre: start };
}

/**
 * @template T
 * @param {T[]} list
 * @param {number} index
 * @param {T} value
 */
export const replaced = (list, index, value) => list.map((old, at) => (at === index ? value : old));

/** @type {(scene: Scene, index: number, keys: Partial<Robot>) => Scene} */
export function withRobot(scene, index, keys) {
  const robot = { ...robotsOf(scene)[index], ...keys };
  return scene.robots ? { ...scene, robots: replaced(scene.robots, index, robot) } : { ...scene, robot };
}

/** @type {(scene: Scene, robot: number, goals: Place[]) => Scene} */
export function withGoals(scene, robot, goals) {
  const keys = goals.length === 1 ? { goal: goals[0], goals: undefined } : { goal: undefined, goals };
  return scene.robots ? withRobot(scene, robot, keys) : { ...scene, ...keys };
}

/** @type {(scene: Scene, id: string, keys: Partial<Movable>) => Scene} */
export function withMovable(scene, id, keys) {
  return { ...scene, movable: scene.movable?.map((body) => (body.id === id ? { ...body, ...keys } : body)) };
}

/** @type {(scene: Scene, body: Movable) => Scene} */
export const withNewMovable = (scene, body) => ({ ...scene, movable: [...(scene.movable ?? []), body] });

/** @type {(scene: Scene, shape: Shape) => Scene} */
export function withNewWall(scene, shape) {
  return { ...scene, fixed: [...(scene.fixed ?? []), { id: unusedId(scene, 'wall'), ...shape }] };
}

/** @type {(scene: Scene, id: string) => Scene} */
export function withoutMovable(scene, id) {
  const groups = scene.interchangeable?.map((group) => group.filter((member) => member !== id));
  return {
    ...scene,
    movable: scene.movable?.filter((body) => body.id !== id),
    interchangeable: groups?.filter((group) => group.length > 1),
  };
}

/** @type {(scene: Scene, stem: string) => string} */
export function unusedId(scene, stem) {
  const taken = new Set([...(scene.fixed ?? []), ...(scene.movable ?? [])].map((body) => body.id));
  let number = 1;
  while (taken.has(`${stem} ${number}`)) {
    number++;
  }
  return `${stem} ${number}`;
}
