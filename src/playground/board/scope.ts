// The app shares the worker's global scope. This file keeps what the worker needs of it.

import type { BoardNews } from "../messages.js";

declare function importScripts(url: string): void;

/** What a context of Node's has too. */
const LANGUAGE = new Set(
  `AggregateError Array ArrayBuffer BigInt Boolean DataView Date Error EvalError Float32Array
  Float64Array Function Infinity Int16Array Int32Array Int8Array JSON Map Math NaN Number Object
  Promise Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN parseFloat
  parseInt undefined unescape`.split(/\s+/),
);

const { Blob, URL, performance } = globalThis;
const load = importScripts.bind(globalThis);

export const post = postMessage.bind(globalThis) as (news: BoardNews) => void;
export const listen = addEventListener.bind(globalThis);
export const now = (): number => performance.now();
/** Called by another name, `eval` runs in the global scope. */
export const evaluate: (code: string) => unknown = globalThis.eval;

/** Unlike `eval`, a script leaves its `let` and `const` for later ones, even in strict mode. */
export function runScript(code: string): void {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  try {
    load(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A board has no `fetch`, and an app may have a `name` or a `location` of its own. */
export function removeBrowserGlobals(): void {
  for (let owner = globalThis; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner))
      if (!LANGUAGE.has(name)) Reflect.deleteProperty(owner, name);
}
