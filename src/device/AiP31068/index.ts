// The AiP31068: an HD44780 with I2C of its own. It has no buffer and cannot say that it is busy.

import { inRange } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { addressOf, bitrateOf, isFast } from "../common/i2c-link.js";
import { Command, FunctionBit } from "../ST7066U/chip.js";
import type { Display as DriverDisplay, Options as DriverOptions } from "../ST7066U/types.js";
import { lightAddress, paint } from "./light.js";

export interface Options extends Omit<DriverOptions, "rw" | "backpack"> {
  /** The address of the coloured backlight's chip: 0x62 or 0x60 for a PCA9633, 0x30 for an SGM31323. */
  rgb?: number | string;
}

export interface Display extends DriverDisplay {
  /** Sets the backlight's colour, each part from 0 to 1. Needs the option `rgb`. */
  setColor(r: number, g: number, b: number): void;
}

/** The control byte, which says what follows it. */
const enum Control {
  /** Co: one instruction, and then another control byte. */
  OneInstruction = 0x80,
  Instructions = 0x00,
  /** RS: data to the end of the write. */
  Data = 0x40,
}

const USUAL_ADDRESS = 0x3e;
const NO_LIGHT = 0;
const TWO_LINES = Command.FunctionSet | FunctionBit.EightBits | FunctionBit.TwoLines;

/** Connects a Grove, Waveshare or DFRobot display, by default at address 0x3E. */
export function connect(i2c: I2C, options?: Options): Display {
  const address = addressOf(options, USUAL_ADDRESS, 8, 0x77);
  const rgb = gives("rgb") ? (options || {}).rgb : undefined;
  const light = gives("rgb") && rgb != undefined ? lightAddress(rgb) : NO_LIGHT;
  let fast: boolean;
  let color = [1, 1, 1];
  let lightOn = 1;
  let lightIsStale: boolean;

  function updateLight(): void {
    paint(i2c, light, color, lightOn);
    lightIsStale = false;
  }

  /** The driver follows this with a `send`. */
  function setLight(on: number): void {
    lightOn = on;
    lightIsStale = true;
  }

  /** The chip may still be powering up, so nothing is sent yet. */
  function prepare(): void {
    const bitrate = bitrateOf(i2c);
    fast = isFast(bitrate);
    if (gives("rgb")) lightIsStale = true;
  }

  function send(instruction: number, data: string, startingUp?: boolean): void {
    if (startingUp) {
      // An STM32 waits out each byte that nobody acknowledges, so a lone one goes first.
      i2c.writeTo(address, Control.Instructions);
      // The usual start-up selects one line for a while, which would make `init` flicker.
      instruction = TWO_LINES;
    }
    if (gives("rgb") && light && lightIsStale) updateLight();
    if (data && !fast)
      i2c.writeTo(address, Control.OneInstruction, instruction, Control.Data, data);
    else
      // With its address and control byte, a write of one byte lasts 67.5 us even at 400 kHz.
      E.toUint8Array(instruction, data).forEach(function (byte, isData) {
        i2c.writeTo(address, isData ? Control.Data : Control.Instructions, byte);
      });
  }

  const lcd = require("ST7066U").connectLink(
    prepare,
    send,
    options,
    light ? setLight : undefined,
    8,
  ) as Display;
  if (calls("setColor"))
    lcd.setColor = function (r, g, b) {
      // Without the option, this names it.
      lightAddress(rgb);
      color = [inRange("r", r, 0, 1), inRange("g", g, 0, 1), inRange("b", b, 0, 1)];
      updateLight();
    };
  return lcd;
}
