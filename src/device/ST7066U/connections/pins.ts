import { fail } from "../../common/check.js";
import type { Pin } from "../../common/hardware.js";
import { Time } from "../base/chip.js";
import { connectLink } from "../methods/display.js";
import type { Driver } from "../methods/driver.js";
import { HAS_READS } from "../base/parts.js";
import type { Reads } from "../methods/reads.js";
import { sendCursor } from "../state/core.js";
import type { Display, Options, Send } from "../base/types.js";

/** The bits of a round on a 4-bit bus. */
const enum Line {
  Rs = 0x01,
  /** The other data lines follow it. */
  FirstData = 0x02,
  En = 0xe0,
}

/** An item of `shiftOut` holds a round in each byte: two for a nibble, and so four for a character. */
const enum Item {
  /** Multiplies the lines into both rounds of a nibble. */
  BothRounds = 0x0101,
  RsInEveryRound = 0x01010101,
  NibbleBits = 16,
  Rounds = 4,
  /** A round for eight pins that are all E. */
  EnableHigh = 0xff,
}

const enum Timing {
  Runs = 8,
  RunSeconds = 0.005,
  /** Eight pin writes on the slowest board. */
  LongestRound = 8 * 5e-6,
}

/** R/W, when it is written together with RS. */
const READ = 0b10;

/** `shiftOut`'s options: the rounds of each byte, of which a fraction is cut. */
type Pace = { repeat: number };

/**
 * Times the rounds. Interrupts only slow a run, so the fastest counts; but a clock that steps back
 * makes one run look too fast, so the next one must bear it out.
 * @inline
 */
function calibrate(pins: Pin[], pace: Pace): void {
  let round: number = Timing.LongestRound;
  for (let runs: number = Timing.Runs, previous = round; runs--;) {
    const start = getTime();
    pace.repeat = Timing.RunSeconds / round;
    shiftOut(pins, pace, 0);
    const measured = (getTime() - start) / pace.repeat;
    round = Math.min(round, Math.max(previous, measured));
    previous = measured;
  }
  // The byte's own rounds, one for the fraction that is cut, and the chip's pause.
  pace.repeat = Item.Rounds + 1 + Time.Byte / round;
}

/**
 * `strobes` has the two rounds for each nibble of data: one with E high, and one with E low.
 * @inline
 */
function nibbleSender(pins: Pin[], pace: Pace, strobes: Uint16Array): Send {
  return function (instruction, text, lowNibbleOnly) {
    const bytes = E.toUint8Array(instruction, text);
    const items = new Uint32Array(bytes.length);
    E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
    // The first byte is the instruction, so its RS goes low.
    items[0] ^= Item.RsInEveryRound;
    shiftOut(pins, pace, lowNibbleOnly ? items[0] >> Item.NibbleBits : items);
  };
}

/** @inline */
function byteSender(lines: Pin[], enable: Pin[], pace: Pace): Send {
  return function (instruction, text) {
    E.toUint8Array(instruction, text).forEach(function (byte, position) {
      digitalWrite(lines, byte * Line.FirstData + (position ? Line.Rs : 0));
      shiftOut(enable, pace, Item.EnableHigh);
    });
  };
}

/** @inline */
function receiver(rs: Pin, rw: Pin, data: Pin[], enable: Pin[], pace: Pace): Reads["_receive"] {
  return function (this: Reads, register) {
    // A read is valid only after an address has been set.
    sendCursor(this);
    // This read turns the pins into inputs before the chip drives them.
    digitalRead(data);
    digitalWrite([rw, rs], READ | register);
    let byte = 0;
    // Two turns on a 4-bit bus, and one on an 8-bit bus.
    for (let bits = 0; bits < 8; bits += data.length) {
      // A single round leaves E high.
      shiftOut(enable, {}, Item.EnableHigh);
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
  const strobes = new Uint16Array(16).map(
    (_, nibble) =>
      nibble * (Line.FirstData * Item.BothRounds) + (Line.Rs * Item.BothRounds + Line.En),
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
    eightBits ? byteSender(lines, enable, pace) : nibbleSender(pins, pace, strobes),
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
