// Plays, pauses and scrubs a timeline.

import { byId } from './dom.js';
import { AT_REST } from './stage.js';

/** @import { Stage } from './stage.js' */
/** @import { Timeline } from './types.js' */

const REST_BEFORE_SECONDS = 0.5;
const REST_AFTER_SECONDS = 1.5;

/** After a hidden tab or a stall, the picture goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.1;

export class Playback {
  /** While this is set the picture stands still, without the button's changing. */
  held = false;
  #stage;
  #button = byId('play', HTMLButtonElement);
  #slider = byId('scrub', HTMLInputElement);
  #clock = byId('clock', HTMLElement);
  /** @type {Timeline | undefined} */
  #timeline;
  #time = 0;
  #rested = 0;
  #playing = false;
  #frameRequest = 0;

  /** @param {Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    this.#button.addEventListener('click', () => this.toggle());
    this.#slider.addEventListener('input', () => {
      this.pauseAt((this.#slider.valueAsNumber / Number(this.#slider.max)) * (this.#timeline?.duration ?? 0));
    });
    this.#setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  }

  /** @param {Timeline | undefined} timeline */
  load(timeline) {
    this.#timeline = timeline;
    this.#slider.disabled = timeline === undefined;
    this.seek(0);
  }

  toggle() {
    if (!this.#playing && this.#timeline?.complete && this.#time >= this.#timeline.duration) {
      this.seek(0);
    }
    this.#rested = REST_BEFORE_SECONDS;
    this.#setPlaying(!this.#playing);
  }

  /** @param {number} time */
  pauseAt(time) {
    this.#setPlaying(false);
    this.seek(time);
  }

  /** @param {number} time */
  seek(time) {
    const duration = this.#timeline?.duration ?? 0;
    this.#time = Math.min(time, duration);
    this.#rested = 0;
    this.#timeline?.prepare?.(Math.min(time, duration + LONGEST_FRAME_SECONDS));
    this.#stage.show(this.#timeline?.at(this.#time) ?? AT_REST);
    const fraction = duration > 0 ? this.#time / duration : 0;
    this.#slider.valueAsNumber = fraction * Number(this.#slider.max);
    this.#slider.style.setProperty('--played', `${100 * fraction}%`);
    this.#clock.textContent = `${this.#time.toFixed(1)} s`;
    this.#slider.setAttribute('aria-valuetext', this.#clock.textContent);
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#playing = playing;
    this.#button.setAttribute('aria-label', playing ? 'Pause' : 'Play');
    this.#button.classList.toggle('playing', playing);
    cancelAnimationFrame(this.#frameRequest);
    if (playing) {
      this.#requestFrame(performance.now());
    }
  }

  /** @param {number} before */
  #requestFrame(before) {
    this.#frameRequest = requestAnimationFrame((now) => {
      this.#requestFrame(now);
      if (this.#timeline && !this.held) {
        this.#advance(this.#timeline, Math.min(LONGEST_FRAME_SECONDS, Math.max(0, now - before) / 1000));
      }
    });
  }

  /**
   * @param {Timeline} timeline
   * @param {number} seconds
   */
  #advance(timeline, seconds) {
    this.#rested += seconds;
    if (timeline.complete && this.#time >= timeline.duration) {
      if (this.#rested >= REST_AFTER_SECONDS) {
        this.seek(0);
        timeline.ended?.();
      }
    } else if (this.#time > 0 || this.#rested >= REST_BEFORE_SECONDS || !timeline.complete) {
      this.seek(this.#time + seconds * timeline.rate);
    }
  }
}
