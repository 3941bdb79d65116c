// Tells the host of the app's calls of a driver. It sees only exports and arguments, so it serves
// for a driver that is trimmed or comes in an upload too.

import { host, stackHere, type Globals } from "./host.js";
import { busId, isBus } from "./i2c.js";
import { PIN_NAMES } from "./pin-names.js";
import type { Watched } from "./protocol.js";

interface Callable {
  (...args: unknown[]): unknown;
  watched?: boolean;
}

/** From a list of arguments down to the cells of a glass's digits. */
const GLASS_DEPTH = 7;
/** Several times what the largest glass holds. An argument may lead to all of the app's data. */
const MOST_VALUES = 3000;

let valuesLeft = 0;
/** What a driver calls of its own or of another is no call of the app's. */
let inDriver = false;

/** An argument as plain data. A pin or a bus becomes its name. */
function describe(value: unknown, depth: number): unknown {
  if (typeof value == "function") return { isFunction: true };
  if (typeof value == "string") return E.toString(value, "");
  if (typeof value != "object" || !value) return value;
  if (!depth || --valuesLeft < 0) return {};
  if (isBus(value)) return busId(value);
  const list = value as unknown[];
  if (typeof list.length == "number") {
    const items: unknown[] = [];
    for (let n = 0; n < list.length && --valuesLeft >= 0; n++)
      items.push(describe(list[n], depth - 1));
    return items;
  }
  if (typeof value.toString == "function" && PIN_NAMES.indexOf(value.toString()) >= 0)
    return value.toString();
  const copy: Globals = {};
  Object.keys(value).forEach((key) => (copy[key] = describe((value as Globals)[key], depth - 1)));
  return copy;
}

function describeAll(args: unknown[], depth: number): unknown[] {
  valuesLeft = MOST_VALUES;
  return describe(args, depth) as unknown[];
}

/** `before` hears the arguments, and may return a function that hears the result: none after an error. */
function intercept(
  owner: Globals,
  name: string,
  before: (args: unknown[]) => ((result: unknown) => void) | void,
): void {
  const original = owner[name] as Callable;
  if (typeof original != "function" || original.watched) return;
  const wrapper: Callable = function (this: unknown) {
    const args: unknown[] = [].slice.call(arguments);
    if (inDriver) return original.apply(this, args);
    const after = before(args);
    let result: unknown;
    inDriver = true;
    try {
      result = original.apply(this, args);
    } finally {
      inDriver = false;
      if (after) after(result);
    }
    return result;
  };
  wrapper.watched = true;
  owner[name] = wrapper;
}

/** A call of what trimming has left out fails on a board too, but there it does not say why. */
function explainIfAbsent(owner: Globals, name: string, driver: string): void {
  // Every object has an `on`, for events.
  if (owner[name] && owner[name] !== ({} as Globals)[name]) return;
  owner[name] = function () {
    throw Error(driver + " has no " + name + "; if --trim left it out, add --keep " + name);
  };
  (owner[name] as Callable).watched = true;
}

function shapeOf(value: unknown): string {
  const isPlain = value && typeof value == "object" && !Array.isArray(value);
  return isPlain ? "{" + Object.keys(value).join() + "}" : typeof value;
}

/** A method may be called very often, so the host hears only of calls that look new. */
function watchMethod(display: Globals, name: string, telling: number, connection: number): void {
  const seen: Record<string, boolean> = {};
  intercept(display, name, function (args) {
    const shape = ":" + args.map(shapeOf).join() + (telling < 0 ? "" : args[telling]);
    if (seen[shape]) return;
    seen[shape] = true;
    host("calling", [connection, name, describeAll(args, 2), stackHere()]);
  });
}

function watchDriver(exports: unknown, watched: Watched): unknown {
  if (!exports) return exports;
  watched.functions.forEach(function (name) {
    explainIfAbsent(exports as Globals, name, watched.driver);
    intercept(exports as Globals, name, function (args) {
      const described = describeAll(args, GLASS_DEPTH);
      const connection = host("connecting", [watched.driver, name, described, stackHere()]);
      return function (display) {
        host("connected", [connection, !!display]);
        if (!display) return;
        Object.keys(watched.methods).forEach(function (method) {
          explainIfAbsent(display as Globals, method, watched.driver);
          watchMethod(display as Globals, method, watched.methods[method], connection);
        });
      };
    });
  });
  return exports;
}

/** Its members may load when first asked for, so a front of getters stands before them. */
function watchCollection(exports: Globals, drivers: Watched[]): unknown {
  const present = drivers.filter((watched) => watched.driver in exports);
  if (!present.length) return exports;
  const front = Object.create(exports);
  present.forEach(function (watched) {
    Object.defineProperty(front, watched.driver, {
      enumerable: true,
      get: () => watchDriver(exports[watched.driver], watched),
      set: (value) => (exports[watched.driver] = value),
    });
  });
  return front;
}

const modules: Record<string, { exports: unknown; given: unknown }> = {};

/** What `require(name)` gives for a module with these exports. */
export function watchModule(name: string, exports: unknown): unknown {
  const known = modules[":" + name];
  if (known && known.exports === exports) return known.given;
  const found = host("driversIn", [name]);
  let given = exports;
  if (found.own) watchDriver(exports, found.own);
  else if (exports && typeof exports == "object")
    given = watchCollection(exports as Globals, found.members);
  modules[":" + name] = { exports, given };
  return given;
}
