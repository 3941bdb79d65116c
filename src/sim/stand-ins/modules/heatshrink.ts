import { asArrayBuffer } from "../arrays/typed-arrays.js";
import { regroup, toBytes } from "../bytes.js";
import { declareMissing } from "../missing.js";

const DISTANCE_BITS = 8;
const COUNT_BITS = 6;

/** After a 1 comes a byte; after a 0, how far back a run starts and how long it is. */
function decompress(data: unknown): object {
  const bits = regroup(toBytes(data), 8, 1);
  const bytes: number[] = [];
  let position = 0;
  const take = (count: number): number =>
    bits.slice(position, (position += count)).reduce((value, bit) => 2 * value + bit, 0);
  for (;;) {
    const isByte = take(1);
    if (position + (isByte ? 8 : DISTANCE_BITS + COUNT_BITS) > bits.length) break;
    if (isByte) {
      bytes.push(take(8));
    } else {
      const distance = take(DISTANCE_BITS) + 1;
      for (let left = take(COUNT_BITS); left >= 0; left--)
        bytes.push(bytes[bytes.length - distance] ?? 0);
    }
  }
  return asArrayBuffer(toBytes(bytes));
}

/** The image converter's compressed images need this. */
export const heatshrink = { decompress };

declareMissing(heatshrink, "heatshrink.", "compress");
