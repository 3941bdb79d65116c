function fail(name, allowed, value) {
    throw Error("ST7066U" + ": " + name + " must be " + allowed + ", not " + value);
}
/**
 * Whether this is a number, or text that is one from start to end. `isNaN` cannot tell: before 2v25,
 * +"0,5" is 0. But one more digit changes the number only if all of the text was read.
 * @inline
 */
function isNumeric(value) {
    return "" + value && (value + "9") - value;
}
/**
 * What is not numeric stays as it is.
 * @inline
 */
function numberOf(value, fallback) {
    if (value === undefined)
        return fallback;
    if (isNumeric(value))
        return +value;
    return value;
}
/**
 * Only a number other than NaN is the same after `+`.
 * @inline
 */
function isNoNumber(value) {
    return value !== +value;
}
/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */
function inRange(name, value, min, max, step, fallback) {
    var number = numberOf(value, fallback);
    // Without a step this is NaN, which counts as false.
    var offStep = number % step;
    return isNoNumber(number) || number < min || number > max || offStep
        ? fail(name, min + " to " + max + (offStep ? " in steps of " + step : ""), value)
        : number;
}
/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */
function oneOf(name, value, choices, fallback) {
    // As text, the setting "160" equals the choice 160.
    var index = value === undefined ? fallback : choices.map(String).indexOf("" + value);
    return index < 0 ? fail(name, choices.join(" or "), value) : index;
}
/** The `fallback` of a choice that may not be left out. */
var REQUIRED = -1;

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */
function wait(seconds) {
    var end = getTime() + seconds;
    while (getTime() < end)
        ;
}

// What every app needs: the start-up, a cursor, and text at it. The parts stand on this.
var SYNC_STEPS = 4;
/**
 * Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte.
 * @inline
 */
function startChip(lcd, functionSet) {
    [
        51 /* Sync.EightBits */,
        51 /* Sync.EightBits */,
        51 /* Sync.EightBits */,
        50 /* Sync.FourBits */,
        functionSet,
        6 /* EntryBit.Plain */,
    ].forEach(function (instruction, step) {
        wait(step ? 0.0042 /* Time.Sync */ : 0.041 /* Time.PowerUp */);
        lcd._transmit(instruction, "", step < SYNC_STEPS);
    });
}
/** @inline */
function rowStart(lcd, y) {
    return (y < lcd._rows && lcd._rowStarts[y]) || fail("y", "a row", y);
}
/**
 * Fractions are cut, so that centring needs no rounding.
 * @inline
 */
function column(x, reach) {
    return x >= 0 && x < reach ? x | 0 : fail("x", "a column", x);
}
/** @inline */
function cursorCell(lcd) {
    return lcd._cursor & 255 /* Cursor.Cell */;
}
function sendCursor(lcd) {
    lcd._send(cursorCell(lcd), "");
}
/** @inline */
function checkValue(value) {
    if (value == undefined)
        fail("value", "given", value);
}
/**
 * Bangle.js and the Linux interpreter have Unicode strings; of those, the low bytes count.
 * @inline
 */
function lowBytes(text) {
    return E.isUTF8 && E.isUTF8(text) ? E.decodeUTF8(text, [], E.toString) : text;
}

/** @inline */
function setUpBacklight(lcd, options, own) {
    var pin = true ? options.backlight : undefined;
    lcd._setLight = pin != undefined ? digitalWrite.bind(0, pin) : own;
}
/**
 * Comes before `_start`. A backpack gives one function for both, which need not run twice.
 * @inline
 */
function restoreLight(lcd) {
    if (lcd._setLight && lcd._setLight != lcd._start)
        lcd._setLight(lcd._light);
}
function backlight(on) {
    if (!this._setLight)
        fail("backlight", "a pin");
    this._light = on || on === undefined ? 1 : 0;
    this._setLight(this._light);
    // An own connection may switch the light only with its next write.
    sendCursor(this);
}

// Which parts an app needs, from what it calls and gives.
var HAS_PANEL = true || true || true;
var MAY_LACK_PANEL = !HAS_PANEL || true;
var HAS_THIRD_ROW = MAY_LACK_PANEL || true;
var MAY_LACK_ROM = true;
var HAS_RAW = true;
var HAS_HOME = true || HAS_RAW;
var HAS_READS = true || true;
var HAS_CURSOR = true || HAS_RAW;
var HAS_CONTROL = HAS_CURSOR || true || true || true;
var HAS_ENTRY_MODE = true || HAS_RAW;
var HAS_SHIFT = true || HAS_ENTRY_MODE;
var HAS_LIGHT = true || true;
var HAS_EIGHT_BITS = true || true;
/** Whether anything but two lines of 5x8 dots on a 4-bit bus can come up. */
var HAS_MODES = true || true || HAS_EIGHT_BITS || HAS_RAW;
/** A write to pins cannot fail, so there the copy of RAM is kept only for those who read it. */
var HAS_RECOVERY = true ||
    true ||
    true ||
    true ||
    true ||
    true ||
    HAS_RAW;
var HAS_OPTIONS = HAS_PANEL || true || true || true;

// Display Control: on or off, and the cursor's looks.
/** @inline */
function control(lcd) {
    return HAS_CONTROL ? lcd._control : 12 /* Power.On */;
}
/** @inline */
function cursorBits(lcd) {
    return lcd._control & 3 /* ControlBit.AnyCursor */;
}
/** @inline */
function showsCursor(lcd) {
    return HAS_CURSOR && cursorBits(lcd);
}
/**
 * The chip need not know where the cursor is, unless the cursor shows.
 * @inline
 */
function updateCursor(lcd) {
    if (showsCursor(lcd))
        sendCursor(lcd);
}
/** @inline */
function recordControl(lcd, byte) {
    lcd._control = byte;
    if (HAS_CURSOR && byte & 3 /* ControlBit.AnyCursor */)
        sendCursor(lcd);
}

/** Moves the cursor one cell as the address counter moves: DDRAM and CGRAM are each a ring. */
function step(lcd, forwards) {
    var lineTwo = lcd._rowStarts[1];
    // After each of these ends comes the start in the same position.
    var ends = [128 /* Cell.CgramEnd */ - 1, 168 /* Cell.LineOneEnd */ - 1, lineTwo + (40 /* Cell.PerLine */ - 1)];
    var starts = [64 /* Cell.Cgram */, lineTwo, 128 /* Cell.LineOne */];
    var cell = cursorCell(lcd);
    lcd._cursor = forwards
        ? starts[ends.indexOf(cell)] || cell + 1
        : ends[starts.indexOf(cell)] || cell - 1;
}

