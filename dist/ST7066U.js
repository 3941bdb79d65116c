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

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */
function wait(seconds) {
    seconds += getTime();
    while (getTime() < seconds)
        ;
}

var CHIP = "ST7066U";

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
        fail(CHIP, "value", "text or a number");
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
        fail(CHIP, "cols", "set for show");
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
        fail(CHIP, "rw", "wired");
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
        inRange(CHIP, "byte", (byte = Math.floor(byte)), 0, 255);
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
        var start = lcd._rowStarts[y] || fail(CHIP, "y", "a row");
        if (!(x >= 0 && x < lcd._runLength)) {
            if (!(x > 0 && x < lcd._cols))
                fail(CHIP, "x", "a column");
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
        inRange(CHIP, "n", n, 0, lcd._cols ? 7 : 15, 1);
        if (!(rows && rows.length))
            fail(CHIP, "rows", "an array");
        // A tall glyph takes the memory of two, and both codes show it.
        var tall = lcd._functionSet & 4 /* FunctionBit.TallFont */;
        var glyph = new Uint8Array(tall ? 11 : 8);
        glyph.set(rows);
        store(lcd, 64 /* Cell.Cgram */ + 8 * (n & (tall ? 6 : 7)), E.toString(glyph));
        send(lcd, lcd._cols ? lcd._cursor : (lcd._cursor = 128 /* Cell.LineOne */));
    },
};
var methods = {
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
        shift(this, inRange(CHIP, "n", n, -999, 999, 1));
        this._shift += n;
    },
    setEntryMode: function (leftToRight, follow) {
        command(this, 4 /* Command.EntryModeSet */ | (leftToRight ? 2 /* EntryBit.Increment */ : 0) | (follow ? 1 /* EntryBit.Shift */ : 0));
    },
    backlight: function (on) {
        var lcd = this;
        if (!lcd._setLight)
            fail(CHIP, "backlight", "wired");
        lcd._setLight((lcd._light = on ? 1 : 0));
        send(lcd, lcd._cursor);
    },
    status: function () {
        var byte = receive(this, 0);
        return { busy: byte > 0x7f, address: byte & 0x7f };
    },
    read: function (n) {
        var bytes = new Uint8Array(inRange(CHIP, "n", n, 0, 2 * 40 /* Cell.PerLine */, 1));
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
    var rows = inRange(CHIP, "rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : hasPanel ? 2 : 4);
    var cols = hasPanel
        ? inRange(CHIP, "cols", options.cols, 8, rows > 2 ? 20 : 40, split ? 2 : 1)
        : 0;
    var runs = split || !cols ? 2 : rows;
    var tall = oneOf(CHIP, "font", options.font, cols && runs > 1 ? [8] : [8, 10], 0);
    var lcd = Object.assign(Object.create(methods), link, {
        _cols: cols,
        _rows: rows,
        _runs: runs,
        _runLength: (cols * rows) / runs || 40 /* Cell.PerLine */,
        _rom: options.rom === undefined ? 0 : 1 + oneOf(CHIP, "rom", options.rom, ROMS),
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
    var address = inRange(CHIP, "address", given || 0x27, 8, 0x77, 1);
    var mjkdz = options.backpack == "mjkdz";
    // On Espruino, looking a signal up in a string would throw.
    var wiring = (typeof options.backpack == "object" && options.backpack) || {};
    var used = 0;
    var masks = "rs rw en backlight d4 d5 d6 d7".split(" ").map(function (signal, common) {
        var bit = mjkdz ? +"65470123"[common] : wiring[signal];
        var mask = 1 << inRange(CHIP, "backpack." + signal, bit, 0, 7, 1, common);
        used |= mask;
        return mask;
    });
    if (used < 0xff || (options.backpack && !mjkdz && wiring != options.backpack))
        fail(CHIP, "backpack", "mjkdz or 8 different bits");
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
            var fast = inRange(CHIP, "bitrate", (i2c._options || {}).bitrate, 1, 400000 /* Bus.MaxRate */, 0, 1) >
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
        fail(CHIP, "write", "a function");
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
        fail(CHIP, "rs, en and data", "pins");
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
function connect(rs, en, d4, d5, d6, d7, options) {
    return connectPins(rs, en, [d4, d5, d6, d7], options);
}
/** Connects an 8-bit bus; `data` is D0 to D7. */
function connect8(rs, en, data, options) {
    if (!data || data.length != 8)
        fail(CHIP, "data", "8 pins");
    return connectPins(rs, en, data.slice(), options);
}

exports.HD44780 = HD44780;
exports.connect = connect;
exports.connect8 = connect8;
exports.connectI2C = connectI2C;
