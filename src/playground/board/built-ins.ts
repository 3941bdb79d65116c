// Espruino lacks these, so an app may use the names for things of its own. The build makes each
// mention in the board's worker, those of its libraries too, mean the one from here.

export const { BigInt, Map, Proxy, RangeError, Reflect, Set, Symbol, WeakMap, WeakSet } =
  globalThis;