// The function set: one line or two, the font, and the width of the bus.
var USUAL = 32 /* Command.FunctionSet */ | 8 /* FunctionBit.TwoLines */;
/** @inline */
function fontOf(options, tallest) {
    return inRange("font", options.font, 8 /* Font.Usual */, tallest, 10 /* Font.Tall */ - 8 /* Font.Usual */, 8 /* Font.Usual */);
}
/**
 * The tall font has only one line, so it does not go with a panel of more.
 * @inline
 */
function linesAndFont(options, oneLine, hasPanel) {
    if (true && fontOf(options, hasPanel && !oneLine ? 8 /* Font.Usual */ : 10 /* Font.Tall */) > 8 /* Font.Usual */)
        return 32 /* Command.FunctionSet */ | 4 /* FunctionBit.TallFont */;
    if (oneLine)
        return 32 /* Command.FunctionSet */;
    return USUAL;
}
/** @inline */
function setUpMode(lcd, options, oneLine, hasPanel, busWidth) {
    lcd._functionSet =
        linesAndFont(options, oneLine, hasPanel) |
            (HAS_EIGHT_BITS && busWidth == 8 ? 16 /* FunctionBit.EightBits */ : 0);
}
/** @inline */
function functionSet(lcd) {
    return HAS_MODES ? lcd._functionSet : USUAL;
}
/**
 * Where the second 40 cells of DDRAM start.
 * @inline
 */
function secondLine(lcd) {
    return functionSet(lcd) & 8 /* FunctionBit.TwoLines */ ? 192 /* Cell.LineTwo */ : 168 /* Cell.LineOneEnd */;
}
/** @inline */
function isTall(lcd) {
    return functionSet(lcd) & 4 /* FunctionBit.TallFont */;
}
/**
 * The wiring fixes the bus width, and another line count rearranges the RAM. Either needs a new start.
 * @inline
 */
function recordFunctionSet(lcd, byte) {
    var changed = byte ^ lcd._functionSet;
    // This takes over every bit but the width.
    lcd._functionSet ^= changed & ~16 /* FunctionBit.EightBits */;
    if (changed & (16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */))
        lcd.init();
}

// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `init` can bring the chip back to it.
var SPACE = 0x20;
/** @inline */
function getInStep(lcd) {
    if (!lcd._inStep)
        lcd.init();
}
function sendAndRecord(instruction, data) {
    var lcd = this;
    getInStep(lcd);
    lcd._inStep = lcd._memo = 0;
    lcd._transmit(instruction, data);
    lcd._inStep = 1;
    // With data, the instruction is the address of its first cell.
    lcd.ram.set(data, instruction);
}
/** @inline */
function recordClear(lcd) {
    lcd.ram.fill(SPACE, 128 /* Cell.LineOne */);
}
/** @inline */
function recorded(lcd, start, length) {
    return E.toString(lcd.ram).substr(start, length);
}

/** DDRAM has two lines, which one-line mode joins. */
var LINES = 2;

// The shift of the display against RAM.
/** Shifts the chip's display, and leaves the record to the caller. */
function sendShift(lcd, steps) {
    // After as many steps as there are cells, the display is back where it was.
    for (var left = Math.abs(steps) % (LINES * 40 /* Cell.PerLine */); left--;)
        lcd._send(steps > 0 ? 28 /* Step.Right */ : 24 /* Step.Left */, "");
}
/** @inline */
function recordShift(lcd, steps) {
    lcd._shift += steps;
}
/** @inline */
function forgetShift(lcd) {
    lcd._shift = 0;
}
/** @inline */
function undoShift(lcd) {
    if (lcd._shift) {
        sendShift(lcd, -lcd._shift);
        forgetShift(lcd);
    }
}

/** @inline */
function recordMove(lcd, byte) {
    if (byte & 8 /* ShiftBit.Display */)
        recordShift(lcd, byte & 4 /* ShiftBit.Right */ ? 1 : -1);
    else
        step(lcd, byte & 4 /* ShiftBit.Right */);
}
/** @inline */
function isClear(byte) {
    return !HAS_HOME || byte < 2 /* Command.ReturnHome */;
}
/** @inline */
function recordClearOrHome(lcd, byte) {
    wait(0.0025 /* Time.Clear */);
    lcd._cursor = 128 /* Cell.LineOne */;
    if (HAS_SHIFT)
        forgetShift(lcd);
    if (isClear(byte)) {
        if (HAS_RECOVERY)
            recordClear(lcd);
        if (HAS_ENTRY_MODE)
            lcd._entryMode |= 2 /* EntryBit.Increment */;
    }
}
/**
 * The last test of `command`. With `write`, only 0, which is no instruction, is left to rule out.
 * Without it, the tests for the higher bits may be missing.
 * @inline
 */
function isClearOrHome(byte) {
    return HAS_RAW ? byte : byte < 4 /* Command.EntryModeSet */;
}
/** Sends any instruction, and tells the part that it concerns. Its highest bit says which. */
function command(lcd, byte) {
    lcd._send(byte, "");
    if (HAS_RAW && byte >= 64 /* Command.SetCgramAddress */)
        lcd._cursor = byte;
    else if (HAS_RAW && byte & 32 /* Command.FunctionSet */)
        recordFunctionSet(lcd, byte);
    else if (HAS_RAW && byte & 16 /* Command.Shift */)
        recordMove(lcd, byte);
    else if ((HAS_CONTROL || HAS_ENTRY_MODE) && byte & 8 /* Command.DisplayControl */)
        recordControl(lcd, byte);
    else if (HAS_ENTRY_MODE && byte & 4 /* Command.EntryModeSet */)
        lcd._entryMode = byte;
    else if (isClearOrHome(byte))
        recordClearOrHome(lcd, byte);
}

// The entry mode: text that runs backwards, or that shifts the display.
/** @inline */
function runsForwards(lcd) {
    return HAS_ENTRY_MODE ? lcd._entryMode & 2 /* EntryBit.Increment */ : 1;
}
/** @inline */
function hasOddEntry(lcd) {
    return HAS_ENTRY_MODE && lcd._entryMode != 6 /* EntryBit.Plain */;
}
/**
 * Whether text cannot flow through the runs, because of the mode or because it goes to CGRAM.
 * @inline
 */
