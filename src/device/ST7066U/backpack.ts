import { fail, inRange } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { wait } from "../common/wait.js";
import { Cell, CHIP, Time } from "./chip.js";
import { createDisplay } from "./display.js";
import type { Backpack, Display, Options } from "./types.js";

type Words = Uint16Array | Uint32Array;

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
  FastCharacters = 30,
  /** Multiplies a byte into every byte of a word. */
  EveryByte = 0x01010101,
}

/** Connects a PCF8574 backpack, by default at address 0x27. */
export function connectI2C(i2c: I2C, options?: Options): Display;
export function connectI2C(i2c: I2C, address?: number, options?: Options): Display;
export function connectI2C(i2c: I2C, given?: number | Options, options?: Options): Display {
  if (given && typeof given == "object") return connectI2C(i2c, undefined, given);
  options = options || {};
  const address = inRange(CHIP, "address", given || 0x27, 8, 0x77, 1);
  const mjkdz = options.backpack == "mjkdz";
  // On Espruino, looking a signal up in a string would throw.
  const wiring = ((typeof options.backpack == "object" && options.backpack) as Backpack) || {};
  let used = 0;
  const masks = "rs rw en backlight d4 d5 d6 d7".split(" ").map(function (signal, common) {
    const bit = mjkdz ? +"65470123"[common] : wiring[signal as keyof Backpack];
    const mask = 1 << inRange(CHIP, "backpack." + signal, bit, 0, 7, 1, common);
    used |= mask;
    return mask;
  });
  if (used < 0xff || (options.backpack && !mjkdz && wiring != options.backpack))
    fail(CHIP, "backpack", "mjkdz or 8 different bits");

  const rs = masks[Signal.Rs] * Bus.EveryByte;
  /** The expander's byte between transfers. It lets RS settle before E rises. */
  let idle: number;
  let idleForData: number;
  /** For each data nibble: a byte with E high, then one with E low, or three at the fast rate. */
  let strobes: Words;
  /** The strobes of an instruction and of its data. They are kept, since allocating is slow. */
  let head: Words;
  let body: Words;
  let bytesPerCharacter: number;

  function send(instruction: number, data: string, sync?: boolean): void {
    head[0] = sync ? idle : strobes[instruction >> 4] ^ rs;
    head[1] = strobes[instruction & 0xf] ^ rs;
    E.mapInPlace(E.toArrayBuffer(data), body, strobes, 4);
    // A view of length 0 would run to the end of its buffer.
    i2c.writeTo(
      address,
      idle,
      head.buffer,
      idleForData,
      data && new Uint8Array(body.buffer, 0, data.length * bytesPerCharacter),
    );
  }

  function sendInHalves(instruction: number, data: string, sync?: boolean): void {
    send(instruction, data.substr(0, Bus.FastCharacters), sync);
    if (data.length > Bus.FastCharacters)
      send(instruction + Bus.FastCharacters, data.substr(Bus.FastCharacters));
  }

  function setLight(on: number): void {
    idle = !on == (mjkdz || !!wiring.activeLow) ? masks[Signal.Backlight] * Bus.EveryByte : 0;
    idleForData = idle | rs;
    let words = [idleForData | masks[Signal.En]];
    // Each data line doubles the table.
    masks.slice(Signal.D4).forEach(function (mask) {
      words = words.concat(words.map((word) => word | (mask * Bus.EveryByte)));
    });
    strobes.set(words);
  }

  return createDisplay(
    {
      _start() {
        const fast =
          inRange(CHIP, "bitrate", (i2c._options || {}).bitrate, 1, Bus.MaxRate, 0, 1) >
          Bus.SlowRate;
        const Words = fast ? Uint32Array : Uint16Array;
        strobes = new Words(16);
        head = new Words(2);
        body = new Words(2 * Cell.PerLine);
        bytesPerCharacter = fast ? 8 : 4;
        this._send = fast ? sendInHalves : send;
        setLight(this._light);
        // The expander powers up with E high, and a cut write can leave it so.
        i2c.writeTo(address, idle);
        wait(Time.PowerUp);
      },
      _send: send,
      _setLight: setLight,
    },
    options,
  );
}
