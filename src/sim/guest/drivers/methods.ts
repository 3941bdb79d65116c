import { host, stackHere, type Globals } from "../link/host.js";
import type { Watched, WatchedMethod } from "../link/protocol.js";
import { describeAll, messageOf, shapeOf } from "./describe.js";
import { explainIfAbsent, intercept, type Callable } from "./intercept.js";

/** The shapes of calls are forgotten after this many, so that they take little memory. */
const MOST_SHAPES = 100;
const CGRAM = 0x40;
const SLOTS = 8;
const ROWS_PER_SLOT = 8;

/** The hooks that a character display has for add-ons. */
interface Hooks {
  rom?(codePoint: number): number;
  ram: Uint8Array;
  emit(event: string): void;
}

function textOf(value: unknown): string {
  const isText = typeof value != "object" || Array.isArray(value);
  return isText ? "" + value : "";
}

function wideCodesIn(text: string): number[] {
  const codes: number[] = [];
  for (let n = 0; n < text.length; n++)
    if (text.charCodeAt(n) > 0xff) codes.push(text.charCodeAt(n));
  return codes;
}

function watchMethod(
  display: Globals,
  name: string,
  method: WatchedMethod,
  connection: number,
): void {
  const { rom } = display as Partial<Hooks>;
  const blur = method.blur && new RegExp(method.blur, "g");
  const isBound = method.bound && {}.hasOwnProperty.call(display, name);
  let seen: Record<string, boolean> = {};
  let shapes = 0;
  intercept(display, name, {
    before(args) {
      let text = method.telling < 0 ? "" : textOf(args[method.telling]);
      if (blur) text = typeof args[method.telling] == "number" ? "" : text.replace(blur, "0");
      const shape = ":" + args.map(shapeOf).join() + text;
      if (seen[shape]) return;
      if (++shapes % MOST_SHAPES == 0) seen = {};
      seen[shape] = true;
      const described = describeAll(args, 2);
      const asked = host("calling", [connection, name, described, wideCodesIn(text), stackHere()]);
      return () => host("returned", [rom ? asked.map((codePoint) => rom(codePoint)) : []]);
    },
    failed(error, self, args) {
      // An object that inherits from the display serves as well.
      const isLoose = !isBound && !(self && (self as Globals).init === display.init);
      const described = describeAll(args, 2);
      const better = host("failed", [connection, name, described, messageOf(error), isLoose]);
      if (better) throw Error(better);
    },
  });
  (display[name] as Callable).connection = connection;
}

export function watchMethods(display: Globals, watched: Watched, connection: number): void {
  Object.keys(watched.methods).forEach(function (name) {
    explainIfAbsent(display, name, watched.driver);
    watchMethod(display, name, watched.methods[name], connection);
  });
}

/** The add-ons emit an event that nothing hears on a board. It is caught here, while the stack has the app's line. */
export function watchSlots(display: Hooks, connection: number): void {
  const emit = ({} as Hooks).emit;
  let told = false;
  display.emit = function (event) {
    if (event == "noSlot" && !told) {
      const firstRows: number[] = [];
      for (let slot = 0; slot < SLOTS; slot++)
        firstRows.push(display.ram[CGRAM + ROWS_PER_SLOT * slot]);
      host("noSlot", [connection, firstRows, stackHere()]);
      told = true;
    }
    emit.apply(display, [].slice.call(arguments) as never);
  };
}
