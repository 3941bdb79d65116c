import { claim } from "../memory.js";
import { patch } from "../patches.js";
import { Array, DataView, floor, max, min, Object, Proxy, Uint8Array } from "../realm.js";
import { INDEXING, type Holder } from "./indexing.js";
import { VIEW, View, viewOf, type Bytes, type ItemType } from "./view.js";

type Callback = (item: number, index: number, array: object) => unknown;

const BUFFER: ItemType = { name: "ArrayBuffer", size: 1, kind: "unsigned" };
const BYTE: ItemType = { name: "Uint8Array", size: 1, kind: "unsigned" };
const TYPES: ItemType[] = [
  BYTE,
  { name: "Int8Array", size: 1, kind: "signed" },
  { name: "Uint8ClampedArray", size: 1, kind: "clamped" },
  { name: "Uint16Array", size: 2, kind: "unsigned" },
  { name: "Int16Array", size: 2, kind: "signed" },
  { name: "Uint24Array", size: 3, kind: "unsigned" },
  { name: "Uint32Array", size: 4, kind: "unsigned" },
  { name: "Int32Array", size: 4, kind: "signed" },
  { name: "Float32Array", size: 4, kind: "float" },
  { name: "Float64Array", size: 8, kind: "float" },
];
const LAST_OFFSET = 0xffff;

/** The prototype of all the others. */
const shared = {} as Holder;
const prototypes = new Map([BUFFER, ...TYPES].map((type) => [type, Object.create(shared)]));

