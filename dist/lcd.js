function demand(chip, ok, name, allowed) {
    if (!ok)
        throw Error(chip + ": " + name + " must be " + allowed);
}
/** Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`. */
function inRange(chip, name, value, min, max, step, fallback) {
    if (value === undefined)
        value = fallback;
    demand(chip, value === +value && value >= min && value <= max && !(value % step), name, min + " to " + max + (step ? " in steps of " + step : ""));
    return value;
}
/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */
function oneOf(chip, name, value, choices, fallback) {
    var index = value === undefined ? fallback : choices.indexOf(value);
    demand(chip, index >= 0, name, choices.join(" or "));
    return index;
}

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */
function wait(seconds) {
    seconds += getTime();
    while (getTime() < seconds)
        ;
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
    for (var places = 0, scale = 1; places < width && !(places > decimals); places++, scale *= 10) {
        var whole = Math.floor(Math.abs(value) * scale * 1.000000000000002 /* Precision.Nudge */ + 0.5);
        var negative = value < 0 && whole > 0;
        var sign = negative && field.minus === undefined ? "-" : "";
        var text = sign +
            ("" + whole).padStart(Math.max(places + 1, zeros ? width - half - sign.length : 0), "0");
        var start = Math.min(left ? half : width, width - text.length);
        var point = start + text.length - 1 - places;
        if (whole < 100000000000000 /* Precision.Limit */ &&
            start >= (text[0] == "1" ? 0 : half) &&
            (!places || digits[point][strokeCount(digits[point])] >= 0) &&
            // Without `decimals`, more places must say more.
            (decimals >= 0 || whole / scale !== shown)) {
            shown = whole / scale;
            layout = {
                _characters: " ".repeat(start) + text,
                _points: places && 1 << point,
                _negative: negative,
            };
        }
    }
    return layout;
}
/** A point or colon joins the digit before it if it can, and else takes a digit of its own. */
function layOutText(field, text, left) {
    var digits = field.digits;
    var width = digits.length;
    var half = +(digits[0][0] < 0);
    // A UTF-8 sequence becomes one character. Latin-1 needs no change.
    text = E.toString(text.substr(0, 6 * width), "").replace(/[\xc2-\xf4][\x80-\xbf]+/g, function (sequence) { return (sequence == "\xc2\xb0" ? "\xb0" : " "); });
    // Where the points fall depends on the start, so move left until the text fits.
    for (var start = left ? half : width;; start--) {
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
        if (characters.length <= width || start <= (text[0] == "1" || text[0] == " " ? 0 : half))
            return { _characters: characters, _points: masks[0], _colons: masks[1] };
    }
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
    if (shape == old && !lcd._raw)
        return;
    lcd._shapes[key] = shape;
    E.toUint8Array(cells).forEach(function (cell, n) {
        setCell(lcd, cell, (lcd._holders[cell] += ((shape >> n) & 1) - ((old >> n) & 1)));
    });
}
/** Sends the span of RAM that changed, or everything where the last write failed. */
function flush(lcd) {
    var shown = lcd._shown;
    if (!shown)
        return lcd.init();
    var now = E.toString(lcd._ram, "");
    if (now == shown)
        return;
    var from = 0;
    var to = 22 /* Ram.Bytes */;
    while (now[from] == shown[from])
        from++;
    while (now[to - 1] == shown[to - 1])
        to--;
    lcd._shown = "";
    lcd._i2c.writeTo(63 /* Bus.Address */, from, now.substring(from, to));
    lcd._shown = now;
}
function changeSetting(lcd, setting, mask, bits) {
    var shown = lcd._shown;
    var command = (lcd._settings[setting] = (lcd._settings[setting] & ~mask) | bits);
    if (!shown)
        return lcd.init();
    lcd._shown = "";
    lcd._i2c.writeTo(63 /* Bus.Address */, command);
    lcd._shown = shown;
}