function goesByCell(lcd) {
    return HAS_ENTRY_MODE && (hasOddEntry(lcd) || lcd._cursor < 128 /* Cell.LineOne */);
}
/** Sends one byte of data, and does to the cursor and the shift what that does on the chip. */
function writeCell(code) {
    var lcd = this;
    lcd._send(cursorCell(lcd), E.toString(code));
    if (lcd._entryMode & 1 /* EntryBit.Shift */ && lcd._cursor >= 128 /* Cell.LineOne */)
        recordShift(lcd, runsForwards(lcd) ? -1 : 1);
    step(lcd, runsForwards(lcd));
}
function storeForwards(lcd, cell, data) {
    var isOdd = hasOddEntry(lcd);
    if (isOdd)
        lcd._send(6 /* EntryBit.Plain */, "");
    lcd._send(cell, data);
    if (isOdd)
        lcd._send(lcd._entryMode, "");
}
/**
 * Writes from `cell` upwards whatever the mode, and leaves the cursor alone.
 * @inline
 */
function store(lcd, cell, data) {
    if (HAS_ENTRY_MODE)
        return storeForwards(lcd, cell, data);
    return lcd._send(cell, data);
}

// The size of the glass, which makes text wrap in reading order and gives line ends a meaning.
/** Whether every display has a panel whose runs are its rows. */
var RUNS_ARE_ROWS = !MAY_LACK_PANEL && !true && !true;
var NEEDS_CHECK = MAY_LACK_PANEL || true || true || true;
/** @inline */
function hasPanel(lcd) {
    return HAS_PANEL && (!MAY_LACK_PANEL || lcd._shown);
}
/** @inline */
function isSplit(lcd) {
    return true && lcd._split;
}
/** @inline */
function rowsOf(options, split) {
    if (!NEEDS_CHECK)
        return options.rows || 2 /* Rows.Usual */;
    return inRange("rows", options.rows, 1, split ? 1 : 4 /* Rows.Most */, 1, split ? 1 : 2 /* Rows.Usual */);
}
/**
 * On more than two rows, two of them share a line. A split row has two equal halves.
 * @inline
 */
function colsOf(options, rows, split) {
    if (!NEEDS_CHECK)
        return options.cols;
    return inRange("cols", options.cols, 1, rows > LINES ? 40 /* Cell.PerLine */ / 2 : 40 /* Cell.PerLine */, split ? 2 : 1);
}
/** @inline */
function setUpPanel(lcd, options) {
    var split = true && (lcd._split = options.split);
    if (!MAY_LACK_PANEL || options.cols != undefined || options.rows != undefined || split) {
        var rows = (lcd._rows = rowsOf(options, split));
        var cols = colsOf(options, rows, split);
        lcd._shown = split ? cols / 2 : cols;
        // A split row cannot do without wrapping.
        var wraps = !true || options.wrap !== false || split;
        if (wraps) {
            lcd._runs = split ? LINES : rows;
            lcd._reach = cols;
        }
        else if (rows < LINES)
            lcd._reach = LINES * 40 /* Cell.PerLine */;
    }
}
/** @inline */
function runCount(lcd) {
    if (RUNS_ARE_ROWS)
        return lcd._rows;
    return (HAS_PANEL && lcd._runs) || LINES;
}
/** @inline */
function runLength(lcd) {
    return RUNS_ARE_ROWS || (HAS_PANEL && lcd._runs) ? lcd._shown : 40 /* Cell.PerLine */;
}
/** @inline */
function reach(lcd) {
    return RUNS_ARE_ROWS ? lcd._shown : lcd._reach;
}
/**
 * Whether the glass shows only the first of the chip's lines.
 * @inline
 */
function showsOneLine(lcd) {
    return lcd._rows < LINES && !isSplit(lcd);
}
/**
 * How far into their lines rows 2 and 3 start.
 * @inline
 */
function thirdRow(lcd) {
    if (RUNS_ARE_ROWS)
        return lcd._shown;
    return (HAS_PANEL && lcd._shown) || 20 /* Cell.ThirdRow */;
}
/**
 * The right half of a split row lies in the second line.
 * @inline
 */
function jumpSplit(lcd, x) {
    if (isSplit(lcd) && x >= lcd._shown)
        lcd._cursor += 192 /* Cell.LineTwo */ - 128 /* Cell.LineOne */ - lcd._shown;
}

/**
 * Binary digits without `0b` are too large for a byte, or as text start with a 0. NaN is false too.
 * @inline
 */
function isFalseRow(row) {
    return !(row < 0x100) || /^0\d/.test(row);
}
/**
 * Only a list has `some`; the rows may also come as a string.
 * @inline
 */
function hasFalseRow(rows) {
    return rows.some && rows.some(function (row) { return isFalseRow(row); });
}
function createChar(n, rows) {
    var lcd = this;
    var tall = isTall(lcd);
    var glyph = new Uint8Array(tall ? 11 /* Glyph.TallRows */ : 8 /* Glyph.Rows */);
    // The stock module takes every code that shows a glyph.
    var code = inRange("n", n, 0, hasPanel(lcd) ? 7 /* Glyph.LastSlot */ : 15 /* Glyph.LastCode */, 1);
    var slot = code & (tall ? 6 /* Glyph.TallSlotMask */ : 7 /* Glyph.SlotMask */);
    if (!rows || !rows.length || hasFalseRow(rows))
        fail("rows", "numbers", rows);
    glyph.set(rows);
    var cell = 64 /* Cell.Cgram */ + 8 /* Glyph.Rows */ * slot;
    store(lcd, cell, E.toString(glyph));
    // Without this, an add-on could not tell a blank glyph from none.
    if (true)
        lcd.ram[slot] = 1;
    // The stock module goes to the top left.
    if (!hasPanel(lcd))
        lcd._cursor = 128 /* Cell.LineOne */;
    sendCursor(lcd);
}

// Text flows through runs of cells, one after the other: the rows of a panel, the halves of a split
// row, or else the two lines of RAM.
var ALL_CELLS = 255 /* Cursor.Cell */ + 1;
/** The two usual lines need no tables. */
var IS_MAPPED = HAS_PANEL || HAS_MODES;
/**
 * Rows 2 and 3 continue the lines of rows 0 and 1, `indent` cells in.
 * @inline
 */
