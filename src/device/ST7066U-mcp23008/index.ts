// Adafruit's backpack: an MCP23008 in front of the display's 4-bit bus.

import {
  addressOf,
  bitrateOf,
  Expander,
  highNibble,
  isFast,
  isTooLongWhenFast,
  lowNibble,
  strobeOf,
  withoutRs,
  type Words,
} from "../common/i2c-link.js";
import type { I2C } from "../common/hardware.js";
import type { Display, Options as DriverOptions } from "../ST7066U/types.js";

export type { Display };
export type Options = Omit<DriverOptions, "rw" | "backpack">;

const enum Register {
  Iodir = 0x00,
  Iocon = 0x05,
  Olat = 0x0a,
}

const enum Setting {
  /** IOCON's SEQOP. The register address stays, so that each further byte of a write sets the pins. */
  ByteMode = 0x20,
  AllOutputs = 0x00,
}

/** The expander's pins. R/W is tied to ground. */
const enum Line {
  Rs = 0x02,
  En = 0x04,
  /** D5 to D7 follow it. */
  D4 = 0x08,
  Backlight = 0x80,
  RsInEveryByte = Rs * Expander.EveryByte,
}

const enum Bus {
  /** Three jumpers add 1, 2 and 4. */
  FirstAddress = 0x20,
  LastAddress = 0x27,
}

/** Looked up once, since that takes as long as the call. */
const bytesOf = E.toArrayBuffer;

/** Connects Adafruit's I2C backpack, by default at address 0x20. */
export function connect(i2c: I2C, options?: Options): Display {
  const address = addressOf(options, Bus.FirstAddress, Bus.FirstAddress, Bus.LastAddress);
  /** The pins between transfers. It lets RS settle before E rises. */
  let idle: number;
  let fast: boolean;
  let Words: typeof Uint16Array | typeof Uint32Array;
  /** The word for each nibble of data. */
  let strobes: Words;
  /** The two words of the instruction. */
  let head: Words;

  function prepare(light: number): void {
    const bitrate = bitrateOf(i2c);
    fast = isFast(bitrate);
    idle = !calls("backlight") || light ? Line.Backlight : 0;
    Words = fast ? Uint32Array : Uint16Array;
    head = new Words(2);
    strobes = (new Words(16) as Uint16Array).map((_, nibble) =>
      strobeOf(idle | Line.Rs | (nibble * Line.D4), Line.En),
    );
    // The first write is one byte, since an STM32 waits out each that nobody acknowledges. The rest
    // suit an expander in any state; the latch is set before it reaches the pins.
    [
      Register.Iocon,
      [Register.Iocon, Setting.ByteMode],
      [Register.Olat, idle],
      [Register.Iodir, Setting.AllOutputs],
    ].forEach(function (bytes) {
      i2c.writeTo(address, bytes);
    });
  }

  function send(instruction: number, data: string, lowNibbleOnly?: boolean): void {
    if (fast && isTooLongWhenFast(data)) {
      // Data only ever follows an address, so the rest starts that many cells on.
      send(instruction, data.substr(0, Expander.FastCharacters));
      instruction += Expander.FastCharacters;
      data = data.substr(Expander.FastCharacters);
    }
    const body = new Words(2 * data.length);
    head[0] = lowNibbleOnly
      ? idle * Expander.EveryByte
      : withoutRs(strobes[highNibble(instruction)], Line.RsInEveryByte);
    head[1] = withoutRs(strobes[lowNibble(instruction)], Line.RsInEveryByte);
    // This looks up each nibble of the data, the high one first.
    E.mapInPlace(bytesOf(data), body, strobes, 4);
    i2c.writeTo(address, Register.Olat, idle, head.buffer, idle | Line.Rs, body.buffer);
  }

  // The light is a bit of every byte, so a change makes the table anew.
  return require("ST7066U").connectLink(prepare, send, options, prepare);
}
