// A chase, which is simulated just ahead of what is shown and kept for scrubbing.

import { between, distance, poseOf } from './geometry.js';
import { movableKey, PLAYER_KEY } from './items.js';
import { compactJson } from './json.js';
import { goalsOf } from './scene.js';

/** @import { Engine } from './engine.js' */
/** @import { ChaseFrame, Moment, Pose, Scene, Timeline } from './types.js' */

/**
 * @typedef {object} ChaseListener
 * @property {(frame: ChaseFrame, millisForEach: number) => void} frame
 * @property {(error: unknown) => void} failure
 * @property {() => void} end
 */

const FRAME_SECONDS = 1 / 60;
const FRAMES_AHEAD = 3;
const LONGEST_SECONDS = 90;
const PLAYER_SPEED = 1.2;

/** @implements {Timeline} */
export class Chase {
  rate = 1;
  complete = false;
  #engine;
  #scene;
  #listener;
  /** @type {Moment[]} */
  #moments = [];
  #player;
  #nextGoal = 0;
  #wanted = 0;
  #busy = false;
  #millis = 0;

  /**
   * @param {Engine} engine in which the chase has been started
   * @param {Scene} scene
   * @param {ChaseListener} listener
   */
  constructor(engine, scene, listener) {
    this.#engine = engine;
    this.#scene = scene;
    this.#listener = listener;
    this.#player = poseOf(goalsOf(scene)[0]);
  }

  get duration() {
    return Math.max(0, this.#moments.length - 1) * FRAME_SECONDS;
  }

  /**
   * Goes on in an edited scene if only the player has been moved, and tells whether that is so.
   * @param {Scene} scene
   */
  continuesIn(scene) {
    /** @type {(any: Scene) => string} */
    const withoutPlayer = (any) => compactJson({ ...any, goal: undefined, goals: undefined });
    if (this.complete || !scene.goal || withoutPlayer(scene) !== withoutPlayer(this.#scene)) {
      return false;
    }
    this.#scene = scene;
    this.#player = poseOf(scene.goal);
    return true;
  }

  stop() {
    this.complete = true;
  }

  ended() {
    this.#listener.end();
  }

  /**
   * @param {number} time
   * @returns {Moment}
   */
  at(time) {
    const index = Math.min(this.#moments.length - 1, Math.round(time / FRAME_SECONDS));
    const { poses, chasers } = this.#moments[index] ?? { poses: [], chasers: [] };
    const isLive = !this.complete && index >= this.#moments.length - 2 * FRAMES_AHEAD;
    // A player that is being dragged must not trail behind the pointer.
    return {
      poses: new Map([...poses].filter(([key]) => key !== PLAYER_KEY || !isLive || !this.#scene.goal)),
      chasers,
    };
  }

  /** @param {number} time */
  prepare(time) {
    this.#wanted = time + FRAMES_AHEAD * FRAME_SECONDS;
    if (!this.#busy) {
      this.#busy = true;
      this.#simulate()
        .catch((/** @type {unknown} */ error) => this.#listener.failure(error))
        .finally(() => (this.#busy = false));
    }
  }

  async #simulate() {
    while (!this.complete && this.duration < this.#wanted) {
      const player = this.#walk();
      const started = performance.now();
      const frame = await this.#engine.call('advanceChase', FRAME_SECONDS, player[0], player[1]);
      this.#millis += performance.now() - started;
      this.#record(frame, player);
    }
  }

  /**
   * @param {ChaseFrame} frame
   * @param {Pose} player
   */
  #record(frame, player) {
    if (this.complete) {
      return;
    }
    const poses = new Map(frame.moved.map(([id, pose]) => [movableKey(id), pose]));
    this.#moments.push({ poses: poses.set(PLAYER_KEY, player), chasers: frame.chasers });
    this.complete = frame.arrived === frame.total || this.duration >= LONGEST_SECONDS;
    this.#listener.frame(frame, this.#millis / this.#moments.length);
  }

  /** Takes the player one frame further on its round of the goals. */
  #walk() {
    const goals = goalsOf(this.#scene);
    const goal = poseOf(goals[this.#nextGoal % goals.length]);
    const fraction = (PLAYER_SPEED * FRAME_SECONDS) / distance(this.#player, goal);
    if (fraction >= 1) {
      this.#nextGoal++;
    }
    this.#player = between(this.#player, goal, Math.min(1, fraction));
    return this.#player;
  }
}
