import { host, type Globals } from "./host.js";
import { PIN_NAMES } from "./pin-names.js";

const MOST_SHIFT_PINS = 8;

function nameOf(pin: unknown): string {
  const name = typeof pin == "number" ? "D" + pin : "" + pin;
  if (PIN_NAMES.indexOf(name) < 0) throw Error("Invalid pin " + name);
  return name;
}

function namesOf(pins: unknown): string[] {
  return Array.isArray(pins) ? pins.map(nameOf) : [nameOf(pins)];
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
  const allAlike = !Array.isArray(pins) || typeof value == "boolean";
  host("digitalWrite", [namesOf(pins), allAlike ? (Number(value) ? -1 : 0) : Number(value) | 0]);
}

function digitalRead(pins: unknown): number {
  return host("digitalRead", [namesOf(pins)]);
}

function shiftOut(pins: unknown, options: Globals | undefined, data: unknown): void {
  const names = namesOf(pins);
  if (names.length > MOST_SHIFT_PINS) throw Error("Too many pins! 8 Maximum");
  options = options || {};
  const repeat = Math.max(1, Number(options.repeat) | 0);
  const clk = options.clk === undefined ? undefined : nameOf(options.clk);
  host("shiftOut", [names, { repeat, clk, clkPol: !!options.clkPol }, flatten(data, [])]);
}

function pinMode(pin: unknown, mode?: string): void {
  host("pinMode", [nameOf(pin), mode || "auto"]);
}

interface Pin {
  name: string;
}

const pinMethods: Globals & ThisType<Pin> = {
  toString() {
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
  mode(mode: string) {
    pinMode(this, mode);
  },
};

interface Watch {
  pin: string;
  callback: (event: { state: boolean; time: number; pin: unknown }) => void;
  edge: unknown;
  repeat: unknown;
}

let watches: (Watch | undefined)[] = [undefined];

export function onEdge(pin: string, state: boolean): void {
  const opposite = state ? ["falling", -1] : ["rising", 1];
  watches.slice().forEach(function (watch, id) {
    if (!watch || watch.pin != pin || opposite.indexOf(watch.edge as string) >= 0) return;
    if (!watch.repeat) watches[id] = undefined;
    watch.callback({ state, time: getTime(), pin: global[pin] });
  });
}

export function installPins(): void {
  PIN_NAMES.forEach(function (name) {
    const pin: Pin = Object.create(pinMethods);
    pin.name = name;
    global[name] = pin;
  });
  global.LED = global.LED1;
  global.BTN = global.BTN1;
  global.digitalWrite = digitalWrite;
  global.digitalRead = digitalRead;
  global.shiftOut = shiftOut;
  global.pinMode = pinMode;
  global.setWatch = function (callback: Watch["callback"], pin: unknown, given?: unknown) {
    const options = (typeof given == "object" ? given : { repeat: given }) as Globals;
    const name = nameOf(pin);
    // Espruino watches a built-in button for presses alone.
    const edge = options.edge === undefined && name.indexOf("BTN") == 0 ? 1 : options.edge;
    return watches.push({ pin: name, callback, edge, repeat: options.repeat }) - 1;
  };
  global.clearWatch = function (id?: number) {
    if (id === undefined) watches = [undefined];
    else watches[id] = undefined;
  };
}
