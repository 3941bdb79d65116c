import type { Globals } from "../link/host.js";

export interface Callable {
  (...args: unknown[]): unknown;
  watched?: boolean;
  /** Of a display's method. */
  connection?: number;
}

export interface Listener {
  /** May return a function that hears the result. */
  before(args: unknown[]): ((result: unknown) => void) | void;
  /** May throw another error. */
  failed?(error: unknown, self: unknown, args: unknown[]): void;
}

/** What a driver calls of its own or of another is no call of the app's. */
let inDriver = false;

export function intercept(owner: Globals, name: string, listener: Listener): void {
  const original = owner[name] as Callable;
  if (typeof original != "function" || original.watched) return;
  const wrapper: Callable = function (this: unknown) {
    const args: unknown[] = [].slice.call(arguments);
    if (inDriver) return original.apply(this, args);
    const after = listener.before(args);
    let result: unknown;
    inDriver = true;
    try {
      result = original.apply(this, args);
    } catch (error) {
      inDriver = false;
      if (listener.failed) listener.failed(error, this, args);
      throw error;
    }
    inDriver = false;
    if (after) after(result);
    return result;
  };
  wrapper.watched = true;
  owner[name] = wrapper;
}

/** A call of what trimming has left out fails on a board too, but there it does not say why. */
export function explainIfAbsent(owner: Globals, name: string, driver: string): void {
  // Every object has an `on`, for events.
  if (owner[name] && owner[name] !== ({} as Globals)[name]) return;
  owner[name] = function () {
    throw Error(driver + " has no " + name + "; if --trim left it out, add --keep " + name);
  };
  (owner[name] as Callable).watched = true;
}
