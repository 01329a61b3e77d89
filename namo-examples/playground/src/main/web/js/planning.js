// Plans the sketch anew after every change, a slice at a time, and shows what comes of it.

import { Chase } from './chase.js';
import { byId } from './dom.js';
import { compactJson } from './json.js';
import { clearPlan, drawLayers, drawLegend, drawPlan } from './overlay.js';
import { isChase } from './scene.js';
import { clearSteps, reportOf, showChase, showOutOfDate, showReport, showSteps } from './status.js';
import { PlanTimeline } from './timeline.js';

/** @import { Engine } from './engine.js' */
/** @import { Playback } from './playback.js' */
/** @import { Stage } from './stage.js' */
/** @import { Store } from './store.js' */
/** @import { Layer, Report, Sketch } from './types.js' */

const SLICE_SECONDS = 0.02;

/** During a drag, a search that is out of date gets this long to find a first plan. Else there would never be one. */
const PATIENCE_MILLIS = 250;

export class Planning {
  #engine;
  #store;
  #stage;
  #playback;
  #keyholes = byId('keyholes', HTMLInputElement);
  #dragging = false;
  #running = false;
  #outOfDate = false;
  #refused = false;
  /** @type {Chase | undefined} */
  #chase;

  /** @param {{ engine: Engine, store: Store, stage: Stage, playback: Playback }} parts */
  constructor({ engine, store, stage, playback }) {
    this.#engine = engine;
    this.#store = store;
    this.#stage = stage;
    this.#playback = playback;
    store.addEventListener('change', () => this.#changed());
    this.#keyholes.addEventListener('change', () => void this.#showKeyholes(store.sketch));
  }

  /**
   * While something is dragged, the last plan stays in view and does not play. A chase goes on.
   * @param {boolean} dragging
   */
  setDragging(dragging) {
    this.#dragging = dragging;
    this.#playback.held = dragging && !isChase(this.#store.sketch);
  }

  restart() {
    this.#chase?.stop();
    this.#chase = undefined;
    this.#playback.load(undefined);
    clearSteps();
    if (!this.#dragging) {
      clearPlan();
      this.#drawLayers([]);
      this.#show({ status: 'planning' });
    } else {
      showOutOfDate();
    }
    this.#outOfDate = true;
    if (!this.#running) {
      void this.#run();
    }
  }

  /**
   * Says why a scene was not opened. That stays in the status until the next edit, whatever becomes of the old scene.
   * @param {unknown} error
   */
  refuse(error) {
    const { status, reason } = reportOf(error);
    showReport({ status, reason: `${reason}. The scene that is shown has not changed.` });
    this.#refused = true;
  }

  #changed() {
    this.#refused = false;
    if (isChase(this.#store.sketch) && this.#chase?.continuesIn(this.#store.scene)) {
      this.#playback.seek(Infinity);
    } else {
      this.restart();
    }
  }

  async #run() {
    this.#running = true;
    while (this.#outOfDate) {
      this.#outOfDate = false;
      const { sketch } = this.#store;
      try {
        await this.#showKeyholes(sketch);
        await (isChase(sketch) ? this.#startChase(sketch) : this.#plan(sketch));
      } catch (error) {
        this.#report(reportOf(error), sketch);
      }
    }
    this.#running = false;
  }

  /** @param {Sketch} sketch */
  async #plan(sketch) {
    const started = performance.now();
    await this.#engine.call('startPlanning', compactJson(sketch.scene), sketch.planner);
    /** @type {Report} */
    let best = { status: 'planning' };
    while (true) {
      const report = await this.#engine.call('advancePlanning', SLICE_SECONDS);
      if (report.status !== 'planning') {
        this.#report(report, sketch);
        return;
      }
      if (report.plan) {
        best = report;
        this.#report(report, sketch);
      }
      const millis = performance.now() - started;
      if (this.#outOfDate && (!this.#dragging || best.plan || millis > PATIENCE_MILLIS)) {
        return;
      }
      if (millis > PATIENCE_MILLIS) {
        this.#report({ ...best, millis }, sketch);
      }
    }
  }

  /**
   * @param {Report} report
   * @param {Sketch} sketch what was planned, which may have been edited since
   */
  #report(report, sketch) {
    if (this.#outOfDate && !this.#dragging) {
      return;
    }
    const { plan } = report;
    this.#show(this.#outOfDate && plan ? { ...report, status: 'planning' } : report);
    if (!plan) {
      clearPlan();
      return;
    }
    drawPlan(plan, sketch, this.#stage.view);
    if (report.status === 'solved' && !this.#outOfDate) {
      const timeline = new PlanTimeline(plan);
      this.#playback.load(timeline);
      showSteps(timeline, sketch.scene, (time) => this.#playback.pauseAt(time));
    }
  }

  /** @param {Report} report */
  #show(report) {
    if (!this.#refused) {
      showReport(report);
    }
    this.#stage.mark(report.plan?.moved ?? [], report.reason ?? '');
  }

  /** @param {Sketch} sketch */
  async #startChase(sketch) {
    await this.#engine.call('startChase', compactJson(sketch.scene));
    if (this.#outOfDate) {
      return;
    }
    let shown = '';
    const chase = new Chase(this.#engine, sketch.scene, {
      frame: (frame, millisForEach) => {
        const moved = frame.moved.map(([id]) => id);
        const news = JSON.stringify([frame.arrived, moved, chase.complete]);
        if (news !== shown && !this.#refused) {
          shown = news;
          showChase(frame, chase.complete, millisForEach);
          this.#stage.mark(moved, '');
        }
      },
      failure: (error) => {
        this.#playback.load(undefined);
        this.#show(reportOf(error));
      },
      end: () => this.restart(),
    });
    this.#chase = chase;
    this.#playback.load(chase);
  }

  /** @param {Sketch} sketch */
  async #showKeyholes(sketch) {
    const note = byId('keyholes-note', HTMLElement);
    try {
      const layers = this.#keyholes.checked ? await this.#engine.call('keyholes', compactJson(sketch.scene)) : [];
      const stillWanted = this.#keyholes.checked && (sketch === this.#store.sketch || this.#dragging);
      this.#drawLayers(stillWanted ? layers : []);
      note.textContent = '';
    } catch (error) {
      this.#drawLayers([]);
      note.textContent = `No keyholes are shown: ${reportOf(error).reason}`;
    }
  }

  /** @param {Layer[]} layers */
  #drawLayers(layers) {
    drawLayers(layers, this.#stage.view);
    drawLegend(this.#store.scene, layers);
  }
}
