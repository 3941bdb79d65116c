// A `Clock` of src/upload that jumps from one call to the next.

import { setImmediate as nextTurn } from "node:timers/promises";

export class VirtualClock {
  #time = 0;
  /** The next call is the last. */
  #calls = [];

  now() {
    return this.#time;
  }

  after(milliseconds, call) {
    const entry = { time: this.#time + Math.max(0, milliseconds), call };
    const later = this.#calls.findLastIndex(({ time }) => time > entry.time);
    this.#calls.splice(later + 1, 0, entry);
    return () => (entry.call = undefined);
  }

  /** Lets time pass until the promise settles, and gives its outcome. */
  async run(promise) {
    let isSettled = false;
    const settle = () => (isSettled = true);
    promise.then(settle, settle);
    for (await nextTurn(); !isSettled; await nextTurn()) {
      const { time = this.#time, call } = this.#calls.pop() ?? {};
      if (!call) continue;
      this.#time = time;
      call();
    }
    return promise;
  }

  pass(milliseconds) {
    return this.run(new Promise((resolve) => this.after(milliseconds, resolve)));
  }
}

export const REAL_TIME = {
  now: () => performance.now(),
  after(milliseconds, call) {
    const timer = setTimeout(call, milliseconds).unref();
    return () => clearTimeout(timer);
  },
};
