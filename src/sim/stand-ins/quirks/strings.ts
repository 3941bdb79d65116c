import { refuseBadIndex } from "../arrays/indexing.js";
import { toString } from "../bytes.js";
import { patch } from "../patches.js";
import { max, min, Object, Proxy, Reflect, String } from "../realm.js";

const { indexOf, startsWith, replace, replaceAll, toUpperCase, toLowerCase } = String.prototype;

/** A search that runs off the end of the text counts as a match, so "abc" has "cd" at 2. */
function find(text: string, wanted: string, start?: unknown): number {
  if (wanted.length > text.length) return -1;
  const firstCut = text.length - wanted.length + 1;
  const from = typeof start === "number" ? min(max(start | 0, 0), firstCut) : 0;
  const whole = indexOf.call(text, wanted, from);
  if (whole >= 0 && whole < text.length) return whole;
  for (let index = firstCut; index < text.length; index++)
    if (startsWith.call(wanted, text.slice(index))) return index;
  return -1;
}

function holdsAt(text: string, wanted: string, index: number): boolean {
  return index >= 0 && index + wanted.length <= text.length && startsWith.call(text, wanted, index);
}

/** Plain text is replaced where `indexOf` finds it. */
function replacer(native: (pattern: string, replacement: never) => string, all: boolean) {
  return function (this: string, pattern: unknown, replacement: unknown): string {
    if (typeof pattern !== "string" || !pattern || typeof replacement === "function")
      return native.call(this, pattern as never, replacement as never);
    const added = String(replacement);
    let text = String(this);
    for (let index = find(text, pattern); index >= 0;) {
      const rest = text.slice(index + pattern.length);
      text = text.slice(0, index) + added + rest;
      index = all && rest ? find(text, pattern, index + added.length) : -1;
    }
    return text;
  };
}

/** A board's strings are bytes, so only ASCII has a case or counts as a space. */
function inAscii(pattern: RegExp, change: (match: string) => string) {
  return function (this: string): string {
    return replace.call(this, pattern as never, change);
  };
}

export function installStrings(): void {
  patch(String.prototype as string, {
    indexOf(wanted: unknown, start?: unknown) {
      return find(String(this), String(wanted), start);
    },
    includes(wanted: unknown, start?: unknown) {
      return find(String(this), String(wanted), start) >= 0;
    },
    startsWith(wanted: unknown, start: number) {
      return holdsAt(this, String(wanted), start | 0);
    },
    endsWith(wanted: unknown, end?: unknown) {
      const text = String(wanted);
      return holdsAt(this, text, (typeof end === "number" ? end | 0 : this.length) - text.length);
    },
    replace: replacer(replace, false),
    replaceAll: replacer(replaceAll, true),
    toUpperCase: inAscii(/[a-z]+/g, (letters) => toUpperCase.call(letters)),
    toLowerCase: inAscii(/[A-Z]+/g, (letters) => toLowerCase.call(letters)),
    trim: inAscii(/^[\t-\r ]+|[\t-\r ]+$/g, () => ""),
  });
  patch(String, { fromCharCode: (...codes: number[]) => toString(codes.map((code) => code | 0)) });
  // Only a name that a string lacks gets this far up the chain.
  const guard: ProxyHandler<object> = {
    get(target, key, text) {
      refuseBadIndex(key, "String");
      return Reflect.get(target, key, text);
    },
  };
  Object.setPrototypeOf(String.prototype, new Proxy({}, guard));
}
