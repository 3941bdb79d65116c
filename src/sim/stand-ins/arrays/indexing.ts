import { arrayFrom, Reflect, String } from "../realm.js";
import { VIEW, type View } from "./view.js";

export interface Holder {
  [VIEW]: View;
}

/** Espruino throws where a string or a typed array gets an index such as -1 or 1.5. */
export function refuseBadIndex(key: string | symbol, owner: string): void {
  if (typeof key === "string" && /^(-|\d+\.|NaN$|undefined$)/.test(key))
    throw new Error(
      `Field or method "${key}" does not already exist, and can't create it on ${owner}`,
    );
}

/** -1 for any other key. */
function indexOf(key: string | symbol): number {
  if (typeof key !== "string" || key.charCodeAt(0) > 0x39) return -1;
  const index = +key;
  return index >>> 0 === index ? index : -1;
}

const isItem = (holder: Holder, key: string | symbol): boolean =>
  indexOf(key) >= 0 && indexOf(key) < holder[VIEW].length;

/** A native typed array cannot be made to notice a bad index, so the app's are proxies. */
export const INDEXING: ProxyHandler<Holder> = {
  get(holder, key) {
    const view = holder[VIEW];
    if (key === VIEW) return view;
    if (key === "length") return view.length;
    const index = indexOf(key);
    if (index >= 0) return index < view.length ? view.get(index) : undefined;
    const member: unknown = holder[key as never];
    if (member === undefined) refuseBadIndex(key, view.type.name);
    return member;
  },
  set(holder, key, value) {
    const index = indexOf(key);
    if (index < 0) {
      refuseBadIndex(key, holder[VIEW].type.name);
      return Reflect.set(holder, key, value);
    }
    holder[VIEW].set(index, value);
    return true;
  },
  has: (holder, key) => isItem(holder, key) || key in holder,
  ownKeys: (holder) => arrayFrom({ length: holder[VIEW].length }, (_, n) => String(n)),
  getOwnPropertyDescriptor: (holder, key) =>
    isItem(holder, key)
      ? {
          value: holder[VIEW].get(indexOf(key)),
          writable: true,
          enumerable: true,
          configurable: true,
        }
      : undefined,
};
