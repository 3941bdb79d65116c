import { patch } from "../patches.js";
import { WeakMap } from "../realm.js";

type Listener = (...args: unknown[]) => void;

/** Every object is an event emitter, so a lookup by a name such as `on` always finds something. */
export function installEvents(): void {
  const listeners = new WeakMap<object, [event: string, listener: Listener][]>();
  const keep = (owner: object, wanted: (event: string, listener: Listener) => boolean): void =>
    void listeners.set(
      owner,
      (listeners.get(owner) ?? []).filter((entry) => wanted(...entry)),
    );
  function on(this: object, event: string, listener: Listener): void {
    listeners.set(this, [...(listeners.get(this) ?? []), [event, listener]]);
  }
  patch(Object.prototype, {
    on,
    addListener: on,
    prependListener(event: string, listener: Listener) {
      listeners.set(this, [[event, listener], ...(listeners.get(this) ?? [])]);
    },
    emit(event: string, ...args: unknown[]) {
      for (const [name, listener] of listeners.get(this) ?? [])
        if (name === event) void Promise.resolve().then(() => listener.apply(this, args));
    },
    removeListener(event: string, gone: Listener) {
      keep(this, (name, listener) => name !== event || listener !== gone);
    },
    removeAllListeners(event?: string) {
      keep(this, (name) => event !== undefined && name !== event);
    },
    clone() {
      return Array.isArray(this) ? [...this] : { ...this };
    },
  });
}