function mapRuns(lcd, runs, length, lineTwo, indent) {
    var starts = (lcd._rowStarts = HAS_THIRD_ROW
        ? [128 /* Cell.LineOne */, lineTwo, 128 /* Cell.LineOne */ + indent, lineTwo + indent]
        : [128 /* Cell.LineOne */, lineTwo]);
    if (IS_MAPPED) {
        lcd._runEnds = new Uint8Array(ALL_CELLS);
        lcd._nextRun = [];
        for (var run = 0; run < runs; run++) {
            var end = starts[run] + length;
            // Each run claims the cells from its start on, and the later ones take theirs back.
            // The third lies before the second, so it must stop there.
            lcd._runEnds.fill(end, starts[run], HAS_THIRD_ROW && run == 2 ? lineTwo : ALL_CELLS);
            lcd._nextRun[end] = starts[(run + 1) % runs] + 256 /* Cursor.Wrapped */;
        }
    }
}
/** @inline */
function runEnd(lcd, cell) {
    if (IS_MAPPED)
        return lcd._runEnds[cell];
    return cell < 192 /* Cell.LineTwo */ ? 168 /* Cell.LineOneEnd */ : 232 /* Cell.End */;
}
/** @inline */
function nextRun(lcd, end) {
    if (IS_MAPPED)
        return lcd._nextRun[end];
    return end < 232 /* Cell.End */ ? 192 /* Cell.LineTwo */ : 128 /* Cell.LineOne */;
}

// Start-up, and the restoring of each part after it.
function start(lcd) {
    var lineTwo = secondLine(lcd);
    var indent = thirdRow(lcd);
    var runs = runCount(lcd);
    mapRuns(lcd, runs, runLength(lcd), lineTwo, indent);
    if (HAS_RECOVERY)
        lcd._inStep = 0;
    if (HAS_LIGHT) {
        restoreLight(lcd);
        lcd._start(lcd._light);
    }
    else
        lcd._start();
    startChip(lcd, functionSet(lcd));
    if (HAS_RECOVERY)
        lcd._inStep = 1;
}
/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
function init() {
    var lcd = this;
    start(lcd);
    lcd._send(2 /* Command.ReturnHome */, "");
    wait(0.0025 /* Time.Clear */);
    // A write holds 40 bytes, so the 64 of CGRAM go as two that overlap.
    [64 /* Cell.Cgram */, 128 /* Cell.CgramEnd */ - 40 /* Cell.PerLine */, 128 /* Cell.LineOne */, lcd._rowStarts[1]].forEach(function (cell) {
        lcd._send(cell, recorded(lcd, cell, 40 /* Cell.PerLine */));
    });
    if (HAS_SHIFT)
        sendShift(lcd, lcd._shift);
    command(lcd, lcd._entryMode);
    command(lcd, control(lcd));
}

var TABLE_0B = " 0 sbKzx/zp4uTg5efq6+jv7uzExcnmxvT28vv5/9bc8dGqur/h7fP6oqOlocPj1fXY+KiwtL281/eru6+3rqmntt+1XH4QHh+AgYKDhIWGh4iJiouMjY6PkJGSk5SVlpeYmZqbnJ2en6ChoqOkpaapqqusra6vsbK0tba3uLu8v83Oz9LT4Opcfg 1 kqg 2 2cuwsw 3 k5SYm56go6WmqKmxsrO0tba3uLm6u7y9vsDBw8TFx8jJ1NXW19jZ2tvc3d7f4OHi4+Tl5ufo6err7O3u7/Dx8vP0 32 jKcgGCIcp9FgzQ 33 tZGTkpAipOWyJsTFxsfI0Pn7xN4 34 YUgrPGRlYBoeEREaGx25ur2+wto 35 srObnZ6gsLECICESExQVFhcYGX/AwQ 37 +AwQFBi8tsABw8nKy8z19vf9 38 EPw 468 EQX4+g 497 Qj/+/w";
var TABLE_A00 = " 0 peSi8fb897ew37WjXOHs7u/1/aXf4uTt 2 4+s 3 sbK1vMPBuKmjwODi4+Tl5vL09vc 33 kpAmfn/0 34 Gh4R6PP2 37 iP8 44 YO0 78 B/s 81 hvw 83 Q/o";
var TABLE_A02 = " 0 qKytr7S4XH4/Pz8/Pz9cfg 1 kqg 3 sZPAo8PEmKm0tcmmvJCSk5SVl5mam5642LU 4 ERQWFxgZGx8jJicoKSorLS4vEySAgYKDhIWGh4iJiouMjY6PrK2S2A 32 HB0WGKcSE6CvtA 33 tZGTkpCyJhcYGRobF5o 34 ZGUeKREcHZyflA 35 6+wCFBV/ 37 tsDPsrwQERYeHw 38 amxlkZad 501 FJg";

// Each ROM is a function from a code point to its character code, so that its table stays in flash.
// Of ASCII it is asked only for the backslash and the tilde.
var QUESTION_MARK = 0x3f;
/**
 * Each word of a table follows the number of its page. For a page that is not there, this gives the
 * first word, which is empty.
 * @inline
 */
function wordFor(words, pageNumber) {
    return words[words.indexOf("" + pageNumber) + 1];
}
/** A page holds the low bytes of its characters, and then as many codes. */
function lookUp(table, codePoint, otherwise) {
    var words = table.split(" ");
    var page = atob(wordFor(words, codePoint >> 8));
    // `E.toString` takes the low byte. A match among the codes leads past the end, and so to no code.
    var index = page.indexOf(E.toString(codePoint));
    var code = index >= 0 && E.toUint8Array(page)[page.length / 2 + index];
    return code || (true && otherwise) || QUESTION_MARK;
}
function rom0B(codePoint) {
    return lookUp(TABLE_0B, codePoint);
}
function romA00(codePoint) {
    return codePoint >= 65377 /* Katakana.First */ && codePoint <= 65439 /* Katakana.Last */
        ? codePoint - (65377 /* Katakana.First */ - 161 /* Katakana.FirstCode */)
        : lookUp(TABLE_A00, codePoint);
}
function romA02(codePoint) {
    var isLatin1 = codePoint >= 161 /* Latin1.First */ && codePoint <= 255 /* Latin1.Last */;
    return lookUp(TABLE_A02, codePoint, isLatin1 && codePoint);
}

