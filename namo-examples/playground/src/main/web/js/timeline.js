// Where a plan has its bodies at any time.

import { between, toLocal, toWorld } from './geometry.js';
import { movableKey, robotKey } from './items.js';

/** @import { Moment, Plan, Pose, Step, Timeline } from './types.js' */

const LEAST_RATE = 1.5;
const LONGEST_SHOWING_SECONDS = 14;

/** @type {(step: Step) => number} */
export const endOf = (step) => step.times[step.times.length - 1];

/** @implements {Timeline} */
export class PlanTimeline {
  complete = true;

  /** @param {Plan} plan */
  constructor(plan) {
    /** In the order in which they start, so that the last to move a body has the last word. */
    this.steps = plan.robots
      .flatMap((steps, robot) => steps.map((step) => ({ step, robot })))
      .sort((a, b) => a.step.times[0] - b.step.times[0]);
    this.duration = this.steps.reduce((latest, { step }) => Math.max(latest, endOf(step)), 0);
    this.rate = Math.max(LEAST_RATE, this.duration / LONGEST_SHOWING_SECONDS);
  }

  /**
   * @param {number} time
   * @returns {Moment}
   */
  at(time) {
    /** @type {Map<string, Pose>} */
    const poses = new Map();
    for (const { step, robot } of this.steps.filter(({ step }) => step.times[0] <= time)) {
      const { from, to, fraction } = segmentAt(step.times, time);
      const pose = between(step.robot[from], step.robot[to], fraction);
      poses.set(robotKey(robot), pose);
      for (const { id, path } of step.moved) {
        // A plan's object moves evenly in the robot's frame.
        const held = between(toLocal(step.robot[from], path[from]), toLocal(step.robot[to], path[to]), fraction);
        poses.set(movableKey(id), toWorld(pose, held));
      }
    }
    return { poses, chasers: [] };
  }
}

/** @type {(times: number[], time: number) => { from: number, to: number, fraction: number }} */
function segmentAt(times, time) {
  const last = times.length - 1;
  if (time >= times[last]) {
    return { from: last, to: last, fraction: 0 };
  }
  const to = times.findIndex((later) => later > time);
  return { from: to - 1, to, fraction: (time - times[to - 1]) / (times[to] - times[to - 1]) };
}
