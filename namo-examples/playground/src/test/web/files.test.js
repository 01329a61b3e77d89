// Scenes in and out: links, files, JSON and Java.

import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { JAR, java } from './browser.js';
import { linkTo, Playground, ROOM } from './playground.js';

/** @type {Playground} */
let ui;
before(async () => (ui = await Playground.start(linkTo('{"namo": 1, "bounds": ['))));
after(() => ui.close());

/** @type {(name: string, text: string) => Promise<string>} */
function open(name, text) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
  return ui.after(() => ui.field('Scene file').setInputFiles(file));
}

test('a bad link says why, over the first example', async () => {
  assert.match(await ui.outcome(), /^refused link:1: bounds: the file is cut short/);
  assert.ok((await ui.itemsThatAre('movable')).includes('sofa'));
});

test('opens JSON as people type it', async () => {
  const typed = `// A comment\n${JSON.stringify(ROOM, null, 2).replace(/\n}$/, ',\n}')}`;
  assert.match(await open('room.json', typed), /^solved cost: 1 object/);
});

test('refuses what it cannot serve by name, and keeps what was drawn', async () => {
  await ui.follow(ROOM);
  await ui.drag([7, 4], [6, 1]);
  const drawn = await ui.scene();

  assert.match(await ui.follow({ ...ROOM, map: 'lab.yaml' }), /^refused link:1: map: "lab.yaml"/);
  assert.match(await ui.follow({ ...ROOM, tiled: { file: 'level.tmx' } }), /^refused .*"level.tmx"/);
  assert.match(await ui.follow({ ...ROOM, movables: [] }), /^refused .*movables: unknown key/);
  assert.match(await open('lab.yaml', 'image: lab.png'), /^refused lab.yaml: is a map file/);
  assert.match(await open('drawing.svg', '<svg/>'), /^refused drawing.svg: is XML/);
  assert.match(await open('bad.json', '{\n"namo": 1 2}'), /^refused bad.json:2: not JSON at column 11/);
  assert.deepEqual(await ui.scene(), drawn);
});

test('edits the JSON, and keeps a bad text open with its fault', async () => {
  await ui.follow(ROOM);
  await ui.press('Edit JSON');
  await ui.field('Scene JSON').fill(JSON.stringify({ ...ROOM, goal: 'here' }));
  await ui.press('Apply');
  await ui.page.getByRole('alert').getByText('goal: must be').waitFor();
  await ui.field('Scene JSON').fill(JSON.stringify({ ...ROOM, goal: [2, 4] }));
  await ui.press('Apply');
  await ui.status(/^solved cost: 0 objects/);
});

test('keeps ids as text', async () => {
  const id = '<img src=x onerror="console.log(1)"></script>&amp;';
  const body = { ...ROOM.movable[0], id };
  assert.match(await ui.follow({ ...ROOM, movable: [body] }), /^solved/);
  assert.ok((await ui.page.locator('#steps').textContent())?.includes(id));
  assert.ok((await ui.follow({ ...ROOM, movable: [{ ...body, stuck: true }] })).includes(id));
  await ui.click([4, 2.5]);
  assert.equal(await ui.page.locator('#selection-name').textContent(), id);
  assert.equal(await ui.page.locator('img').count(), 0);
});

test('a link and a reload bring back the scene and the planner', async () => {
  await ui.follow(ROOM);
  await ui.drag([7, 4], [6, 1]);
  await ui.field('Planner').selectOption('select-connect');
  const drawn = await ui.scene();
  const link = await ui.copy('Copy link');
  await ui.page.waitForFunction((address) => location.href === address, link);
  await ui.page.reload();

  assert.match(await ui.outcome(), /^solved/);
  assert.deepEqual(await ui.scene(), drawn);
  assert.equal(await ui.field('Planner').inputValue(), 'select-connect');
});

test('the command line gives a saved scene the same plan', async () => {
  await ui.follow({ ...ROOM, prices: { hold: 2, work: 0.05 } });
  await ui.drag([7, 4], [6, 1]);
  assert.match(await ui.outcome(), /^solved/);
  const shown = await ui.page.locator('.route').getAttribute('d');
  const planFile = path.join(ui.folder, 'plan.json');
  await java('-jar', JAR, 'plan', (await ui.save()).file, '--out', planFile);

  /** @type {{ steps: { robot: number[][] }[] }} */
  const plan = JSON.parse(await readFile(planFile, 'utf8'));
  const places = plan.steps.flatMap((step) => step.robot.flatMap(([x, y]) => [x, y]));
  assert.deepEqual(shown?.split(/[ML ]/).slice(1).map(Number), places);
});

const WRITER = `
    class Writer {
        public static void main(String[] args) throws Exception {
            java.nio.file.Files.writeString(java.nio.file.Path.of(args[0]), dev.namo.io.SceneText.of(Scene.problem()));
            Scene.main(args);
        }
    }`;

for (const name of ['every-key', 'team']) {
  test(`the Java of scenes/${name}.json compiles, builds the same scene and plans it`, async () => {
    const original = path.join(import.meta.dirname, 'scenes', `${name}.json`);
    await open('scene.json', await readFile(original, 'utf8'));
    const [program, built, converted] = ['Scene.java', 'built.json', 'converted.json'].map((file) =>
      path.join(ui.folder, file),
    );
    // The launcher runs the first class of a file.
    await writeFile(program, (await ui.copy('Copy as Java')).replace('public class Scene', `${WRITER}\n$&`));
    const [printed] = await Promise.all([
      java('-cp', JAR, program, built),
      java('-jar', JAR, 'convert', original, '--out', converted),
    ]);

    assert.match(printed, /^solved/);
    assert.equal(await readFile(built, 'utf8'), await readFile(converted, 'utf8'));
  });
}
