import { fail, inRange, oneOf } from "../common/check.js";
import type { I2C } from "../common/hardware.js";
import { wait } from "../common/wait.js";
import {
  CHIP,
  Command,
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

const methods: Partial<Display> & ThisType<Driver> = {
  flip,

  init() {
    const g = this;
    // RES needs 3 us low, and the chip 3 us to come out of reset.
    for (let level = 0; level < 2 && g._rst !== undefined; level++) {
      digitalWrite(g._rst, level);
      wait(0.001);
    }
    g._trusted = true;
    sendSettings(g, ModeIndex.Blank);
    g._trusted = g._sentFrame = false;
    const blank = "\0".repeat(Ram.Columns);
    for (let page = 0; page < Ram.Pages; page++) writePage(g, page, 0, blank);
    g._shown = new Array<string>(g._views.length).fill(blank.substr(0, g._width));
    g._trusted = true;
    g.flip();
    sendSettings(g, g._mode);
  },

  on() {
    this._functionSet &= ~FunctionBit.PD;
    sendSettings(this, this._mode);
  },

  off() {
    this._functionSet |= FunctionBit.PD;
    sendSettings(this, this._mode);
  },

  setMode(mode) {
    sendSettings(this, (this._mode = oneOf(CHIP, "mode", mode, MODES)));
  },

  setVoltage(volts) {
    this._volts = volts === 0 ? 0 : inRange(CHIP, "voltage", volts, Volts.Min, Volts.Max);
    sendSettings(this, this._mode);
  },

  setContrast(contrast) {
    // The pump must not start against a supply from outside.
    if (!this._volts) fail(CHIP, "contrast", "set at VLCD");
    this.setVoltage(Volts.GlassMin + Volts.GlassSpan * inRange(CHIP, "contrast", contrast, 0, 1));
  },

  status() {
    const bits = this._i2c.readFrom(this._address, 1)[0];
    return {
      on: bits < StatusBit.PD,
      mode: MODES[(bits >> StatusBit.ModeShift) & 3],
      mirrorX: !!(bits & StatusBit.MX),
      mirrorY: !!(bits & StatusBit.MY),
      msb: !(bits & StatusBit.DO),
    };
  },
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
  const width = inRange(CHIP, "width", options.width, 1, Ram.Columns, 1, 98);
  const height = inRange(CHIP, "height", options.height, 8, Ram.Pages * 8, 8, 64);
  const g = Object.assign(
    Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }),
    methods,
    {
      _i2c: i2c,
      _address: inRange(CHIP, "address", options.address, 0x3c, 0x3f, 1, 0x3c),
      _rst: options.rst,
      _width: width,
      _offset: inRange(CHIP, "offset", options.offset, 0, Ram.Columns - width, 1, 0),
      _functionSet:
        Command.FunctionSet |
        (options.mirrorX === false ? 0 : FunctionBit.MX) |
        (options.mirrorY ? FunctionBit.MY : 0),
      _glassSetup: [
        ExtendedCommand.BiasSystem | (11 - inRange(CHIP, "bias", options.bias, 4, 11, 1, 9)),
        ExtendedCommand.DisplayConfiguration | (options.msb ? 0 : ConfigurationBit.DO),
      ],
      _views: [] as Uint8Array[],
      _mode: ModeIndex.Normal,
    },
  ) as Driver;
  for (let start = 0; start < g.buffer.byteLength; start += width)
    g._views.push(new Uint8Array(g.buffer, start, width));
  // The first setting finds the chip untrusted, and so starts it.
  g.setVoltage(options.voltage === undefined ? Volts.GlassTypical : options.voltage);
  if (typeof callback == "function") setTimeout(callback, 0, g);
  return g;
}
