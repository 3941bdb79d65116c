import type { Core, NamedPin } from "./core.js";

interface Options {
  repeat?: unknown;
  edge?: unknown;
}

interface Watch {
  id: number;
  pin: NamedPin;
  callback: string | ((event: object) => void);
  /** 1 for rising, -1 for falling and 0 for both. */
  edge: number;
  repeat: boolean;
  /** Of any edge, so a watch for releases can tell how long the press was. */
  lastTime?: number;
}

/** Each takes five blocks or more, so no board holds this many. */
const MOST_WATCHES = 4000;

let watches: Watch[] = [];
let lastWatchId = 0;

function edgeOf(given: unknown, pin: NamedPin): number {
  // Espruino watches a built-in button for presses alone.
  if (given === undefined) return pin.name.substr(0, 3) == "BTN" ? 1 : 0;
  if (typeof given == "number" || typeof given == "boolean") return +given;
  const index = ["falling", "both", "rising"].indexOf(given as string);
  if (index < 0)
    throw TypeError("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
  return index - 1;
}

function removeWatch(id: number): void {
  watches = watches.filter((watch) => watch.id != id);
}

/** It names no parameter, since Espruino would count that in `arguments.length`. */
function clearWatch(): void {
  const id: number | undefined = arguments[0];
  if (!arguments.length) watches = [];
  else if (id === undefined)
    throw Error("clearWatch(undefined) not allowed. Use clearWatch() instead");
  else if (watches.some((watch) => watch.id == id)) removeWatch(id);
  else throw Error("Unknown Watch " + id);
}

/** Simulated inputs do not bounce, so a watch runs at once whatever its `debounce`. */
export function onEdge(pin: string, state: boolean): void {
  const time = getTime();
  watches.slice().forEach(function (watch) {
    if (watch.pin.name != pin || watches.indexOf(watch) < 0) return;
    const { callback, lastTime } = watch;
    watch.lastTime = time;
    if (state ? watch.edge < 0 : watch.edge > 0) return;
    try {
      if (typeof callback == "string") (global.eval as (code: string) => void)(callback);
      else callback({ state, lastTime, time, pin: watch.pin });
    } finally {
      if (!watch.repeat) removeWatch(watch.id);
    }
  });
}

export function installWatches(core: Core): void {
  global.setWatch = function (callback: Watch["callback"], given: unknown, how?: unknown) {
    const pin = core.pin(given);
    const options: Options = how && typeof how == "object" ? how : { repeat: how };
    const edge = edgeOf(options.edge, pin);
    if (typeof callback != "function" && typeof callback != "string")
      throw Error("Function or String not supplied!");
    if (watches.length >= MOST_WATCHES)
      throw Error(
        "the app has " + MOST_WATCHES + " watches, and a board would have run out of memory",
      );
    core.watch(pin);
    watches.push({ id: ++lastWatchId, pin, callback, edge, repeat: !!options.repeat });
    return lastWatchId;
  };
  global.clearWatch = clearWatch;
}
