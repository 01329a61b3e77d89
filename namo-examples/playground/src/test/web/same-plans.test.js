// The core, compiled by TeaVM, must give what it gives on the JVM, to the last bit and the last expansion.

import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { JAR, java, launch, MODULE } from './browser.js';

/** `SEEDS=3-20` compares other problems. Even seeds give upright rooms, and odd ones turned rooms. */
const SEEDS = (process.env.SEEDS ?? '1-2').split('-');

async function onTheJvm() {
  const classPath = [JAR, path.join(MODULE, 'target/classes')].join(path.delimiter);
  const printed = await java('-cp', classPath, 'dev.namo.playground.comparison.Comparison', ...SEEDS);
  return printed.split(/\r?\n/).filter((line) => line !== '');
}

async function inTheBrowser() {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: path.join(MODULE, 'target/javascript/comparison.js') });
    return await page.evaluate((seeds) => {
      /** @type {string[]} */
      const lines = [];
      console.info = (line) => lines.push(String(line));
      /** @type {(args: string[], done: (fault: unknown) => void) => void} */
      const main = Reflect.get(window, 'main');
      return new Promise((resolve, reject) => main(seeds, (fault) => (fault ? reject(fault) : resolve(lines))));
    }, SEEDS);
  } finally {
    await browser.close();
  }
}

test('generated problems of every kind get the same answers in the browser as on the JVM', async (context) => {
  const [expected, actual] = await Promise.all([onTheJvm(), inTheBrowser()]);

  assert.deepEqual(actual, expected);
  const failures = expected.filter((line) => line.includes(' 0 numbers'));
  assert.ok(failures.length < expected.length / 4, `too few have a plan to compare:\n${failures.join('\n')}`);
  context.diagnostic(`${expected.length} problems, of which ${failures.length} have no plan`);
});
