import { Object, Reflect } from "./realm.js";

interface Patch {
  owner: object;
  key: PropertyKey;
  /** The property as it is while the other is in place. */
  other?: PropertyDescriptor;
}

const { getOwnPropertyDescriptor } = Object;
const patches: Patch[] = [];
let applied = true;

/** What the app has defined for good stays in place. */
function swap(patch: Patch): void {
  const { owner, key, other } = patch;
  patch.other = getOwnPropertyDescriptor(owner, key);
  if (other) Reflect.defineProperty(owner, key, other);
  else Reflect.deleteProperty(owner, key);
}

export function redefine(owner: object, key: PropertyKey, other?: PropertyDescriptor): void {
  const change = { owner, key, other };
  patches[patches.length] = change;
  swap(change);
}

/** Replaces members of a built-in, or adds them. */
export function patch<Self>(owner: Self, members: object & ThisType<Self>): void {
  for (const [key, value] of Object.entries(members))
    redefine(owner as object, key, { value, writable: true, configurable: true });
}

export function remove(owner: object, key: PropertyKey): void {
  redefine(owner, key);
}

/**
 * A worker has one scope for the app and the simulator, whose own code needs the standard
 * built-ins. It switches the quirks off while the app is not running.
 */
export function setQuirks(on: boolean): void {
  if (on === applied) return;
  // A property may have two patches, so they come off in reverse.
  for (let n = 0; n < patches.length; n++) swap(patches[on ? n : patches.length - 1 - n]);
  applied = on;
}
