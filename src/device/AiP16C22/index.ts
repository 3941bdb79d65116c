import { fail, inRange, oneOf, REQUIRED } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { BlinkBit, Bus, Command, ModeBit, Ram, VoltageBit } from "./chip.js";
import { Setting, type Driver } from "./driver.js";
import { Word } from "./groups.js";
import { set } from "./marks.js";
import { print } from "./print.js";
import { Bits, changeBits, flush, sendAll } from "./ram.js";
import type { Display, Field, Glass, Options, PrintOptions } from "./types.js";
import { VOLTAGE_COMMANDS } from "./voltage.table.js";

export type { Display, Field, Glass, Options, PrintOptions };

function setSegment(this: Driver, seg: number, com: number, on: boolean | number): void {
  // A byte holds two SEGs, the even one in its low half.
  const byte = inRange("seg", seg, 0, Ram.Segs - 1, 1) >> 1;
  const bit = inRange("com", com, 0, Ram.Coms - 1, 1) + (seg % 2) * Ram.Coms;
  changeBits(this, byte, 1 << bit, on ? Bits.All : Bits.None);
}

function write(this: Driver, address: number, bytes: Uint8Array): void {
  address = inRange("address", address, 0, Ram.Bytes - 1, 1);
  inRange("bytes.length", bytes && bytes.length, 0, Ram.Bytes - address);
  this._ram.set(bytes, address);
  flush(this, Ram.Bytes);
}

function read(this: Driver): Uint8Array {
  flush(this, Ram.Bytes);
  this._i2c.writeTo(Bus.Address, 0);
  return this._i2c.readFrom(Bus.Address, Ram.Bytes);
}

function clear(this: Driver): void {
  this._ram.fill(0, 0, Ram.Bytes);
  this._held = [{}, {}, {}, {}, {}, {}];
  flush(this, Ram.Bytes);
}

function blink(this: Driver, hz: number): void {
  changeBits(this, Setting.Blink, BlinkBit.Rate, oneOf("hz", hz, [0, 2, 1, 0.5], REQUIRED));
}

function setContrast(this: Driver, contrast: number): void {
  if (!(this._ram[Setting.Voltage] & VoltageBit.VE)) fail("contrast", "set at VLCD", contrast);
  const step = VoltageBit.Steps * (1 - inRange("contrast", contrast, 0, 1));
  // Bits have no fraction, so this rounds.
  changeBits(this, Setting.Voltage, VoltageBit.Steps, step + 0.5);
}

function on(this: Driver): void {
  changeBits(this, Setting.Mode, ModeBit.On, Bits.All);
}

function off(this: Driver): void {
  changeBits(this, Setting.Mode, ModeBit.On, Bits.None);
}

/** A method that is `false` here is left out by the build. */
const methods = {
  print: calls("print") && print,
  set: calls("set") && set,
  setSegment: calls("setSegment") && setSegment,
  write: calls("write") && write,
  read: calls("read") && read,
  clear,
  blink: calls("blink") && blink,
  setContrast: calls("setContrast") && setContrast,
  on: calls("on") && on,
  off: calls("off") && off,
  init: calls("init") && sendAll,
};

/** @inline */
function voltageCommand(options: Options): number | string {
  return gives("vlcdPin")
    ? VOLTAGE_COMMANDS[
        oneOf("vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0)
      ]
    : Command.VoltageAdjust | VoltageBit.DE | VoltageBit.VE;
}

/** @inline */
function modeCommand(options: Options): number {
  return (
    Command.ModeSet |
    ModeBit.On |
    (gives("frameRate")
      ? oneOf("frameRate", options.frameRate, [80, 160], 0) * ModeBit.Frame160Hz
      : 0) |
    // The position of the choice is the bit M0.
    (gives("bias") ? oneOf("bias", options.bias, [3, 2], 0) : 0)
  );
}

export function connect(i2c: I2C, options?: Options): Display {
  options = options || {};
  const ram = E.toUint8Array(
    new Uint8Array(Ram.Bytes),
    voltageCommand(options),
    Command.Blink,
    modeCommand(options),
  );
  const lcd = {
    __proto__: methods,
    _i2c: i2c,
    _glass: options.glass || {},
    _ram: ram,
    _words: new Uint32Array(ram.buffer, 0, Word.Count),
    _plans: {},
  } as unknown as Driver;
  lcd.clear();
  return lcd;
}
