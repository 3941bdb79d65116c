import { watchModule } from "./drivers/modules.js";
import { connectHost, host } from "./link/host.js";
import { installI2C } from "./natives/i2c.js";
import { installPins, isPin, onEdge } from "./natives/pins.js";
import type { Link } from "./link/protocol.js";
import { installTime, onTimer } from "./natives/time.js";

/** Makes a value fit for JSON in the same way on both engines. */
function plain(value: unknown, depth: number): unknown {
  if (typeof value == "string") return E.toString(value, "");
  if (typeof value == "function" || depth > 6) return undefined;
  if (typeof value != "object" || !value) return value;
  const source = (value instanceof ArrayBuffer ? new Uint8Array(value) : value) as never[];
  if (typeof source.length == "number") {
    const list: unknown[] = [];
    for (let n = 0; n < source.length; n++) list.push(plain(source[n], depth + 1));
    return list;
  }
  const copy: Record<string, unknown> = {};
  Object.keys(source).forEach((key) => (copy[key] = plain(source[key as never], depth + 1)));
  return copy;
}

function print(): void {
  const words = ([] as unknown[]).slice.call(arguments).map(function (value) {
    const isData = typeof value == "object" && !(value instanceof Error) && !isPin(value);
    return isData ? JSON.stringify(plain(value, 0)) : E.toString("" + value, "");
  });
  host("print", [words.join(" ")]);
}

let listensForInit = false;

function watchInitListeners(): void {
  const on = E.on;
  E.on = function (event, listener) {
    if (event == "init") listensForInit = true;
    on.call(E, event, listener);
  };
}

function onInit(): void {
  if (typeof global.onInit == "function") global.onInit();
}

/** Replaces the natives that reach outside the interpreter, and returns the host's way in. */
export function install(link: Link): object {
  connectHost(link);
  installI2C();
  installPins();
  installTime();
  watchInitListeners();
  global.print = print;
  global.console = { log: print, info: print, warn: print, error: print, debug: print };
  E.getTemperature = () => host("temperature", []);
  E.getBattery = () => 100;
  // Programs for the stock HD44780 module call it with new, so it is no arrow function.
  global.require = function (name: string) {
    return watchModule(name, link.load(name));
  };
  return {
    onTimer,
    onEdge,
    emitInit: () => E.emit("init"),
    onInit,
    hasStartUp: () => listensForInit || typeof global.onInit == "function",
    sync: () => host("sync", []),
    toJSON: (value: unknown) => JSON.stringify({ value: plain(value, 0) }),
  };
}