var MOST_RECENT = 8;
/** Finds what may differ from its code. */
var SIGNS = /[\\~\x80-\xff]+/g;
/** @inline */
function tailLength(lead) {
    if (lead > 239 /* Utf8.LastLeadOfThree */)
        return 3;
    if (lead > 223 /* Utf8.LastLeadOfTwo */)
        return 2;
    return 1;
}
/** @inline */
function isTail(byte) {
    return byte >> 6 /* Utf8.TailBits */ == 2 /* Utf8.TailMark */;
}
/** Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1. */
function learnCodes(lcd, signs) {
    var bytes = E.toUint8Array(signs);
    var codes = "";
    for (var at = 0; at < bytes.length;) {
        var lead = bytes[at++];
        var missing = tailLength(lead);
        var codePoint = lead & (63 /* Utf8.TailMask */ >> missing);
        var next = at;
        for (; missing && lead >= 194 /* Utf8.FirstLead */ && isTail(bytes[next]); missing--)
            codePoint = (codePoint << 6 /* Utf8.TailBits */) | (bytes[next++] & 63 /* Utf8.TailMask */);
        if (!missing)
            at = next;
        codes += E.toString(lcd.rom(missing ? lead : codePoint));
    }
    if (!(++lcd._misses % MOST_RECENT))
        lcd._recent = {};
    return (lcd._recent[signs] = codes);
}
/** Apart from `learnCodes`, since Espruino takes time even for code that it passes over. */
function toCodes(signs) {
    return this._recent[signs] || learnCodes(this, signs);
}
/** @inline */
function romNamed(name) {
    if (null)
        return rom0B;
    if (null)
        return romA00;
    if (null)
        return romA02;
    return ({
        "0B": true && rom0B,
        A00: true && romA00,
        A02: true && romA02,
    }[name] || fail("rom", "0B, A00 or A02", name));
}
/** @inline */
function setUpTranslation(lcd, name) {
    if (!MAY_LACK_ROM || name != undefined) {
        lcd.rom = romNamed(name);
        lcd._toCodes = toCodes.bind(lcd);
    }
}
/** @inline */
function hasRom(lcd) {
    return true && (!MAY_LACK_ROM || lcd._toCodes);
}
/**
 * With a second argument, `E.toString` gives the UTF-8 of a Unicode string.
 * @inline
 */
function translate(lcd, text) {
    return E.toString(text, "").replace(SIGNS, lcd._toCodes);
}

/**
 * Arithmetic takes true as 1 and false as 0, so the conversion need not be paid for.
 * @inline
 */
function oneIf(test) {
    return test;
}

// What `\n` and `\r` mean on a panel. Without one they are codes like any other, as in the stock module.
/** Bound, since looking a method up takes as long as this test. */
var hasLineEnd = (HAS_PANEL && /./.test.bind(/[\n\r]/));
/**
 * CGRAM counts as the line above the first, so that a line break leads from there to the top.
 * @inline
 */
function lineOf(cell, starts) {
    if (HAS_RAW && cell < 128 /* Cell.LineOne */)
        return -1;
    return cell < starts[1] ? 0 : 1;
}
/**
 * Moves the cursor to the start of its row, or with `down` of the next. Text that has just filled a
 * row still counts as in that row.
 * @inline
 */
function startRow(lcd, down) {
    var starts = lcd._rowStarts;
    var rows = lcd._rows;
    var cell = cursorCell(lcd);
    var row = lineOf(cell, starts);
    // Rows 2 and 3 continue the lines of rows 0 and 1.
    if (HAS_THIRD_ROW && row + LINES < rows && cell >= starts[row + LINES])
        row += LINES;
    if (lcd._cursor & 256 /* Cursor.Wrapped */)
        row--;
    lcd._cursor = starts[(rows + row + oneIf(down)) % rows];
}
/**
 * What a row shows of a text: its first line, in which each `\r` starts over from the left.
 * @inline
 */
function firstLine(codes) {
    return codes
        .split("\n")[0]
        .split("\r")
        .reduce(function (under, over) { return over + under.substr(over.length); });
}

/** Without the entry mode, the general way is nearly as quick as the short one. */
var HAS_SHORT_WAY = HAS_ENTRY_MODE;
/** Turns a value into one character code for each character. */
function encode(lcd, value) {
    checkValue(value);
    value = String(value);
    return hasRom(lcd) ? translate(lcd, value) : lowBytes(value);
}
/**
 * Ends a call that may have sent nothing: the chip must be in step, and a cursor that shows in place.
 * @inline
 */
function settle(lcd) {
    if (HAS_CURSOR) {
        // A send gets in step by itself.
        if (cursorBits(lcd) || (HAS_RECOVERY && !lcd._inStep))
            sendCursor(lcd);
    }
    else if (HAS_RECOVERY)
        getInStep(lcd);
}
/** Sends text from the cursor on, a run at a time. */
function flow(lcd, codes) {
    if (goesByCell(lcd))
        E.toUint8Array(codes).forEach(writeCell, lcd);
    else
        while (codes) {
            var cell = cursorCell(lcd);
            var room = runEnd(lcd, cell) - cell;
            var count = codes.length;
            lcd._send(cell, count > room ? codes.substr(0, room) : codes);
            lcd._cursor = count < room ? cell + count : nextRun(lcd, cell + room);
            // In a cell that the glass hides the room is negative, which `substring` takes as 0.
            codes = count > room ? codes.substring(room) : "";
        }
}
/** A piece is one line end, or the text between two. `\r\n` is then one break: back, and down. */
function printPiece(piece) {
    var lcd = this;
    if (hasLineEnd(piece))
        startRow(lcd, piece == "\n");
    else
        flow(lcd, piece);
}
/**
 * Any text, in as many writes as it takes. If one fails, the same call can be repeated.
 * @inline
 */
