import { viewOf, type Bytes, type View } from "./arrays/view.js";
import { claim } from "./memory.js";
import { abs, Array, ceil, Reflect, String, Uint8Array } from "./realm.js";

interface Repeat {
  data?: unknown;
  count?: unknown;
  callback?: unknown;
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** Fewer than an engine takes as arguments. */
const CHUNK = 8192;
const SEXTETS = new Map([...BASE64].map((letter, n) => [letter, n]));
const { fromCharCode } = String;
const textOf = (bytes: Bytes): string => Reflect.apply(fromCharCode, undefined, bytes);

/** How Espruino's natives read any data as numbers. */
export function flatten(data: unknown, items: number[] = []): number[] {
  const view = viewOf(data);
  if (typeof data === "number" || typeof data === "boolean") items.push(+data | 0);
  else if (typeof data === "string")
    for (let n = 0; n < data.length; n++) items.push(data.charCodeAt(n));
  else if (view) flattenView(view, items);
  else if (Array.isArray(data)) for (let n = 0; n < data.length; n++) flatten(data[n], items);
  else if (typeof data === "object" && data) flattenObject(data, items);
  else
    throw new TypeError(`Expecting Number or iterable, got ${data === null ? data : typeof data}`);
  return items;
}

function flattenView(view: View, items: number[]): void {
  const { type, bytes, offset, length } = view;
  if (type.size > 1 || type.kind === "signed")
    for (let n = 0; n < length; n++) items.push(view.get(n) | 0);
  else if (offset + length > bytes.length)
    throw new Error("These bytes reach past the end of their buffer, which hangs Espruino");
  else for (let n = 0; n < length; n++) items.push(bytes[offset + n]);
}

function flattenObject({ data, count, callback }: Repeat, items: number[]): void {
  if (typeof callback === "function") flatten(callback() ?? [], items);
  else if (data !== undefined && typeof count === "number") {
    claim(count);
    for (let left = count | 0; left > 0; left--) flatten(data, items);
  } else
    throw new TypeError(
      "If specifying an object, it must be of the form {data : ..., count : N} or {callback : fn}",
    );
}

export function toBytes(data: unknown): Bytes {
  // A whole frame or a page is the usual large argument, and needs no list in between.
  const view = viewOf(Array.isArray(data) && data.length === 1 ? data[0] : data);
  if (view?.type.size === 1 && view.offset + view.length <= view.bytes.length)
    return view.bytes.slice(view.offset, view.offset + view.length);
  return new Uint8Array(flatten(data));
}

export function toString(...data: unknown[]): string {
  if (data.length === 1 && typeof data[0] === "string") return data[0];
  const bytes = toBytes(data);
  if (bytes.length <= CHUNK) return textOf(bytes);
  let text = "";
  for (let n = 0; n < bytes.length; n += CHUNK) text += textOf(bytes.subarray(n, n + CHUNK));
  return text;
}

type LookUp = (value: number, index: number) => unknown;

function lookUpIn(table: unknown): LookUp {
  const view = viewOf(table);
  if (view) return (value) => (value < view.length ? view.get(value) : undefined);
  if (table === undefined) return (value) => value;
  if (Array.isArray(table)) return (value) => table[value];
  if (typeof table === "function") return table as LookUp;
  throw new Error("Third argument should be a function or array");
}

/**
 * Cuts the items into groups of `bits`, from the lowest bit up if that is negative. An item is read
 * only when its bits are needed, which shows where both arrays share a buffer.
 */
function mapBits(from: View, to: View, table: unknown, bits: number): void {
  const lookUp = lookUpIn(table);
  const itemBits = 8 * from.type.size;
  const groupBits = abs(bits) || itemBits;
  // The firmware's mask for 32 bits overflows to 0 on a PC, but holds them all on a board.
  const mask = groupBits < 32 ? (1 << groupBits) - 1 : -1;
  let [held, heldBits, read] = [0, 0, 0];
  for (let n = 0; n < to.length && (read < from.length || heldBits >= groupBits); n++) {
    const index = read;
    for (; heldBits < groupBits; heldBits += itemBits, read++) {
      const item = read < from.length ? from.get(read) : 0;
      if (bits < 0) held |= item << heldBits;
      else held = itemBits < 32 ? (held << itemBits) | item : item;
    }
    heldBits -= groupBits;
    to.set(n, lookUp((bits < 0 ? held : held >> heldBits) & mask, index));
    if (bits < 0) held = groupBits < 32 ? held >> groupBits : 0;
  }
}

export function mapInPlace(from: unknown, to: unknown, table?: unknown, bits = 0): void {
  const [source, target] = [viewOf(from), viewOf(to)];
  if (!source || !target) throw new Error("First 2 arguments should be array buffers");
  mapBits(source, target, table, bits | 0);
}

/** Regroups a stream of bits, highest first, and drops what is left over. */
export function regroup(values: Iterable<number>, fromBits: number, toBits: number): number[] {
  const groups: number[] = [];
  let [held, heldBits] = [0, 0];
  for (const value of values) {
    held = (held << fromBits) | value;
    for (heldBits += fromBits; heldBits >= toBits; heldBits -= toBits)
      groups.push((held >> (heldBits - toBits)) & ((1 << toBits) - 1));
  }
  return groups;
}

export function atob(base64: string): string {
  const sextets = [...base64].map((letter) => SEXTETS.get(letter)).filter((n) => n !== undefined);
  return toString(regroup(sextets, 6, 8));
}

export function btoa(data: unknown): string {
  const bytes = toBytes(data);
  const sextets = regroup([...bytes, 0], 8, 6).slice(0, ceil((4 * bytes.length) / 3));
  return sextets
    .map((sextet) => BASE64[sextet])
    .join("")
    .padEnd(4 * ceil(bytes.length / 3), "=");
}
