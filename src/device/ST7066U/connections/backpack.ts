import { fail, inRange } from "../../common/check.js";
import type { I2C } from "../../common/hardware.js";
import { Expander, Rate } from "../../common/i2c-link.js";
import { connectLink } from "../display.js";
import type { Display, Options } from "../types.js";
import { HAS_LIGHT } from "../parts.js";
import { checkMasks, isActiveLow, maskOf, masksOf, Signal } from "./backpack-bits.js";

const enum Bus {
  UsualAddress = 0x27,
}

/** Looked up once, since that takes as long as the call. */
const bytesOf = E.toArrayBuffer;

/** Connects a PCF8574 backpack, by default at address 0x27. */
export function connectI2C(i2c: I2C, options?: Options): Display;
export function connectI2C(i2c: I2C, address?: number | string, options?: Options): Display;
export function connectI2C(
  i2c: I2C,
  given?: number | string | Options,
  options?: Options,
): Display {
  const optionsFirst = gives("options first") && typeof given == "object" && given;
  if (gives("options first") || gives("address") || gives("backpack"))
    options = (optionsFirst as Options) || options || {};
  const wanted =
    (!optionsFirst && given) ||
    (gives("address") && (options as Options).address) ||
    Bus.UsualAddress;
  const address =
    givesOutside("address", 8, 0x77) || givesOutside("address argument", 8, 0x77)
      ? inRange("address", wanted, 8, 0x77, 1)
      : (wanted as number);
  const backpack = gives("backpack") ? (options as Options).backpack || {} : {};
  const masks = gives("backpack") ? masksOf(backpack) : [];
  if (gives("backpack")) checkMasks(masks, backpack);

  const rs = maskOf(masks, Signal.Rs) * Expander.EveryByte;
  /** The expander's byte between transfers. It lets RS settle before E rises. */
  let idle = 1 << Signal.Backlight;
  let fast: boolean;
  let Words: typeof Uint16Array | typeof Uint32Array;
  /** For each data nibble: a byte with E high, then one with E low, or three at the fast rate. */
  let strobes: Uint16Array | Uint32Array;
  let head: typeof strobes;
  let headBytes: ArrayBufferLike;

  function prepare(light: number): void {
    const bitrate = (i2c._options || {}).bitrate as number;
    if (bitrate > Rate.Max) fail("bitrate", "1 to " + Rate.Max, bitrate);
    if (HAS_LIGHT || gives("backpack"))
      idle =
        !(HAS_LIGHT ? light : 1) == !isActiveLow(backpack) ? 0 : maskOf(masks, Signal.Backlight);
    fast = bitrate > Rate.Slow;
    Words = fast ? Uint32Array : Uint16Array;
    headBytes = (head = new Words(2)).buffer;
    let words = [(idle * Expander.EveryByte) | rs | maskOf(masks, Signal.En)];
    // Each data line doubles the table.
    if (gives("backpack"))
      masks.slice(Signal.D4).forEach(function (mask) {
        words = words.concat(words.map((word) => word | (mask * Expander.EveryByte)));
      });
    strobes = gives("backpack")
      ? new Words(words)
      : (new Words(16) as Uint16Array).map(
          (_, nibble) =>
            ((idle | maskOf(masks, Signal.Rs) | (nibble << Signal.D4)) * Expander.EveryByte) |
            maskOf(masks, Signal.En),
        );
    // The expander powers up with E high, and a cut write can leave it so.
    i2c.writeTo(address, idle);
  }

  function send(instruction: number, codes: string, nibble?: boolean): void {
    if (fast && codes[Expander.FastCharacters]) {
      send(instruction, codes.substr(0, Expander.FastCharacters));
      instruction += Expander.FastCharacters;
      codes = codes.substr(Expander.FastCharacters);
    }
    const body = new Words(2 * codes.length);
    head[0] = nibble ? idle : strobes[instruction >> 4] ^ rs;
    head[1] = strobes[instruction & 0xf] ^ rs;
    E.mapInPlace(bytesOf(codes), body, strobes, 4);
    i2c.writeTo(address, idle, headBytes, idle | rs, body.buffer);
  }

  // The light is a bit of every byte, so a change makes the tables anew.
  return connectLink(prepare, send, options, prepare);
}
