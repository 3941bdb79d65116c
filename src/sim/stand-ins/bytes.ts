type Numbers = Uint8Array | Uint16Array | Uint32Array;

interface Repeat {
  data?: unknown;
  count?: number;
  callback?: () => unknown;
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** How Espruino's natives read any data as numbers. */
export function flatten(data: unknown): number[] {
  if (typeof data === "number" || typeof data === "boolean") return [Number(data) | 0];
  if (typeof data === "string") return data.split("").map((character) => character.charCodeAt(0));
  if (data instanceof ArrayBuffer) return [...new Uint8Array(data)];
  if (Array.isArray(data) || ArrayBuffer.isView(data))
    return [...(data as unknown[])].flatMap(flatten);
  const repeat = (data ?? {}) as Repeat;
  if (repeat.callback) return flatten(repeat.callback());
  if (repeat.data === undefined || repeat.count === undefined)
    throw new TypeError(`Expecting Number or iterable, got ${typeof data}`);
  return flatten(new Array(Math.max(0, repeat.count | 0)).fill(repeat.data));
}

export function toUint8Array(...data: unknown[]): Uint8Array {
  return Uint8Array.from(flatten(data));
}

export function toString(...data: unknown[]): string {
  return [...toUint8Array(data)].map((byte) => String.fromCharCode(byte)).join("");
}

/** Regroups a stream of bits. A negative `toBits` takes the lowest bits first. */
function regroup(values: Iterable<number>, fromBits: number, toBits: number): number[] {
  const inOrder = (bits: string): string => (toBits < 0 ? [...bits].reverse().join("") : bits);
  const stream = [...values].map((value) =>
    inOrder((value >>> 0).toString(2).padStart(32, "0").slice(-fromBits)),
  );
  const groups = stream.join("").match(new RegExp(`.{${Math.abs(toBits)}}`, "g")) ?? [];
  return groups.map((bits) => parseInt(inOrder(bits), 2));
}

export function mapInPlace(
  from: Numbers | ArrayBuffer,
  to: Numbers,
  map?: ArrayLike<number> | ((value: number, index: number) => number),
  bits?: number,
): void {
  if (from instanceof ArrayBuffer) from = new Uint8Array(from);
  if (!ArrayBuffer.isView(from) || !ArrayBuffer.isView(to))
    throw new Error("First 2 arguments should be array buffers");
  const values = bits ? regroup(from, 8 * from.BYTES_PER_ELEMENT, bits) : [...from];
  values.slice(0, to.length).forEach((value, index) => {
    to[index] = typeof map === "function" ? map(value, index) : map ? map[value] : value;
  });
}

export function atob(base64: string): string {
  const sextets = [...base64.replace(/[\s=]/g, "")].map((letter) => BASE64.indexOf(letter));
  return toString(regroup(sextets, 6, 8));
}

export function btoa(data: unknown): string {
  const bytes = toUint8Array(data);
  const sextets = regroup([...bytes, 0], 8, 6).slice(0, Math.ceil((4 * bytes.length) / 3));
  return sextets
    .map((sextet) => BASE64[sextet])
    .join("")
    .padEnd(4 * Math.ceil(bytes.length / 3), "=");
}
