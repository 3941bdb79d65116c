// Says why an app failed, where it has used a built-in that other engines have and Espruino lacks.

import { builtIns, lackingIn } from "../stand-ins/built-ins/firmware.js";

const OTHER_GLOBALS =
  `AggregateError Atomics BigInt BigInt64Array BigUint64Array Buffer EvalError Intl
  Map Proxy RangeError Reflect Set Symbol TextDecoder TextEncoder URIError URL WeakMap WeakRef WeakSet
  decodeURI document encodeURI escape fetch performance queueMicrotask structuredClone unescape
  window`.split(/\s+/);

/** Strings have these for HTML. An app that misses one means a display's. */
const MARKUP =
  /^String.prototype.(anchor|big|blink|bold|fixed|font.*|italics|link|small|strike|su[bp])$/;

/** Such as `Math.trunc` and `Array.prototype.flat`. */
const OTHER_MEMBERS = builtIns()
  .flatMap((builtIn) => lackingIn(builtIn).map((name) => `${builtIn.path}.${name}`))
  .filter((path) => !MARKUP.test(path));

const REMEDIES: Record<string, string> = {
  Map: "use a plain object",
  Set: "use an array, or the keys of an object",
  RangeError: "use Error",
  "Array.from": "use a loop, or [].slice.call(list)",
  "Array.prototype.flat": "use [].concat.apply([], lists)",
  "Array.prototype.at": "use an index",
  "Math.trunc": "use x - x % 1",
  "Number.isFinite": "use isFinite",
  "Number.isInteger": "use x % 1 === 0",
  "Number.isNaN": "use isNaN",
};

/** In the words of V8, SpiderMonkey, JavaScriptCore and Espruino. */
const UNDEFINED_NAME = /^ReferenceError: (?:"?(\w+)"? is not defined|Can't find variable: (\w+))/;
const NO_FUNCTION = /(?:(\w+)\.)?(\w+) is not a function|Function "(\w+)" not found/;
const NO_METHOD = /(?:reading|read property|access property) ['"](call|apply|bind)['"]/;
const PROTOTYPE_METHOD = /\b(Array|String|Number|Function)\.prototype\.(\w+)\.(call|apply|bind)\b/;
const SAMPLES: Record<string, string> = {
  Array: "[]",
  String: '""',
  Number: "(0)",
  Function: "isNaN",
};

function lackingFunction(reason: string, line: string): string | undefined {
  const [, owner, name = NO_FUNCTION.exec(reason)?.[3]] = NO_FUNCTION.exec(reason) ?? [];
  const paths = OTHER_MEMBERS.filter((path) => path.endsWith(`.${name}`));
  return (
    paths.find((path) => path === `${owner}.${name}` || line.includes(path)) ??
    paths.find((path) => path.includes(".prototype."))
  );
}

/** `line` is the text of the line that failed, if that is known. */
export function explainLacking(reason: string, line = ""): string | undefined {
  const [, type, method, use] = (NO_METHOD.test(reason) && PROTOTYPE_METHOD.exec(line)) || [];
  if (type && !OTHER_MEMBERS.includes(`${type}.prototype.${method}`))
    return `on Espruino ${type}.prototype.${method} is undefined: write ${SAMPLES[type]}.${method}.${use}`;
  const global = OTHER_GLOBALS.find((name) => UNDEFINED_NAME.exec(reason)?.includes(name));
  const lacking = global ?? (type ? `${type}.prototype.${method}` : lackingFunction(reason, line));
  if (!lacking) return undefined;
  const remedy = REMEDIES[lacking] ?? "do without it, or define it in the app";
  return `Espruino has no ${lacking}, so this fails on a board too: ${remedy}`;
}
