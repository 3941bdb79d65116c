// The AiP31068: an HD44780 with I2C of its own. It has no buffer and cannot say that it is busy.

import type { I2C } from "../common/hardware.js";
import { addressOf, bitrateOf, isFast } from "../common/i2c-link.js";
import { Command, FunctionBit } from "../ST7066U/chip.js";
import type { Display, Options as DriverOptions } from "../ST7066U/types.js";

export type { Display };
export type Options = Omit<DriverOptions, "rw" | "backpack">;

/** The control byte, which says what follows it. */
const enum Control {
  /** Co: one instruction, and then another control byte. */
  OneInstruction = 0x80,
  Instructions = 0x00,
  /** RS: data to the end of the write. */
  Data = 0x40,
}

const USUAL_ADDRESS = 0x3e;
const TWO_LINES = Command.FunctionSet | FunctionBit.EightBits | FunctionBit.TwoLines;

/** Connects a Grove, Waveshare or DFRobot display, by default at address 0x3E. */
export function connect(i2c: I2C, options?: Options): Display {
  const address = addressOf(options, USUAL_ADDRESS, 8, 0x77);
  let fast: boolean;

  /** The chip may still be powering up, so nothing is sent yet. */
  function prepare(): void {
    const bitrate = bitrateOf(i2c);
    fast = isFast(bitrate);
  }

  function send(instruction: number, data: string, startingUp?: boolean): void {
    if (startingUp) {
      // An STM32 waits out each byte that nobody acknowledges, so a lone one goes first.
      i2c.writeTo(address, Control.Instructions);
      // The usual start-up selects one line for a while, which would make `init` flicker.
      instruction = TWO_LINES;
    }
    if (data && !fast)
      i2c.writeTo(address, Control.OneInstruction, instruction, Control.Data, data);
    else
      // With its address and control byte, a write of one byte lasts 67.5 us even at 400 kHz.
      E.toUint8Array(instruction, data).forEach(function (byte, isData) {
        i2c.writeTo(address, isData ? Control.Data : Control.Instructions, byte);
      });
  }

  return require("ST7066U").connectLink(prepare, send, options, undefined, 8);
}
