// A rough measure of the app's data, in bytes of a board's memory. It serves only to stop an app that
// is far beyond any board.

import { viewOf } from "./arrays/view.js";
import { patch } from "./patches.js";
import { Array, Object, Reflect, Set } from "./realm.js";

/** Each object, and each of its values, takes at least one block. */
const BLOCK_BYTES = 16;

export interface Weight {
  bytes: number;
  /** How many values had to be looked at. */
  values: number;
}

const { getOwnPropertyDescriptor, keys } = Object;

let listener: (bytes: number) => void = () => {};

/** The listener hears of each allocation that may be large, and may throw. */
export function onClaim(given: typeof listener): void {
  listener = given;
}

export function claim(bytes: number): void {
  if (bytes > 0) listener(bytes);
}

/** All that can be reached from some variables, up to `limit`. It runs none of the app's getters. */
export function weigh(variables: (() => unknown)[], limit: number): Weight {
  const weight = { bytes: 0, values: 0 };
  const seen = new Set<object>();
  const add = (value: unknown): void => {
    weight.values++;
    weight.bytes += BLOCK_BYTES + (typeof value === "string" ? value.length : 0);
    if (typeof value === "function" || (typeof value === "object" && value)) seen.add(value);
  };
  for (const read of variables)
    try {
      add(read());
    } catch {
      // The variable does not exist yet.
    }
  for (const owner of seen) {
    const view = viewOf(owner);
    if (view) weight.bytes += view.length * view.type.size;
    else for (const key of keys(owner)) add(getOwnPropertyDescriptor(owner, key)!.value);
    if (weight.bytes > limit) break;
  }
  return weight;
}

/** Has a native claim what it is about to make. */
function guard<Self>(
  prototype: Self,
  name: keyof Self & string,
  bytesFor: (self: Self, args: never[]) => number,
): void {
  const native = prototype[name] as () => unknown;
  patch(prototype, {
    [name](...args: never[]) {
      claim(bytesFor(this, args));
      return Reflect.apply(native, this, args);
    },
  });
}

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 1);

/** The natives that can fill the host's memory in a single call. */
export function installClaims(): void {
  guard(Array.prototype, "fill", ({ length }) => BLOCK_BYTES * length);
  guard(Array.prototype, "join", ({ length }) => length);
  guard(Array.prototype, "concat", ({ length }, others) =>
    others.reduce((sum, other) => sum + BLOCK_BYTES * lengthOf(other), BLOCK_BYTES * length),
  );
  guard(String.prototype, "repeat", ({ length }, [count]) => length * count);
  for (const name of ["padStart", "padEnd"] as const)
    guard(String.prototype, name, (_, [length]) => length);
}
