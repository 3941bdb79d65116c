import { fail, inRange, oneOf, REQUIRED } from "../common/check.js";
import type { I2C, Pin } from "../common/hardware.js";
import { wait } from "../common/wait.js";
import {
  Address,
  Bias,
  Usual,
  Command,
  Control,
  ConfigurationBit,
  ExtendedCommand,
  FunctionBit,
  Ram,
  StatusBit,
  Volts,
} from "./chip.js";
import { flip, writePage } from "./pages.js";
import { ModeIndex, MODES, sendSettings } from "./settings.js";
import type { Display, Driver, Mode, Options, Status } from "./types.js";

export type { Display, Mode, Options, Status };

/**
 * RES needs 3 us low, and the chip 3 us to come out of reset.
 * @inline
 */
function pulseReset(pin: Pin): void {
  for (let level = 0; level <= 1; level++) {
    digitalWrite(pin, level);
    wait(0.001);
  }
}

/**
 * Blanks all of the RAM, also what lies beyond the glass.
 * @inline
 */
function clearRam(g: Driver): void {
  g._trusted = false;
  g._sentFrame = false;
  const blank = "\0".repeat(Ram.Columns);
  for (let page = 0; page < Ram.Pages; page++) writePage(g, page, 0, blank);
  g._shown = new Array<string>(g._views.length).fill(blank.substr(0, g._width));
  g._trusted = true;
}

function init(this: Driver): void {
  const g = this;
  g._trusted = false;
  if (gives("rst") && g._rst !== undefined) pulseReset(g._rst);
  // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
  g._i2c.writeTo(g._address, Control.Commands);
  g._trusted = true;
  // The glass stays blank until the picture is back.
  sendSettings(g, ModeIndex.Blank);
  clearRam(g);
  g.flip();
  sendSettings(g, g._mode);
}

function on(this: Driver): void {
  this._functionSet &= ~FunctionBit.PD;
  sendSettings(this, this._mode);
}

function off(this: Driver): void {
  this._functionSet |= FunctionBit.PD;
  sendSettings(this, this._mode);
}

function setMode(this: Driver, mode: Mode): void {
  sendSettings(this, (this._mode = oneOf("mode", mode, MODES, REQUIRED)));
}

/**
 * As text, since `false` and "" equal 0 too.
 * @inline
 */
function isZero(volts: number | string): boolean {
  return "" + volts == "0";
}

function setVoltage(this: Driver, volts: number | string): void {
  this._volts = isZero(volts) ? 0 : inRange("voltage", volts, Volts.Min, Volts.Max);
  sendSettings(this, this._mode);
}

function setContrast(this: Driver, contrast: number): void {
  // The pump must not start against a supply from outside.
  if (!this._volts) fail("contrast", "set at VLCD", contrast);
  this.setVoltage(Volts.GlassMin + Volts.GlassSpan * inRange("contrast", contrast, 0, 1));
}

function status(this: Driver): Status {
  const bits = this._i2c.readFrom(this._address, 1)[0];
  return {
    on: !(bits & StatusBit.PD),
    mode: MODES[(bits & StatusBit.Mode) >> StatusBit.ModeShift],
    mirrorX: !!(bits & StatusBit.MX),
    mirrorY: !!(bits & StatusBit.MY),
    msb: !(bits & StatusBit.DO),
  };
}

/** A method that is `false` here is left out by the build. */
const methods = {
  flip,
  init,
  on: calls("on") && on,
  off: calls("off") && off,
  setMode: calls("setMode") && setMode,
  setVoltage: (gives("voltage") || calls("setVoltage") || calls("setContrast")) && setVoltage,
  setContrast: calls("setContrast") && setContrast,
  status: calls("status") && status,
};

/** Returns a `Graphics` that is ready for use. A callback runs once the caller has stored it. */
export function connect(i2c: I2C, options?: Options): Display;
export function connect(i2c: I2C, callback?: (g: Display) => void, options?: Options): Display;
export function connect(
  i2c: I2C,
  callback?: Options | ((g: Display) => void),
  options?: Options,
): Display {
  options = options || (callback as Options) || {};
  const width = gives("width")
    ? inRange("width", options.width, 1, Ram.Columns, 1, Usual.Width)
    : Usual.Width;
  const height = gives("height")
    ? inRange(
        "height",
        options.height,
        Ram.RowsPerPage,
        Ram.Pages * Ram.RowsPerPage,
        Ram.RowsPerPage,
        Usual.Height,
      )
    : Usual.Height;
  const bias = gives("bias")
    ? inRange("bias", options.bias, Bias.Least, Bias.Most, 1, Usual.Bias)
    : Usual.Bias;
  const g = Object.assign(
    Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }),
    methods,
    {
      _i2c: i2c,
      _address: gives("address")
        ? inRange("address", options.address, Address.First, Address.Last, 1, Address.First)
        : Address.First,
      _rst: options.rst,
      _width: width,
      _offset: gives("offset")
        ? inRange("offset", options.offset, 0, Ram.Columns - width, 1, 0)
        : 0,
      _functionSet:
        Command.FunctionSet |
        (gives("mirrorX") && options.mirrorX === false ? 0 : FunctionBit.MX) |
        (gives("mirrorY") && options.mirrorY ? FunctionBit.MY : 0),
      _biasSystem: ExtendedCommand.BiasSystem | (Bias.Most - bias),
      _configuration:
        ExtendedCommand.DisplayConfiguration |
        (gives("msb") && options.msb ? 0 : ConfigurationBit.DO),
      _views: [] as Uint8Array[],
      _mode: ModeIndex.Normal,
      _volts: Volts.GlassTypical as number,
    },
  ) as Driver;
  for (let start = 0; start < (width * height) / Ram.RowsPerPage; start += width)
    g._views.push(new Uint8Array(g.buffer, start, width));
  // A first setting finds the chip untrusted, and so starts it too.
  if (gives("voltage") && options.voltage !== undefined) g.setVoltage(options.voltage);
  else g.init();
  if (gives("callback") && typeof callback == "function") setTimeout(callback, 0, g);
  return g;
}
