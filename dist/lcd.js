function fail(chip, name, allowed) {
    throw Error(chip + ": " + name + " must be " + allowed);
}
/** Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`. */
function inRange(chip, name, value, min, max, step, fallback) {
    if (value === undefined)
        value = fallback;
    if (value === +value && value >= min && value <= max && !(value % step))
        return value;
    fail(chip, name, min + " to " + max + (step ? " in steps of " + step : ""));
}
/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */
function oneOf(chip, name, value, choices, fallback) {
    var index = value === undefined ? fallback : choices.indexOf(value);
    if (index >= 0)
        return index;
    fail(chip, name, choices.join(" or "));
}

var CHIP$2 = "AiP16C22";

var SEVEN_SEGMENT_FONT = "AAAiAAAAACA5DwAAAEAAUj8GW09mbX0Hf28AAABIAFMAd3w5XnlxPXYwHnU4FTc/c2dQbXg+Pip2bls5ZA8jCAJ3fFheeXE9dBAedTgVVFxzZ1BteBwcKnZuWwAwAABj";

function strokeCount(digit) {
    return digit.length < 14 ? 7 : 14;
}
/**
 * Rounds `value` to the most places that the field can show, up to `decimals`. The digits come from
 * whole numbers, since Espruino's `toFixed` is wrong and it prints few decimals.
 */
