// Follows the compiled engine in the worker, and passes the page's calls to it.

const engine = /** @type {Record<string, (...args: unknown[]) => unknown>} */ (/** @type {unknown} */ (self));

self.onmessage = (/** @type {MessageEvent<{ method: string, args: unknown[] }>} */ { data }) => {
  try {
    self.postMessage(engine[data.method](...data.args));
  } catch (fault) {
    self.postMessage({ fault: String(fault) });
  }
};
