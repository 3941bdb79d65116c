// Where Espruino's JavaScript differs from Node's in ways that apps trip over.

import { flatten } from "./bytes.js";

type Listener = (...args: unknown[]) => void;

const TYPED_ARRAYS = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
];

function define<Self>(prototype: Self, methods: object & ThisType<Self>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** Every object is an event emitter, so a lookup by a name such as `on` always finds something. */
function installEvents(): void {
  const listeners = new WeakMap<object, [event: string, listener: Listener][]>();
  const keep = (owner: object, wanted: (event: string, listener: Listener) => boolean): void =>
    void listeners.set(
      owner,
      (listeners.get(owner) ?? []).filter((entry) => wanted(...entry)),
    );
  define(Object.prototype, {
    on(event: string, listener: Listener) {
      listeners.set(this, [...(listeners.get(this) ?? []), [event, listener]]);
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

function installTypedArrays(globals: Record<string, unknown>): void {
  const prototype = Object.getPrototypeOf(Uint8Array.prototype) as Uint8Array;
  define(prototype, {
    slice(start?: number, end?: number) {
      return [...this.subarray(start, end)];
    },
    // What does not fit is dropped.
    set(source: ArrayLike<number> | string, offset = 0) {
      const values = typeof source === "string" ? flatten(source) : Array.from(source);
      values.forEach((value, n) => (this[offset + n] = value));
    },
  });
  for (const name of TYPED_ARRAYS.map((type) => `${type}Array`))
    globals[name] = new Proxy(globals[name] as new (...args: unknown[]) => object, {
      // A view of length 0 runs to the end of its buffer.
      construct: (Type, [source, offset, length]) => new Type(source, offset, length || undefined),
    });
}

/** Espruino rounds only the last digit and never carries, so 99.96 to one place is 99.9. */
function toFixed(this: number, decimals = 0): string {
  if (!isFinite(this)) return String(this);
  const size = Math.abs(this);
  const whole = Math.floor(size + 1e-7);
  let rest = Math.max(0, size - whole);
  let text = `${this < 0 ? "-" : ""}${whole}${decimals >= 1 ? "." : ""}`;
  for (let left = Math.min(Math.trunc(decimals), 20); left > 0; left--) {
    const digit = Math.floor(10 * rest + (left === 1 ? 0.5 : 1e-8));
    rest = 10 * rest - digit;
    text += Math.min(digit, 9);
  }
  return text;
}

/** A board keeps UTC, whatever the host's time zone. */
function installUtc(): void {
  const date = Date.prototype as unknown as Record<string, unknown>;
  for (const name of Object.getOwnPropertyNames(date))
    if (/^[gs]etUTC/.test(name)) date[name.replace("UTC", "")] = date[name];
  date.getTimezoneOffset = () => 0;
}

export function installQuirks(globals: Record<string, unknown>): void {
  installEvents();
  installTypedArrays(globals);
  installUtc();
  define(Number.prototype, { toFixed });
  delete globals.RangeError;
}
