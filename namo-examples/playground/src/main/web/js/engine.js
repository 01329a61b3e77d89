// The library, which runs in a worker so that not even a long call holds the page up.

/** @import { EngineCalls } from './types.js' */

/** @typedef {{ value?: unknown, refusal?: string, fault?: string }} Answer */

/** The library's "no", with a message that is fit to show. */
export class Refusal extends Error {}

export class Engine {
  #worker;
  /** @type {((answer: Answer) => void)[]} A worker answers in the order in which it was asked. */
  #waiting = [];

  /** @param {string} source the compiled `Engine.java`, and then `worker.js` */
  constructor(source) {
    this.#worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    this.#worker.onmessage = (/** @type {MessageEvent<Answer>} */ event) => this.#waiting.shift()?.(event.data);
    this.#worker.onerror = (event) => {
      this.#waiting.splice(0).forEach((resolve) => resolve({ fault: event.message }));
    };
  }

  /**
   * @template {keyof EngineCalls} Method
   * @param {Method} method
   * @param {Parameters<EngineCalls[Method]>} args
   * @returns {Promise<ReturnType<EngineCalls[Method]>>}
   */
  async call(method, ...args) {
    /** @type {Answer} */
    const answer = await new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#worker.postMessage({ method, args });
    });
    if (answer.refusal !== undefined) {
      // The page's own scene has no file or lines to speak of.
      throw new Refusal(answer.refusal.replace(/^scene(:\d+)?: /, ''));
    }
    if (answer.fault !== undefined) {
      throw new Error(`${answer.fault}. This is a fault in NAMO; please report it with the link to this scene`);
    }
    return /** @type {ReturnType<EngineCalls[Method]>} */ (answer.value);
  }
}
