// The page as its tests use it. Nothing here waits for a time, only for what the page shows.

import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch, PAGE } from './browser.js';

/** @import { BrowserContextOptions, Page } from 'playwright-core' */
/** @import { Point, Scene } from '../../main/web/js/types.js' */

/** Generous, since only a failure ever waits this long. */
const TIMEOUT_MILLIS = 120_000;

/** A room with one door, and a crate in it. */
export const ROOM = {
  namo: 1,
  bounds: [0, 0, 8, 5],
  robot: { radius: 0.3, start: [1, 2.5], reach: 0.2 },
  goal: [7, 4],
  fixed: [
    { id: 'south', box: [3.9, 0, 4.1, 1.9] },
    { id: 'north', box: [3.9, 3.1, 4.1, 5] },
  ],
  movable: [{ id: 'crate', box: [-0.4, -0.4, 0.4, 0.4], pose: [4, 2.5, 0], mass: 20 }],
};

/** @type {(scene: object | string) => string} */
export const linkTo = (scene) =>
  `#scene=${encodeURIComponent(typeof scene === 'string' ? scene : JSON.stringify(scene))}`;

export class Playground {
  /** @type {string[]} Errors, and requests that leave the file. */
  #complaints = [];

  /**
   * @param {Page} page
   * @param {string} folder for the files of a test
   */
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    page.setDefaultTimeout(TIMEOUT_MILLIS);
    page.on('pageerror', (error) => this.#complaints.push(String(error)));
    page.on('console', (message) => this.#complaints.push(message.text()));
    page.on('request', (request) => {
      if (!/^(data|blob):|playground\.html/.test(request.url())) {
        this.#complaints.push(request.url());
      }
    });
  }

  /**
   * Opens the page. By default it is paused, so that bodies are where the scene has them.
   * @param {BrowserContextOptions} options
   */
  static async start(hash = '', options = {}) {
    const browser = await launch();
    const page = await browser.newPage({
      viewport: { width: 1200, height: 800 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const playground = new Playground(page, await mkdtemp(path.join(tmpdir(), 'playground')));
    await page.goto(pathToFileURL(PAGE).href + hash);
    await playground.outcome();
    return playground;
  }

  async close() {
    await this.page.context().browser()?.close();
    await rm(this.folder, { recursive: true });
    assert.deepEqual(this.#complaints, []);
  }

  /**
   * Follows a link, and gives the status that comes of it.
   * @param {object | string} scene
   */
  async follow(scene) {
    return this.after(() =>
      this.page.evaluate((hash) => {
        history.replaceState(null, '', '#');
        location.hash = hash;
      }, linkTo(scene)),
    );
  }

  /**
   * The status that comes of an action which the page answers only later, such as opening a file.
   * @param {() => Promise<unknown>} action
   */
  async after(action) {
    await this.page.getByRole('status').evaluate((status) => status.replaceChildren('loading'));
    await action();
    return this.outcome();
  }

  /** The status, once planning is over. */
  async outcome() {
    return this.status(/^(?!loading|planning)/);
  }

  /** @param {RegExp} pattern */
  async status(pattern) {
    const text = await this.page.waitForFunction((source) => {
      const status = document.querySelector('[role=status]')?.textContent ?? '';
      return new RegExp(source).test(status) && status;
    }, pattern.source);
    return String(await text.jsonValue());
  }

  /** @param {string} name */
  async press(name) {
    await this.page.getByRole('button', { name, exact: true }).and(this.page.locator('button')).click();
  }

  /** @param {string} label */
  field(label) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator('input, select, textarea'));
  }

  /** What has been drawn, as the editor of its JSON shows it. */
  async scene() {
    await this.page.locator('#edit-json').dispatchEvent('click');
    const text = await this.page.locator('#json-text').inputValue();
    await this.page.keyboard.press('Escape');
    return /** @type {Scene} */ (JSON.parse(text));
  }

  /** Saves the scene, and gives the file and its text. */
  async save() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.press('Save')]);
    const file = path.join(this.folder, download.suggestedFilename());
    await download.saveAs(file);
    return { file, text: await readFile(file, 'utf8') };
  }

  /** @param {string} button */
  async copy(button) {
    await this.page.locator('#toast').evaluate((toast) => toast.replaceChildren());
    await this.press(button);
    await this.page.getByText('is on the clipboard').waitFor({ state: 'attached' });
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /**
   * Where a place is on the screen, in a scene whose floor starts at the origin.
   * @param {Point} place
   */
  pixelOf(place) {
    return this.page.locator('#floor').evaluate((floor, [x, y]) => {
      const pixel = new DOMPoint(x, y).matrixTransform(/** @type {SVGGElement} */ (floor).getScreenCTM() ?? undefined);
      return { x: pixel.x, y: pixel.y };
    }, place);
  }

  /** @param {Point} place */
  async moveTo(place) {
    const { x, y } = await this.pixelOf(place);
    await this.page.mouse.move(x, y, { steps: 3 });
  }

  /**
   * @param {Point} from
   * @param {Point} to
   */
  async drag(from, to) {
    await this.moveTo(from);
    await this.page.mouse.down();
    await this.moveTo(to);
    await this.page.mouse.up();
  }

  /** @param {Point} place */
  async click(place) {
    await this.drag(place, place);
  }

  /**
   * The names of the items that have a class, such as `moved`.
   * @param {string} className
   */
  itemsThatAre(className) {
    return this.page.locator(`.item.${className}`).evaluateAll((items) => items.map((item) => item.ariaLabel));
  }
}

/** @type {(actual: number[] | undefined, expected: number[], tolerance?: number) => void} */
export function assertNear(actual, expected, tolerance = 0.03) {
  const near = expected.every((value, index) => Math.abs(value - (actual?.[index] ?? NaN)) <= tolerance);
  assert.ok(near, `${actual} is not near ${expected}`);
}
