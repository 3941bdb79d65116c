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

var CHIP = "AiP16C22";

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
function print(value, options) {
    var lcd = this;
    options = options || {};
    var fields = lcd._glass.fields;
    if (!fields)
        fail(CHIP, "glass", "given, with fields");
    var names = Object.keys(fields);
    var key = oneOf(CHIP, "field", options.field, names, names.length > 1 ? -1 : 0);
    var field = fields[names[key]];
    var isText = typeof value == "string";
    var left = !oneOf(CHIP, "align", options.align, ["left", "right"], +!isText);
    inRange(CHIP, "decimals", options.decimals, 0, 99, 1, 0);
    if (!isText && typeof value != "number")
        fail(CHIP, "value", "a number or text");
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
        var font = strokes > 7 ? lcd._glass.font || fail(CHIP, "glass.font", "given") : FONT;
        var shape = strokes > 7
            ? font.charCodeAt(2 * index) | (font.charCodeAt(2 * index + 1) << 7)
            : font.charCodeAt(index);
        // All the cells after the point are the colon.
        var punctuation = ((layout._points >> position) & 1) - 2 * ((layout._colons >> position) & 1);
        paint(lcd, key + "." + position, digit, shape | (punctuation << strokes));
    });
    flush(lcd);
}

var methods = {
    print: print,
    set: function (name, value) {
        var marks = this._glass.marks || {};
        // Every Espruino object inherits names such as "on", so only its own count.
        var has = {}.hasOwnProperty.bind(marks);
        var steps = 0;
        while (has(name + (steps + 1)))
            steps++;
        if (steps && (value === +value || !has(name))) {
            inRange(CHIP, "value", +value, 0, steps);
            for (; steps; steps--)
                paint(this, "=" + name + steps, marks[name + steps], -(steps <= +value));
        }
        else {
            if (!has(name))
                fail(CHIP, "name " + name, "a mark or bar");
            paint(this, "=" + name, marks[name], value ? -1 : 0);
        }
        flush(this);
    },
    setSegment: function (seg, com, on) {
        var cell = inRange(CHIP, "seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) * 4 /* Ram.Coms */ +
            inRange(CHIP, "com", com, 0, 4 /* Ram.Coms */ - 1, 1);
        setCell(this, cell, on);
        this._raw = true;
        flush(this);
    },
    write: function (address, bytes) {
        inRange(CHIP, "address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
        inRange(CHIP, "bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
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
        changeSetting(this, 33 /* Setting.Blink */, 3, oneOf(CHIP, "hz", hz, [0, 2, 1, 0.5]));
    },
    setContrast: function (contrast) {
        if (!(this._ram[32 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
            fail(CHIP, "contrast", "set at VLCD");
        var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange(CHIP, "contrast", contrast, 0, 1)));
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
function connect(i2c, options) {
    options = options || {};
    var pinUse = oneOf(CHIP, "vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0);
    var lcd = Object.create(methods);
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
        (oneOf(CHIP, "frameRate", options.frameRate, [80, 160], 0) * 16 /* ModeBit.Frame160Hz */) |
        (oneOf(CHIP, "bias", options.bias, [3, 2], 0) * 1 /* ModeBit.HalfBias */));
    lcd.clear();
    return lcd;
}

exports.connect = connect;