/** Adds methods as built-in ones are: hidden from `for in`. */
function define<Self>(prototype: Self, methods: object & ThisType<Self>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

function expose(view: View): Holder {
  const holder = Object.create(prototypes.get(view.type)) as Holder;
  holder[VIEW] = view;
  return new Proxy(holder, INDEXING);
}

export function asArrayBuffer(bytes: Bytes): object {
  const view = new View(BUFFER, bytes, 0, bytes.length);
  return (view.buffer = expose(view));
}

export function asUint8Array(bytes: Bytes): object {
  return expose(new View(BYTE, bytes, 0, bytes.length));
}

const bufferOf = (view: View): object => (view.buffer ??= asArrayBuffer(view.bytes));

export function allocate(length: number): Bytes {
  if (length < 0) throw new Error("Invalid length for ArrayBuffer");
  claim(length);
  return new Uint8Array(length);
}

function filledWith(type: ItemType, items: unknown[]): Holder {
  const view = new View(type, allocate(items.length * type.size), 0, items.length);
  items.forEach((item, n) => view.set(n, item));
  return expose(view);
}

/** A length of 0 runs to the end of the buffer. */
function part(type: ItemType, whole: View, offset: number, length: number): Holder {
  if (offset < 0 || offset > LAST_OFFSET) throw new Error("byteOffset too large (or negative)");
  length ||= max(0, floor((whole.bytes.length - offset) / type.size));
  return expose(new View(type, whole.bytes, offset, length, bufferOf(whole)));
}

function construct(type: ItemType, source: unknown, offset: number, length: number): Holder {
  const view = viewOf(source);
  if (view?.type === BUFFER) return part(type, view, offset | 0, length | 0);
  if (typeof source === "number")
    return expose(new View(type, allocate((source | 0) * type.size), 0, source | 0));
  if (view || Array.isArray(source)) return filledWith(type, view?.toArray() ?? (source as []));
  throw new Error(`Unsupported first argument of type ${typeof source}`);
}

/** A negative place counts from the end. */
const placeIn = ({ length }: View, place: number): number =>
  (place | 0) < 0 ? (place | 0) + length : place | 0;
const endIn = (view: View, end: unknown): number =>
  typeof end === "number" ? placeIn(view, end) : view.length;

function replaceItems(array: Holder, items: number[]): Holder {
  const view = array[VIEW];
  items.forEach((item, n) => view.set(n, item));
  return array;
}

define(shared, {
  // Nothing holds the end to the length of this array, or even of its buffer.
  subarray(begin: number, end?: number) {
    const view = this[VIEW];
    const { type } = view;
    const [from, to] = [placeIn(view, begin), max(0, endIn(view, end))];
    return from < to
      ? part(type, view, view.offset + from * type.size, to - from)
      : filledWith(type, []);
  },
  // What does not fit is dropped.
  set(source: unknown, offset: number) {
    const view = this[VIEW];
    const items = viewOf(source)?.toArray() ?? source;
    if (typeof items !== "string" && !Array.isArray(items))
      throw new Error(`First argument must be Array, not ${typeof source}`);
    for (let n = 0; n < items.length && (offset | 0) >= 0; n++)
      view.set((offset | 0) + n, typeof items === "string" ? items.charCodeAt(n) : items[n]);
  },
  fill(item: unknown, start: number, end?: number) {
    const view = this[VIEW];
    const [from, to] = [placeIn(view, start), endIn(view, end)];
    if (from < 0 || to < 0) return undefined;
    for (let n = from; n < min(to, view.length); n++) view.set(n, item);
    return this;
  },
  // Among integers it looks for an integer, so `undefined` finds a 0.
  indexOf(item: number, start: number) {
    const view = this[VIEW];
    const exact = view.type.kind === "float" || start < 0;
    for (let n = max(0, start | 0); n < view.length; n++)
      if (exact ? view.get(n) === item : (view.get(n) | 0) === (item | 0)) return n;
    return -1;
  },
  forEach(callback: Callback, self?: object) {
    const view = this[VIEW];
    for (let n = 0; n < view.length; n++) callback.call(self, view.get(n), n, this);
  },
  map(callback: Callback, self?: object) {
    const view = this[VIEW];
    return filledWith(
      view.type,
      view.toArray().map((item, n) => callback.call(self, item, n, this)),
    );
  },
  sort(compare = (a: number, b: number) => a - b) {
    return replaceItems(this, this[VIEW].toArray().sort(compare));
  },
  reverse() {
    return replaceItems(this, this[VIEW].toArray().reverse());
  },
  toJSON() {
    return this[VIEW].toArray();
  },
});

// Espruino lends these from Array, so `slice` and `filter` give plain arrays.
for (const name of ["slice", "join", "toString", "includes"] as const)
  define(shared, {
    [name](...args: never[]) {
      return (this[VIEW].toArray()[name] as (...args: never[]) => unknown)(...args);
    },
  });
for (const name of ["reduce", "filter", "find", "findIndex", "some", "every"] as const)
  define(shared, { [name]: Array.prototype[name] });

const property = (read: (view: View) => unknown): PropertyDescriptor => ({
  get(this: Holder) {
    return read(this[VIEW]);
  },
});

Object.defineProperties(shared, {
  buffer: property(bufferOf),
  byteOffset: property((view) => view.offset),
  byteLength: property((view) => view.length * view.type.size),
  [Symbol.iterator]: { value: Array.prototype.values },
});

function classFor(prototype: object, make: (...args: never[]) => object): object {
  function TypedArray(...args: never[]): object {
    return make(...args);
  }
  TypedArray.prototype = prototype;
  patch(prototype, { constructor: TypedArray });
  return TypedArray;
}

function makeDataView(buffer: unknown, offset?: number, length?: number): object {
  const view = viewOf(buffer);
  if (view?.type !== BUFFER) throw new TypeError(`Expecting ArrayBuffer, got ${typeof buffer}`);
  const dataView = new DataView(view.bytes.buffer, offset, length || undefined);
  return Object.defineProperty(dataView, "buffer", { value: buffer });
}

export function installTypedArrays(globals: object): void {
  for (const type of TYPES)
    patch(globals, {
      [type.name]: classFor(prototypes.get(type), (source, offset, length) =>
        construct(type, source, offset, length),
      ),
    });
  patch(globals, {
    ArrayBuffer: classFor(prototypes.get(BUFFER), (length) => asArrayBuffer(allocate(length | 0))),
    ArrayBufferView: classFor(shared, () => filledWith(BYTE, [])),
    DataView: classFor(DataView.prototype, makeDataView),
  });
}
