import { Object, Reflect } from "./realm.js";

interface Patch {
  owner: object;
  key: PropertyKey;
  /** The property as it is while the other is in place. */
  other?: PropertyDescriptor;
}

const patches: Patch[] = [];
let applied = true;

function swap(patch: Patch): void {
  const { owner, key, other } = patch;
  patch.other = Object.getOwnPropertyDescriptor(owner, key);
  if (other) Object.defineProperty(owner, key, other);
  else Reflect.deleteProperty(owner, key);
}

function add(change: Patch): void {
  patches.push(change);
  swap(change);
}

/** Replaces members of a built-in, or adds them. */
export function patch<Self>(owner: Self, members: object & ThisType<Self>): void {
  for (const [key, value] of Object.entries(members))
    add({ owner: owner as object, key, other: { value, writable: true, configurable: true } });
}

export function remove(owner: object, key: PropertyKey): void {
  add({ owner, key });
}

/**
 * A worker has one scope for the app and the simulator, whose own code needs the standard
 * built-ins. It switches the quirks off while the app is not running.
 */
export function setQuirks(on: boolean): void {
  if (on !== applied) patches.forEach(swap);
  applied = on;
}
