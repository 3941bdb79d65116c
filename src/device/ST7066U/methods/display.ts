// Puts the core and the parts together. The build leaves out the methods that an app does not call.

import { inRange } from "../../common/check.js";
import { backlight, setUpBacklight } from "../state/backlight.js";
import { Cell, Command, ControlBit, EntryBit } from "../base/chip.js";
import { command } from "./command.js";
import { cursorBits, Power, updateCursor } from "../state/control.js";
import { column, rowStart } from "../state/core.js";
import type { Driver } from "./driver.js";
import { storeForwards } from "../state/entry.js";
import { createChar } from "./glyphs.js";
import { init, start } from "./init.js";
import { setUpMode } from "../state/mode.js";
import { hasPanel, jumpSplit, reach, Rows, setUpPanel, showsOneLine } from "../state/panel.js";
import {
  HAS_LIGHT,
  HAS_MODES,
  HAS_OPTIONS,
  HAS_PANEL,
  HAS_RAW,
  HAS_RECOVERY,
  MAY_LACK_PANEL,
  MAY_LACK_ROM,
} from "../base/parts.js";
import { print } from "./print.js";
import { write } from "./raw.js";
import { read, status } from "./reads.js";
import { sendAndRecord } from "../state/recovery.js";
import { setUpTranslation } from "../rom/translate.js";
import { recordShift, sendShift } from "../state/shift.js";
import { show } from "./show.js";
import type { Display, Options, Send } from "../base/types.js";

function setCursor(this: Driver, x: number, y: number): void {
  const lcd = this;
  lcd._cursor = rowStart(lcd, y) + column(x, reach(lcd));
  jumpSplit(lcd, x);
  updateCursor(lcd);
}

function clear(this: Driver): void {
  command(this, Command.ClearDisplay);
}

function home(this: Driver): void {
  command(this, Command.ReturnHome);
}

function cursor(this: Driver, block?: boolean): void {
  command(this, this._power | (block ? ControlBit.AnyCursor : ControlBit.Underline));
}

function noCursor(this: Driver): void {
  command(this, this._power);
}

function on(this: Driver): void {
  command(this, Power.On | cursorBits(this));
  this._power = Power.On;
}

function off(this: Driver): void {
  command(this, Power.Off | cursorBits(this));
  this._power = Power.Off;
}

function scroll(this: Driver, n: number): void {
  n = inRange("n", n, -999, 999, 1);
  sendShift(this, n);
  recordShift(this, n);
}

function setEntryMode(this: Driver, leftToRight: boolean, follow?: boolean): void {
  command(
    this,
    (leftToRight ? EntryBit.Plain : Command.EntryModeSet) | (follow ? EntryBit.Shift : 0),
  );
}

/** The stock module has these, and its programs may pass them around without their object. */
const stockMethods: Record<string, false | ((...args: never[]) => void)> = {
  print: calls("print") && print,
  setCursor: calls("setCursor") && setCursor,
  clear: calls("clear") && clear,
  write: HAS_RAW && write,
  cursor: calls("cursor") && cursor,
  createChar: calls("createChar") && createChar,
};

const methods = {
  __proto__: gives("loose methods") ? {} : stockMethods,
  show: calls("show") && show,
  init: HAS_RECOVERY && init,
  home: calls("home") && home,
  noCursor: calls("noCursor") && noCursor,
  on: calls("on") && on,
  off: calls("off") && off,
  scroll: calls("scroll") && scroll,
  setEntryMode: calls("setEntryMode") && setEntryMode,
  backlight: calls("backlight") && backlight,
  status: calls("status") && status,
  read: calls("read") && read,
  put: calls("put") && storeForwards,
};

/**
 * Makes a display on any connection.
 * @param prepare Quiets the bus, at every start-up and recovery. It is told the backlight's state.
 * @param setLight Switches a backlight, at once or with the next `send`.
 * @param busWidth 8 where the chip takes whole bytes.
 */
export function connectLink(
  prepare: (light: number) => void,
  send: Send,
  options?: Options,
  setLight?: (on: number) => void,
  busWidth?: number,
): Display {
  if (HAS_OPTIONS && MAY_LACK_PANEL) options = options || {};
  // As with the methods, the build leaves out a field whose condition is false.
  const lcd = {
    __proto__: methods,
    _start: prepare,
    _transmit: send,
    _send: HAS_RECOVERY ? sendAndRecord : send,
    ram: HAS_RECOVERY && new Uint8Array(Cell.End),
    options: calls("options") && options,
    _rows: MAY_LACK_PANEL && Rows.Most,
    _reach: Cell.PerLine,
    _shown: MAY_LACK_PANEL && 0,
    _toCodes: MAY_LACK_ROM && 0,
    _recent: {},
    _misses: 0,
    _light: 1,
    _entryMode: EntryBit.Plain,
    _power: Power.On,
  } as unknown as Driver;
  if (HAS_PANEL) setUpPanel(lcd, options as Options);
  const oneLine = showsOneLine(lcd);
  if (HAS_MODES) setUpMode(lcd, options as Options, oneLine, hasPanel(lcd), busWidth);
  if (gives("rom")) setUpTranslation(lcd, (options as Options).rom);
  if (HAS_LIGHT) setUpBacklight(lcd, options as Options, setLight);
  if (gives("loose methods"))
    for (const name in stockMethods)
      lcd[name as "clear"] = (stockMethods[name] as () => void).bind(lcd);
  start(lcd);
  command(lcd, Command.ClearDisplay);
  command(lcd, Power.On);
  return lcd;
}