function layOutNumber(field, value, left, decimals, zeros) {
    var digits = field.digits;
    var width = digits.length;
    var half = +(digits[0][0] < 0);
    var layout = { _characters: " ".repeat(half) + "-".repeat(width), _points: 0 };
    var shown;
    for (var places = decimals < width ? decimals : width - 1; places >= 0; places--) {
        var scale = Math.round(Math.pow(10, places));
        var whole = Math.floor(Math.abs(value) * scale * 1.000000000000002 /* Precision.Nudge */ + 0.5);
        var negative = value < 0 && whole > 0;
        var sign = negative && field.minus === undefined ? "-" : "";
        var text = sign +
            ("" + whole).padStart(Math.max(places + 1, zeros ? width - half - sign.length : 0), "0");
        var start = Math.min(left ? half : width, width - text.length);
        var point = start + text.length - 1 - places;
        if (whole < 100000000000000 /* Precision.Limit */ &&
            start >= (text[0] == "1" ? 0 : half) &&
            (!places || digits[point][strokeCount(digits[point])] >= 0)) {
            // Without `decimals`, places go for as long as the number stays the same.
            if (shown >= 0 && whole / scale != shown)
                break;
            shown = whole / scale;
            layout = {
                _characters: " ".repeat(start) + text,
                _points: places && 1 << point,
                _negative: negative,
            };
            if (decimals >= 0)
                break;
        }
    }
    return layout;
}
/** A point or colon joins the digit before it if it can, and else takes a digit of its own. */
function layOutText(field, text, left) {
    var digits = field.digits;
    var width = digits.length;
    var half = +(digits[0][0] < 0);
    // Beyond ASCII the fonts have only the degree sign, as Latin-1 or UTF-8, in the place of DEL.
    text = E.toString(text.substr(0, 6 * width), "").replace(/[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g, function (sign) { return (sign == "\xb0" || sign == "\xc2\xb0" ? "\x7f" : " "); });
    var first = text[0] == "1" || text[0] == " " ? 0 : half;
    // An hour of one digit moves right, up to the glass's first colon.
    var beforeColon = text.indexOf(":");
    if (beforeColon > 0) {
        var colon = digits.map(function (digit) { return digit[strokeCount(digit) + 1] >= 0; }).indexOf(true);
        first = Math.max(first, colon + 1 - beforeColon);
    }
    // Where the points fall depends on the start, so move left until the text fits.
    for (var start = left ? Math.max(first, half) : width;; start--) {
        var characters = " ".repeat(start);
        var masks = [0, 0];
        for (var at = 0; at < text.length && characters.length <= width; at++) {
            var kind = ".:".indexOf(text[at]);
            var last = characters.length - 1;
            if (kind < 0)
                characters += text[at];
            else if (at && digits[last][strokeCount(digits[last]) + kind] >= 0 && !(masks[kind] >> last))
                masks[kind] |= 1 << last;
            else {
                characters += " ";
                masks[kind] |= 1 << (last + 1);
            }
        }
        if (characters.length <= width || start <= first)
            return { _characters: characters, _points: masks[0], _colons: masks[1] };
    }
}

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */
function wait(seconds) {
    seconds += getTime();
    while (getTime() < seconds)
        ;
}

function setCell(lcd, cell, on) {
    var bit = 1 << (cell & 7);
    var ram = lcd._ram;
    ram[cell >> 3] = on ? ram[cell >> 3] | bit : ram[cell >> 3] & ~bit;
}
/**
 * Gives the element `key` a shape: bit n lights its cell n, and -1 lights them all. A cell that
 * belongs to several elements stays lit while any of them holds it.
 */
function paint(lcd, key, cells, shape) {
    var old = lcd._shapes[key] | 0;
    var changed = lcd._raw ? -1 : shape ^ old;
    if (!changed)
        return;
    lcd._shapes[key] = shape;
    E.toUint8Array(cells).forEach(function (cell, n) {
        if ((changed >> n) & 1)
            setCell(lcd, cell, (lcd._holders[cell] += ((shape >> n) & 1) - ((old >> n) & 1)));
    });
}
/** Sends what differs from the chip: a span of RAM first, since that powers up with junk. */
function flush(lcd) {
    var shown = lcd._shown;
    var now = E.toString(lcd._ram, "");
    if (now == shown)
        return;
    // The chip needs 1 ms after power-up.
    if (!shown)
        wait(0.0011);
    lcd._shown = "";
    var from = 0;
    while (now[from] == shown[from])
        from++;
    var to = from;
    while (to < 22 /* Ram.Bytes */ && now.substr(to) != shown.substr(to))
        to++;
    if (from < to)
        lcd._i2c.writeTo(63 /* Bus.Address */, from, now.substring(from, to));
    for (to = 32 /* Setting.Voltage */; now.substr(to) != shown.substr(to); to++)
        if (now[to] != shown[to])
            lcd._i2c.writeTo(63 /* Bus.Address */, lcd._ram[to]);
    lcd._shown = now;
}
function changeSetting(lcd, setting, mask, bits) {
    lcd._ram[setting] = (lcd._ram[setting] & ~mask) | bits;
    flush(lcd);
}

var FONT = atob(SEVEN_SEGMENT_FONT);
function print$1(value, options) {
    var lcd = this;
    options = options || {};
    var fields = lcd._glass.fields;
    if (!fields)
        fail(CHIP$2, "glass", "given, with fields");
    var names = Object.keys(fields);
    var key = oneOf(CHIP$2, "field", options.field, names, names.length > 1 ? -1 : 0);
    var field = fields[names[key]];
    var isText = typeof value == "string";
    var left = !oneOf(CHIP$2, "align", options.align, ["left", "right"], +!isText);
    inRange(CHIP$2, "decimals", options.decimals, 0, 99, 1, 0);
    if (!isText && typeof value != "number")
        fail(CHIP$2, "value", "a number or text");
    var layout = isText
        ? layOutText(field, value, left)
        : layOutNumber(field, value, left, options.decimals, options.zeros);
    // What charCodeAt gives past the end differs between firmware versions.
    var characters = layout._characters.padEnd(field.digits.length);
    if (field.minus !== undefined)
        paint(lcd, key + "-", field.minus, layout._negative ? -1 : 0);
    field.digits.forEach(function (digit, position) {
        var index = characters.charCodeAt(position) - 32 /* Code.Space */;
        var strokes = strokeCount(digit);
        var font = strokes > 7 ? lcd._glass.font || fail(CHIP$2, "glass.font", "given") : FONT;
        var shape = strokes > 7
            ? font.charCodeAt(2 * index) | (font.charCodeAt(2 * index + 1) << 7)
            : font.charCodeAt(index);
        // All the cells after the point are the colon.
        var punctuation = ((layout._points >> position) & 1) - 2 * ((layout._colons >> position) & 1);
        paint(lcd, key + "." + position, digit, shape | (punctuation << strokes));
    });
    flush(lcd);
}

var methods$2 = {
    print: print$1,
    set: function (name, value) {
        var marks = this._glass.marks || {};
        // Every Espruino object inherits names such as "on", so only its own count.
        var has = {}.hasOwnProperty.bind(marks);
        var steps = 0;
        while (has(name + (steps + 1)))
            steps++;
        if (steps && (value === +value || !has(name))) {
            inRange(CHIP$2, "value", +value, 0, steps);
            for (; steps; steps--)
                paint(this, "=" + name + steps, marks[name + steps], -(steps <= +value));
        }
        else {
            if (!has(name))
                fail(CHIP$2, "name " + name, "a mark or bar");
            paint(this, "=" + name, marks[name], value ? -1 : 0);
        }
        flush(this);
    },
    setSegment: function (seg, com, on) {
        var cell = inRange(CHIP$2, "seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) * 4 /* Ram.Coms */ +
            inRange(CHIP$2, "com", com, 0, 4 /* Ram.Coms */ - 1, 1);
        setCell(this, cell, on);
        this._raw = true;
        flush(this);
    },
    write: function (address, bytes) {
        inRange(CHIP$2, "address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
        inRange(CHIP$2, "bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
        this._ram.set(bytes, address);
        this._raw = true;
        flush(this);
    },
    read: function () {
        flush(this);
        this._i2c.writeTo(63 /* Bus.Address */, 0);
        return this._i2c.readFrom(63 /* Bus.Address */, 22 /* Ram.Bytes */);
    },
    clear: function () {
        this._ram.fill(0, 0, 22 /* Ram.Bytes */);
        this._holders = new Uint8Array(44 /* Ram.Segs */ * 4 /* Ram.Coms */);
        this._shapes = {};
        this._raw = false;
        flush(this);
    },
    blink: function (hz) {
        changeSetting(this, 33 /* Setting.Blink */, 3, oneOf(CHIP$2, "hz", hz, [0, 2, 1, 0.5]));
    },
    setContrast: function (contrast) {
        if (!(this._ram[32 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
            fail(CHIP$2, "contrast", "set at VLCD");
        var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange(CHIP$2, "contrast", contrast, 0, 1)));
        changeSetting(this, 32 /* Setting.Voltage */, 15 /* VoltageBit.Steps */, step);
    },
    on: function () {
        changeSetting(this, 34 /* Setting.Mode */, 12 /* ModeBit.On */, 12 /* ModeBit.On */);
    },
    off: function () {
        changeSetting(this, 34 /* Setting.Mode */, 12 /* ModeBit.On */, 0);
    },
    init: function () {
        this._shown = "";
        flush(this);
    },
};
function connect$2(i2c, options) {
    options = options || {};
    var pinUse = oneOf(CHIP$2, "vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0);
    var lcd = Object.create(methods$2);
    lcd._i2c = i2c;
    lcd._glass = options.glass || {};
    lcd._shown = "";
    lcd._ram = E.toUint8Array(new Uint8Array(32 /* Setting.Voltage */), [
        64 /* Command.VoltageAdjust */ | 32 /* VoltageBit.DE */ | 16 /* VoltageBit.VE */,
        64 /* Command.VoltageAdjust */ | 16 /* VoltageBit.VE */,
        64 /* Command.VoltageAdjust */,
        // With a resistor the steps must not be 0.
        64 /* Command.VoltageAdjust */ | 15 /* VoltageBit.Steps */,
    ][pinUse], 192 /* Command.Blink */, 128 /* Command.ModeSet */ |
        12 /* ModeBit.On */ |
        (oneOf(CHIP$2, "frameRate", options.frameRate, [80, 160], 0) * 16 /* ModeBit.Frame160Hz */) |
        (oneOf(CHIP$2, "bias", options.bias, [3, 2], 0) * 1 /* ModeBit.HalfBias */));
    lcd.clear();
    return lcd;
}

var CHIP$1 = "ST7066U";

// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `init` can bring the chip back to it.
/** Sends an instruction. If that is an address, `data` goes into the cells from there upwards. */
function send(lcd, instruction, data) {
    if (!lcd._inStep)
        lcd.init();
    lcd._inStep = false;
    lcd._send(instruction, (data = data || ""));
    lcd._inStep = true;
    lcd._ram.set(data, instruction);
}
/** The chip need not know where the cursor is, unless the cursor shows. */
function settle(lcd) {
    if (lcd._control & 3 /* ControlBit.AnyCursor */ || !lcd._inStep)
        send(lcd, lcd._cursor);
}
/** Writes from `cell` upwards whatever the entry mode, and leaves the cursor alone. */
function store(lcd, cell, data) {
    var unusual = lcd._entryMode != 6 /* EntryBit.Plain */;
    if (unusual)
        send(lcd, 6 /* EntryBit.Plain */);
    send(lcd, cell, data);
    if (unusual)
        send(lcd, lcd._entryMode);
}
/** Moves the cursor one cell, as the address counter moves: DDRAM and CGRAM are each a ring. */
function step(lcd, forwards) {
    var ends = [128 /* Cell.LineOne */ - 1, 168 /* Cell.LineOneEnd */ - 1, lcd._lineTwo + 40 /* Cell.PerLine */ - 1];
    var starts = [64 /* Cell.Cgram */, lcd._lineTwo, 128 /* Cell.LineOne */];
    var cell = lcd._cursor;
    lcd._cursor = forwards
        ? starts[ends.indexOf(cell)] || cell + 1
        : ends[starts.indexOf(cell)] || cell - 1;
    lcd._wrapped = false;
}
function writeData(lcd, code) {
    var forwards = lcd._entryMode & 2 /* EntryBit.Increment */;
    send(lcd, lcd._cursor, code);
    if (lcd._entryMode & 1 /* EntryBit.Shift */ && lcd._cursor >= 128 /* Cell.LineOne */)
        lcd._shift += forwards ? -1 : 1;
    step(lcd, forwards);
}
/** Sends any instruction and records what it does. */
function command(lcd, byte) {
    send(lcd, byte);
    if (byte >= 64 /* Command.SetCgramAddress */) {
        lcd._cursor = byte;
        lcd._wrapped = false;
    }
    else if (byte >= 32 /* Command.FunctionSet */) {
        var changed = byte ^ lcd._functionSet;
        // The wiring fixes the bus width, and another line count rearranges the RAM.
        lcd._functionSet ^= changed & -17 /* FunctionBit.EightBits */;
        if (changed & (16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */))
            lcd.init();
    }
    else if (byte >= 16 /* Command.Shift */) {
        if (byte & 8 /* ShiftBit.Display */)
            lcd._shift += byte & 4 /* ShiftBit.Right */ ? 1 : -1;
        else
            step(lcd, byte & 4 /* ShiftBit.Right */);
    }
    else if (byte >= 8 /* Command.DisplayControl */) {
        lcd._control = byte;
    }
    else if (byte >= 4 /* Command.EntryModeSet */) {
        lcd._entryMode = byte;
    }
    else if (byte) {
        wait(0.0025 /* Time.Clear */);
        lcd._cursor = 128 /* Cell.LineOne */;
        lcd._shift = 0;
        lcd._wrapped = false;
        if (byte == 1 /* Command.ClearDisplay */) {
            lcd._ram.set(" ".repeat(232 /* Cell.End */ - 128 /* Cell.LineOne */), 128 /* Cell.LineOne */);
            lcd._entryMode |= 2 /* EntryBit.Increment */;
        }
    }
    settle(lcd);
}
/** Shifts the chip's display and leaves the record to the caller. */
function shift(lcd, steps) {
    for (var left = Math.abs(steps) % (2 * 40 /* Cell.PerLine */); left; left--)
        send(lcd, 16 /* Command.Shift */ | 8 /* ShiftBit.Display */ | (steps > 0 ? 4 /* ShiftBit.Right */ : 0));
}

var ROM_TABLES = [" 0:sbKzx/zp4uTg5efq6+jv7uzExcnmxvT28vv5/9bc8dGqur/h7fP6oqOlocPj1fXY+KiwtL281/eru6+3rqmntt+1EB4fgIGCg4SFhoeIiYqLjI2Oj5CRkpOUlZaXmJmam5ydnp+goaKjpKWmqaqrrK2ur7GytLW2t7i7vL/Nzs/S0+Dq 1:kqg 2:2cuwsw 3:k5SYm56go6WmqKmxsrO0tba3uLm6u7y9vsDBw8TFx8jJ1NXW19jZ2tvc3d7f4OHi4+Tl5ufo6err7O3u7/Dx8vP0 32:jKcgGCIcp9FgzQ 33:tZGTkpAipOWyJsTFxsfI0Pn7xN4 34:YUgrPGRlYBoeEREaGx25ur2+wto 35:srObnZ6gsLECICESExQVFhcYGX/AwQ 37:+AwQFBi8tsABw8nKy8z19vf9 38:EPw 468:EQX4+g 497:Qj/+/w ."," 0:peSi8fb897ew37WjXH5c4ezu7/X9pd/i5O0/Pw 2:4+s 3:sbK1vMPBuKmjwODi4+Tl5vL09vc 33:kpAmfn/0 34:Gh4R6PP2 37:iP8 44:YO0 78:B/s 81:hvw 83:Q/o ."," 0:qKytr7S4Pz8/Pz8/ 1:kqg 3:sZPAo8PEmKm0tcmmvJCSk5SVl5mam5642LU 4:ERQWFxgZGx8jJicoKSorLS4vEySAgYKDhIWGh4iJiouMjY6PrK2S2A 32:HB0WGKcSE6CvtA 33:tZGTkpCyJhcYGRobF5o 34:ZGUeKREcHZyflA 35:6+wCFBV/ 37:tsDPsrwQERYeHw 38:amxlkZad 501:FJg ."];

var ROMS = ["0B", "A00", "A02"];
function toRom(rom, codePoint) {
    var table = ROM_TABLES[rom - 1];
    var key = " " + (codePoint >> 8) + ":";
    var at = table.indexOf(key);
    var page = at < 0 ? "" : atob(table.substring(at + key.length, table.indexOf(" ", at + 1)));
    var index = page.indexOf(E.toString(codePoint));
    var count = page.length / 2;
    if (index >= 0 && index < count)
        return page.charCodeAt(count + index);
    if (rom == 2 /* RomIndex.A00 */ && codePoint >= 65377 /* Katakana.First */ && codePoint <= 65439 /* Katakana.Last */)
        return codePoint - (65377 /* Katakana.First */ - 161 /* Katakana.FirstCode */);
    return codePoint < 0x80 || (rom == 3 /* RomIndex.A02 */ && codePoint > 0xa0 && codePoint < 0x100)
        ? codePoint
        : 63 /* Code.QuestionMark */;
}
/**
 * Returns one character code for each character; with `rom` 0, the low byte of its code point.
 * Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1.
 */
function translate(rom, bytes) {
    return bytes.replace(/[\\~\x80-\xff]+/g, function (run) {
        var codes = [];
        for (var at = 0; at < run.length; at++) {
            var lead = run.charCodeAt(at);
            var missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
            var codePoint = lead & (0x3f >> missing);
            var last = at;
            for (; missing && lead > 0xc1 && run.charCodeAt(last + 1) >> 6 == 2; missing--)
                codePoint = (codePoint << 6) | (run.charCodeAt(++last) & 0x3f);
            if (missing)
                codePoint = lead;
            else
                at = last;
            codes.push(rom ? toRom(rom, codePoint) : codePoint);
        }
        return E.toString(codes);
    });
}

/** Finds what may need more than sending. Espruino's patterns cannot end a range at a bracket. */
var SPECIAL = /[^ -Z^-}]/;
/** Bangle.js and the Linux interpreter have Unicode strings; other builds have only bytes. */
var isUnicode = E.isUTF8 || (function () { return false; });
function toBytes(lcd, value) {
    if (value == undefined)
        fail(CHIP$1, "value", "text or a number");
    var text = value.toString();
    if (!isUnicode(text))
        return text;
    // With a second argument, E.toString gives the stored UTF-8.
    return lcd._rom ? E.toString(text, "") : translate(0, E.toString(text, ""));
}
/** Returns lines of character codes. Only a panel has line ends. */
function toLines(lcd, bytes) {
    if (!SPECIAL.test(bytes))
        return [bytes];
    if (lcd._rom)
        bytes = translate(lcd._rom, bytes);
    return lcd._cols ? bytes.split("\r").join("").split("\n") : [bytes];
}

/** Prints in reading order. The cursor moves only once all has been sent. */
function flow(lcd, codes) {
    var cell = lcd._cursor;
    for (var end = void 0; cell + codes.length >= (end = lcd._runEnds[cell]); cell = lcd._nextRun[end]) {
        send(lcd, cell, codes.substring(0, end - cell));
        codes = codes.substring(end - cell);
    }
    if (codes || lcd._control & 3 /* ControlBit.AnyCursor */)
        send(lcd, cell, codes);
    lcd._cursor = cell + codes.length;
    // The left half of a split row is no full row.
    lcd._wrapped = !codes && lcd._rowStarts.indexOf(cell) >= 0;
}
function printLine(codes, afterLineEnd) {
    var lcd = this;
    if (afterLineEnd) {
        var next = lcd._rows > 1 && lcd._nextRun[lcd._runEnds[lcd._cursor]];
        if (!lcd._wrapped)
            lcd._cursor = next || 128 /* Cell.LineOne */;
        lcd._wrapped = false;
    }
    if (codes && lcd._entryMode == 6 /* EntryBit.Plain */ && lcd._cursor >= 128 /* Cell.LineOne */)
        flow(lcd, codes);
    else
        for (var at = 0; at < codes.length; at++)
            writeData(lcd, codes.substr(at, 1));
}
function printInPieces(lcd, value) {
    var bytes = toBytes(lcd, value);
    var cursor = lcd._cursor;
    var wrapped = lcd._wrapped;
    var shifted = lcd._shift;
    try {
        for (var at = 0, end = 0; at < bytes.length; at = end) {
            // Pieces bound the memory. They end between UTF-8 sequences, which have up to 4 bytes.
            end += 40 /* Cell.PerLine */;
            while (bytes.charCodeAt(end) >> 6 == 2 && end - at < 40 /* Cell.PerLine */ + 3)
                end++;
            toLines(lcd, bytes.substring(at, end)).forEach(printLine, lcd);
        }
        settle(lcd);
    }
    catch (error) {
        // The same call can then be repeated.
        lcd._cursor = cursor;
        lcd._wrapped = wrapped;
        lcd._shift = shifted;
        throw error;
    }
}
function print(value) {
    var cell = this._cursor;
    // Most text is short and plain, and each statement that it is spared costs a character's time.
    if (typeof value != "string" ||
        !value ||
        value.length > 2 * 40 /* Cell.PerLine */ ||
        this._entryMode != 6 /* EntryBit.Plain */ ||
        cell < 128 /* Cell.LineOne */ ||
        this._needsCare(value)) {
        printInPieces(this, value);
    }
    else if (cell + value.length < this._runEnds[cell]) {
        send(this, cell, value);
        this._cursor += value.length;
        this._wrapped = false;
    }
    else
        flow(this, value);
}

function show(text) {
    var lcd = this;
    var length = lcd._runLength;
    if (!lcd._cols)
        fail(CHIP$1, "cols", "set for show");
    var rows = Array.isArray(text) ? text : toBytes(lcd, text).split("\n");
    shift(lcd, -lcd._shift);
    lcd._shift = 0;
    lcd._runStarts.forEach(function (start, run) {
        // Without a row of its own, a run is the right half of a split row.
        var skipped = lcd._rowStarts[run] ? 0 : length;
        var row = rows[skipped ? 0 : run];
        var codes = row == undefined ? "" : toLines(lcd, toBytes(lcd, row).substr(0, 4 * 40 /* Cell.PerLine */))[0];
        var wanted = (codes + " ".repeat(40 /* Cell.PerLine */)).substr(skipped, length);
        var shown = E.toString(lcd._ram.subarray(start, start + length));
        for (var x = 0; wanted.substr(x) != shown.substr(x);) {
            while (wanted[x] == shown[x])
                x++;
            var from = x;
            // A new address costs as much as two characters, so a change takes in gaps of one.
            while (wanted.substr(++x, 2) != shown.substr(x, 2))
                ;
            store(lcd, start + from, wanted.substring(from, x));
        }
    });
    settle(lcd);
}

/** Rows 2 and 3 continue the lines of rows 0 and 1. */
function mapCells(lcd) {
    var two = (lcd._lineTwo =
        lcd._functionSet & 8 /* FunctionBit.TwoLines */ ? 192 /* Cell.LineTwo */ : 168 /* Cell.LineOneEnd */);
    var cols = lcd._cols || 20;
    var starts = [128 /* Cell.LineOne */, two, 128 /* Cell.LineOne */ + cols, two + cols];
    lcd._rowStarts = starts.slice(0, lcd._rows);
    lcd._runEnds = new Uint8Array(0x100);
    lcd._nextRun = [];
    (lcd._runStarts = starts.slice(0, lcd._runs)).forEach(function (start, run) {
        var end = start + lcd._runLength;
        lcd._runEnds.fill(end, start, run & 1 || lcd._runs < 2 ? 0x100 : two);
        lcd._nextRun[end] = starts[(run + 1) % lcd._runs];
    });
}
/** Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte. */
function synchronize(lcd) {
    lcd._inStep = false;
    mapCells(lcd);
    lcd._start();
    if (lcd._setLightPin)
        lcd._setLightPin(lcd._light);
    // A 4-bit bus sends 3, 3, 3, 2. As whole bytes, all four select 8 bits.
    [0x33, 0x33, 0x33, 0x32].forEach(function (byte) {
        wait(0.0042 /* Time.Sync */);
        lcd._send(byte, "", true);
    });
    lcd._inStep = true;
    send(lcd, lcd._functionSet);
    send(lcd, 6 /* EntryBit.Plain */);
}
/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
function init() {
    var lcd = this;
    synchronize(lcd);
    send(lcd, 2 /* Command.ReturnHome */);
    wait(0.0025 /* Time.Clear */);
    [64 /* Cell.Cgram */, 128 /* Cell.LineOne */ - 40 /* Cell.PerLine */, 128 /* Cell.LineOne */, lcd._lineTwo].forEach(function (start) {
        send(lcd, start, E.toString(lcd._ram.subarray(start, start + 40 /* Cell.PerLine */)));
    });
    shift(lcd, lcd._shift);
    send(lcd, lcd._entryMode);
    command(lcd, lcd._control);
}

/** A read is valid only after an address has been set. */
function receive(lcd, isData) {
    if (!lcd._receive)
        fail(CHIP$1, "rw", "wired");
    send(lcd, lcd._cursor);
    return lcd._receive(isData);
}
function control(lcd, awake, cursor) {
    command(lcd, 8 /* Command.DisplayControl */ | awake | (cursor & 3 /* ControlBit.AnyCursor */));
    lcd._awake = awake;
}
/** The stock module has these, and its programs may pass them around without their object. */
var stockMethods = {
    print: print,
    write: function (byte, isCommand) {
        inRange(CHIP$1, "byte", (byte = Math.floor(byte)), 0, 255);
        if (isCommand)
            command(this, byte);
        else
            writeData(this, E.toString(byte));
    },
    clear: function () {
        command(this, 1 /* Command.ClearDisplay */);
    },
    setCursor: function (x, y) {
        var lcd = this;
        var start = lcd._rowStarts[y] || fail(CHIP$1, "y", "a row");
        if (!(x >= 0 && x < lcd._runLength)) {
            if (!(x > 0 && x < lcd._cols))
                fail(CHIP$1, "x", "a column");
            start = lcd._lineTwo - lcd._runLength;
        }
        // Fractions are cut, so that centring needs no rounding.
        lcd._cursor = start + (x | 0);
        lcd._wrapped = false;
        if (lcd._control & 3 /* ControlBit.AnyCursor */)
            send(lcd, lcd._cursor);
    },
    cursor: function (block) {
        control(this, this._awake, block ? 3 /* ControlBit.AnyCursor */ : 2 /* ControlBit.Underline */);
    },
    createChar: function (n, rows) {
        var lcd = this;
        // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
        inRange(CHIP$1, "n", n, 0, lcd._cols ? 7 : 15, 1);
        if (!(rows && rows.length))
            fail(CHIP$1, "rows", "an array");
        // A tall glyph takes the memory of two, and both codes show it.
        var tall = lcd._functionSet & 4 /* FunctionBit.TallFont */;
        var glyph = new Uint8Array(tall ? 11 : 8);
        glyph.set(rows);
        store(lcd, 64 /* Cell.Cgram */ + 8 * (n & (tall ? 6 : 7)), E.toString(glyph));
        send(lcd, lcd._cols ? lcd._cursor : (lcd._cursor = 128 /* Cell.LineOne */));
    },
};
var methods$1 = {
    show: show,
    init: init,
    home: function () {
        command(this, 2 /* Command.ReturnHome */);
    },
    noCursor: function () {
        control(this, this._awake, 0);
    },
    on: function () {
        control(this, 4 /* ControlBit.Display */, this._control);
    },
    off: function () {
        control(this, 0, this._control);
    },
    scroll: function (n) {
        shift(this, inRange(CHIP$1, "n", n, -999, 999, 1));
        this._shift += n;
    },
    setEntryMode: function (leftToRight, follow) {
        command(this, 4 /* Command.EntryModeSet */ | (leftToRight ? 2 /* EntryBit.Increment */ : 0) | (follow ? 1 /* EntryBit.Shift */ : 0));
    },
    backlight: function (on) {
        var lcd = this;
        if (!lcd._setLight)
            fail(CHIP$1, "backlight", "wired");
        lcd._setLight((lcd._light = on ? 1 : 0));
        send(lcd, lcd._cursor);
    },
    status: function () {
        var byte = receive(this, 0);
        return { busy: byte > 0x7f, address: byte & 0x7f };
    },
    read: function (n) {
        var bytes = new Uint8Array(inRange(CHIP$1, "n", n, 0, 2 * 40 /* Cell.PerLine */, 1));
        for (var at = 0; at < n; at++) {
            bytes[at] = receive(this, 1);
            step(this, this._entryMode & 2 /* EntryBit.Increment */);
        }
        return bytes;
    },
};
function createDisplay(link, options, busWidthBit) {
    var split = options.split;
    var hasPanel = options.cols !== undefined || options.rows !== undefined || split;
    var rows = inRange(CHIP$1, "rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : hasPanel ? 2 : 4);
    var cols = hasPanel
        ? inRange(CHIP$1, "cols", options.cols, 8, rows > 2 ? 20 : 40, split ? 2 : 1)
        : 0;
    var runs = split || !cols ? 2 : rows;
    var tall = oneOf(CHIP$1, "font", options.font, cols && runs > 1 ? [8] : [8, 10], 0);
    var lcd = Object.assign(Object.create(methods$1), link, {
        _cols: cols,
        _rows: rows,
        _runs: runs,
        _runLength: (cols * rows) / runs || 40 /* Cell.PerLine */,
        _rom: options.rom === undefined ? 0 : 1 + oneOf(CHIP$1, "rom", options.rom, ROMS),
        _needsCare: cols || options.rom ? SPECIAL.test.bind(SPECIAL) : isUnicode,
        _light: 1,
        _functionSet: 32 /* Command.FunctionSet */ |
            busWidthBit |
            (tall ? 4 /* FunctionBit.TallFont */ : runs > 1 ? 8 /* FunctionBit.TwoLines */ : 0),
        _entryMode: 6 /* EntryBit.Plain */,
        _ram: new Uint8Array(0x100),
    });
    if (options.backlight !== undefined)
        lcd._setLight = lcd._setLightPin = digitalWrite.bind(null, options.backlight);
    for (var name in stockMethods)
        lcd[name] = stockMethods[name].bind(lcd);
    synchronize(lcd);
    lcd.clear();
    lcd.on();
    return lcd;
}

function connectI2C(i2c, given, options) {
    if (given && typeof given == "object")
        return connectI2C(i2c, undefined, given);
    options = options || {};
    var address = inRange(CHIP$1, "address", given || 0x27, 8, 0x77, 1);
    var mjkdz = options.backpack == "mjkdz";
    // On Espruino, looking a signal up in a string would throw.
    var wiring = (typeof options.backpack == "object" && options.backpack) || {};
    var used = 0;
    var masks = "rs rw en backlight d4 d5 d6 d7".split(" ").map(function (signal, common) {
        var bit = mjkdz ? +"65470123"[common] : wiring[signal];
        var mask = 1 << inRange(CHIP$1, "backpack." + signal, bit, 0, 7, 1, common);
        used |= mask;
        return mask;
    });
    if (used < 0xff || (options.backpack && !mjkdz && wiring != options.backpack))
        fail(CHIP$1, "backpack", "mjkdz or 8 different bits");
    var rs = masks[0 /* Signal.Rs */] * 16843009 /* Bus.EveryByte */;
    /** The expander's byte between transfers. It lets RS settle before E rises. */
    var idle;
    var idleForData;
    /** For each data nibble: a byte with E high, then one with E low, or three at the fast rate. */
    var strobes;
    /** The strobes of an instruction and of its data. They are kept, since allocating is slow. */
    var head;
    var body;
    var bytesPerCharacter;
    function send(instruction, data, sync) {
        head[0] = sync ? idle : strobes[instruction >> 4] ^ rs;
        head[1] = strobes[instruction & 0xf] ^ rs;
        E.mapInPlace(E.toArrayBuffer(data), body, strobes, 4);
        // A view of length 0 would run to the end of its buffer.
        i2c.writeTo(address, idle, head.buffer, idleForData, data && new Uint8Array(body.buffer, 0, data.length * bytesPerCharacter));
    }
    function sendInHalves(instruction, data, sync) {
        send(instruction, data.substr(0, 30 /* Bus.FastCharacters */), sync);
        if (data.length > 30 /* Bus.FastCharacters */)
            send(instruction + 30 /* Bus.FastCharacters */, data.substr(30 /* Bus.FastCharacters */));
    }
    function setLight(on) {
        idle = !on == (mjkdz || !!wiring.activeLow) ? masks[3 /* Signal.Backlight */] * 16843009 /* Bus.EveryByte */ : 0;
        idleForData = idle | rs;
        var words = [idleForData | masks[2 /* Signal.En */]];
        // Each data line doubles the table.
        masks.slice(4 /* Signal.D4 */).forEach(function (mask) {
            words = words.concat(words.map(function (word) { return word | (mask * 16843009 /* Bus.EveryByte */); }));
        });
        strobes.set(words);
    }
    return createDisplay({
        _start: function () {
            var fast = inRange(CHIP$1, "bitrate", (i2c._options || {}).bitrate, 1, 400000 /* Bus.MaxRate */, 0, 1) >
                140000 /* Bus.SlowRate */;
            var Words = fast ? Uint32Array : Uint16Array;
            strobes = new Words(16);
            head = new Words(2);
            body = new Words(2 * 40 /* Cell.PerLine */);
            bytesPerCharacter = fast ? 8 : 4;
            this._send = fast ? sendInHalves : send;
            setLight(this._light);
            // The expander powers up with E high, and a cut write can leave it so.
            i2c.writeTo(address, idle);
            wait(0.041 /* Time.PowerUp */);
        },
        _send: send,
        _setLight: setLight,
    }, options);
}

/** Connects through your own function, which sends one byte as two nibbles. */
var HD44780 = function (write, options) {
    if (typeof write != "function")
        fail(CHIP$1, "write", "a function");
    return createDisplay({
        _start: function () {
            wait(0.041 /* Time.PowerUp */);
        },
        _send: function (instruction, data) {
            E.toUint8Array(instruction, data).forEach(function (byte, isData) {
                // Functions written for the stock module may test for undefined.
                write(byte, isData ? undefined : 1);
                wait(0.0001 /* Time.ByteByClock */);
            });
        },
    }, options || {});
};

/**
 * `shiftOut` writes 8 pins a round. E is listed several times over, so that it stays high for 8 pin
 * writes and cycles in 16: long enough down to 0.075 us a write. Once an item's bits run out, further
 * rounds write zeros, and they make the pause that the chip needs after each byte.
 */
function connectPins(rs, en, data, options) {
    options = options || {};
    var rw = options.rw;
    var eightBits = data.length > 4;
    // Natives take the last pin of a list from bit 0.
    var lines = data.reverse().concat(rs);
    if (lines.concat(en).indexOf(undefined) >= 0)
        fail(CHIP$1, "rs, en and data", "pins");
    var enable = new Array(8).fill(en);
    var pins = enable.concat(eightBits ? [] : lines).slice(-8);
    var pace = { repeat: 0 };
    // For each data nibble, a round with E high and one with E low.
    var strobes = new Uint16Array(16).map(function (_, nibble) { return (2 * nibble + 1 /* Line.Rs */) * 0x101 + 224 /* Line.En */; });
    return createDisplay({
        _start: function () {
            // Time the rounds during the power-up wait. Interrupts only slow a run, so keep the fastest.
            var round = 8 * 5e-6;
            for (var ready = getTime() + 0.041 /* Time.PowerUp */; getTime() < ready;) {
                var repeat = Math.ceil(0.005 / round);
                var start = getTime();
                shiftOut(pins, { repeat: repeat }, 0);
                round = Math.min(round, (getTime() - start) / repeat);
            }
            pace.repeat = 4 + Math.ceil(0.00008 /* Time.Byte */ / round);
            if (rw !== undefined)
                digitalWrite(rw, 0);
        },
        _send: function (instruction, text, sync) {
            var bytes = E.toUint8Array(instruction, text);
            if (eightBits)
                return bytes.forEach(function (byte, isData) {
                    digitalWrite(lines, 2 * byte + (isData && 1 /* Line.Rs */));
                    shiftOut(pins, pace, 0xff);
                });
            var items = new Uint32Array(bytes.length);
            E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
            items[0] ^= 16843009 /* Line.RsInEveryRound */;
            shiftOut(pins, pace, sync ? items[0] >> 16 : items);
        },
        _receive: rw !== undefined &&
            function (isData) {
                // This read turns the pins into inputs before the chip drives them.
                digitalRead(data);
                digitalWrite([rw, rs], 2 | isData);
                var byte = 0;
                for (var bits = 0; bits < 8; bits += data.length) {
                    shiftOut(enable, {}, 0xff);
                    byte = (byte << 4) | digitalRead(data);
                    shiftOut(enable, pace, 0);
                }
                digitalWrite(rw, 0);
                return byte;
            },
    }, options, eightBits ? 16 /* FunctionBit.EightBits */ : 0);
}
/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
function connect$1(rs, en, d4, d5, d6, d7, options) {
    return connectPins(rs, en, [d4, d5, d6, d7], options);
}
/** Connects an 8-bit bus; `data` is D0 to D7. */
function connect8(rs, en, data, options) {
    if (!data || data.length != 8)
        fail(CHIP$1, "data", "8 pins");
    return connectPins(rs, en, data.slice(), options);
}

var CHIP = "ST7548";

function writePage(g, page, column, data) {
    g._i2c.writeTo(g._address, 128 /* Control.OneCommand */, 64 /* Command.SetYAddress */ | page, 128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | column, 64 /* Control.Data */, data);
}
/** Sends the columns that differ. The modified area is only a hint: it misses writes to `buffer`. */
function sendChange(g, frame, area, page) {
    var width = g._width;
    var old = g._shown[page];
    var now = (g._shown[page] = frame.substr(page * width, width));
    var from = area.x1 | 0;
    var to = (area.x2 + 1) | 0;
    if (from && !now.startsWith(old.substr(0, from)))
        from = 0;
    if (to < width && !now.endsWith(old.substr(to)))
        to = width;
    // Upside down, drawImage marks a sprite's mirror image too, so it lies in a corner of the area.
    if ((page == area.y1 >> 3 || page == area.y2 >> 3) && to - from > 8 /* Sprite.Width */) {
        var left = from + 8 /* Sprite.Width */;
        var right = to - 8 /* Sprite.Width */;
        // The short comparison goes first, and mostly spares the long one.
        if (!now.endsWith(old.substr(right)) && now.startsWith(old.substr(0, right)))
            from = right;
        else if (!now.startsWith(old.substr(0, left)) && now.endsWith(old.substr(left)))
            to = left;
    }
    writePage(g, page, g._offset + from, g._views[page].subarray(from, to));
}
function flip(all) {
    var g = this;
    if (!g._trusted)
        return g.init();
    // This string shares the memory of the buffer; substr and + make copies.
    var frame = E.toString(g.buffer);
    var area = g.getModified(true) || {};
    var width = g._width;
    var sent = g._sentFrame;
    g._trusted = false;
    g._sentFrame = all && "" + frame;
    if (all) {
        // Arguments that are bound or joined cost the interpreter nothing more for each page.
        var write_1 = g._i2c.writeTo.bind(g._i2c, g._address, 128 /* Control.OneCommand */);
        var start_1 = [128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | g._offset, 64 /* Control.Data */];
        g._views.forEach(function (view, page) {
            write_1(64 /* Command.SetYAddress */ | page, start_1, view);
        });
    }
    else {
        if (sent)
            g._shown = g._views.map(function (_, page) { return sent.substr(page * width, width); });
        var shown = g._shown;
        var holds = frame.startsWith.bind(frame);
        for (var page = shown.length; page--;)
            if (!holds(shown[page], page * width))
                sendChange(g, frame, area, page);
    }
    g._trusted = true;
}

/** In the order of the bits D and E. */
var MODES = ["blank", "full", "normal", "inverse"];
/** Sends every setting at once, since each function set rewrites MX, MY, PD, V and H together. */
function sendSettings(g, mode) {
    if (!g._trusted)
        return g.init();
    var volts = g._volts;
    var high = volts > 6.75 /* Volts.HighRange */;
    g._trusted = false;
    g._i2c.writeTo(g._address, 0 /* Control.Commands */, g._functionSet | 1 /* FunctionBit.H */, g._glassSetup, 128 /* ExtendedCommand.SetV0 */ |
        (volts && (volts - (high ? 6.75 /* Volts.HighRange */ : 2.94 /* Volts.LowRange */)) / 0.03 /* Volts.Step */ + 0.5), g._functionSet, 4 /* Command.SetV0Range */ | +high, 8 /* Command.DisplayControl */ | ((mode << 1) & 4 /* DisplayBit.D */) | (mode & 1 /* DisplayBit.E */));
    g._trusted = true;
}

var methods = {
    flip: flip,
    init: function () {
        var g = this;
        // RES needs 3 us low, and the chip 3 us to come out of reset.
        for (var level = 0; level < 2 && g._rst !== undefined; level++) {
            digitalWrite(g._rst, level);
            wait(0.001);
        }
        g._trusted = true;
        sendSettings(g, 0 /* ModeIndex.Blank */);
        g._trusted = g._sentFrame = false;
        var blank = "\0".repeat(102 /* Ram.Columns */);
        for (var page = 0; page < 10 /* Ram.Pages */; page++)
            writePage(g, page, 0, blank);
        g._shown = new Array(g._views.length).fill(blank.substr(0, g._width));
        g._trusted = true;
        g.flip();
        sendSettings(g, g._mode);
    },
    on: function () {
        this._functionSet &= -5 /* FunctionBit.PD */;
        sendSettings(this, this._mode);
    },
    off: function () {
        this._functionSet |= 4 /* FunctionBit.PD */;
        sendSettings(this, this._mode);
    },
    setMode: function (mode) {
        sendSettings(this, (this._mode = oneOf(CHIP, "mode", mode, MODES)));
    },
    setVoltage: function (volts) {
        this._volts = volts === 0 ? 0 : inRange(CHIP, "voltage", volts, 2.97 /* Volts.Min */, 10.56 /* Volts.Max */);
        sendSettings(this, this._mode);
    },
    setContrast: function (contrast) {
        // The pump must not start against a supply from outside.
        if (!this._volts)
            fail(CHIP, "contrast", "set at VLCD");
        this.setVoltage(9.9 /* Volts.GlassMin */ + 0.6 /* Volts.GlassSpan */ * inRange(CHIP, "contrast", contrast, 0, 1));
    },
    status: function () {
        var bits = this._i2c.readFrom(this._address, 1)[0];
        return {
            on: bits < 128 /* StatusBit.PD */,
            mode: MODES[(bits >> 3 /* StatusBit.ModeShift */) & 3],
            mirrorX: !!(bits & 4 /* StatusBit.MX */),
            mirrorY: !!(bits & 2 /* StatusBit.MY */),
            msb: !(bits & 1 /* StatusBit.DO */),
        };
    },
};
function connect(i2c, callback, options) {
    options = options || callback || {};
    var width = inRange(CHIP, "width", options.width, 1, 102 /* Ram.Columns */, 1, 98);
    var height = inRange(CHIP, "height", options.height, 8, 10 /* Ram.Pages */ * 8, 8, 64);
    var g = Object.assign(Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }), methods, {
        _i2c: i2c,
        _address: inRange(CHIP, "address", options.address, 0x3c, 0x3f, 1, 0x3c),
        _rst: options.rst,
        _width: width,
        _offset: inRange(CHIP, "offset", options.offset, 0, 102 /* Ram.Columns */ - width, 1, 0),
        _functionSet: 32 /* Command.FunctionSet */ |
            (options.mirrorX === false ? 0 : 16 /* FunctionBit.MX */) |
            (options.mirrorY ? 8 /* FunctionBit.MY */ : 0),
        _glassSetup: [
            16 /* ExtendedCommand.BiasSystem */ | (11 - inRange(CHIP, "bias", options.bias, 4, 11, 1, 9)),
            8 /* ExtendedCommand.DisplayConfiguration */ | (options.msb ? 0 : 4 /* ConfigurationBit.DO */),
        ],
        _views: [],
        _mode: 2 /* ModeIndex.Normal */,
    });
    for (var start = 0; start < g.buffer.byteLength; start += width)
        g._views.push(new Uint8Array(g.buffer, start, width));
    // The first setting finds the chip untrusted, and so starts it.
    g.setVoltage(options.voltage === undefined ? 10.2 /* Volts.GlassTypical */ : options.voltage);
    if (typeof callback == "function")
        setTimeout(callback, 0, g);
    return g;
}

var ST7548 = { connect: connect };
var AiP16C22 = { connect: connect$2 };
var ST7066U = { connect: connect$1, connect8: connect8, connectI2C: connectI2C, HD44780: HD44780 };

exports.AiP16C22 = AiP16C22;
exports.ST7066U = ST7066U;
exports.ST7548 = ST7548;
