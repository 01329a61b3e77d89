// The settings beside the picture.

import { byId, onClick } from './dom.js';
import { choiceField, numberField, switchField } from './fields.js';
import { snap, tidy } from './geometry.js';
import { degreesOf, headingOf } from './gestures.js';
import { robotFields } from './robot-fields.js';
import { CROWD, isChase, robotsOf, withMovable } from './scene.js';

/** @import { Field } from './fields.js' */
/** @import { Store } from './store.js' */
/** @import { Box, Movable, Prices } from './types.js' */

/** @type {Prices} */
const FIRST_PRICES = { metre: 1, hold: 2, work: 0.05 };

/** @type {(store: Store, planners: string[]) => void} */
export function buildPanel(store, planners) {
  const sections = {
    'selection-fields': selectionFields(store),
    'robot-fields': robotFields(store),
    'planner-fields': [plannerField(store, planners), ...priceFields(store)],
  };
  for (const [id, fields] of Object.entries(sections)) {
    byId(id, HTMLElement).append(...fields.map((field) => field.element));
  }
  const refresh = () => {
    const item = store.selected;
    byId('selection', HTMLElement).hidden = !item;
    byId('selection-name', HTMLElement).textContent = item?.name ?? '';
    byId('remove', HTMLButtonElement).hidden = !item?.removed;
    Object.values(sections)
      .flat()
      .forEach((field) => field.refresh());
  };
  store.addEventListener('change', refresh);
  store.addEventListener('select', refresh);
  onClick('remove', () => store.edit(store.selected?.removed?.() ?? store.scene));
  refresh();
}

/** @type {(store: Store) => Field[]} */
function selectionFields(store) {
  const movable = () => store.selected?.movable;
  /** @type {(keys: Partial<Movable>, gesture?: unknown) => void} */
  const edit = (keys, gesture) => store.edit(withMovable(store.scene, movable()?.id ?? '', keys), gesture);

  /** @type {(label: string, axis: 0 | 1) => Field} */
  const side = (label, axis) => {
    /** @type {(box: Box | undefined) => number | undefined} */
    const sizeOf = (box) => box && tidy(box[axis + 2] - box[axis]);
    /** @type {(metres: number, gesture?: unknown) => void} */
    const set = (metres, gesture) => {
      /** @type {Box} */
      const box = [...(movable()?.box ?? [0, 0, 0, 0])];
      const middle = (box[axis] + box[axis + 2]) / 2;
      box[axis] = tidy(middle - metres / 2);
      box[axis + 2] = tidy(middle + metres / 2);
      edit({ box }, gesture);
    };
    return numberField({ label, get: () => sizeOf(movable()?.box), set }, { unit: 'm', min: 0.01 });
  };

  return [
    numberField(
      { label: 'Mass', get: () => movable()?.mass, set: (mass, gesture) => edit({ mass }, gesture) },
      { unit: 'kg', min: 0.001 },
    ),
    switchField({
      label: 'Stuck',
      get: () => movable() && Boolean(movable()?.stuck),
      set: (stuck) => edit({ stuck: stuck || undefined }),
    }),
    side('Width', 0),
    side('Depth', 1),
    ...poseFields(store),
  ];
}

/** @type {(store: Store) => Field[]} */
function poseFields(store) {
  /** @type {(part: number, value: number, gesture: unknown) => void} */
  const place = (part, value, gesture) => {
    const item = store.selected;
    if (item) {
      const [x, y, heading] = item.pose.map((old, index) => (index === part ? value : old));
      store.edit(item.placedAt([x, y, heading]), gesture);
    }
  };
  /** @type {(label: string, axis: 0 | 1) => Field} */
  const coordinate = (label, axis) =>
    numberField(
      {
        label,
        get: () => store.selected && snap(store.selected.pose[axis], 0.0001),
        set: (metres, gesture) => place(axis, metres, gesture),
      },
      { unit: 'm' },
    );
  return [
    coordinate('x', 0),
    coordinate('y', 1),
    numberField(
      {
        label: 'Heading',
        get: () => (store.selected?.turns ? degreesOf(store.selected.pose) : undefined),
        set: (degrees, gesture) => place(2, headingOf(degrees), gesture),
      },
      { unit: '°' },
    ),
  ];
}

/** @type {(store: Store, planners: string[]) => Field} */
function plannerField(store, planners) {
  /** @type {[string, string][]} */
  const choices = planners.map((name) => [name, name]);
  choices.push([CROWD, `${CROWD} (a chase)`]);
  return choiceField(
    { label: 'Planner', get: () => store.sketch.planner, set: (name) => store.choosePlanner(name) },
    () => choices,
  );
}

/** @type {(store: Store) => Field[]} */
function priceFields(store) {
  const prices = () => (isChase(store.sketch) ? undefined : store.scene.prices);
  const hasWheels = () => robotsOf(store.scene).some((robot) => robot.drive === 'differential');
  /** @type {(label: string, key: keyof Prices, applies?: () => boolean) => Field} */
  const price = (label, key, applies = () => true) =>
    numberField(
      {
        label,
        get: () => (prices() && applies() ? (prices()?.[key] ?? (key === 'metre' ? 1 : 0)) : undefined),
        set: (value, gesture) => store.edit({ ...store.scene, prices: { ...prices(), [key]: value } }, gesture),
      },
      { min: 0 },
    );
  return [
    choiceField(
      {
        label: 'Best plan',
        get: () => (isChase(store.sketch) ? undefined : String(prices() !== undefined)),
        set: (priced) =>
          store.edit({ ...store.scene, objective: undefined, prices: priced === 'true' ? FIRST_PRICES : undefined }),
      },
      () => [
        ['false', 'Fewest objects'],
        ['true', 'Lowest price'],
      ],
    ),
    price('Price of a metre', 'metre'),
    price('Price of a hold', 'hold'),
    price('Price of a kg·m', 'work'),
    price('Price of a radian', 'radian'),
    price('Price of reversing', 'reverse', hasWheels),
    price('Price of a stop', 'stop', hasWheels),
  ];
}
