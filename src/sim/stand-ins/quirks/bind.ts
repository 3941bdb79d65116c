import { patch } from "../patches.js";

type Callable = ((...args: unknown[]) => unknown) & { [BINDING]?: Binding };

interface Binding {
  target: Callable;
  bound: unknown[];
}

const BINDING = Symbol("binding");
const { bind, toString } = Function.prototype;

/** Espruino takes a bound `undefined` for a free place, and fills the places from there on. */
function merge(bound: unknown[], given: unknown[]): unknown[] {
  const gap = bound.indexOf(undefined);
  if (gap < 0) return [...bound, ...given];
  return [...bound.slice(0, gap), ...given, ...bound.slice(gap + given.length)];
}

const isNative = (target: Callable): boolean => /\[native code\]\s*\}$/.test(toString.call(target));

export function installBind(): void {
  patch(Function.prototype as Callable, {
    // Binding again replaces `this`.
    bind(self: unknown, ...args: unknown[]) {
      const target = this[BINDING]?.target ?? this;
      const bound = merge(this[BINDING]?.bound ?? [], args);
      const result: Callable =
        bound.includes(undefined) && !isNative(target)
          ? (...given) => target.apply(self, merge(bound, given))
          : bind.call(target, self, ...bound);
      result[BINDING] = { target, bound };
      return result;
    },
  });
}
