import { demand } from "../common/check.js";
import type { Pin } from "../common/hardware.js";
import { CHIP, FunctionBit, Time } from "./chip.js";
import { createDisplay } from "./display.js";
import type { Display, Options } from "./types.js";

/**
 * `shiftOut` writes 8 pins a round. E is listed several times over, so that it stays high for 8 pin
 * writes and cycles in 16: long enough down to 0.075 us a write. Once an item's bits run out, further
 * rounds write zeros, and they make the pause that the chip needs after each byte.
 */
function connectPins(rs: Pin, en: Pin, data: Pin[], options?: Options): Display {
  options = options || {};
  const rw = options.rw;
  const eightBits = data.length > 4;
  demand(CHIP, data.concat(rs, en).indexOf(undefined!) < 0, "rs, en and data", "pins");
  // Natives take the last pin of a list from bit 0.
  const bus = data.reverse();
  const enable = new Array<Pin>(8).fill(en);
  const pins = eightBits ? enable : enable.slice(4).concat(bus);
  const pace = { repeat: 0 };
  // For each nibble, a round with E high and one with E low.
  const strobes = new Uint16Array(16).map((_, nibble) => nibble * 0x101 + 0xf0);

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

      _transmit(bytes, isData, sync) {
        digitalWrite(rs, isData);
        if (eightBits) {
          bytes.forEach(function (byte) {
            digitalWrite(bus, byte);
            shiftOut(pins, pace, 0xff);
          });
        } else {
          const words = new Uint16Array(2 * bytes.length);
          E.mapInPlace(bytes, words, strobes, 4);
          shiftOut(pins, pace, sync ? words[1] : new Uint32Array(words.buffer));
        }
      },

      _receive:
        rw !== undefined &&
        function (isData) {
          // This read turns the pins into inputs before the chip drives them.
          digitalRead(bus);
          digitalWrite([rw, rs], 2 | isData);
          shiftOut(enable, {}, 0xff);
          const bits = digitalRead(bus);
          shiftOut(enable, pace, 0);
          digitalWrite(rw, 0);
          return bits;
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
  demand(CHIP, data && data.length == 8, "data", "8 pins");
  return connectPins(rs, en, data.slice(), options);
}
