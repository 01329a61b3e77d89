// The line that gives the status, the cost and the time, and the list of a plan's steps.

import { byId, html } from './dom.js';
import { Refusal } from './engine.js';
import { distance } from './geometry.js';
import { robotsOf } from './scene.js';

/** @import { PlanTimeline } from './timeline.js' */
/** @import { ChaseFrame, Plan, Pose, Report, Scene } from './types.js' */

const MOST_STEPS_LISTED = 200;

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** @type {(millis: number) => string} */
const duration = (millis) =>
  millis < 1000 ? `${Math.max(1, Math.round(millis))} ms` : `${(millis / 1000).toFixed(1)} s`;

/** @type {(status: string, facts: string[], reason?: string) => void} */
function show(status, facts, reason = '') {
  const element = byId('status', HTMLElement);
  element.dataset.status = status;
  // A screen reader waits for the outcome, and does not read every step on the way.
  element.setAttribute('aria-busy', String(status === 'planning' || status === 'chasing'));
  element.replaceChildren(
    html('strong', {}, status),
    ...facts.flatMap((fact) => [' ', html('span', {}, fact)]),
    ...(reason ? [' ', html('p', {}, reason)] : []),
  );
}

/** @type {(report: Report) => void} */
export function showReport({ status, plan, millis, reason }) {
  const time = millis === undefined ? [] : [`time: ${duration(millis)}`];
  show(status, [...(plan ? [costOf(plan)] : []), ...time], reason);
}

/** Keeps the last cost in view during a drag, without claiming that it still holds. */
export function showOutOfDate() {
  const facts = [...byId('status', HTMLElement).querySelectorAll('span')].map((fact) => fact.textContent ?? '');
  show('planning', facts);
}

/** @type {(plan: Plan) => string} */
function costOf({ moved, price, flowtime, length = 0, work = 0 }) {
  const objects = counted(moved.length, 'object');
  if (flowtime !== undefined) {
    return `cost: ${flowtime.toFixed(1)} s over all robots (${objects} moved)`;
  }
  if (price !== undefined) {
    return `cost: ${price.toFixed(2)} (${objects} moved, ${length.toFixed(1)} m)`;
  }
  return `cost: ${objects} moved, ${work.toFixed(0)} kg·m, ${length.toFixed(1)} m`;
}

/** @type {(frame: ChaseFrame, isOver: boolean, millisForEach: number) => void} */
export function showChase({ arrived, total }, isOver, millisForEach) {
  const ending = arrived === total ? 'solved' : 'timeout';
  const facts = [`${arrived} of ${total} have caught the player`, `${millisForEach.toFixed(1)} ms a frame`];
  show(isOver ? ending : 'chasing', facts);
}

/** @type {(error: unknown) => Report} */
export function reportOf(error) {
  const reason = error instanceof Error ? error.message : String(error);
  return { status: error instanceof Refusal ? 'refused' : 'error', reason };
}

export function clearSteps() {
  byId('steps', HTMLOListElement).replaceChildren();
}

/** @type {(timeline: PlanTimeline, scene: Scene, seek: (time: number) => void) => void} */
export function showSteps(timeline, scene, seek) {
  const steps = timeline.steps.filter(({ step }) => !scene.robots || step.moved.length > 0);
  const rows = steps.slice(0, MOST_STEPS_LISTED).map(({ step, robot }) => {
    const [held] = step.moved;
    const action = held ? `move ${step.moved.map((move) => move.id).join(' and ')}` : 'go';
    const who = scene.robots ? `${robotsOf(scene)[robot].id}: ` : '';
    const metres = html('span', {}, `${lengthOf(held?.path ?? step.robot).toFixed(1)} m`);
    const button = html('button', { type: 'button', class: held ? 'move' : 'go' }, html('b', {}, who + action), metres);
    button.addEventListener('click', () => seek(step.times[0]));
    return html('li', {}, button);
  });
  byId('steps', HTMLOListElement).replaceChildren(...rows);
}

/** @type {(path: Pose[]) => number} */
const lengthOf = (path) => path.slice(1).reduce((sum, pose, index) => sum + distance(path[index], pose), 0);
