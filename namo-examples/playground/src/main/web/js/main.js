// Starts the engine, opens the first scene and joins the parts of the page.

import { byId, onClick } from './dom.js';
import { Engine } from './engine.js';
import { Files } from './files.js';
import { Keyboard } from './keyboard.js';
import { FIRST_EXAMPLE, readExample, readLink } from './links.js';
import { buildPanel } from './panel.js';
import { Planning } from './planning.js';
import { Playback } from './playback.js';
import { Pointer } from './pointer.js';
import { Stage } from './stage.js';
import { reportOf, showReport } from './status.js';
import { Store } from './store.js';
import { Tools } from './tools.js';

async function start() {
  const engine = new Engine(byId('engine', HTMLScriptElement).text);
  /** @type {unknown} */
  let refusal;
  const linked = await readLink(engine, location.hash).catch((/** @type {unknown} */ error) => {
    refusal = error;
    return undefined;
  });
  const store = new Store(linked ?? (await readExample(engine, FIRST_EXAMPLE)));
  buildPanel(store, await engine.call('planners'));

  const stage = new Stage(store);
  stage.draw();
  const playback = new Playback(stage);
  const planning = new Planning({ engine, store, stage, playback });
  const tools = new Tools(store, stage);
  new Pointer({ store, stage, tools, planning });
  new Keyboard({ store, stage, tools, playback });
  new Files({ engine, store, planning });
  onClick('help', () => byId('help-dialog', HTMLDialogElement).showModal());

  planning.restart();
  if (refusal) {
    planning.refuse(refusal);
  }
}

start().catch((/** @type {unknown} */ error) => showReport(reportOf(error)));
