import { fail } from "../common/check.js";
import type { Pin } from "../common/hardware.js";
import { CHIP, FunctionBit, Time } from "./chip.js";
import { createDisplay } from "./display.js";
import type { Display, Options } from "./types.js";

/** The bits of a round on a 4-bit bus; the nibble lies between RS and E. */
const enum Line {
  Rs = 0x01,
  En = 0xe0,
  RsInEveryRound = 0x01010101,
}

/**
 * `shiftOut` writes 8 pins a round. E is listed several times over, so that it stays high for 8 pin
 * writes and cycles in 16: long enough down to 0.075 us a write. Once an item's bits run out, further
 * rounds write zeros, and they make the pause that the chip needs after each byte.
 */
function connectPins(rs: Pin, en: Pin, data: Pin[], options?: Options): Display {
  options = options || {};
  const rw = options.rw;
  const eightBits = data.length > 4;
  // Natives take the last pin of a list from bit 0.
  const lines = data.reverse().concat(rs);
  if (lines.concat(en).indexOf(undefined!) >= 0) fail(CHIP, "rs, en and data", "pins");
  const enable = new Array<Pin>(8).fill(en);
  const pins = enable.concat(eightBits ? [] : lines).slice(-8);
  const pace = { repeat: 0 };
  // For each data nibble, a round with E high and one with E low.
  const strobes = new Uint16Array(16).map((_, nibble) => (2 * nibble + Line.Rs) * 0x101 + Line.En);

  return createDisplay(
    {
      _start() {
        // Time the rounds during the power-up wait. Interrupts only slow a run, so keep the fastest.
        let round = 8 * 5e-6;
        for (const ready = getTime() + Time.PowerUp; getTime() < ready;) {
          const repeat = Math.ceil(0.005 / round);
          const start = getTime();
          shiftOut(pins, { repeat }, 0);
          round = Math.min(round, (getTime() - start) / repeat);
        }
        pace.repeat = 4 + Math.ceil(Time.Byte / round);
        if (rw !== undefined) digitalWrite(rw, 0);
      },

      _send(instruction, text, sync) {
        const bytes = E.toUint8Array(instruction, text);
        if (eightBits)
          return bytes.forEach(function (byte, isData) {
            digitalWrite(lines, 2 * byte + (isData && Line.Rs));
            shiftOut(pins, pace, 0xff);
          });
        const items = new Uint32Array(bytes.length);
        E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
        items[0] ^= Line.RsInEveryRound;
        shiftOut(pins, pace, sync ? items[0] >> 16 : items);
      },

      _receive:
        rw !== undefined &&
        function (isData) {
          // This read turns the pins into inputs before the chip drives them.
          digitalRead(data);
          digitalWrite([rw, rs], 2 | isData);
          let byte = 0;
          for (let bits = 0; bits < 8; bits += data.length) {
            shiftOut(enable, {}, 0xff);
            byte = (byte << 4) | digitalRead(data);
            shiftOut(enable, pace, 0);
          }
          digitalWrite(rw, 0);
          return byte;
        },
    },
    options,
    eightBits ? FunctionBit.EightBits : 0,
  );
}

/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
export function connect(
  rs: Pin,
  en: Pin,
  d4: Pin,
  d5: Pin,
  d6: Pin,
  d7: Pin,
  options?: Options,
): Display {
  return connectPins(rs, en, [d4, d5, d6, d7], options);
}

/** Connects an 8-bit bus; `data` is D0 to D7. */
export function connect8(rs: Pin, en: Pin, data: readonly Pin[], options?: Options): Display {
  if (!data || data.length != 8) fail(CHIP, "data", "8 pins");
  return connectPins(rs, en, data.slice(), options);
}
