// The natives that matter to memory. Any other gives an unknown value.

import { accessor, arrayOf, bufferOf, getMember, inheriting, itemsOf, keysOf } from "./members.js";
import { nativeFunction, setMember, viewOf } from "./members.js";
import { Abandoned, fromHost, LONGEST, plain, Thing, UNKNOWN } from "./values.js";
import type { Call, Value } from "./values.js";

/** Measured: what a Graphics holds beside its buffer, and a timer or a watch beside its function. */
const [GRAPHICS_BLOCKS, TIMER_BLOCKS] = [14, 8];
/** Seconds. It ends a driver's waits in few turns. */
const CLOCK_STEP = 0.01;

const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

function size(value: Value): number {
  const count = Number(plain(value));
  if (count > LONGEST) throw new Abandoned();
  return count || 0;
}

function library(calls: Record<string, Call | undefined>, call?: Call): Thing {
  const native = (name: string): Value =>
    Object.hasOwn(calls, name) ? calls[name] && nativeFunction(calls[name]) : UNKNOWN;
  return new Thing(1, { native, call });
}

const pure =
  (host: (...values: never[]) => unknown): Call =>
  (_, values) =>
    values.includes(UNKNOWN) ? UNKNOWN : fromHost(host(...(values.map(plain) as never[])));

function bytesOf(value: Value): number[] {
  if (typeof value === "string") return Array.from(value, (each) => each.charCodeAt(0));
  if (value instanceof Thing) return (value.text ? [value.text] : itemsOf(value)).flatMap(bytesOf);
  return [Number(plain(value))];
}

function typedArray(Kind: Uint8ArrayConstructor): Call {
  return (_, [source, ...range]) => {
    if (!(source instanceof Thing)) return viewOf(new Kind(size(source)));
    const isBuffer = source.elements instanceof Uint8Array && source.holds.length === 0;
    if (!isBuffer) return viewOf(new Kind(bytesOf(source)));
    const { buffer } = source.elements as Uint8Array;
    const [offset = 0, length] = range.map(size);
    // A board leaves out the odd bytes at a buffer's end, where the host would throw.
    const whole = Math.floor((buffer.byteLength - offset) / Kind.BYTES_PER_ELEMENT);
    return viewOf(new Kind(buffer, offset, length ?? whole), source);
  };
}

/** Whatever is drawn is taken to change the whole picture, as sooner or later it will. */
function createGraphics(_: Value, [width, height, bits]: Value[]): Thing {
  const bytes = new Uint8Array(size(Math.ceil((size(width) * size(height) * size(bits)) / 8)));
  const draw = nativeFunction(() => (bytes.forEach((_, at) => (bytes[at] = at % 251)), graphics));
  const native = (name: string): Value => {
    if (/^(draw|fill|lineTo|setPixel)/.test(name)) return draw;
    return /^(set|clear|reset|moveTo)/.test(name) ? nativeFunction(() => graphics) : UNKNOWN;
  };
  const graphics: Thing = new Thing(GRAPHICS_BLOCKS, { native });
  setMember(graphics, "buffer", bufferOf(bytes.buffer));
  return graphics;
}

function bus(): Thing {
  const setup: Call = (self, [options]) => void setMember(self, "_options", options);
  return library({ setup, _options: undefined });
}

function assign(_: Value, [target, ...sources]: Value[]): Value {
  for (const source of sources)
    for (const key of keysOf(source)) setMember(target, key, getMember(source, key));
  return target;
}

function defineProperty(_: Value, [target, key, description]: Value[]): Value {
  const getter = getMember(description, "get");
  setMember(target, key, getter ? accessor(getter) : getMember(description, "value"));
  return target;
}

/** Of one whole buffer, the text is no copy. */
function textOf(_: Value, values: Value[]): Value {
  const text = values.flatMap(bytesOf).reduce((all, n) => all + String.fromCharCode(n & 255), "");
  const [first] = values;
  const isShared =
    values.length === 1 && first instanceof Thing && ArrayBuffer.isView(first.elements);
  return isShared && text ? new Thing(0, { text, holds: values }) : text;
}

/** Makes the globals of a fresh board. What waits for a timer or a pin goes into `waiting`. */
export function createFirmware(waiting: Thing[]): Map<string, Value> {
  let time = 0;
  const wait: Call = (_, [callback, , ...values]) =>
    waiting.push(new Thing(TIMER_BLOCKS, { holds: [callback, ...values] }));
  const bytes: Call = (_, values) => viewOf(new Uint8Array(values.flatMap(bytesOf)));
  const ofMath = (name: string): Value => {
    const member = Math[name as "max"];
    if (name === "random" || !Object.hasOwn(Math, name)) return UNKNOWN;
    return typeof member === "function" ? nativeFunction(pure(member)) : member;
  };
  const functions: Record<string, Call> = {
    ...Object.fromEntries(
      Object.entries(TYPED_ARRAYS).map(([name, Kind]) => [name, typedArray(Kind as never)]),
    ),
    ArrayBuffer: (_, [length]) => bufferOf(new ArrayBuffer(size(length))),
    I2C: bus,
    atob: pure(atob),
    parseFloat: pure(parseFloat),
    parseInt: pure(parseInt),
    isNaN: pure(isNaN),
    isFinite: pure(isFinite),
    getTime: () => (time += CLOCK_STEP),
    setInterval: wait,
    setTimeout: wait,
    setWatch: wait,
  };
  return new Map<string, Value>([
    ...Object.entries(functions).map(([name, call]) => [name, nativeFunction(call)] as const),
    ...Object.entries({
      undefined,
      NaN,
      Infinity,
      I2C1: bus(),
      I2C2: bus(),
      I2C3: bus(),
      Math: new Thing(1, { native: ofMath }),
      Graphics: library({ createArrayBuffer: createGraphics }),
      String: library({ fromCharCode: pure(String.fromCharCode) }, pure(String)),
      Array: library({ isArray: pure(Array.isArray) }, (_, values) =>
        arrayOf(values.length === 1 ? new Array<Value>(size(values[0])) : values),
      ),
      Object: library({
        assign,
        defineProperty,
        create: (_, [prototype]) => inheriting(prototype),
        keys: (_, [value]) => arrayOf(keysOf(value)),
      }),
      E: library({
        toString: textOf,
        toFlatString: textOf,
        toUint8Array: bytes,
        toArrayBuffer: (_, [value]) => bufferOf(new Uint8Array(bytesOf(value)).buffer),
        sum: (_, [value]) => bytesOf(value).reduce((a, b) => a + b, 0),
        clip: pure((value: number, low: number, high: number) =>
          Math.min(Math.max(value, low), high),
        ),
        isUTF8: undefined,
      }),
    }),
  ]);
}
