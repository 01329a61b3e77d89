// Editing with the mouse, the keyboard and the settings.

import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { assertNear, linkTo, Playground, ROOM } from './playground.js';

/** @type {Playground} */
let ui;
before(async () => (ui = await Playground.start(linkTo(ROOM))));
beforeEach(async () => assert.match(await ui.follow(ROOM), /^solved cost: 1 object moved/));
after(() => ui.close());

/** @param {string[]} keys */
async function type(...keys) {
  for (const key of keys) {
    await ui.page.keyboard.press(key);
  }
}

test('plans again during a drag, which is one step of undo', async () => {
  await ui.moveTo([7, 4]);
  await ui.page.mouse.down();
  await ui.moveTo([2, 4]);
  await ui.status(/^solved cost: 0 objects/);
  await ui.moveTo([6, 1]);
  await ui.status(/^solved cost: 1 object/);
  await ui.page.mouse.up();
  assertNear((await ui.scene()).goal, [6, 1]);

  await ui.press('Undo');
  assert.deepEqual((await ui.scene()).goal, ROOM.goal);
  await ui.press('Redo');
  assertNear((await ui.scene()).goal, [6, 1]);
});

test('drags the robot and the furniture', async () => {
  await ui.drag([1, 2.5], [2, 1]);
  await ui.drag([4, 2.5], [6, 1]);
  assert.match(await ui.outcome(), /^solved cost: 0 objects/);
  const scene = await ui.scene();
  assertNear(scene.robot?.start, [2, 1]);
  assertNear(scene.movable?.[0].pose, [6, 1]);
});

test('says what a robot has been dragged into, and marks it', async () => {
  await ui.drag([1, 2.5], [4, 1]);
  assert.match(await ui.outcome(), /^refused .*"south"/);
  assert.deepEqual(await ui.itemsThatAre('blamed'), ['south']);
});

test('draws a wall and erases it', async () => {
  await ui.press('Wall');
  await ui.drag([2, 0], [2, 5]);
  assert.match(await ui.outcome(), /^unreachable/);
  await ui.press('Erase');
  await ui.drag([1.5, 4], [2.5, 4]);
  assert.match(await ui.outcome(), /^solved/);
  assert.deepEqual((await ui.scene()).fixed, ROOM.fixed);
});

test('adds furniture, turns it, weighs it and removes it', async () => {
  await ui.press('Furniture');
  await ui.field('Kind of furniture').selectOption('table');
  await ui.click([6, 1.5]);
  await ui.page.locator('.knob').hover();
  await ui.page.mouse.down();
  await ui.moveTo([6, 3]);
  await ui.page.mouse.up();
  await ui.field('Mass').fill('75');
  const table = (await ui.scene()).movable?.[1];
  assertNear(table?.pose, [6, 1.5, Math.PI / 2]);
  assert.equal(table?.mass, 75);

  await ui.press('Remove');
  assert.deepEqual((await ui.scene()).movable, ROOM.movable);
});

test('gives the reason for a failure, and marks the object that it names', async () => {
  await ui.click([4, 2.5]);
  await ui.field('Stuck').check();
  assert.match(await ui.outcome(), /^unreachable time: .*"crate"/);
  assert.ok((await ui.itemsThatAre('blamed')).includes('crate'));
  await ui.field('Stuck').uncheck();
  assert.match(await ui.outcome(), /^solved/);
  assert.deepEqual(await ui.itemsThatAre('blamed'), []);
});

test('plans for the chosen robot, action space, planner and prices', async () => {
  await ui.field('Planner').selectOption('select-connect');
  await ui.field('Action space').selectOption('straight-push');
  await ui.field('Body').selectOption('box');
  await ui.field('Drive').selectOption('differential');
  await ui.field('Best plan').selectOption('Lowest price');
  await ui.field('Price of a hold').fill('1000');
  assert.match(await ui.outcome(), /^solved cost: 10\d\d\.\d\d/);
  const { robot } = await ui.scene();
  assert.deepEqual([robot?.actions, robot?.drive, robot?.box?.length], ['straight-push', 'differential', 4]);

  await ui.field('Planner').selectOption('crowd');
  assert.match(await ui.outcome(), /^refused .*disc/);
});

test('does all of it from the keyboard', async () => {
  await ui.page.locator('#stage').focus();
  await type('n', 'ArrowUp', 'n', 'Shift+ArrowLeft', 'n', 'r');
  let scene = await ui.scene();
  assert.deepEqual(
    [scene.robot?.start, scene.goal],
    [
      [1, 2.6, 0],
      [6.5, 4],
    ],
  );
  assertNear(scene.movable?.[0].pose, [4, 2.5, Math.PI / 12], 1e-9);

  await type('Delete');
  assert.match(await ui.outcome(), /^solved cost: 0 objects/);
  await type('w', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Enter', ...Array(4).fill('Shift+ArrowUp'), 'Enter');
  assert.match(await ui.outcome(), /^unreachable/);
  await type('Control+z', 'f', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Enter');
  scene = await ui.scene();
  assert.deepEqual([scene.fixed, scene.movable?.length], [ROOM.fixed, 1]);
});

test('stays usable while a search goes on', async () => {
  await ui.after(() => ui.press('Office'));
  // An exhaustive search cannot finish among so much furniture.
  await ui.field('Planner').selectOption('breadth-first');
  await ui.status(/^planning time/);
  await ui.drag([13.2, 7.2], [2, 1]);
  await ui.status(/^solved cost: 0 objects/);
});