var FONT = atob(SEVEN_SEGMENT_FONT);
function print$1(value, options) {
    var lcd = this;
    options = options || {};
    var fields = lcd._glass.fields;
    demand(CHIP$2, fields, "glass", "given, with fields");
    var names = Object.keys(fields);
    var key = oneOf(CHIP$2, "field", options.field, names, names.length > 1 ? -1 : 0);
    var field = fields[names[key]];
    var isText = typeof value == "string";
    var left = !oneOf(CHIP$2, "align", options.align, ["left", "right"], +!isText);
    inRange(CHIP$2, "decimals", options.decimals, 0, 99, 1, 0);
    demand(CHIP$2, isText || typeof value == "number", "value", "a number or text");
    var layout = isText
        ? layOutText(field, value, left)
        : layOutNumber(field, value, left, options.decimals, options.zeros);
    if (field.minus !== undefined)
        paint(lcd, key + "-", field.minus, layout._negative ? -1 : 0);
    field.digits.forEach(function (digit, position) {
        var code = layout._characters.charCodeAt(position) || 32 /* Code.Space */;
        var index = (code == 176 /* Code.Degree */ ? 127 /* Code.DegreeInFont */ : code) - 32 /* Code.Space */;
        var strokes = strokeCount(digit);
        var font = lcd._glass.font;
        var shape = strokes > 7
            ? font.charCodeAt(2 * index) | (font.charCodeAt(2 * index + 1) << 7)
            : FONT.charCodeAt(index);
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
            demand(CHIP$2, has(name), "name " + name, "a mark or bar");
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
        this._ram = new Uint8Array(22 /* Ram.Bytes */);
        this._holders = new Uint8Array(44 /* Ram.Segs */ * 4 /* Ram.Coms */);
        this._shapes = {};
        this._raw = false;
        flush(this);
    },
    blink: function (hz) {
        changeSetting(this, 1 /* Setting.Blink */, 3, oneOf(CHIP$2, "hz", hz, [0, 2, 1, 0.5]));
    },
    setContrast: function (contrast) {
        demand(CHIP$2, this._settings[0 /* Setting.Voltage */] & 16 /* VoltageBit.VE */, "contrast", "set at VLCD");
        var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange(CHIP$2, "contrast", contrast, 0, 1)));
        changeSetting(this, 0 /* Setting.Voltage */, 15 /* VoltageBit.Steps */, step);
    },
    on: function () {
        changeSetting(this, 2 /* Setting.Mode */, 12 /* ModeBit.On */, 12 /* ModeBit.On */);
    },
    off: function () {
        changeSetting(this, 2 /* Setting.Mode */, 12 /* ModeBit.On */, 0);
    },
    init: function () {
        var lcd = this;
        lcd._shown = "";
        // The chip needs 1 ms after power-up.
        wait(0.0011);
        // RAM goes first, since it powers up with junk.
        lcd._i2c.writeTo(63 /* Bus.Address */, 0, lcd._ram);
        lcd._settings.forEach(function (command) {
            lcd._i2c.writeTo(63 /* Bus.Address */, command);
        });
        lcd._shown = E.toString(lcd._ram, "");
    },
};
function connect$2(i2c, options) {
    options = options || {};
    var pinUse = oneOf(CHIP$2, "vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0);
    var lcd = Object.create(methods$2);
    lcd._i2c = i2c;
    lcd._glass = options.glass || {};
    lcd._settings = [
        [
            64 /* Command.VoltageAdjust */ | 32 /* VoltageBit.DE */ | 16 /* VoltageBit.VE */,
            64 /* Command.VoltageAdjust */ | 16 /* VoltageBit.VE */,
            64 /* Command.VoltageAdjust */,
            // With a resistor the steps must not be 0.
            64 /* Command.VoltageAdjust */ | 15 /* VoltageBit.Steps */,
        ][pinUse],
        192 /* Command.Blink */,
        128 /* Command.ModeSet */ |
            12 /* ModeBit.On */ |
            (oneOf(CHIP$2, "frameRate", options.frameRate, [80, 160], 0) * 16 /* ModeBit.Frame160Hz */) |
            (oneOf(CHIP$2, "bias", options.bias, [3, 2], 0) * 1 /* ModeBit.HalfBias */),
    ];
    lcd.clear();
    return lcd;
}

var CHIP$1 = "ST7066U";

// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `restore` can bring the chip back to it.
/** Sends bytes without recording what they do. */
function send(lcd, bytes, isData) {
    if (!lcd._inStep)
        lcd.init();
    lcd._inStep = false;
    lcd._transmit(isData ? bytes : E.toUint8Array(bytes), isData | 0);
    lcd._inStep = true;
}
function seek(lcd, cell) {
    if (lcd._counter == cell && lcd._inStep)
        return;
    send(lcd, cell >= 80 /* Cell.Ddram */
        ? cell + (64 /* Command.SetCgramAddress */ - 80 /* Cell.Ddram */)
        : cell >= 40 /* Cell.PerLine */ && lcd._functionSet & 8 /* FunctionBit.TwoLines */
            ? cell + (128 /* Command.SetDdramAddress */ + 24 /* Cell.LineGap */)
            : cell + 128 /* Command.SetDdramAddress */);
    lcd._counter = cell;
}
/** Returns the cell that lies `steps` on from `cell`. Each RAM is a ring. */
function step(cell, steps) {
    return cell < 80 /* Cell.Ddram */
        ? (cell + steps + 80 /* Cell.Ddram */) % 80 /* Cell.Ddram */
        : 80 /* Cell.Ddram */ + ((cell - 80 /* Cell.Ddram */ + steps) & (64 /* Cell.Cgram */ - 1));
}
/** Writes from `cell` upwards, which for more than one byte needs the plain entry mode. */
function put(lcd, cell, bytes) {
    seek(lcd, cell);
    send(lcd, bytes, 1);
    lcd._ram.set(bytes, cell);
    lcd._counter = step(cell, bytes.length);
}
/** Writes from `cell` upwards whatever the entry mode, and leaves the cursor alone. */
function store(lcd, cell, bytes) {
    var unusual = lcd._entryMode != 6 /* EntryBit.Plain */;
    if (unusual)
        send(lcd, 6 /* EntryBit.Plain */);
    put(lcd, cell, bytes);
    if (unusual)
        send(lcd, lcd._entryMode);
}
/** Records that the chip has read or written one byte at the cursor. */
function advance(lcd) {
    var direction = (lcd._entryMode & 2 /* EntryBit.Increment */) - 1;
    lcd._cursor = lcd._counter = step(lcd._cursor, direction);
    lcd._wrapped = false;
    return direction;
}
function writeData(lcd, byte) {
    put(lcd, lcd._cursor, E.toUint8Array(byte));
    var direction = advance(lcd);
    if (lcd._entryMode & 1 /* EntryBit.Shift */ && lcd._cursor < 80 /* Cell.Ddram */)
        lcd._shift = step(lcd._shift, -direction);
}
/** Sends any instruction and records what it does. */
function command(lcd, byte) {
    var cursor = lcd._cursor;
    var keepsCursor = byte < 64 /* Command.SetCgramAddress */ && (byte >= 4 /* Command.EntryModeSet */ || !byte);
    if (keepsCursor)
        seek(lcd, cursor);
    send(lcd, byte);
    if (!keepsCursor)
        lcd._wrapped = false;
    if (byte >= 128 /* Command.SetDdramAddress */) {
        var inLineTwo = byte & 0x40 && lcd._functionSet & 8 /* FunctionBit.TwoLines */;
        cursor = (byte - 128 /* Command.SetDdramAddress */ - (inLineTwo && 24 /* Cell.LineGap */)) % 80 /* Cell.Ddram */;
    }
    else if (byte >= 64 /* Command.SetCgramAddress */) {
        cursor = byte + (80 /* Cell.Ddram */ - 64 /* Command.SetCgramAddress */);
    }
    else if (byte >= 32 /* Command.FunctionSet */) {
        var changed = byte ^ lcd._functionSet;
        // The wiring fixes the bus width, and another line count rearranges the RAM.
        lcd._functionSet ^= changed & -17 /* FunctionBit.EightBits */;
        if (changed & (16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */))
            lcd.init();
    }
    else if (byte >= 16 /* Command.Shift */) {
        var direction = byte & 4 /* ShiftBit.Right */ ? 1 : -1;
        if (byte & 8 /* ShiftBit.Display */)
            lcd._shift = step(lcd._shift, direction);
        else
            cursor = step(cursor, direction);
    }
    else if (byte >= 8 /* Command.DisplayControl */) {
        lcd._control = byte;
    }
    else if (byte >= 4 /* Command.EntryModeSet */) {
        lcd._entryMode = byte;
    }
    else if (byte) {
        cursor = lcd._shift = 0;
        if (byte == 1 /* Command.ClearDisplay */) {
            lcd._ram.set(" ".repeat(80 /* Cell.Ddram */));
            lcd._entryMode |= 2 /* EntryBit.Increment */;
        }
        wait(0.0025 /* Time.Clear */);
    }
    lcd._cursor = lcd._counter = cursor;
}
/** Undoes the display shift on the chip and leaves the cursor alone. */
function unshift(lcd) {
    send(lcd, 2 /* Command.ReturnHome */);
    wait(0.0025 /* Time.Clear */);
    lcd._counter = 0;
}
/** Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte. */
function synchronize(lcd) {
    lcd._inStep = false;
    lcd._start();
    // A 4-bit bus sends 3, 3, 3, 2. As whole bytes, all four select 8 bits.
    [0x33, 0x33, 0x33, 0x32].forEach(function (byte) {
        wait(0.0042 /* Time.Sync */);
        lcd._transmit(E.toUint8Array(byte), 0, true);
    });
    lcd._inStep = true;
    send(lcd, [lcd._functionSet, 6 /* EntryBit.Plain */, lcd._control]);
}
/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
function restore(lcd) {
    synchronize(lcd);
    unshift(lcd);
    put(lcd, 0, lcd._ram.subarray(0, 80 /* Cell.Ddram */));
    put(lcd, 80 /* Cell.Ddram */, lcd._ram.subarray(80 /* Cell.Ddram */));
    send(lcd, [
        lcd._entryMode,
        { data: 16 /* Command.Shift */ | 8 /* ShiftBit.Display */ | 4 /* ShiftBit.Right */, count: lcd._shift },
    ]);
    seek(lcd, lcd._cursor);
}

var ROM_0B = " 0:sbKzx/zp4uTg5efq6+jv7uzExcnmxvT28vv5/9bc8dGqur/h7fP6oqOlocPj1fXY+KiwtL281/eru6+3rqmntt+1EB4fgIGCg4SFhoeIiYqLjI2Oj5CRkpOUlZaXmJmam5ydnp+goaKjpKWmqaqrrK2ur7GytLW2t7i7vL/Nzs/S0+Dq 1:kqg 2:2cuwsw 3:k5SYm56go6WmqKmxsrO0tba3uLm6u7y9vsDBw8TFx8jJ1NXW19jZ2tvc3d7f4OHi4+Tl5ufo6err7O3u7/Dx8vP0 32:jKcgGCIcp9FgzQ 33:tZGTkpAipOWyJsTFxsfI0Pn7xN4 34:YUgrPGRlYBoeEREaGx25ur2+wto 35:srObnZ6gsLECICESExQVFhcYGX/AwQ 37:+AwQFBi8tsABw8nKy8z19vf9 38:EPw 468:EQX4+g 497:Qj/+/w ";
var ROM_A00 = " 0:peSi8fb897ew37WjXH5c4ezu7/X9pd/i5O0/Pw 2:4+s 3:sbK1vMPBuKmjwODi4+Tl5vL09vc 33:kpAmfn/0 34:Gh4R6PP2 37:iP8 44:YO0 78:B/s 81:hvw 83:Q/o ";
var ROM_A02 = " 0:qKytr7S4Pz8/Pz8/ 1:kqg 3:sZPAo8PEmKm0tcmmvJCSk5SVl5mam5642LU 4:ERQWFxgZGx8jJicoKSorLS4vEySAgYKDhIWGh4iJiouMjY6PrK2S2A 32:HB0WGKcSE6CvtA 33:tZGTkpCyJhcYGRobF5o 34:ZGUeKREcHZyflA 35:6+wCFBV/ 37:tsDPsrwQERYeHw 38:amxlkZad 501:FJg ";

var ROMS = ["0B", "A00", "A02"];
/** Returns the character code in the ROM at position `rom` of `ROMS`. */
function toRom(rom, codePoint) {
    var table = [ROM_0B, ROM_A00, ROM_A02][rom];
    var at = table.indexOf(" " + (codePoint >> 8) + ":") + 1;
    var page = atob(at ? table.substring(table.indexOf(":", at) + 1, table.indexOf(" ", at)) : "");
    var index = page.indexOf(E.toString(codePoint));
    var count = page.length >> 1;
    if (index >= 0 && index < count)
        return page.charCodeAt(count + index);
    if (rom == 1 /* RomIndex.A00 */ && codePoint >= 65377 /* Katakana.First */ && codePoint <= 65439 /* Katakana.Last */)
        return codePoint - (65377 /* Katakana.First */ - 161 /* Katakana.FirstCode */);
    return codePoint < 0x80 || (rom == 2 /* RomIndex.A02 */ && codePoint > 0xa0 && codePoint < 0x100)
        ? codePoint
        : 63 /* Code.QuestionMark */;
}

/**
 * Returns `text` with one byte a character: `\`, `~` and all beyond ASCII go through `toByte`.
 * Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1.
 */
function recode(text, toByte) {
    // With a second argument, E.toString gives the stored bytes on builds with Unicode strings too.
    return E.toString(text, "").replace(/[\\~\x80-\xff]+/g, function (run) {
        var bytes = E.toUint8Array(run);
        var recoded = [];
        for (var at = 0; at < bytes.length; at++) {
            var lead = bytes[at];
            var missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
            var codePoint = lead & (0x3f >> missing);
            var last = at;
            while (missing && lead > 0xc1 && lead < 0xf5 && bytes[last + 1] >> 6 == 2) {
                codePoint = (codePoint << 6) | (bytes[++last] & 0x3f);
                missing--;
            }
            if (!missing)
                at = last;
            recoded.push(toByte(missing ? lead : codePoint));
        }
        return E.toString(recoded);
    });
}

/** Returns the cell at the left end of a run. Rows 2 and 3 continue the lines of rows 0 and 1. */
function runStart(lcd, run) {
    return (run & 1) * 40 /* Cell.PerLine */ + (run >> 1) * (lcd._runLength || 20);
}
function cursorRun(lcd) {
    var cell = lcd._cursor;
    return +(cell >= 40 /* Cell.PerLine */) + (lcd._runs > 2 && cell % 40 /* Cell.PerLine */ >= lcd._runLength ? 2 : 0);
}
function toText(value) {
    demand(CHIP$1, value != undefined, "value", "text or a number");
    return "" + value;
}
function encode(lcd, text) {
    var bytes = E.toUint8Array(text);
    // On builds with Unicode strings the lengths can differ; each character is still one byte.
    return lcd._toRom || bytes.length != text.length
        ? E.toUint8Array(recode(text, lcd._toRom || Number))
        : bytes;
}
function splitLines(text) {
    return text.replace(/\r/g, "").split("\n");
}
/** The address counter may lag behind the cursor, but not while the cursor shows. */
function settle(lcd) {
    if (lcd._control & 3 /* ControlBit.AnyCursor */ || !lcd._inStep)
        seek(lcd, lcd._cursor);
}
function printLine(lcd, text) {
    var bytes = encode(lcd, text);
    for (var at = 0; at < bytes.length;) {
        var cell = lcd._cursor;
        if (lcd._entryMode != 6 /* EntryBit.Plain */ || cell >= 80 /* Cell.Ddram */) {
            writeData(lcd, bytes[at++]);
        }
        else {
            var run = lcd._runLength && cursorRun(lcd);
            var room = (lcd._runLength ? runStart(lcd, run) + lcd._runLength : 80 /* Cell.Ddram */) - cell;
            if (room > 0) {
                var piece = bytes.subarray(at, (at += room));
                put(lcd, cell, piece);
                lcd._cursor = lcd._counter;
            }
            var full = lcd._runLength > 0 && at <= bytes.length;
            if (full)
                lcd._cursor = runStart(lcd, (run + 1) % lcd._runs);
            lcd._wrapped = full && !(lcd._split && !run);
        }
    }
}
function print(value) {
    var lcd = this;
    var text = toText(value);
    var cursor = lcd._cursor;
    var wrapped = lcd._wrapped;
    var shift = lcd._shift;
    try {
        for (var at = 0; at < text.length;) {
            // Pieces bound the memory. They end between UTF-8 sequences, which have up to 4 bytes.
            var end = at + 40 /* Cell.PerLine */;
            while (text.charCodeAt(end) >> 6 == 2 && end < at + 40 /* Cell.PerLine */ + 3)
                end++;
            var piece = text.substring(at, (at = end));
            if (!lcd._runLength)
                printLine(lcd, piece);
            else
                splitLines(piece).forEach(function (line, afterLineEnd) {
                    if (afterLineEnd) {
                        if (!lcd._wrapped)
                            lcd._cursor = lcd._split ? 0 : runStart(lcd, (cursorRun(lcd) + 1) % lcd._runs);
                        lcd._wrapped = false;
                    }
                    printLine(lcd, line);
                });
        }
        settle(lcd);
    }
    catch (error) {
        // The same call can then be repeated.
        lcd._cursor = cursor;
        lcd._wrapped = wrapped;
        lcd._shift = shift;
        throw error;
    }
}
function show(text) {
    var lcd = this;
    var length = lcd._runLength;
    demand(CHIP$1, length, "cols", "set for show");
    var rows = Array.isArray(text) ? text : splitLines(toText(text));
    if (lcd._shift) {
        unshift(lcd);
        lcd._shift = 0;
    }
    for (var run = 0; run < lcd._runs; run++) {
        var row = rows[lcd._split ? 0 : run];
        var wanted = E.toUint8Array(encode(lcd, row == undefined ? "" : ("" + row).substr(0, 4 * 40 /* Cell.PerLine */)), " ".repeat(40 /* Cell.PerLine */)).subarray(lcd._split ? run * length : 0);
        var start = runStart(lcd, run);
        // A new address costs as much as two characters, so a change takes in gaps of one.
        for (var x = 0, from = 0, to = 0; x < length + 2; x++) {
            if (x < length && wanted[x] != lcd._ram[start + x]) {
                if (!to)
                    from = x;
                to = x + 1;
            }
            else if (to && x > to) {
                store(lcd, start + from, wanted.subarray(from, to));
                to = 0;
            }
        }
    }
    settle(lcd);
}

function receive(lcd, isData) {
    var readBus = lcd._receive;
    demand(CHIP$1, readBus, "rw", "wired");
    seek(lcd, lcd._cursor);
    lcd._inStep = false;
    var byte = readBus(isData);
    if (!(lcd._functionSet & 16 /* FunctionBit.EightBits */))
        byte = (byte << 4) | readBus(isData);
    lcd._inStep = true;
    return byte;
}
function control(lcd, awake, cursor) {
    command(lcd, 8 /* Command.DisplayControl */ | awake | (cursor & 3 /* ControlBit.AnyCursor */));
    lcd._awake = awake;
}
var methods$1 = {
    print: print,
    show: show,
    write: function (byte, isCommand) {
        (isCommand ? command : writeData)(this, inRange(CHIP$1, "byte", Math.floor(byte), 0, 255));
    },
    clear: function () {
        command(this, 1 /* Command.ClearDisplay */);
    },
    home: function () {
        command(this, 2 /* Command.ReturnHome */);
    },
    setCursor: function (x, y) {
        var lcd = this;
        var length = lcd._runLength || 40 /* Cell.PerLine */;
        // Fractions are cut, so that centring needs no rounding.
        x = inRange(CHIP$1, "x", Math.floor(x), 0, (lcd._split ? 2 * length : length) - 1);
        y = inRange(CHIP$1, "y", +y, 0, lcd._split ? 0 : lcd._runs - 1, 1);
        var cell = (runStart(lcd, y + +(x >= length)) + (x % length)) % 80 /* Cell.Ddram */;
        lcd._counter = -1 /* Cell.Unknown */;
        seek(lcd, cell);
        lcd._cursor = cell;
        lcd._wrapped = false;
    },
    cursor: function (block) {
        control(this, this._awake, block ? 3 /* ControlBit.AnyCursor */ : 2 /* ControlBit.Underline */);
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
    createChar: function (n, rows) {
        var lcd = this;
        // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
        inRange(CHIP$1, "n", n, 0, lcd._runLength ? 7 : 15, 1);
        demand(CHIP$1, rows && rows.length, "rows", "an array");
        // A tall glyph takes the memory of two, and both codes show it.
        var tall = lcd._functionSet & 4 /* FunctionBit.TallFont */;
        var glyph = new Uint8Array(tall ? 11 : 8);
        glyph.set(rows);
        store(lcd, 80 /* Cell.Ddram */ + 8 * (n & (tall ? 6 : 7)), glyph);
        if (!lcd._runLength)
            lcd._cursor = 0;
        seek(lcd, lcd._cursor);
    },
    scroll: function (n) {
        n = inRange(CHIP$1, "n", n, -999, 999, 1) % 80 /* Cell.Ddram */;
        var direction = n > 0 ? 4 /* ShiftBit.Right */ : 0;
        send(this, { data: 16 /* Command.Shift */ | 8 /* ShiftBit.Display */ | direction, count: Math.abs(n) });
        this._shift = step(this._shift, n);
    },
    setEntryMode: function (leftToRight, shift) {
        command(this, 4 /* Command.EntryModeSet */ | (leftToRight ? 2 /* EntryBit.Increment */ : 0) | (shift ? 1 /* EntryBit.Shift */ : 0));
    },
    backlight: function (on) {
        var lcd = this;
        demand(CHIP$1, lcd._setLight || lcd._lightPin !== undefined, "backlight", "wired");
        lcd._light = on ? 1 : 0;
        if (lcd._setLight) {
            lcd._setLight(lcd._light);
            send(lcd, []);
        }
        else
            digitalWrite(lcd._lightPin, lcd._light);
    },
    status: function () {
        var byte = receive(this, 0);
        return { busy: byte > 0x7f, address: byte & 0x7f };
    },
    read: function (n) {
        var bytes = new Uint8Array(inRange(CHIP$1, "n", n, 0, 80 /* Cell.Ddram */, 1));
        // A read is valid only after an address has been set.
        this._counter = -1 /* Cell.Unknown */;
        for (var at = 0; at < n; at++) {
            bytes[at] = receive(this, 1);
            advance(this);
        }
        return bytes;
    },
    init: function () {
        if (this._lightPin !== undefined)
            this.backlight(this._light);
        restore(this);
    },
};
function createDisplay(link, options, busWidthBit) {
    var hasPanel = options.cols !== undefined || options.rows !== undefined;
    var split = options.split;
    var rows = hasPanel
        ? inRange(CHIP$1, "rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : 2)
        : 4;
    var cols = hasPanel || split
        ? inRange(CHIP$1, "cols", options.cols, 8, rows > 2 ? 20 : 40, split ? 2 : 1)
        : 0;
    var runs = split ? 2 : rows;
    var tall = oneOf(CHIP$1, "font", options.font, cols && runs > 1 ? [8] : [8, 10], 0);
    var lcd = Object.assign(Object.create(methods$1), link, {
        _runLength: split ? cols / 2 : cols,
        _runs: runs,
        _split: split,
        _toRom: options.rom && toRom.bind(null, oneOf(CHIP$1, "rom", options.rom, ROMS)),
        _lightPin: options.backlight,
        _light: 1,
        _functionSet: 32 /* Command.FunctionSet */ |
            busWidthBit |
            (tall ? 4 /* FunctionBit.TallFont */ : runs > 1 ? 8 /* FunctionBit.TwoLines */ : 0),
        _entryMode: 6 /* EntryBit.Plain */,
        _control: 8 /* Command.DisplayControl */ | 4 /* ControlBit.Display */,
        _awake: 4 /* ControlBit.Display */,
        _ram: new Uint8Array(80 /* Cell.Ddram */ + 64 /* Cell.Cgram */),
    });
    if (lcd._lightPin !== undefined)
        lcd.backlight(1);
    synchronize(lcd);
    lcd.clear();
    return lcd;
}

function connectI2C(i2c, given, options) {
    if (typeof given == "object") {
        options = given;
        given = undefined;
    }
    options = options || {};
    var address = inRange(CHIP$1, "address", given, 8, 0x77, 1, 0x27);
    var mjkdz = options.backpack == "mjkdz";
    var wiring = (options.backpack || {});
    var used = 0;
    var masks = "rs rw en backlight d4 d5 d6 d7".split(" ").map(function (signal, common) {
        var bit = mjkdz ? +"65470123"[common] : wiring[signal];
        var mask = 1 << inRange(CHIP$1, signal, bit, 0, 7, 1, common);
        used |= mask;
        return mask;
    });
    demand(CHIP$1, used == 0xff && (mjkdz || typeof wiring == "object"), "backpack", "mjkdz or 8 different bits");
    var Words;
    var limit;
    /** For commands and for data: the expander bytes that strobe each nibble. */
    var strobes;
    /** The same for the byte that settles RS before E rises. */
    var idle;
    function spread(nibble) {
        var bits = 0;
        for (var n = 0; n < 4; n++)
            if ((nibble >> n) & 1)
                bits |= masks[4 /* Signal.D4 */ + n];
        return bits;
    }
    function setLight(on) {
        var light = !on == (mjkdz || !!wiring.activeLow) ? masks[3 /* Signal.Backlight */] : 0;
        idle = [light, light | masks[0 /* Signal.Rs */]];
        strobes = idle.map(function (base) {
            return new Words(16).map(function (_, nibble) {
                // The fast rate adds two bytes of rest after each strobe.
                return (base | spread(nibble)) * 0x01010101 + masks[2 /* Signal.En */];
            });
        });
    }
    function transmit(bytes, isData, sync) {
        var words = new Words(sync ? 1 : 2 * Math.min(bytes.length, limit));
        E.mapInPlace(bytes, words, strobes[isData], sync ? -4 : 4);
        i2c.writeTo(address, idle[isData], words.buffer);
        if (bytes.length > limit)
            transmit(bytes.subarray(limit), isData);
    }
    return createDisplay({
        _start: function () {
            var rate = inRange(CHIP$1, "bitrate", (i2c._options || {}).bitrate, 1, 400000 /* Bus.MaxRate */, 0, 1);
            Words = rate > 140000 /* Bus.SlowRate */ ? Uint32Array : Uint16Array;
            limit = rate > 140000 /* Bus.SlowRate */ ? 31 /* Bus.FastCharacters */ : 63 /* Bus.SlowCharacters */;
            setLight(this._light);
            wait(0.041 /* Time.PowerUp */);
            // The expander powers up with E high, and a cut write can leave it so.
            i2c.writeTo(address, idle[0]);
        },
        _transmit: transmit,
        _setLight: setLight,
        _receive: function (isData) {
            // The expander's pins are inputs while they are written high.
            var listen = idle[isData] | masks[1 /* Signal.Rw */] | spread(0xf);
            i2c.writeTo(address, listen, listen | masks[2 /* Signal.En */]);
            var port = i2c.readFrom(address, 1)[0] & spread(0xf);
            i2c.writeTo(address, listen, listen);
            var nibble = 0;
            while (spread(nibble) != port)
                nibble++;
            return nibble;
        },
    }, options, 0);
}

/** Connects through your own function, which sends one byte as two nibbles. */
var HD44780 = function (write, options) {
    demand(CHIP$1, typeof write == "function", "write", "a function");
    return createDisplay({
        _start: function () {
            wait(0.041 /* Time.PowerUp */);
        },
        _transmit: function (bytes, isData) {
            bytes.forEach(function (byte) {
                // Functions written for the stock module may test for undefined.
                write(byte, isData ? undefined : 1);
                wait(0.0001 /* Time.ByteByClock */);
            });
        },
    }, options || {}, 0);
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
    demand(CHIP$1, data.concat(rs, en).indexOf(undefined) < 0, "rs, en and data", "pins");
    // Natives take the last pin of a list from bit 0.
    var bus = data.reverse();
    var enable = new Array(8).fill(en);
    var pins = eightBits ? enable : enable.slice(4).concat(bus);
    var pace = { repeat: 0 };
    // For each nibble, a round with E high and one with E low.
    var strobes = new Uint16Array(16).map(function (_, nibble) { return nibble * 0x101 + 0xf0; });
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
        _transmit: function (bytes, isData, sync) {
            digitalWrite(rs, isData);
            if (eightBits) {
                bytes.forEach(function (byte) {
                    digitalWrite(bus, byte);
                    shiftOut(pins, pace, 0xff);
                });
            }
            else {
                var words = new Uint16Array(2 * bytes.length);
                E.mapInPlace(bytes, words, strobes, 4);
                shiftOut(pins, pace, sync ? words[1] : new Uint32Array(words.buffer));
            }
        },
        _receive: rw !== undefined &&
            function (isData) {
                // This read turns the pins into inputs before the chip drives them.
                digitalRead(bus);
                digitalWrite([rw, rs], 2 | isData);
                shiftOut(enable, {}, 0xff);
                var bits = digitalRead(bus);
                shiftOut(enable, pace, 0);
                digitalWrite(rw, 0);
                return bits;
            },
    }, options, eightBits ? 16 /* FunctionBit.EightBits */ : 0);
}
/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
function connect$1(rs, en, d4, d5, d6, d7, options) {
    return connectPins(rs, en, [d4, d5, d6, d7], options);
}
/** Connects an 8-bit bus; `data` is D0 to D7. */
function connect8(rs, en, data, options) {
    demand(CHIP$1, data && data.length == 8, "data", "8 pins");
    return connectPins(rs, en, data.slice(), options);
}

var CHIP = "ST7548";

function writePage(g, page, column, data) {
    g._i2c.writeTo(g._address, 128 /* Control.OneCommand */, 64 /* Command.SetYAddress */ | page, 128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | column, 64 /* Control.Data */, data);
}
/**
 * Sends the columns in which `now` differs from what the chip holds. The modified area is only a
 * hint: it misses writes to `buffer`, and upside down `drawImage` marks its mirror image too.
 */
function sendChange(g, page, now, area) {
    var from = 0;
    var to = g._width;
    if (area) {
        var old = g._shown[page];
        var left = area.x1;
        var right = area.x2 + 1;
        var sprite = Math.min(right - left, 8 /* Sprite.Width */);
        if (now.startsWith(old.substr(0, right - sprite)))
            from = right - sprite;
        else if (now.startsWith(old.substr(0, left)))
            from = left;
        if (now.endsWith(old.substr(left + sprite)))
            to = left + sprite;
        else if (now.endsWith(old.substr(right)))
            to = right;
    }
    writePage(g, page, g._offset + from, (g._shown[page] = now).substring(from, to));
}
function clearRam(g) {
    g._trusted = false;
    for (var page = 0; page < 10 /* Ram.Pages */; page++)
        writePage(g, page, 0, { data: 0, count: 102 /* Ram.Columns */ });
    g._shown = new Array(g.buffer.byteLength / g._width).fill(E.toString({ data: 0, count: g._width }));
    g._trusted = true;
}
function flip(all) {
    var g = this;
    if (!g._trusted)
        return g.init();
    // This string shares the memory of the buffer; substr makes the copies.
    var frame = E.toString(g.buffer);
    var area = g.getModified(true);
    var width = g._width;
    g._trusted = false;
    g._shown.forEach(function (old, page) {
        if (all || !frame.startsWith(old, page * width))
            sendChange(g, page, frame.substr(page * width, width), all ? undefined : area);
    });
    g._trusted = true;
}

/** In the order of the bits D and E. */
var MODES = ["blank", "full", "normal", "inverse"];
function checkVoltage(volts) {
    demand(CHIP, volts === 0 || (volts >= 2.97 /* Volts.Min */ && volts <= 10.56 /* Volts.Max */), "voltage", "2.97 to 10.56, or 0 for external VLCD");
    return volts;
}
/** Sends every setting at once, since each function set rewrites MX, MY, PD, V and H together. */
function sendSettings(g, mode) {
    var volts = g._volts;
    var high = volts > 6.75 /* Volts.HighRange */;
    var step = volts && Math.round((volts - (high ? 6.75 /* Volts.HighRange */ : 2.94 /* Volts.LowRange */)) / 0.03 /* Volts.Step */);
    g._trusted = false;
    g._i2c.writeTo(g._address, 0 /* Control.Commands */, g._functionSet | 1 /* FunctionBit.H */, g._glassSetup, 128 /* Command.SetV0 */ | step, g._functionSet, 4 /* Command.SetV0Range */ | +high, 8 /* Command.DisplayControl */ | ((mode << 1) & 4 /* DisplayBit.D */) | (mode & 1 /* DisplayBit.E */));
    g._trusted = true;
}
function applySettings(g) {
    if (g._trusted)
        sendSettings(g, g._mode);
    else
        g.init();
}

var methods = {
    flip: flip,
    init: function () {
        var g = this;
        if (g._rst !== undefined) {
            // RES needs 3 us low, and the chip 3 us to come out of reset.
            for (var level = 0; level < 2; level++) {
                digitalWrite(g._rst, level);
                wait(0.001);
            }
        }
        sendSettings(g, 0 /* ModeIndex.Blank */);
        clearRam(g);
        g.flip();
        applySettings(g);
    },
    on: function () {
        this._functionSet &= -5 /* FunctionBit.PD */;
        applySettings(this);
    },
    off: function () {
        this._functionSet |= 4 /* FunctionBit.PD */;
        applySettings(this);
    },
    setMode: function (mode) {
        this._mode = oneOf(CHIP, "mode", mode, MODES);
        applySettings(this);
    },
    setVoltage: function (volts) {
        this._volts = checkVoltage(volts);
        applySettings(this);
    },
    setContrast: function (contrast) {
        // The pump must not start against a supply from outside.
        demand(CHIP, this._volts, "contrast", "set at VLCD");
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
            16 /* Command.BiasSystem */ | (11 - inRange(CHIP, "bias", options.bias, 4, 11, 1, 9)),
            8 /* Command.DisplayConfiguration */ | (options.msb ? 0 : 4 /* ConfigurationBit.DO */),
        ],
        _volts: checkVoltage(options.voltage === undefined ? 10.2 /* Volts.GlassTypical */ : options.voltage),
        _mode: 2 /* ModeIndex.Normal */,
    });
    g.init();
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
