// Which part of the floor the picture shows, and the way between metres and pixels.

import { centreOf } from './geometry.js';

/** @import { Box, Place, Point, Pose } from './types.js' */

const MARGIN_PIXELS = 14;
const LEAST_ZOOM = 0.5;
const MOST_ZOOM = 60;

export class Viewport {
  #picture;
  /** @type {Box} */
  #bounds = [0, 0, 1, 1];
  /** @type {Point} */
  #centre = [0, 0];
  /** At 1, the floor just fits. */
  #zoom = 1;

  /** @param {SVGSVGElement} picture */
  constructor(picture) {
    this.#picture = picture;
    new ResizeObserver(() => this.#apply()).observe(picture);
  }

  get centre() {
    return this.#centre;
  }

  get metresPerPixel() {
    const { width, height } = this.#picture.getBoundingClientRect();
    const [minX, minY, maxX, maxY] = this.#bounds;
    const across = (maxX - minX) / Math.max(1, width - 2 * MARGIN_PIXELS);
    const up = (maxY - minY) / Math.max(1, height - 2 * MARGIN_PIXELS);
    return Math.max(across, up) / this.#zoom;
  }

  fit(bounds = this.#bounds) {
    this.#bounds = bounds;
    this.#centre = centreOf(bounds);
    this.#zoom = 1;
    this.#picture.style.setProperty('--aspect', String((bounds[2] - bounds[0]) / (bounds[3] - bounds[1])));
    this.#apply();
  }

  /**
   * @param {number} factor
   * @param {Point} still the place that stays where it is on the screen
   */
  zoomBy(factor, still = this.#centre) {
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, this.#zoom * factor));
    const pull = 1 - this.#zoom / zoom;
    this.#zoom = zoom;
    this.panBy(pull * (still[0] - this.#centre[0]), pull * (still[1] - this.#centre[1]));
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  panBy(dx, dy) {
    this.#centre = this.clamp([this.#centre[0] + dx, this.#centre[1] + dy]);
    this.#apply();
  }

  /**
   * The nearest place on the floor.
   * @param {Place} place
   * @returns {Point}
   */
  clamp([x, y]) {
    const [minX, minY, maxX, maxY] = this.#bounds;
    return [Math.min(maxX, Math.max(minX, x)), Math.min(maxY, Math.max(minY, y))];
  }

  /**
   * @param {Point} pixel in the window
   * @returns {Point}
   */
  placeAt([x, y]) {
    const { left, top, width, height } = this.#picture.getBoundingClientRect();
    const scale = this.metresPerPixel;
    return [this.#centre[0] + (x - left - width / 2) * scale, this.#centre[1] - (y - top - height / 2) * scale];
  }

  /**
   * @param {Point} place
   * @returns {Point}
   */
  pixelOf([x, y]) {
    const { left, top, width, height } = this.#picture.getBoundingClientRect();
    const scale = this.metresPerPixel;
    return [left + width / 2 + (x - this.#centre[0]) / scale, top + height / 2 - (y - this.#centre[1]) / scale];
  }

  /**
   * A place in the picture's coordinates. They start at the floor's corner, since browsers draw in single precision
   * and a map may lie kilometres from its origin.
   * @param {Place} place
   * @returns {Point}
   */
  local([x, y]) {
    return [x - this.#bounds[0], y - this.#bounds[1]];
  }

  /** @param {Pose} pose */
  transform(pose) {
    return `translate(${this.local(pose).join(' ')}) rotate(${(pose[2] * 180) / Math.PI})`;
  }

  /** @param {Place[][]} lines */
  linePath(lines) {
    return lines.map((line) => `M${line.map((place) => this.local(place).join(' ')).join('L')}`).join('');
  }

  /** @param {Point[][]} rings */
  areaPath(rings) {
    return ringPath(rings.map((ring) => ring.map((point) => this.local(point))));
  }

  #apply() {
    const { width, height } = this.#picture.getBoundingClientRect();
    const scale = this.metresPerPixel;
    const [x, y] = this.local(this.#centre);
    const box = [x - (width * scale) / 2, -y - (height * scale) / 2, width * scale, height * scale];
    this.#picture.setAttribute('viewBox', box.join(' '));
    this.#picture.style.setProperty('--pixel', String(scale));
  }
}

/** @type {(rings: Point[][]) => string} */
export const ringPath = (rings) => rings.map((ring) => `M${ring.map((point) => point.join(' ')).join('L')}Z`).join('');