function printInParts(lcd, codes, hasLines) {
    var cursor = lcd._cursor;
    var shift = lcd._shift;
    try {
        if (hasLines && hasPanel(lcd))
            codes.match(/[^\n\r]+|[\n\r]/g).forEach(printPiece, lcd);
        else
            flow(lcd, codes);
        settle(lcd);
    }
    catch (error) {
        if (HAS_RECOVERY)
            lcd._cursor = cursor;
        if (HAS_RECOVERY && HAS_ENTRY_MODE)
            lcd._shift = shift;
        throw error;
    }
}
function print(value) {
    var lcd = this;
    var codes = encode(lcd, value);
    var hasLines = HAS_PANEL && hasLineEnd(codes);
    var cell = cursorCell(lcd);
    var end = cell + codes.length;
    // Most texts end within their run, and are one write with nothing to undo or to follow.
    if (HAS_SHORT_WAY &&
        end < runEnd(lcd, cell) &&
        codes &&
        !hasLines &&
        !hasOddEntry(lcd) &&
        !showsCursor(lcd)) {
        lcd._send(cell, codes);
        lcd._cursor = end;
    }
    else
        printInParts(lcd, codes, hasLines);
}

/**
 * Unlike `| 0`, this leaves NaN and large numbers for the check to refuse.
 * @inline
 */
function withoutFraction(value) {
    return value - (value % 1);
}
function write(byte, isCommand) {
    byte = inRange("byte", withoutFraction(byte), 0, 0xff);
    if (isCommand)
        command(this, byte);
    else
        writeCell.call(this, byte);
}

// Asking the chip, which needs R/W on a pin.
/** @inline */
function checkReads(lcd) {
    if (!lcd._receive)
        fail("rw", "a pin");
}
function status() {
    checkReads(this);
    var byte = this._receive(0 /* Register.Instruction */);
    return { busy: byte >= 128 /* StatusBit.Busy */, address: byte & 127 /* StatusBit.Address */ };
}
function read(n) {
    var lcd = this;
    var bytes = new Uint8Array(inRange("n", n, 0, LINES * 40 /* Cell.PerLine */, 1));
    for (var at = 0; at < n; at++) {
        checkReads(lcd);
        bytes[at] = lcd._receive(1 /* Register.Data */);
        step(lcd, runsForwards(lcd));
    }
    return bytes;
}

/** Makes a run of the glass show these codes, and sends only the span that differs. */
function showRun(lcd, run, codes) {
    var start = lcd._rowStarts[run];
    var length = lcd._shown;
    var shown = recorded(lcd, start, length);
    if (hasLineEnd(codes))
        codes = firstLine(codes);
    // The right half of a split row is the second run.
    if (isSplit(lcd) && !run)
        showRun(lcd, 1, codes.substr(length));
    codes = codes.padEnd(length).substr(0, length);
    if (codes != shown) {
        var from = 0;
        while (codes[from] == shown[from])
            from++;
        var to = from;
        // On until the rest is the same. One character is quicker to compare, and often tells.
        while (codes[to] != shown[to] || codes.substr(to) != shown.substr(to))
            to++;
        store(lcd, start + from, codes.substr(from, to - from));
    }
}
function show(value) {
    var lcd = this;
    var rows = value instanceof Array ? value : String(value).split("\n");
    // Each row as the last `show` got it. Any send drops this, also one that shifts the display.
    var last = lcd._memo;
    var now = last || [];
    // This throws as `print` does.
    if (value == undefined)
        encode(lcd, value);
    if (!last) {
        if (!hasPanel(lcd))
            fail("cols", "set for show");
        if (HAS_SHIFT)
            undoShift(lcd);
    }
    for (var y = 0, row = void 0; y < lcd._rows; y++) {
        row = rows[y];
        if (!last || row !== last[y]) {
            showRun(lcd, y, row == undefined ? "" : encode(lcd, row));
            // An object may have changed by the next time, so its text is kept.
            now[y] = row && "" + row;
        }
    }
    settle(lcd);
    lcd._memo = now;
}

// Puts the core and the parts together. The build leaves out the methods that an app does not call.
function setCursor(x, y) {
    var lcd = this;
    lcd._cursor = rowStart(lcd, y) + column(x, reach(lcd));
    jumpSplit(lcd, x);
    updateCursor(lcd);
}
function clear() {
    command(this, 1 /* Command.ClearDisplay */);
}
function home() {
    command(this, 2 /* Command.ReturnHome */);
}
function cursor(block) {
    command(this, this._power | (block ? 3 /* ControlBit.AnyCursor */ : 2 /* ControlBit.Underline */));
}
function noCursor() {
    command(this, this._power);
}
function on() {
    command(this, 12 /* Power.On */ | cursorBits(this));
    this._power = 12 /* Power.On */;
}
function off() {
    command(this, 8 /* Power.Off */ | cursorBits(this));
    this._power = 8 /* Power.Off */;
}
function scroll(n) {
    n = inRange("n", n, -999, 999, 1);
    sendShift(this, n);
    recordShift(this, n);
}
function setEntryMode(leftToRight, follow) {
    command(this, (leftToRight ? 6 /* EntryBit.Plain */ : 4 /* Command.EntryModeSet */) | (follow ? 1 /* EntryBit.Shift */ : 0));
}
/** The stock module has these, and its programs may pass them around without their object. */
var stockMethods = {
    print: true && print,
    setCursor: true && setCursor,
    clear: true && clear,
    write: HAS_RAW && write,
    cursor: true && cursor,
    createChar: true && createChar,
};
var methods = {
    __proto__: true ? {} : stockMethods,
    show: true && show,
    init: HAS_RECOVERY && init,
    home: true && home,
    noCursor: true && noCursor,
    on: true && on,
    off: true && off,
    scroll: true && scroll,
    setEntryMode: true && setEntryMode,
    backlight: true && backlight,
    status: true && status,
    read: true && read,
    put: true && storeForwards,
};
/**
 * Makes a display on any connection.
 * @param prepare Quiets the bus, at every start-up and recovery. It is told the backlight's state.
 * @param setLight Switches a backlight, at once or with the next `send`.
 * @param busWidth 8 where the chip takes whole bytes.
 */
