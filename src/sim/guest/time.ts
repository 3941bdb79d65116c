import { host, uptime } from "./host.js";

interface Timer {
  callback: string | ((...args: unknown[]) => void);
  args: unknown[];
  repeats: boolean;
}

const timers: Record<string, Timer> = {};
let lastId = 0;
let epoch = 0;

function starter(repeats: boolean) {
  return function (callback: Timer["callback"], milliseconds?: number): number {
    if (typeof callback != "function" && typeof callback != "string")
      throw TypeError("Function or String not supplied!");
    timers[++lastId] = { callback, args: [].slice.call(arguments, 2), repeats };
    host("startTimer", [lastId, Number(milliseconds) || 0, repeats]);
    return lastId;
  };
}

function stop(id: string): void {
  delete timers[id];
  host("stopTimer", [+id]);
}

function clear(id?: number): void {
  if (!arguments.length) Object.keys(timers).forEach(stop);
  else if (id === undefined) throw Error("clearTimeout(undefined) not allowed");
  else stop("" + id);
}

export function onTimer(id: number): void {
  const timer = timers[id];
  if (!timer.repeats) delete timers[id];
  if (typeof timer.callback == "string") (global.eval as (code: string) => void)(timer.callback);
  else timer.callback.apply(undefined, timer.args);
}

function installDate(): void {
  const RealDate = Date as DateConstructor & (new (...parts: number[]) => Date);
  function VirtualDate(): Date {
    const a = arguments as ArrayLike<number>;
    if (a.length < 2) return new RealDate(a.length ? a[0] : VirtualDate.now());
    // A board is on UTC until it is told otherwise; the host may not be.
    const date = new RealDate(0);
    date.setFullYear(a[0], a[1], a[2] || 1);
    date.setHours(a[3] | 0, a[4] | 0, a[5] | 0, a[6] | 0);
    return date;
  }
  VirtualDate.now = () => getTime() * 1000;
  VirtualDate.parse = (text: string) => RealDate.parse(text);
  VirtualDate.prototype = RealDate.prototype;
  global.Date = VirtualDate;
}

export function installTime(): void {
  global.getTime = () => epoch + uptime();
  global.setTime = function (seconds: number) {
    epoch = seconds - uptime();
  };
  global.setTimeout = starter(false);
  global.setInterval = starter(true);
  global.clearTimeout = global.clearInterval = clear;
  global.changeInterval = function (id: number, milliseconds: number) {
    if (!timers[id]) throw Error("Unknown Interval");
    host("startTimer", [id, milliseconds, timers[id].repeats]);
  };
  installDate();
}
