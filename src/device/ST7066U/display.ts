import { demand, inRange, oneOf } from "../common/check.js";
import { Cell, CHIP, Command, ControlBit, EntryBit, FunctionBit, ShiftBit } from "./chip.js";
import {
  advance,
  command,
  restore,
  seek,
  send,
  step,
  store,
  synchronize,
  writeData,
} from "./controller.js";
import { ROMS, toRom } from "./roms.js";
import { print, runStart, show } from "./text.js";
import type { Display, Driver, Link, Options } from "./types.js";

function receive(lcd: Driver, isData: number): number {
  const readBus = lcd._receive as (isData: number) => number;
  demand(CHIP, readBus, "rw", "wired");
  seek(lcd, lcd._cursor);
  lcd._inStep = false;
  let byte = readBus(isData);
  if (!(lcd._functionSet & FunctionBit.EightBits)) byte = (byte << 4) | readBus(isData);
  lcd._inStep = true;
  return byte;
}

function control(lcd: Driver, awake: number, cursor: number): void {
  command(lcd, Command.DisplayControl | awake | (cursor & ControlBit.AnyCursor));
  lcd._awake = awake;
}

const methods: Display & ThisType<Driver> = {
  print,
  show,

  write(byte, isCommand) {
    (isCommand ? command : writeData)(this, inRange(CHIP, "byte", Math.floor(byte), 0, 255));
  },

  clear() {
    command(this, Command.ClearDisplay);
  },

  home() {
    command(this, Command.ReturnHome);
  },

  setCursor(x, y) {
    const lcd = this;
    const length = lcd._runLength || Cell.PerLine;
    // Fractions are cut, so that centring needs no rounding.
    x = inRange(CHIP, "x", Math.floor(x), 0, (lcd._split ? 2 * length : length) - 1);
    y = inRange(CHIP, "y", +y, 0, lcd._split ? 0 : lcd._runs - 1, 1);
    const cell = (runStart(lcd, y + +(x >= length)) + (x % length)) % Cell.Ddram;
    lcd._counter = Cell.Unknown;
    seek(lcd, cell);
    lcd._cursor = cell;
    lcd._wrapped = false;
  },

  cursor(block) {
    control(this, this._awake, block ? ControlBit.AnyCursor : ControlBit.Underline);
  },

  noCursor() {
    control(this, this._awake, 0);
  },

  on() {
    control(this, ControlBit.Display, this._control);
  },

  off() {
    control(this, 0, this._control);
  },

  createChar(n, rows) {
    const lcd = this;
    // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
    inRange(CHIP, "n", n, 0, lcd._runLength ? 7 : 15, 1);
    demand(CHIP, rows && rows.length, "rows", "an array");
    // A tall glyph takes the memory of two, and both codes show it.
    const tall = lcd._functionSet & FunctionBit.TallFont;
    const glyph = new Uint8Array(tall ? 11 : 8);
    glyph.set(rows);
    store(lcd, Cell.Ddram + 8 * (n & (tall ? 6 : 7)), glyph);
    if (!lcd._runLength) lcd._cursor = 0;
    seek(lcd, lcd._cursor);
  },

  scroll(n) {
    n = inRange(CHIP, "n", n, -999, 999, 1) % Cell.Ddram;
    const direction = n > 0 ? ShiftBit.Right : 0;
    send(this, { data: Command.Shift | ShiftBit.Display | direction, count: Math.abs(n) });
    this._shift = step(this._shift, n);
  },

  setEntryMode(leftToRight, shift) {
    command(
      this,
      Command.EntryModeSet | (leftToRight ? EntryBit.Increment : 0) | (shift ? EntryBit.Shift : 0),
    );
  },

  backlight(on) {
    const lcd = this;
    demand(CHIP, lcd._setLight || lcd._lightPin !== undefined, "backlight", "wired");
    lcd._light = on ? 1 : 0;
    if (lcd._setLight) {
      lcd._setLight(lcd._light);
      send(lcd, []);
    } else digitalWrite(lcd._lightPin!, lcd._light);
  },

  status() {
    const byte = receive(this, 0);
    return { busy: byte > 0x7f, address: byte & 0x7f };
  },

  read(n) {
    const bytes = new Uint8Array(inRange(CHIP, "n", n, 0, Cell.Ddram, 1));
    // A read is valid only after an address has been set.
    this._counter = Cell.Unknown;
    for (let at = 0; at < n; at++) {
      bytes[at] = receive(this, 1);
      advance(this);
    }
    return bytes;
  },

  init() {
    if (this._lightPin !== undefined) this.backlight(this._light);
    restore(this);
  },
};

export function createDisplay(link: Link, options: Options, busWidthBit: number): Display {
  const hasPanel = options.cols !== undefined || options.rows !== undefined;
  const split = options.split;
  const rows = hasPanel
    ? inRange(CHIP, "rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : 2)
    : 4;
  const cols =
    hasPanel || split
      ? inRange(CHIP, "cols", options.cols, 8, rows > 2 ? 20 : 40, split ? 2 : 1)
      : 0;
  const runs = split ? 2 : rows;
  const tall = oneOf(CHIP, "font", options.font, cols && runs > 1 ? [8] : [8, 10], 0);
  const lcd = Object.assign(Object.create(methods), link, {
    _runLength: split ? cols / 2 : cols,
    _runs: runs,
    _split: split,
    _toRom: options.rom && toRom.bind(null, oneOf(CHIP, "rom", options.rom, ROMS)),
    _lightPin: options.backlight,
    _light: 1,
    _functionSet:
      Command.FunctionSet |
      busWidthBit |
      (tall ? FunctionBit.TallFont : runs > 1 ? FunctionBit.TwoLines : 0),
    _entryMode: EntryBit.Plain,
    _control: Command.DisplayControl | ControlBit.Display,
    _awake: ControlBit.Display,
    _ram: new Uint8Array(Cell.Ddram + Cell.Cgram),
  }) as Driver;
  if (lcd._lightPin !== undefined) lcd.backlight(1);
  synchronize(lcd);
  lcd.clear();
  return lcd;
}
