// A sketch as the list of things that can be selected, moved and removed.

import { boxAround, centreOf, poseOf, ringsOf, shifted } from './geometry.js';
import { goalOwnersOf, goalsOf, isChase, replaced, robotsOf } from './scene.js';
import { withGoals, withMovable, withoutMovable, withRobot } from './scene.js';

/** @import { Item, Movable, Place, Pose, Robot, Scene, Sketch, Wall } from './types.js' */

export const PLAYER_KEY = 'player';

/** @type {(id: string) => string} */
export const movableKey = (id) => `movable:${id}`;

/** @type {(index: number) => string} */
export const robotKey = (index) => `robot:${index}`;

/**
 * From the bottom of the picture up.
 * @type {(sketch: Sketch) => Item[]}
 */
export function itemsOf(sketch) {
  const { scene } = sketch;
  const movables = scene.movable ?? [];
  return [
    ...(scene.fixed ?? []).map((body) => wall(scene, body)),
    ...movables.flatMap((body) => (body.target ? [target(scene, body, body.target)] : [])),
    ...movables.map((body) => movable(scene, body)),
    ...viaPlaces(scene),
    ...(isChase(sketch) && !scene.robots ? player(scene) : goals(scene)),
    ...robotsOf(scene).map((body, index) => robot(scene, body, index)),
  ];
}

/** @type {(scene: Scene, body: Wall) => Item} */
function wall(scene, body) {
  const [x, y] = centreOf(boxAround(ringsOf(body)[0]));
  const walls = scene.fixed ?? [];
  return {
    key: `wall:${body.id}`,
    kind: 'wall',
    name: body.id,
    pose: [x, y, 0],
    rings: ringsOf(shifted(body, -x, -y)),
    turns: false,
    placedAt(pose) {
      const moved = { id: body.id, ...shifted(body, pose[0] - x, pose[1] - y) };
      return { ...scene, fixed: replaced(walls, walls.indexOf(body), moved) };
    },
    removed: () => ({ ...scene, fixed: walls.filter((other) => other !== body) }),
  };
}

/** @type {(scene: Scene, body: Movable) => Item} */
function movable(scene, body) {
  return {
    key: movableKey(body.id),
    kind: 'movable',
    name: body.id,
    pose: body.pose,
    rings: ringsOf(body),
    turns: true,
    movable: body,
    placedAt: (pose) => withMovable(scene, body.id, { pose }),
    removed: () => withoutMovable(scene, body.id),
  };
}

/** @type {(scene: Scene, body: Movable, place: Place) => Item} */
function target(scene, body, place) {
  return {
    key: `target:${body.id}`,
    kind: 'target',
    name: `target of ${body.id}`,
    pose: [place[0], place[1], place[2] ?? body.pose[2]],
    rings: ringsOf(body),
    turns: place.length === 3,
    placedAt: (pose) => withMovable(scene, body.id, { target: like(place, pose) }),
    removed: () => withMovable(scene, body.id, { target: undefined }),
  };
}

/** @type {(scene: Scene) => Item[]} */
function viaPlaces(scene) {
  return (scene.via ?? []).map((place, index, all) => ({
    ...marker(place),
    key: `via:${index}`,
    kind: 'via',
    name: `via ${index + 1}`,
    placedAt: (pose) => ({ ...scene, via: replaced(all, index, like(place, pose)) }),
    removed: () => ({ ...scene, via: all.filter((other) => other !== place) }),
  }));
}

/** @type {(scene: Scene) => Item[]} */
function goals(scene) {
  return goalOwnersOf(scene).flatMap((owner, robot) =>
    goalsOf(owner).map((place, index, all) => ({
      ...marker(place),
      key: `goal:${robot}:${index}`,
      kind: 'goal',
      name: scene.robots ? `goal of ${scene.robots[robot].id}` : 'goal',
      robot,
      placedAt: (pose) => withGoals(scene, robot, replaced(all, index, like(place, pose))),
    })),
  );
}

/**
 * In a chase the player walks from goal to goal. Once it has been moved by hand, it stays where it is put.
 * @type {(scene: Scene) => Item[]}
 */
function player(scene) {
  return goalsOf(scene)
    .slice(0, 1)
    .map(([x, y]) => ({
      ...marker([x, y]),
      key: PLAYER_KEY,
      kind: 'player',
      name: 'player',
      placedAt: (pose) => withGoals(scene, 0, [[pose[0], pose[1]]]),
    }));
}

/** @type {(scene: Scene, body: Robot, index: number) => Item} */
function robot(scene, body, index) {
  const others = scene.robots?.filter((other) => other !== body) ?? [];
  return {
    key: robotKey(index),
    kind: 'robot',
    name: body.id ?? 'robot',
    pose: body.start,
    rings: ringsOf(body),
    radius: body.radius,
    turns: body.step === undefined,
    robot: index,
    placedAt: (start) => withRobot(scene, index, { start }),
    removed: others.length > 0 ? () => ({ ...scene, robots: others }) : undefined,
  };
}

/** @type {(place: Place) => Pick<Item, 'pose' | 'rings' | 'turns'>} */
const marker = (place) => ({ pose: poseOf(place), rings: [], turns: place.length === 3 });

/**
 * A pose, with its heading only if an old place had one.
 * @type {(old: Place, pose: Pose) => Place}
 */
const like = (old, pose) => (old.length === 3 ? pose : [pose[0], pose[1]]);
