// The settings of a robot. In a team they are those of the robot that was selected last.

import { choiceField, numberField } from './fields.js';
import { reachOf } from './figures.js';
import { centredBox, ringsOf, snap } from './geometry.js';
import { robotKey } from './items.js';
import { robotsOf, withRobot } from './scene.js';

/** @import { Field } from './fields.js' */
/** @import { Store } from './store.js' */
/** @import { Robot } from './types.js' */

const CONTACTS = ['grasp', 'push', 'drag'];

/** @type {[string, string][]} */
const ACTION_SPACES = [
  ['grasp', 'Grasp'],
  ['push', 'Push'],
  ['drag', 'Drag'],
  ['slide', 'Slide'],
  ['straight-push', 'Straight push'],
  ['stable-push', 'Stable push'],
  ['humanoid', 'Humanoid'],
];

/** Every key that belongs to one drive or another. */
const NO_DRIVE = { turningRadius: undefined, reverse: undefined, step: undefined, diagonal: undefined };

/** @type {Record<string, { text: string, keys: Partial<Robot> }>} */
const DRIVES = {
  holonomic: { text: 'Any direction', keys: { drive: 'holonomic' } },
  differential: { text: 'Differential', keys: { drive: 'differential' } },
  car: { text: 'Car', keys: { drive: 'differential', turningRadius: 0.6 } },
  tiles: { text: 'Whole tiles', keys: { drive: 'holonomic', step: 1 } },
};

/** @type {(robot: Robot) => string} */
function driveOf(robot) {
  if (robot.step !== undefined) {
    return 'tiles';
  }
  return robot.turningRadius ? 'car' : robot.drive;
}

/** @type {(robot: Robot) => string} */
function bodyOf(robot) {
  if (robot.polygon) {
    return 'polygon';
  }
  return robot.box ? 'box' : 'disc';
}

/**
 * The keys of another body of about the same size.
 * @type {(robot: Robot, body: string) => Partial<Robot>}
 */
function reshaped(robot, body) {
  const radius = robot.radius ?? snap(reachOf({ rings: ringsOf(robot) }) / 1.25, 0.01);
  const keys = body === 'disc' ? { radius } : { box: centredBox(2 * radius, snap(1.5 * radius, 0.002)) };
  return { radius: undefined, box: undefined, polygon: undefined, ...keys };
}

/** @type {(store: Store) => Field[]} */
export function robotFields(store) {
  let chosen = 0;
  store.addEventListener('select', () => (chosen = store.selected?.robot ?? chosen));
  const index = () => Math.min(chosen, robotsOf(store.scene).length - 1);
  const robot = () => robotsOf(store.scene)[index()];
  /** @type {(keys: Partial<Robot>, gesture?: unknown) => void} */
  const edit = (keys, gesture) => store.edit(withRobot(store.scene, index(), keys), gesture);
  /** @type {(label: string, key: 'radius' | 'turningRadius' | 'step' | 'reach', min: number) => Field} */
  const length = (label, key, min) =>
    numberField({ label, get: () => robot()[key], set: (value, by) => edit({ [key]: value }, by) }, { unit: 'm', min });

  return [
    choiceField(
      { label: 'Member', get: () => store.scene.robots && String(index()), set: (to) => store.select(robotKey(+to)) },
      () => robotsOf(store.scene).map((member, at) => [String(at), member.id ?? '']),
    ),
    choiceField({ label: 'Body', get: () => bodyOf(robot()), set: (body) => edit(reshaped(robot(), body)) }, () => {
      /** @type {[string, string][]} */
      const bodies = [
        ['disc', 'Disc'],
        ['box', 'Box'],
        ['polygon', 'Polygon'],
      ];
      return bodies.filter(([body]) => body !== 'polygon' || robot().polygon);
    }),
    length('Radius', 'radius', 0.01),
    choiceField(
      { label: 'Drive', get: () => driveOf(robot()), set: (drive) => edit({ ...NO_DRIVE, ...DRIVES[drive].keys }) },
      () => Object.entries(DRIVES).map(([drive, { text }]) => [drive, text]),
    ),
    length('Turning radius', 'turningRadius', 0.01),
    length('Tile', 'step', 0.01),
    choiceField(
      {
        label: 'Action space',
        get: () => robot().actions ?? robot().contact,
        set: (name) =>
          edit(CONTACTS.includes(name) ? { contact: name, actions: undefined } : { contact: undefined, actions: name }),
      },
      () => ACTION_SPACES,
    ),
    length('Reach', 'reach', 0),
    numberField(
      {
        label: 'Payload',
        get: () => robot().payload ?? Infinity,
        set: (kilograms, by) => edit({ payload: Number.isFinite(kilograms) ? kilograms : undefined }, by),
      },
      { unit: 'kg', min: 0, empty: 'no limit' },
    ),
  ];
}
