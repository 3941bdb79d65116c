import { host, type Globals } from "../link/host.js";
import { installPeripherals } from "../peripherals/index.js";
import { PIN_NAMES } from "./pin-names.js";
import { after, pause } from "./time.js";

export { onEdge } from "../peripherals/watches.js";

const MOST_SHIFT_PINS = 8;

interface Pin {
  name: string;
}

/** What a port expander's module gives in place of a pin. */
interface VirtualPin {
  write(value: unknown): void;
  read(): unknown;
}

/** In the order of `PIN_NAMES`. An app may use the global names for other things. */
let allPins: Pin[];
/** The modes that `pinMode` has fixed, and those that the other pins took at their last use. */
const fixedModes: Record<string, string | undefined> = {};
const lastModes: Record<string, string | undefined> = {};

/** `Pin(5)` and `new Pin("D5")` are both `D5` itself. */
function Pin(pin: unknown): Pin {
  return allPins[PIN_NAMES.indexOf(nameOf(pin))];
}

export const isPin = (value: unknown): value is Pin => value instanceof Pin;

export function nameOf(pin: unknown): string {
  if (isPin(pin)) return pin.name;
  const name = typeof pin == "number" ? "D" + pin : "" + pin;
  if (PIN_NAMES.indexOf(name) < 0) throw Error("Invalid pin " + name);
  return name;
}

function namesFor(mode: string, pins: unknown): string[] {
  return (Array.isArray(pins) ? pins : [pins]).map(function (pin) {
    const name = nameOf(pin);
    lastModes[name] = mode;
    return name;
  });
}

function isVirtual(pin: unknown): pin is VirtualPin {
  return !isPin(pin) && !!pin && typeof (pin as VirtualPin).write == "function";
}

/** As `E.toUint8Array` flattens, but with the items at their full width. */
function flatten(data: unknown, items: number[]): number[] {
  const list = data as ArrayLike<unknown>;
  if (typeof data == "number") items.push(data | 0);
  else if (typeof data == "object" && list.length !== undefined && !(data instanceof ArrayBuffer))
    for (let n = 0; n < list.length; n++) flatten(list[n], items);
  else flatten(E.toUint8Array(data), items);
  return items;
}

function digitalWrite(pins: unknown, value: unknown): void {
  if (isVirtual(pins)) return pins.write(value);
  const allAlike = !Array.isArray(pins) || typeof value == "boolean";
  const bits = allAlike ? (Number(value) ? -1 : 0) : Number(value) | 0;
  host("digitalWrite", [namesFor("output", pins), bits]);
}

function digitalRead(pins: unknown): number {
  return isVirtual(pins) ? Number(pins.read()) : host("digitalRead", [namesFor("input", pins)]);
}

function shiftOut(pins: unknown, options: Globals | undefined, data: unknown): void {
  const names = namesFor("output", pins);
  if (names.length > MOST_SHIFT_PINS) throw Error("Too many pins! 8 Maximum");
  options = options || {};
  const repeat = Math.max(1, Number(options.repeat) | 0);
  const clk = options.clk === undefined ? undefined : nameOf(options.clk);
  host("shiftOut", [names, { repeat, clk, clkPol: !!options.clkPol }, flatten(data, [])]);
}

function pinMode(pin: unknown, mode?: string): void {
  const name = nameOf(pin);
  fixedModes[name] = mode == "auto" ? undefined : mode;
  lastModes[name] = fixedModes[name] || lastModes[name];
  host("pinMode", [name, mode || "auto"]);
}

function getPinMode(pin: unknown): string {
  const name = nameOf(pin);
  return fixedModes[name] || lastModes[name] || "input";
}

/** A read would turn an output into an input, so the mode is held meanwhile. */
function isDrivenHigh(name: string): boolean {
  if (getPinMode(name).indexOf("input") == 0) return false;
  if (!fixedModes[name]) host("pinMode", [name, "output"]);
  const level = host("digitalRead", [[name]]);
  if (!fixedModes[name]) host("pinMode", [name, "auto"]);
  return !!level;
}

/** Calls the global function as it is by then, since a set-up may replace it. */
function methodFor(name: string) {
  return function (this: Pin, first: unknown, second: unknown): unknown {
    return (global[name] as (...args: unknown[]) => unknown)(this, first, second);
  };
}

const pinMethods: Globals & ThisType<Pin> = {
  toString() {
    return this.name;
  },
  toJSON() {
    return this.name;
  },
  read() {
    return !!digitalRead(this);
  },
  write(value: unknown) {
    digitalWrite(this, value);
  },
  set() {
    digitalWrite(this, 1);
  },
  reset() {
    digitalWrite(this, 0);
  },
  toggle() {
    const level = !isDrivenHigh(this.name);
    digitalWrite(this, level);
    return level;
  },
  getInfo() {
    const port = this.name.replace(/\d+/, "");
    const num = +this.name.substr(port.length);
    return { port, num, mode: getPinMode(this), output: +isDrivenHigh(this.name), functions: {} };
  },
  mode: methodFor("pinMode"),
  getMode: methodFor("getPinMode"),
  analog: methodFor("analogRead"),
  pwm: methodFor("analogWrite"),
  pulse: methodFor("digitalPulse"),
};

export function installPins(): void {
  Pin.prototype = pinMethods;
  allPins = PIN_NAMES.map(function (name) {
    const pin: Pin = Object.create(pinMethods);
    pin.name = name;
    return (global[name] = pin);
  });
  global.Pin = Pin;
  global.LED = global.LED1;
  global.BTN = global.BTN1;
  global.digitalWrite = digitalWrite;
  global.digitalRead = digitalRead;
  global.shiftOut = shiftOut;
  global.pinMode = pinMode;
  global.getPinMode = getPinMode;
  installPeripherals({
    pin: Pin,
    readAnalog: (pin) => host("analogRead", [namesFor("input", pin)[0]]),
    watch: (pin) => host("watching", [pin.name]),
    write: digitalWrite,
    after,
    pause,
  });
}
