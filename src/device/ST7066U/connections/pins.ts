import { fail } from "../../common/check.js";
import type { Pin } from "../../common/hardware.js";
import { Time } from "../chip.js";
import { connectLink } from "../display.js";
import type { Driver } from "../driver.js";
import { HAS_READS } from "../parts.js";
import type { Reads } from "../methods/reads.js";
import type { Display, Options } from "../types.js";

/** The bits of a round on a 4-bit bus; the nibble lies between RS and E. */
const enum Line {
  Rs = 0x01,
  En = 0xe0,
  RsInEveryRound = 0x01010101,
}

/** `shiftOut`'s options: the rounds of each byte, of which a fraction is cut. */
type Pace = { repeat: number };

/**
 * Times the rounds. Interrupts only slow a run, so the fastest counts; but a clock that steps back
 * makes one run look too fast, so the next one must bear it out.
 * @inline
 */
function calibrate(pins: Pin[], pace: Pace): void {
  let round = 8 * 5e-6;
  for (let runs = 8, last = 1; runs--;) {
    let time = getTime();
    pace.repeat = 0.005 / round;
    shiftOut(pins, pace, 0);
    time = (getTime() - time) / pace.repeat;
    round = Math.min(round, Math.max(last, (last = time)));
  }
  pace.repeat = 5 + Time.Byte / round;
}

/** @inline */
function sendNibbles(
  pins: Pin[],
  pace: Pace,
  strobes: Uint16Array,
  bytes: Uint8Array,
  nibble?: boolean,
): void {
  const items = new Uint32Array(bytes.length);
  E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
  items[0] ^= Line.RsInEveryRound;
  shiftOut(pins, pace, nibble ? items[0] >> 16 : items);
}

/** @inline */
function sendBytes(lines: Pin[], enable: Pin[], pace: Pace, bytes: Uint8Array): void {
  bytes.forEach(function (byte, isData) {
    digitalWrite(lines, 2 * byte + (isData && Line.Rs));
    shiftOut(enable, pace, 0xff);
  });
}

/** @inline */
function receiver(rs: Pin, rw: Pin, data: Pin[], enable: Pin[], pace: Pace): Reads["_receive"] {
  return function (isData) {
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
  };
}

/**
 * `shiftOut` writes 8 pins a round. E is listed several times over, so that it stays high for 8 pin
 * writes and cycles in 16: long enough down to 0.075 us a write. Once an item's bits run out, further
 * rounds write zeros, and they make the pause that the chip needs after each byte.
 *
 * Natives take the last pin of a list from bit 0, so `data` starts with D7.
 */
function connectPins(rs: Pin, en: Pin, data: Pin[], options?: Options): Display {
  const rw = gives("rw") ? options && options.rw : undefined;
  const eightBits = calls("connect8") && data.length > 4;
  const enable = [en, en, en, en, en, en, en, en];
  const lines = data.concat(rs);
  const all = [en, en, en].concat(lines);
  const pins = eightBits ? enable : all;
  const pace = {} as Pace;
  // For each data nibble, a round with E high and one with E low.
  const strobes = new Uint16Array(16).map(
    (_, nibble) => 0x202 * nibble + (0x101 * Line.Rs + Line.En),
  );
  if (all.indexOf(undefined as never) >= 0) fail("rs, en, data", "pins", [rs, en, data]);

  return connectLink(
    function (this: Driver) {
      calibrate(pins, pace);
      if (rw != undefined) {
        digitalWrite(rw, 0);
        if (HAS_READS) this._receive = receiver(rs, rw, data, enable, pace);
      }
    },
    function (instruction, text, nibble) {
      const bytes = E.toUint8Array(instruction, text);
      if (eightBits) sendBytes(lines, enable, pace, bytes);
      else sendNibbles(pins, pace, strobes, bytes, nibble);
    },
    options,
    undefined,
    data.length,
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
  return connectPins(rs, en, [d7, d6, d5, d4], options);
}

/** Connects an 8-bit bus; `data` is D0 to D7. */
export function connect8(rs: Pin, en: Pin, data: readonly Pin[], options?: Options): Display {
  if (!data || data.length != 8) fail("data", "8 pins", data);
  return connectPins(rs, en, data.slice().reverse(), options);
}
