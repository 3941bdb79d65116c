import { fail, inRange, oneOf } from "../common/check.js";
import { Cell, CHIP, Command, ControlBit, EntryBit, FunctionBit } from "./chip.js";
import { command, send, shift, step, store, writeData } from "./controller.js";
import { print } from "./print.js";
import { ROMS } from "./roms.js";
import { show } from "./show.js";
import { init, synchronize } from "./startup.js";
import { isUnicode, SPECIAL } from "./text.js";
import type { Display, Driver, Link, Options } from "./types.js";

/** A read is valid only after an address has been set. */
function receive(lcd: Driver, isData: number): number {
  if (!lcd._receive) fail(CHIP, "rw", "wired");
  send(lcd, lcd._cursor);
  return lcd._receive(isData);
}

function control(lcd: Driver, awake: number, cursor: number): void {
  command(lcd, Command.DisplayControl | awake | (cursor & ControlBit.AnyCursor));
  lcd._awake = awake;
}

type StockMethod = "print" | "write" | "clear" | "setCursor" | "cursor" | "createChar";

/** The stock module has these, and its programs may pass them around without their object. */
const stockMethods: Pick<Display, StockMethod> & ThisType<Driver> = {
  print,

  write(byte, isCommand) {
    inRange(CHIP, "byte", (byte = Math.floor(byte)), 0, 255);
    if (isCommand) command(this, byte);
    else writeData(this, E.toString(byte));
  },

  clear() {
    command(this, Command.ClearDisplay);
  },

  setCursor(x, y) {
    const lcd = this;
    let start = lcd._rowStarts[y] || fail(CHIP, "y", "a row");
    if (!(x >= 0 && x < lcd._runLength)) {
      if (!(x > 0 && x < lcd._cols)) fail(CHIP, "x", "a column");
      start = lcd._lineTwo - lcd._runLength;
    }
    // Fractions are cut, so that centring needs no rounding.
    lcd._cursor = start + (x | 0);
    lcd._wrapped = false;
    if (lcd._control & ControlBit.AnyCursor) send(lcd, lcd._cursor);
  },

  cursor(block) {
    control(this, this._awake, block ? ControlBit.AnyCursor : ControlBit.Underline);
  },

  createChar(n, rows) {
    const lcd = this;
    // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
    inRange(CHIP, "n", n, 0, lcd._cols ? 7 : 15, 1);
    if (!(rows && rows.length)) fail(CHIP, "rows", "an array");
    // A tall glyph takes the memory of two, and both codes show it.
    const tall = lcd._functionSet & FunctionBit.TallFont;
    const glyph = new Uint8Array(tall ? 11 : 8);
    glyph.set(rows);
    store(lcd, Cell.Cgram + 8 * (n & (tall ? 6 : 7)), E.toString(glyph));
    send(lcd, lcd._cols ? lcd._cursor : (lcd._cursor = Cell.LineOne));
  },
};

const methods: Omit<Display, StockMethod> & ThisType<Driver> = {
  show,
  init,

  home() {
    command(this, Command.ReturnHome);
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

  scroll(n) {
    shift(this, inRange(CHIP, "n", n, -999, 999, 1));
    this._shift += n;
  },

  setEntryMode(leftToRight, follow) {
    command(
      this,
      Command.EntryModeSet | (leftToRight ? EntryBit.Increment : 0) | (follow ? EntryBit.Shift : 0),
    );
  },

  backlight(on) {
    const lcd = this;
    if (!lcd._setLight) fail(CHIP, "backlight", "wired");
    lcd._setLight((lcd._light = on ? 1 : 0));
    send(lcd, lcd._cursor);
  },

  status() {
    const byte = receive(this, 0);
    return { busy: byte > 0x7f, address: byte & 0x7f };
  },

  read(n) {
    const bytes = new Uint8Array(inRange(CHIP, "n", n, 0, 2 * Cell.PerLine, 1));
    for (let at = 0; at < n; at++) {
      bytes[at] = receive(this, 1);
      step(this, this._entryMode & EntryBit.Increment);
    }
    return bytes;
  },
};

export function createDisplay(link: Link, options: Options, busWidthBit?: number): Display {
  const split = options.split;
  const hasPanel = options.cols !== undefined || options.rows !== undefined || split;
  const rows = inRange(
    CHIP,
    "rows",
    options.rows,
    1,
    split ? 1 : 4,
    1,
    split ? 1 : hasPanel ? 2 : 4,
  );
  const cols = hasPanel
    ? inRange(CHIP, "cols", options.cols, 8, rows > 2 ? 20 : 40, split ? 2 : 1)
    : 0;
  const runs = split || !cols ? 2 : rows;
  const tall = oneOf(CHIP, "font", options.font, cols && runs > 1 ? [8] : [8, 10], 0);
  const lcd = Object.assign(Object.create(methods), link, {
    _cols: cols,
    _rows: rows,
    _runs: runs,
    _runLength: (cols * rows) / runs || Cell.PerLine,
    _rom: options.rom === undefined ? 0 : 1 + oneOf(CHIP, "rom", options.rom, ROMS),
    _needsCare: cols || options.rom ? SPECIAL.test.bind(SPECIAL) : isUnicode,
    _light: 1,
    _functionSet:
      Command.FunctionSet |
      busWidthBit! |
      (tall ? FunctionBit.TallFont : runs > 1 ? FunctionBit.TwoLines : 0),
    _entryMode: EntryBit.Plain,
    _ram: new Uint8Array(0x100),
  }) as Driver;
  if (options.backlight !== undefined)
    lcd._setLight = lcd._setLightPin = digitalWrite.bind(null, options.backlight);
  for (const name in stockMethods) lcd[name as "clear"] = stockMethods[name as "clear"].bind(lcd);
  synchronize(lcd);
  lcd.clear();
  lcd.on();
  return lcd;
}