function connectLink(prepare, send, options, setLight, busWidth) {
    if (HAS_OPTIONS && MAY_LACK_PANEL)
        options = options || {};
    // As with the methods, the build leaves out a field whose condition is false.
    var lcd = {
        __proto__: methods,
        _start: prepare,
        _transmit: send,
        _send: HAS_RECOVERY ? sendAndRecord : send,
        ram: HAS_RECOVERY && new Uint8Array(232 /* Cell.End */),
        options: true && options,
        _rows: MAY_LACK_PANEL && 4 /* Rows.Most */,
        _reach: 40 /* Cell.PerLine */,
        _shown: MAY_LACK_PANEL && 0,
        _toCodes: MAY_LACK_ROM && 0,
        _recent: {},
        _misses: 0,
        _light: 1,
        _entryMode: 6 /* EntryBit.Plain */,
        _power: 12 /* Power.On */,
    };
    if (HAS_PANEL)
        setUpPanel(lcd, options);
    var oneLine = showsOneLine(lcd);
    if (HAS_MODES)
        setUpMode(lcd, options, oneLine, hasPanel(lcd), busWidth);
    if (true)
        setUpTranslation(lcd, options.rom);
    if (HAS_LIGHT)
        setUpBacklight(lcd, options, setLight);
    if (true)
        for (var name in stockMethods)
            lcd[name] = stockMethods[name].bind(lcd);
    start(lcd);
    command(lcd, 1 /* Command.ClearDisplay */);
    command(lcd, 12 /* Power.On */);
    return lcd;
}

// What the connections of a character display on I2C have in common.
/**
 * The word that strobes these lines into the chip. Its first byte has E high, and the rest E low.
 * @inline
 */
function strobeOf(lines, enable) {
    return (lines * 16843009 /* Expander.EveryByte */) | enable;
}
/**
 * The word for a nibble of an instruction: that for data, with RS low throughout.
 * @inline
 */
function withoutRs(strobe, rsInEveryByte) {
    return strobe ^ rsInEveryByte;
}
/**
 * Espruino finds a character sooner than the length.
 * @inline
 */
function isTooLongWhenFast(data) {
    return data[30 /* Expander.FastCharacters */];
}
/** @inline */
function highNibble(byte) {
    return byte >> 4;
}
/** @inline */
function lowNibble(byte) {
    return byte & 0xf;
}
/**
 * Whether bytes come faster than the chip takes them. A bus that does not tell runs at 100 kHz.
 * @inline
 */
function isFast(bitrate) {
    if (bitrate > 400000 /* Rate.Max */)
        return fail("bitrate", "1 to " + 400000 /* Rate.Max */, bitrate);
    return bitrate > 140000 /* Rate.Slow */;
}
/** @inline */
function bitrateOf(i2c) {
    return (i2c._options || {}).bitrate;
}
/** @inline */
function addressOf(options, usual, min, max) {
    return true ? inRange("address", (options || {}).address, min, max, 1, usual) : usual;
}

// Backpacks that are wired differently from the common one.
/** @inline */
function customMasks(backpack) {
    return "rs rw en backlight d4 d5 d6 d7"
        .split(" ")
        .map(function (signal, usualBit) {
        return 1 << inRange("backpack." + signal, backpack[signal], 0, 7, 1, usualBit);
    });
}
/**
 * The expander's mask for each signal; none for a backpack that is not known.
 * @inline
 */
function masksOf(backpack) {
    if (backpack == "mjkdz")
        return [0x40, 0x20, 0x10, 0x80, 0x01, 0x02, 0x04, 0x08];
    if (typeof backpack == "object")
        return customMasks(backpack);
    return [];
}
/**
 * Eight bits add up to a whole byte only if they all differ.
 * @inline
 */
function checkMasks(masks, backpack) {
    if (E.sum(masks) != 0xff)
        fail("backpack", "mjkdz or 8 unique bits", JSON.stringify(backpack));
}
/** @inline */
function isActiveLow(backpack) {
    return true && (backpack == "mjkdz" || backpack.activeLow);
}
/**
 * Whether the backlight's bit must be high for this state of the light.
 * @inline
 */
function isHighFor(light, backpack) {
    return isActiveLow(backpack) ? !light : light;
}
/** @inline */
function maskOf(masks, signal) {
    return true ? masks[signal] : 1 << signal;
}

/** Looked up once, since that takes as long as the call. */
var bytesOf = E.toArrayBuffer;
/** @inline */
function checkedAddress(address) {
    if (true || true)
        return inRange("address", address, 8 /* Bus.FirstAddress */, 119 /* Bus.LastAddress */, 1);
    return address;
}
function connectI2C(i2c, given, options) {
    // The options may stand in the address's place.
    if (true && given && typeof given == "object") {
        options = given;
        given = undefined;
    }
    if (true || true)
        options = options || {};
    var wanted = given || (true && options.address) || 39 /* Bus.UsualAddress */;
    var address = checkedAddress(wanted);
    var backpack = true ? options.backpack || {} : {};
    var masks = true ? masksOf(backpack) : [];
    if (true)
        checkMasks(masks, backpack);
    var rsInEveryByte = maskOf(masks, 0 /* Signal.Rs */) * 16843009 /* Expander.EveryByte */;
    /** The expander's byte between transfers. It lets RS settle before E rises. */
    var idle = 1 << 3 /* Signal.Backlight */;
    var fast;
    var Words;
    /** The word for each nibble of data. */
    var strobes;
    /** The two words of the instruction. */
    var head;
    /** Writes `head` with RS low, then these bytes with RS high. Bound arguments take no time. */
    var writeAfterHead;
    function prepare(light) {
        var bitrate = bitrateOf(i2c);
        fast = isFast(bitrate);
        if (HAS_LIGHT || true)
            idle = isHighFor(HAS_LIGHT ? light : 1, backpack) ? maskOf(masks, 3 /* Signal.Backlight */) : 0;
        Words = fast ? Uint32Array : Uint16Array;
        head = new Words(2);
        writeAfterHead = i2c.writeTo.bind(i2c, address, idle, head.buffer, idle | maskOf(masks, 0 /* Signal.Rs */));
        if (true) {
            var words_1 = [strobeOf(idle, masks[2 /* Signal.En */]) | rsInEveryByte];
            // Each data line doubles the table: the words so far, and then the same with that line high.
            masks.slice(4 /* Signal.D4 */).forEach(function (mask) {
                words_1 = words_1.concat(words_1.map(function (word) { return word | (mask * 16843009 /* Expander.EveryByte */); }));
            });
            strobes = new Words(words_1);
        }
        else
            strobes = new Words(16).map(function (_, nibble) {
                return strobeOf(idle | maskOf(masks, 0 /* Signal.Rs */) | (nibble << 4 /* Signal.D4 */), maskOf(masks, 2 /* Signal.En */));
            });
        // The expander powers up with E high, and a cut write can leave it so.
        i2c.writeTo(address, idle);
    }
    function send(instruction, codes, lowNibbleOnly) {
        if (fast && isTooLongWhenFast(codes)) {
            // Data only ever follows an address, so the rest starts that many cells on.
            send(instruction, codes.substr(0, 30 /* Expander.FastCharacters */));
            instruction += 30 /* Expander.FastCharacters */;
            codes = codes.substr(30 /* Expander.FastCharacters */);
        }
        var body = new Words(2 * codes.length);
        head[0] = lowNibbleOnly ? idle : withoutRs(strobes[highNibble(instruction)], rsInEveryByte);
        head[1] = withoutRs(strobes[lowNibble(instruction)], rsInEveryByte);
        // This looks up each nibble of the codes, the high one first.
        E.mapInPlace(bytesOf(codes), body, strobes, 4);
        writeAfterHead(body.buffer);
    }
    // The light is a bit of every byte, so a change makes the tables anew.
    return connectLink(prepare, send, options, prepare);
}

