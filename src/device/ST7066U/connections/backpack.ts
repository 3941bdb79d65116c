import { inRange } from "../../common/check.js";
import type { I2C } from "../../common/hardware.js";
import {
  bitrateOf,
  Expander,
  highNibble,
  isFast,
  isTooLongWhenFast,
  lowNibble,
  strobeOf,
  withoutRs,
  type Words,
} from "../../common/i2c-link.js";
import { connectLink } from "../methods/display.js";
import type { Display, Options } from "../base/types.js";
import { HAS_LIGHT } from "../base/parts.js";
import { checkMasks, isHighFor, maskOf, masksOf, Signal } from "./backpack-bits.js";

const enum Bus {
  UsualAddress = 0x27,
  FirstAddress = 0x08,
  LastAddress = 0x77,
}

/** Looked up once, since that takes as long as the call. */
const bytesOf = E.toArrayBuffer;

/** @inline */
function checkedAddress(address: unknown): number {
  if (givesOutside("address", 0x08, 0x77) || givesOutside("address argument", 0x08, 0x77))
    return inRange("address", address, Bus.FirstAddress, Bus.LastAddress, 1);
  return address as number;
}

/** Connects a PCF8574 backpack, by default at address 0x27. */
export function connectI2C(i2c: I2C, options?: Options): Display;
export function connectI2C(i2c: I2C, address?: number | string, options?: Options): Display;
export function connectI2C(
  i2c: I2C,
  given?: number | string | Options,
  options?: Options,
): Display {
  // The options may stand in the address's place.
  if (gives("options first") && given && typeof given == "object") {
    options = given;
    given = undefined;
  }
  if (gives("address") || gives("backpack")) options = options || {};
  const wanted = given || (gives("address") && (options as Options).address) || Bus.UsualAddress;
  const address = checkedAddress(wanted);
  const backpack = gives("backpack") ? (options as Options).backpack || {} : {};
  const masks = gives("backpack") ? masksOf(backpack) : [];
  if (gives("backpack")) checkMasks(masks, backpack);

  const rsInEveryByte = maskOf(masks, Signal.Rs) * Expander.EveryByte;
  /** The expander's byte between transfers. It lets RS settle before E rises. */
  let idle = 1 << Signal.Backlight;
  let fast: boolean;
  let Words: typeof Uint16Array | typeof Uint32Array;
  /** The word for each nibble of data. */
  let strobes: Words;
  /** The two words of the instruction. */
  let head: Words;
  /** Writes `head` with RS low, then these bytes with RS high. Bound arguments take no time. */
  let writeAfterHead: (body: ArrayBufferLike) => void;

  function prepare(light: number): void {
    const bitrate = bitrateOf(i2c);
    fast = isFast(bitrate);
    if (HAS_LIGHT || gives("backpack"))
      idle = isHighFor(HAS_LIGHT ? light : 1, backpack) ? maskOf(masks, Signal.Backlight) : 0;
    Words = fast ? Uint32Array : Uint16Array;
    head = new Words(2);
    writeAfterHead = i2c.writeTo.bind(
      i2c,
      address,
      idle,
      head.buffer,
      idle | maskOf(masks, Signal.Rs),
    );
    if (gives("backpack")) {
      let words = [strobeOf(idle, masks[Signal.En]) | rsInEveryByte];
      // Each data line doubles the table: the words so far, and then the same with that line high.
      masks.slice(Signal.D4).forEach(function (mask) {
        words = words.concat(words.map((word) => word | (mask * Expander.EveryByte)));
      });
      strobes = new Words(words);
    } else
      strobes = (new Words(16) as Uint16Array).map((_, nibble) =>
        strobeOf(idle | maskOf(masks, Signal.Rs) | (nibble << Signal.D4), maskOf(masks, Signal.En)),
      );
    // The expander powers up with E high, and a cut write can leave it so.
    i2c.writeTo(address, idle);
  }

  function send(instruction: number, codes: string, lowNibbleOnly?: boolean): void {
    if (fast && isTooLongWhenFast(codes)) {
      // Data only ever follows an address, so the rest starts that many cells on.
      send(instruction, codes.substr(0, Expander.FastCharacters));
      instruction += Expander.FastCharacters;
      codes = codes.substr(Expander.FastCharacters);
    }
    const body = new Words(2 * codes.length);
    head[0] = lowNibbleOnly ? idle : withoutRs(strobes[highNibble(instruction)], rsInEveryByte);
    head[1] = withoutRs(strobes[lowNibble(instruction)], rsInEveryByte);
    // This looks up each nibble of the codes, the high one first.
    E.mapInPlace(bytesOf(codes), body, strobes, 4);
    writeAfterHead(body.buffer);
  }

  // The light is a bit of every byte, so a change makes the tables anew.
  return connectLink(prepare, send, options, prepare);
}
