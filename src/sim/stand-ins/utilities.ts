import { crc32 } from "../../host/checksum.js";
import { asArrayBuffer, asUint8Array } from "./arrays/typed-arrays.js";
import { viewOf } from "./arrays/view.js";
import { flatten, mapInPlace, toBytes, toString } from "./bytes.js";
import { declareMissing } from "./missing.js";
import { setTimeZone } from "./quirks/dates.js";
import { max, min } from "./realm.js";

function numbersOf(values: unknown): number[] {
  const items =
    typeof values === "string" ? flatten(values) : (viewOf(values)?.toArray() ?? values);
  if (!Array.isArray(items)) throw new Error(`First argument must be Array, not ${typeof values}`);
  return items;
}

/** The sum of the products. `others` is read from `offset` on, and comes round at its end. */
function convolve(values: unknown, others: unknown, offset: number): number {
  const factors = numbersOf(others);
  const start = ((offset | 0) % factors.length) + factors.length;
  return numbersOf(values).reduce(
    (sum, value, n) => sum + value * factors[(start + n) % factors.length],
    0,
  );
}

const CRC32 = (data: unknown): number => crc32(toBytes(data));

function reverseByte(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

/** Espruino's `E`. The guest adds what concerns the board. */
export const E = {
  toString,
  toFlatString: toString,
  toUint8Array: (...data: unknown[]) => asUint8Array(toBytes(data)),
  toArrayBuffer: (text: unknown) =>
    typeof text === "string" ? asArrayBuffer(toBytes(text)) : undefined,
  mapInPlace,
  convolve,
  CRC32,
  reverseByte,
  setTimeZone,
  clip: (value: number, low: number, high: number) => min(max(value, low), high),
  sum: (values: unknown) => numbersOf(values).reduce((sum, value) => sum + +value, 0),
  variance: (values: unknown, mean: number) =>
    numbersOf(values).reduce((sum, value) => sum + (value - mean) ** 2, 0),
  hwRand: () => (Math.random() * 2 ** 32) | 0,
  getErrorFlags: () => [],
  srand() {},
  defrag() {},
  setFlags() {},
};

declareMissing(
  E,
  "E.",
  `FFT HSBtoRGB asUTF8 decodeUTF8 fromUTF8 getAddressOf getFlags getSizeOf lookupNoCase
   memoryArea nativeCall openFile pipe setClock setDST toJS`,
);
