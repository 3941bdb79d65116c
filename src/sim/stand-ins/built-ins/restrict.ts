// Takes from the app what the engine has and a board lacks.

import { setOwn } from "../missing.js";
import { patch, patchAccessor, quirksAreOn, remove, removeAll } from "../patches.js";
import { flatMap, Object } from "../realm.js";
import { builtIns, GLOBALS, lackingIn, type BuiltIn } from "./firmware.js";

const FOUND_BY_VALUE = /^(Array|String|Number|Function)\.prototype$/;

/** Of `Promise`, the engine's own class stands behind the app's. */
function withAncestors(builtIn: BuiltIn): BuiltIn[] {
  const owner = Object.getPrototypeOf(builtIn.owner) as object;
  const isSubclass =
    builtIn.path.startsWith("Promise") &&
    owner !== Function.prototype &&
    owner !== Object.prototype;
  return isSubclass ? [builtIn, ...withAncestors({ ...builtIn, owner })] : [builtIn];
}

/** Espruino finds a method by the kind of value, so `[].slice` is there and `Array.prototype.slice` is not. */
function hideFromPrototype(prototype: object, name: string): void {
  const method = prototype[name as never];
  patchAccessor(prototype, name, {
    get(this: unknown) {
      "use strict";
      return this === prototype && quirksAreOn() ? undefined : method;
    },
    set(this: object, value: unknown) {
      setOwn(this, name, value);
    },
  });
}

/** Constants such as `Number.EPSILON` cannot be deleted, so the app gets a `Number` without them. */
function replaceNumber(): void {
  const { Number: Native } = globalThis;
  function Number(...args: unknown[]): unknown {
    return new.target ? new Native(...args) : Native(...args);
  }
  const { MAX_VALUE, MIN_VALUE, NEGATIVE_INFINITY, POSITIVE_INFINITY } = Native;
  patch(Number, { MAX_VALUE, MIN_VALUE, NEGATIVE_INFINITY, POSITIVE_INFINITY, NaN });
  Number.prototype = Native.prototype;
  patch(Native.prototype, { constructor: Number });
  patch(globalThis, { Number });
}

/** The engine's own globals are those that cannot be enumerated. */
export function removeForeignGlobals(globals: object): void {
  const kept = [...GLOBALS, ...Object.keys(globals)];
  for (const name of Object.getOwnPropertyNames(globals))
    if (!kept.includes(name)) remove(globals, name);
}

/** This comes last, so that the other stand-ins can take what they need first. */
export function restrictMembers(): void {
  replaceNumber();
  const all = flatMap(builtIns(), withAncestors);
  for (const builtIn of all) removeAll(builtIn.owner, lackingIn(builtIn));
  for (const { path, owner, members } of all)
    if (FOUND_BY_VALUE.test(path)) for (const name of members) hideFromPrototype(owner, name);
}
