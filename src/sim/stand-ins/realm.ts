// The engine's own built-ins. The app gets other typed arrays under these names, and loses what
// Espruino lacks. Besides, in a context of Node's each lookup of a global is a slow call.

export const { Array, DataView, Float32Array, Float64Array, Object, Reflect, String, Uint8Array } =
  globalThis;
export const { Proxy, Set, Symbol, WeakMap } = globalThis;
export const { abs, ceil, floor, max, min, trunc } = Math;
export const { from: arrayFrom } = Array;
export const { isInteger } = Number;

const { flatMap: nativeFlatMap } = Array.prototype;
const { normalize } = String.prototype;

export const flatMap = <Item, Result>(
  items: Item[],
  toResults: (item: Item, index: number) => Result | Result[],
): Result[] => Reflect.apply(nativeFlatMap, items, [toResults]);

/** A letter, and then its accents. */
export const decompose = (character: string): string =>
  Reflect.apply(normalize, character, ["NFD"]);
