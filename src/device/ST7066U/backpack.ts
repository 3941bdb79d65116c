import { demand, inRange } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { wait } from "../common/wait.js";
import { CHIP, Time } from "./chip.js";
import { createDisplay } from "./display.js";
import type { Backpack, Display, Options } from "./types.js";

/** In the order of their bits on the common backpack. */
const enum Signal {
  Rs,
  Rw,
  En,
  Backlight,
  D4,
}

const enum Bus {
  /** Up to this rate, one expander byte outlasts the chip's 60.5 us. */
  SlowRate = 140000,
  MaxRate = 400000,
  /** Hardware I2C on nRF52832 takes 255 bytes, and a character at the fast rate takes 8. */
  SlowCharacters = 63,
  FastCharacters = 31,
}

/** Connects a PCF8574 backpack, by default at address 0x27. */
export function connectI2C(i2c: I2C, options?: Options): Display;
export function connectI2C(i2c: I2C, address?: number, options?: Options): Display;
export function connectI2C(i2c: I2C, given?: number | Options, options?: Options): Display {
  if (typeof given == "object") {
    options = given;
    given = undefined;
  }
  options = options || {};
  const address = inRange(CHIP, "address", given, 8, 0x77, 1, 0x27);
  const mjkdz = options.backpack == "mjkdz";
  const wiring = (options.backpack || {}) as Backpack;
  let used = 0;
  const masks = "rs rw en backlight d4 d5 d6 d7".split(" ").map(function (signal, common) {
    const bit = mjkdz ? +"65470123"[common] : wiring[signal as keyof Backpack];
    const mask = 1 << inRange(CHIP, signal, bit, 0, 7, 1, common);
    used |= mask;
    return mask;
  });
  demand(
    CHIP,
    used == 0xff && (mjkdz || typeof wiring == "object"),
    "backpack",
    "mjkdz or 8 different bits",
  );

  let Words: Uint16ArrayConstructor | Uint32ArrayConstructor;
  let limit: number;
  /** For commands and for data: the expander bytes that strobe each nibble. */
  let strobes: (Uint16Array | Uint32Array)[];
  /** The same for the byte that settles RS before E rises. */
  let idle: number[];

  function spread(nibble: number): number {
    let bits = 0;
    for (let n = 0; n < 4; n++) if ((nibble >> n) & 1) bits |= masks[Signal.D4 + n];
    return bits;
  }

  function setLight(on: number): void {
    const light = !on == (mjkdz || !!wiring.activeLow) ? masks[Signal.Backlight] : 0;
    idle = [light, light | masks[Signal.Rs]];
    strobes = idle.map((base) =>
      new Words(16).map(
        (_, nibble) =>
          // The fast rate adds two bytes of rest after each strobe.
          (base | spread(nibble)) * 0x01010101 + masks[Signal.En],
      ),
    );
  }

  function transmit(bytes: Uint8Array, isData: number, sync?: boolean): void {
    const words = new Words(sync ? 1 : 2 * Math.min(bytes.length, limit));
    E.mapInPlace(bytes, words, strobes[isData], sync ? -4 : 4);
    i2c.writeTo(address, idle[isData], words.buffer);
    if (bytes.length > limit) transmit(bytes.subarray(limit), isData);
  }

  return createDisplay(
    {
      _start() {
        const rate = inRange(CHIP, "bitrate", (i2c._options || {}).bitrate, 1, Bus.MaxRate, 0, 1);
        Words = rate > Bus.SlowRate ? Uint32Array : Uint16Array;
        limit = rate > Bus.SlowRate ? Bus.FastCharacters : Bus.SlowCharacters;
        setLight(this._light);
        wait(Time.PowerUp);
        // The expander powers up with E high, and a cut write can leave it so.
        i2c.writeTo(address, idle[0]);
      },
      _transmit: transmit,
      _setLight: setLight,
      _receive(isData) {
        // The expander's pins are inputs while they are written high.
        const listen = idle[isData] | masks[Signal.Rw] | spread(0xf);
        i2c.writeTo(address, listen, listen | masks[Signal.En]);
        const port = i2c.readFrom(address, 1)[0] & spread(0xf);
        i2c.writeTo(address, listen, listen);
        let nibble = 0;
        while (spread(nibble) != port) nibble++;
        return nibble;
      },
    },
    options,
    0,
  );
}
