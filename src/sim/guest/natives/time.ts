import { host, uptime } from "../link/host.js";

interface Timer {
  callback: string | ((...args: unknown[]) => void);
  args: unknown[];
  repeats: boolean;
  /** A peripheral's, which the app cannot clear. */
  hidden?: boolean;
}

const timers: Record<string, Timer> = {};
let lastId = 0;
let epoch = 0;

function start(timer: Timer, milliseconds: number): number {
  timers[++lastId] = timer;
  host("startTimer", [lastId, milliseconds, timer.repeats]);
  return lastId;
}

function starter(repeats: boolean) {
  return function (callback: Timer["callback"], milliseconds?: number): number {
    if (typeof callback != "function" && typeof callback != "string")
      throw TypeError("Function or String not supplied!");
    const args = [].slice.call(arguments, 2);
    return start({ callback, args, repeats }, Number(milliseconds) || 0);
  };
}

export function after(milliseconds: number, callback: () => void): void {
  start({ callback, args: [], repeats: false, hidden: true }, milliseconds);
}

/** Keeps the app waiting. */
export function pause(milliseconds: number): void {
  const end = uptime() + milliseconds / 1000;
  while (uptime() < end);
}

function stop(id: string): void {
  if (!timers[id] || timers[id].hidden) return;
  delete timers[id];
  host("stopTimer", [+id]);
}

/** It names no parameter, since Espruino would count that in `arguments.length`. */
function clearer(name: string) {
  return function (): void {
    if (!arguments.length) Object.keys(timers).forEach(stop);
    else if (arguments[0] !== undefined) stop("" + arguments[0]);
    else throw Error(name + "(undefined) not allowed. Use " + name + "() instead");
  };
}

export function onTimer(id: number): void {
  const timer = timers[id];
  if (!timer.repeats) delete timers[id];
  if (typeof timer.callback == "string") (global.eval as (code: string) => void)(timer.callback);
  else timer.callback.apply(undefined, timer.args);
}

interface Linked {
  __proto__: object;
}

function installDate(): void {
  const RealDate = Date;
  const methods = (new RealDate(0) as Date & Linked).__proto__ as Linked;
  function VirtualDate(): Date {
    const parts = arguments as ArrayLike<number>;
    const date = new RealDate(parts.length == 1 ? parts[0] : VirtualDate.now()) as Date & Linked;
    // Espruino gives a date the prototype of whatever is called Date at the time.
    date.__proto__ = methods;
    if (parts.length > 1) {
      date.setFullYear(parts[0], parts[1], parts[2] || 1);
      date.setHours(parts[3] | 0, parts[4] | 0, parts[5] | 0, parts[6] | 0);
    }
    return date;
  }
  VirtualDate.now = () => getTime() * 1000;
  VirtualDate.parse = RealDate.parse;
  methods.__proto__ = VirtualDate.prototype;
  global.Date = VirtualDate;
}

export function installTime(): void {
  global.getTime = () => epoch + uptime();
  global.setTime = function (seconds: number) {
    epoch = seconds - uptime();
  };
  global.setTimeout = starter(false);
  global.setInterval = starter(true);
  global.clearTimeout = clearer("clearTimeout");
  global.clearInterval = clearer("clearInterval");
  global.changeInterval = function (id: number, milliseconds: number) {
    if (!timers[id]) throw Error("Unknown Interval");
    host("startTimer", [id, milliseconds, timers[id].repeats]);
  };
  installDate();
}
