// The first visit, and a phone.

import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { assertNear, linkTo, Playground, ROOM } from './playground.js';

/** @import { Point } from '../../main/web/js/types.js' */

describe('a first visit', () => {
  /** @type {Playground} */
  let ui;
  before(async () => (ui = await Playground.start('', { reducedMotion: 'no-preference' })));
  after(() => ui.close());

  const robot = () => ui.page.locator('.item.robot').getAttribute('transform');

  test('opens on a plan that plays, with its status, cost and time', async () => {
    assert.match(await ui.outcome(), /^solved cost: \d objects moved, \d+ kg·m, [\d.]+ m time: [\d.]+ m?s$/);
    const first = await robot();
    await ui.page.waitForFunction(
      (old) => document.querySelector('.item.robot')?.getAttribute('transform') !== old,
      first,
    );
  });

  test('pauses, scrubs to the goal and back, and plays again', async () => {
    await ui.press('Pause');
    await ui.field('Time in the plan').press('End');
    assertNear((await robot())?.match(/[\d.]+/g)?.map(Number), (await ui.scene()).goal ?? [], 0.06);
    await ui.field('Time in the plan').press('Home');
    assert.match((await robot()) ?? '', /^translate\(1 1\)/);
    await ui.press('Play');
    await ui.page.locator('#clock', { hasNotText: /^0\.0 s$/ }).waitFor();
    await ui.press('Pause');
  });

  test('shows and hides the keyholes', async () => {
    await ui.field('Keyholes').check();
    await ui.page.locator('#legend').getByText('keyholes').waitFor();
    assert.ok((await ui.page.locator('#components path[d^=M]').count()) >= 2);
    await ui.field('Keyholes').uncheck();
    await ui.page.locator('#components:empty').waitFor({ state: 'attached' });
  });

  for (const example of ['Bumper robot', 'Tile level', 'Team']) {
    test(`solves the example "${example}" by moving something`, async () => {
      assert.match(await ui.after(() => ui.press(example)), /^solved cost/);
      assert.notDeepEqual(await ui.itemsThatAre('moved'), []);
    });
  }

  test('plays a chase through the furniture, after a player who can be dragged', async () => {
    assert.match(await ui.after(() => ui.press('Chase')), /^chasing 0 of/);
    await ui.drag([14.8, 7.8], [6.2, 2]);
    assertNear((await ui.scene()).goal, [6.2, 2], 0.15);
    await ui.press('Play');
    await ui.status(/^(chasing|solved) [1-9]/);
    assert.ok((await ui.itemsThatAre('moved')).includes('crate'));
  });
});

describe('a phone', () => {
  /** @type {Playground} */
  let ui;
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  before(async () => (ui = await Playground.start(linkTo(ROOM), phone)));
  after(() => ui.close());

  /** @type {(...fingers: [from: Point, to: Point][]) => Promise<void>} */
  async function swipe(...fingers) {
    const screen = await ui.page.context().newCDPSession(ui.page);
    /** @type {(end: number) => Promise<{ x: number, y: number }[]>} */
    const touches = (end) => Promise.all(fingers.map((finger) => ui.pixelOf(finger[end])));
    const [from, to] = [await touches(0), await touches(1)];
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: from });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: to });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('has the picture and the status on its first screen, and nothing to scroll to sideways', async () => {
    const status = await ui.page.getByRole('status').boundingBox();
    assert.ok(status && status.y + status.height <= phone.viewport.height);
    assert.equal(await ui.page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
  });

  test('drags with a finger', async () => {
    await swipe([
      [7, 4],
      [2, 4],
    ]);
    await ui.status(/^solved cost: 0 objects/);
    assertNear((await ui.scene()).goal, [2, 4], 0.06);
  });

  test('zooms with two fingers', async () => {
    const metre = async () => (await ui.pixelOf([1, 0])).x - (await ui.pixelOf([0, 0])).x;
    const before = await metre();
    await swipe(
      [
        [5.5, 1],
        [5, 1],
      ],
      [
        [6.5, 1],
        [7, 1],
      ],
    );
    await ui.page.evaluate(() => new Promise(requestAnimationFrame));
    assertNear([(await metre()) / before], [2], 0.1);
  });
});
