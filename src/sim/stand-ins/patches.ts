// Every change to a built-in goes through here, so that it can be undone for a while. A worker does
// that at each write to a bus, and redefining a property is slow, so most changes are spared it.

import { Object, Reflect } from "./realm.js";

interface Patch {
  owner: object;
  key: PropertyKey;
  /** The property as it is while the other is in place. */
  other?: PropertyDescriptor;
}

/** A change that needs no undoing, for as long as the app leaves that property alone. */
interface Standing extends Patch {
  /** Nothing, for a property that is removed. */
  getter?: () => unknown;
}

/** Holds what was removed from a built-in, and becomes its prototype to give all that back at once. */
interface Store {
  owner: object;
  members: object;
}

const { getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf } = Object;
const patches: Patch[] = [];
const stores: Store[] = [];
let standing: Standing[] = [];
let applied = true;

export const quirksAreOn = (): boolean => applied;

/** What the app has defined for good stays in place. */
function swap(patch: Patch): void {
  const { owner, key, other } = patch;
  patch.other = getOwnPropertyDescriptor(owner, key);
  if (other) Reflect.defineProperty(owner, key, other);
  else Reflect.deleteProperty(owner, key);
}

function isPatched(owner: object, key: PropertyKey): boolean {
  for (const each of patches) if (each.key === key && each.owner === owner) return true;
  return false;
}

function redefine(owner: object, key: PropertyKey, other?: PropertyDescriptor): void {
  const change = { owner, key, other };
  if (!isPatched(owner, key)) patches.push(change);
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

export function removeAll(owner: object, keys: string[]): void {
  // The prototype of this one cannot be changed.
  if (owner === Object.prototype) return keys.forEach((key) => remove(owner, key));
  const members = Object.create(getPrototypeOf(owner)) as object;
  for (const key of keys) {
    const change = { owner, key, other: undefined };
    swap(change);
    Object.defineProperty(members, key, change.other!);
    standing.push(change);
  }
  if (keys.length > 0) stores.push({ owner, members });
}

/** Puts an accessor in a method's place. It must serve the simulator too, while the quirks are off. */
export function patchAccessor(owner: object, key: string, accessor: PropertyDescriptor): void {
  const change = { owner, key, other: { ...accessor, configurable: true }, getter: accessor.get };
  if (!isPatched(owner, key)) standing.push(change);
  swap(change);
}

function isUntouched({ owner, key, getter }: Standing): boolean {
  const found = getOwnPropertyDescriptor(owner, key);
  return getter ? found?.get === getter : !found;
}

/** The simulator must not run on the app's polyfills. */
function patchWhatTheAppChanged(): void {
  if (standing.every(isUntouched)) return;
  patches.push(...standing.filter((change) => !isUntouched(change)));
  standing = standing.filter(isUntouched);
}

/**
 * A worker has one scope for the app and the simulator, whose own code needs the standard
 * built-ins. It switches the quirks off while the app is not running.
 */
export function setQuirks(on: boolean): void {
  if (on === applied) return;
  applied = on;
  if (!on) patchWhatTheAppChanged();
  for (const change of patches) swap(change);
  for (const { owner, members } of stores)
    if (on) setPrototypeOf(owner, getPrototypeOf(members));
    else setPrototypeOf(owner, setPrototypeOf(members, getPrototypeOf(owner)));
}
