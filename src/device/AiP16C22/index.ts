import { fail, inRange, oneOf } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { Bus, CHIP, Command, ModeBit, Ram, VoltageBit } from "./chip.js";
import { print } from "./print.js";
import { changeSetting, flush, paint, setCell } from "./ram.js";
import { Setting } from "./types.js";
import type { Display, Driver, Field, Glass, Options, PrintOptions } from "./types.js";

export type { Display, Field, Glass, Options, PrintOptions };

const methods: Display & ThisType<Driver> = {
  print,

  set(name, value) {
    const marks = this._glass.marks || {};
    // Every Espruino object inherits names such as "on", so only its own count.
    const has = {}.hasOwnProperty.bind(marks);
    let steps = 0;
    while (has(name + (steps + 1))) steps++;
    if (steps && (value === +value || !has(name))) {
      inRange(CHIP, "value", +value, 0, steps);
      for (; steps; steps--)
        paint(this, "=" + name + steps, marks[name + steps], -(steps <= +value));
    } else {
      if (!has(name)) fail(CHIP, "name " + name, "a mark or bar");
      paint(this, "=" + name, marks[name], value ? -1 : 0);
    }
    flush(this);
  },

  setSegment(seg, com, on) {
    const cell =
      inRange(CHIP, "seg", seg, 0, Ram.Segs - 1, 1) * Ram.Coms +
      inRange(CHIP, "com", com, 0, Ram.Coms - 1, 1);
    setCell(this, cell, on);
    this._raw = true;
    flush(this);
  },

  write(address, bytes) {
    inRange(CHIP, "address", address, 0, Ram.Bytes - 1, 1);
    inRange(CHIP, "bytes.length", bytes && bytes.length, 0, Ram.Bytes - address);
    this._ram.set(bytes, address);
    this._raw = true;
    flush(this);
  },

  read() {
    flush(this);
    this._i2c.writeTo(Bus.Address, 0);
    return this._i2c.readFrom(Bus.Address, Ram.Bytes);
  },

  clear() {
    this._ram.fill(0, 0, Ram.Bytes);
    this._holders = new Uint8Array(Ram.Segs * Ram.Coms);
    this._shapes = {};
    this._raw = false;
    flush(this);
  },

  blink(hz) {
    changeSetting(this, Setting.Blink, 3, oneOf(CHIP, "hz", hz, [0, 2, 1, 0.5]));
  },

  setContrast(contrast) {
    if (!(this._ram[Setting.Voltage] & VoltageBit.VE)) fail(CHIP, "contrast", "set at VLCD");
    const step = Math.round(VoltageBit.Steps * (1 - inRange(CHIP, "contrast", contrast, 0, 1)));
    changeSetting(this, Setting.Voltage, VoltageBit.Steps, step);
  },

  on() {
    changeSetting(this, Setting.Mode, ModeBit.On, ModeBit.On);
  },

  off() {
    changeSetting(this, Setting.Mode, ModeBit.On, 0);
  },

  init() {
    this._shown = "";
    flush(this);
  },
};

export function connect(i2c: I2C, options?: Options): Display {
  options = options || {};
  const pinUse = oneOf(
    CHIP,
    "vlcdPin",
    options.vlcdPin,
    ["segment", "output", "vdd", "resistor"],
    0,
  );
  const lcd: Driver = Object.create(methods);
  lcd._i2c = i2c;
  lcd._glass = options.glass || {};
  lcd._shown = "";
  lcd._ram = E.toUint8Array(
    new Uint8Array(Setting.Voltage),
    [
      Command.VoltageAdjust | VoltageBit.DE | VoltageBit.VE,
      Command.VoltageAdjust | VoltageBit.VE,
      Command.VoltageAdjust,
      // With a resistor the steps must not be 0.
      Command.VoltageAdjust | VoltageBit.Steps,
    ][pinUse],
    Command.Blink,
    Command.ModeSet |
      ModeBit.On |
      (oneOf(CHIP, "frameRate", options.frameRate, [80, 160], 0) * ModeBit.Frame160Hz) |
      (oneOf(CHIP, "bias", options.bias, [3, 2], 0) * ModeBit.HalfBias),
  );
  lcd.clear();
  return lcd;
}