/** A harmless native is smaller than an empty function. */
var NOTHING_TO_PREPARE = String;
/** Connects through your own function, which sends one byte as two nibbles. */
var HD44780 = function (write, options) {
    if (typeof write != "function")
        fail("write", "a function", write);
    return connectLink(NOTHING_TO_PREPARE, function (instruction, data) {
        E.toUint8Array(instruction, data).forEach(function (byte, position) {
            // The first byte is the instruction. Functions written for the stock module may test for undefined.
            write(byte, position ? undefined : 1);
            wait(0.0001 /* Time.ByteByClock */);
        });
    }, options);
};

/** R/W, when it is written together with RS. */
var READ = 2;
/**
 * Times the rounds. Interrupts only slow a run, so the fastest counts; but a clock that steps back
 * makes one run look too fast, so the next one must bear it out.
 * @inline
 */
function calibrate(pins, pace) {
    var round = 0.00004 /* Timing.LongestRound */;
    for (var runs = 8 /* Timing.Runs */, previous = round; runs--;) {
        var start = getTime();
        pace.repeat = 0.005 /* Timing.RunSeconds */ / round;
        shiftOut(pins, pace, 0);
        var measured = (getTime() - start) / pace.repeat;
        round = Math.min(round, Math.max(previous, measured));
        previous = measured;
    }
    // The byte's own rounds, one for the fraction that is cut, and the chip's pause.
    pace.repeat = 4 /* Item.Rounds */ + 1 + 0.00008 /* Time.Byte */ / round;
}
/**
 * `strobes` has the two rounds for each nibble of data: one with E high, and one with E low.
 * @inline
 */
function nibbleSender(pins, pace, strobes) {
    return function (instruction, text, lowNibbleOnly) {
        var bytes = E.toUint8Array(instruction, text);
        var items = new Uint32Array(bytes.length);
        E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
        // The first byte is the instruction, so its RS goes low.
        items[0] ^= 16843009 /* Item.RsInEveryRound */;
        shiftOut(pins, pace, lowNibbleOnly ? items[0] >> 16 /* Item.NibbleBits */ : items);
    };
}
/** @inline */
function byteSender(lines, enable, pace) {
    return function (instruction, text) {
        E.toUint8Array(instruction, text).forEach(function (byte, position) {
            digitalWrite(lines, byte * 2 /* Line.FirstData */ + (position ? 1 /* Line.Rs */ : 0));
            shiftOut(enable, pace, 255 /* Item.EnableHigh */);
        });
    };
}
/** @inline */
function receiver(rs, rw, data, enable, pace) {
    return function (register) {
        // A read is valid only after an address has been set.
        sendCursor(this);
        // This read turns the pins into inputs before the chip drives them.
        digitalRead(data);
        digitalWrite([rw, rs], READ | register);
        var byte = 0;
        // Two turns on a 4-bit bus, and one on an 8-bit bus.
        for (var bits = 0; bits < 8; bits += data.length) {
            // A single round leaves E high.
            shiftOut(enable, {}, 255 /* Item.EnableHigh */);
            byte = (byte << 4) | digitalRead(data);
            shiftOut(enable, pace, 0);
        }
        digitalWrite(rw, 0);
        return byte;
    };
}
/**
 * `shiftOut` writes 8 pins a round. E is listed several times over, so that it stays high for 8 pin
 * writes and cycles in 16: long enough down to 0.075 us a write. Once an item's bits run out, further
 * rounds write zeros, and they make the pause that the chip needs after each byte.
 *
 * Natives take the last pin of a list from bit 0, so `data` starts with D7.
 */
function connectPins(rs, en, data, options) {
    var rw = true ? options && options.rw : undefined;
    var eightBits = true && data.length > 4;
    var enable = [en, en, en, en, en, en, en, en];
    var lines = data.concat(rs);
    var all = [en, en, en].concat(lines);
    var pins = eightBits ? enable : all;
    var pace = {};
    var strobes = new Uint16Array(16).map(function (_, nibble) {
        return nibble * (2 /* Line.FirstData */ * 257 /* Item.BothRounds */) + (1 /* Line.Rs */ * 257 /* Item.BothRounds */ + 224 /* Line.En */);
    });
    if (all.indexOf(undefined) >= 0)
        fail("rs, en, data", "pins", [rs, en, data]);
    return connectLink(function () {
        calibrate(pins, pace);
        if (rw != undefined) {
            digitalWrite(rw, 0);
            if (HAS_READS)
                this._receive = receiver(rs, rw, data, enable, pace);
        }
    }, eightBits ? byteSender(lines, enable, pace) : nibbleSender(pins, pace, strobes), options, undefined, data.length);
}
/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
function connect(rs, en, d4, d5, d6, d7, options) {
    return connectPins(rs, en, [d7, d6, d5, d4], options);
}
/** Connects an 8-bit bus; `data` is D0 to D7. */
function connect8(rs, en, data, options) {
    if (!data || data.length != 8)
        fail("data", "8 pins", data);
    return connectPins(rs, en, data.slice().reverse(), options);
}

exports.HD44780 = HD44780;
exports.connect = connect;
exports.connect8 = connect8;
exports.connectI2C = connectI2C;
exports.connectLink = connectLink;
