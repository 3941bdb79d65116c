function fail(name, allowed, value) {
    throw Error("AiP16C22" + ": " + name + " must be " + allowed + ", not " + value);
}
/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */
function inRange(name, value, min, max, step, fallback) {
    // Before 2v25, +"0,5" is 0. One more digit changes the number only if all of the text was read.
    var number = (value === undefined
        ? fallback
        : "" + value && (value + "9") - value
            ? +value
            : value);
    var offStep = number % step;
    return number !== +number || number < min || number > max || offStep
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
    seconds += getTime();
    while (getTime() < seconds)
        ;
}

var HAS_RAW = true || true;
/** @inline */
function isRaw(lcd) {
    return HAS_RAW && lcd._raw;
}
/** @inline */
function hold(lcd, cell, more) {
    if ((lcd._holders[cell] += more))
        lcd._ram[cell >> 3] |= 1 << (cell & 7);
    else
        lcd._ram[cell >> 3] &= ~(1 << (cell & 7));
}
/**
 * Gives the element `key` a shape: bit n lights its cell n, and -1 lights them all. A cell that
 * belongs to several elements stays lit while any of them holds it.
 */
function paint(lcd, key, cells, shape) {
    var old = lcd._shapes[key] | 0;
    var changed = isRaw(lcd) ? -1 : shape ^ old;
    lcd._shapes[key] = shape;
    if (changed)
        E.toUint8Array(cells).forEach(function (cell, n) {
            if ((changed >> n) & 1)
                hold(lcd, cell, ((shape >> n) & 1) - ((old >> n) & 1));
        });
}
/** Sends what differs from the chip: a span of RAM first, since that powers up with junk. */
function flush(lcd) {
    var shown = lcd._shown;
    var now = E.toString(lcd._ram, "");
    if (now == shown)
        return;
    if (!shown) {
        // The chip needs 1 ms after power-up.
        wait(0.0011);
        // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
        lcd._i2c.writeTo(63 /* Bus.Address */, 0);
    }
    lcd._shown = "";
    var from = 0;
    while (now[from] == shown[from])
        from++;
    var to = from;
    while (to < 22 /* Ram.Bytes */ && now.substr(++to) != shown.substr(to))
        ;
    if (from < to)
        lcd._i2c.writeTo(63 /* Bus.Address */, from, now.substring(from, to));
    for (to = 32 /* Setting.Voltage */; now.substr(to) != shown.substr(to); to++)
        if (now[to] != shown[to])
            lcd._i2c.writeTo(63 /* Bus.Address */, lcd._ram[to]);
    lcd._shown = now;
}
function changeBits(lcd, place, mask, bits) {
    lcd._ram[place] = (lcd._ram[place] & ~mask) | bits;
    flush(lcd);
}

function set(name, value) {
    var marks = this._glass.marks || {};
    // Every Espruino object inherits names such as "on", so only its own count.
    var has = {}.hasOwnProperty.bind(marks);
    // The mark S1 is no bar whose first step is S11.
    if (has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)))) {
        // No step is within a level of NaN, and every step within one above the top.
        var step = this._glass.barsFromZero && has(name + 0) ? 0 : 1;
        for (var level = 1; has(name + step); step++)
            paint(this, "=" + name + step, marks[name + step], -(level++ <= +value));
    }
    else {
        if (!has(name))
            fail("name", "a mark or bar", name);
        paint(this, "=" + name, marks[name], value ? -1 : 0);
    }
    flush(this);
}

var SEVEN_SEGMENT_FONT = "AAAiAAAAACA5DwAAAEAAUj8GW09mbX0Hf28AAABIAFMAd3w5XnlxPXYwHnU4FTc/c2dQbXg+Pip2bls5ZA8jCAJ3fFheeXE9dBAedTgVVFxzZ1BteBwcKnZuWwAwAABj";

/** @inline */
function strokeCount(digit) {
    return digit.length < 14 ? 7 : 14;
}
function hasPunctuation(digit, kind) {
    return digit && digit[strokeCount(digit) + kind] >= 0;
}
/**
 * 1 if the field starts with a half digit, else 0.
 * @inline
 */
function halfDigits(digits) {
    return +(digits[0][0] < 0);
}

/** The `decimals` that stands for as many places as the number needs. */
var AS_NEEDED = 100;
/**
 * Rounds `value` to the most places that the field can show, up to `decimals`. The digits come from
 * whole numbers, since Espruino's `toFixed` is wrong and it prints few decimals. Operators stand in
 * for `Math`, since looking up one of its functions costs more than a whole statement.
 */
function layOutNumber(field, value, left, decimals, zeros) {
    var digits = field.digits;
    var width = digits.length;
    var half = halfDigits(digits);
    var layout;
    var shown;
    var places = decimals < width ? decimals : width - 1;
    do {
        var scale = +("1e" + places);
        var whole = (value < 0 ? -value : value) * scale * 1.000000000000002 /* Precision.Nudge */ + 0.5;
        whole -= whole % 1;
        var negative = value < 0 && whole > 0;
        var sign = negative && field.minus === undefined ? "-" : "";
        var least = true && zeros ? Math.max(places + 1, width - half - sign.length) : places + 1;
        var text = sign + ("" + whole).padStart(least, "0");
        var length = text.length;
        var end = left && half + length < width ? half + length : width;
        if (whole < 100000000000000 /* Precision.Limit */ &&
            end - length >= (text[0] == "1" ? 0 : half) &&
            (!places || hasPunctuation(digits[end - 1 - places], 0 /* Punctuation.Point */))) {
            // Places that are not asked for go for as long as the number stays the same.
            if (layout && whole / scale != shown)
                break;
            shown = whole / scale;
            layout = E.toUint8Array(+negative, text.padStart(end));
            if (places)
                layout[end - places] |= 128 /* Code.Point */;
            if (decimals < AS_NEEDED)
                break;
        }
    } while (places--);
    return layout || E.toUint8Array(0, half ? " " : "", "-".repeat(width));
}

/** A point or colon joins the digit before it if it can, and else takes a digit of its own. */
function layOutText(field, text, left) {
    var digits = field.digits;
    var width = digits.length;
    var half = halfDigits(digits);
    // Beyond ASCII the fonts have only the degree sign, as Latin-1 or UTF-8, in the place of DEL.
    text = E.toString(text.substr(0, 6 * width), "").replace(/[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g, function (sign) { return (sign == "\xb0" || sign == "\xc2\xb0" ? "\x7f" : " "); });
    var firstWith = function (kind) {
        return digits.map(function (digit) { return hasPunctuation(digit, kind); }).indexOf(true);
    };
    var first = text[0] == "1" || text[0] == " " ? 0 : half;
    var colon = 1 /* Punctuation.Colon */;
    var beforeColon = text.indexOf(":");
    if (beforeColon >= 0 && firstWith(colon) < 0)
        colon = 0 /* Punctuation.Point */;
    // An hour of one digit moves right, up to the glass's first colon.
    if (beforeColon > 0)
        first = Math.max(first, firstWith(colon) + 1 - beforeColon);
    // Where the points fall depends on the start, so move left until the text fits.
    for (var start = left ? Math.max(first, half) : width;; start--) {
        var layout = [];
        var used = start;
        var at = 0;
        for (; at < text.length && used <= width; at++) {
            var kind = text[at] == ":" ? colon : ".".indexOf(text[at]);
            var flag = 128 /* Code.Point */ << kind;
            if (kind < 0)
                layout[++used] = text.charCodeAt(at);
            else if (at && hasPunctuation(digits[used - 1], kind) && !(layout[used] & flag))
                layout[used] |= flag;
            else {
                layout._spoilt = at > 0 || !hasPunctuation(digits[used], kind);
                layout[++used] = 32 /* Code.Space */ | flag;
            }
        }
        if (used > width && /\d/.test(text.substr(at - 1)))
            layout._spoilt = true;
        if (used <= width || start <= first)
            return layout;
    }
}
/**
 * Matches a decimal, with its decimals, or a negative number, and any unit after it.
 * Espruino's patterns lack `?`.
 * @inline
 */
function matchNumber(text) {
    return /^ *[-+ ]\d*\.(\d+)\D*$|^ *-\d+\D*$/.exec(" " + text);
}

var FONT = atob(SEVEN_SEGMENT_FONT);
/** Text that is a number, and does not sit on the glass as typed, is shown as that number. */
function layOutAnyText(field, text, left, numberLeft) {
    var layout = layOutText(field, text, left);
    // No glass has a comma.
    var pointed = text.replace(",", ".");
    var number = (layout._spoilt || pointed != text) && matchNumber(pointed);
    return number
        ? layOutNumber(field, parseFloat(pointed), numberLeft, (number[1] || "").length)
        : layout;
}
/** @inline */
function isLeft(options) {
    return (true &&
        options.align !== undefined &&
        !oneOf("align", options.align, ["left", "right"], REQUIRED));
}
/**
 * A failed sensor gives null or undefined, which show as dashes.
 * @inline
 */
function numberOf(value) {
    return typeof value == "number"
        ? value
        : value == undefined
            ? NaN
            : fail("value", "a number or text", value);
}
/** @inline */
function shapeOf(lcd, strokes, index) {
    return strokes > 7
        ? (lcd._glass.font || fail("glass.font", "given")).charCodeAt(2 * index) |
            (lcd._glass.font.charCodeAt(2 * index + 1) << 7)
        : FONT.charCodeAt(index);
}
function paintDigit(lcd, key, digit, code) {
    var strokes = strokeCount(digit);
    var index = (code & 127 /* Code.Character */ || 32 /* Code.Space */) - 32 /* Code.Space */;
    // All the cells after the point are the colon, so its bit is the sign.
    var punctuation = (code << 23) >> 30;
    paint(lcd, key, digit, shapeOf(lcd, strokes, index) | (punctuation << strokes));
}
function print(value, options) {
    var lcd = this;
    options = options || {};
    var fields = lcd._glass.fields || fail("glass", "given, with fields");
    var name = options.field;
    if (!(fields[name] || {}).digits) {
        var names = Object.keys(fields);
        // The only field of a glass may have no name.
        if (name && "" + names == "")
            fail("field", "left out", name);
        name = names[oneOf("field", name, names, names.length > 1 ? REQUIRED : 0)];
    }
    var field = fields[name];
    var left = isLeft(options);
    var decimals = options.decimals;
    // The usual values are spared the call.
    if (decimals !== (decimals & 7))
        decimals = decimals === undefined ? AS_NEEDED : inRange("decimals", decimals, 0, 99, 1);
    var layout = true && typeof value == "string"
        ? layOutAnyText(field, value, !true || options.align != "right", left)
        : layOutNumber(field, numberOf(value), left, decimals, options.zeros);
    name = "." + name;
    var before = lcd._shapes[name] || [];
    if ((isRaw(lcd) || layout[0] != before[0]) && field.minus !== undefined)
        paint(lcd, "-" + name, field.minus, -layout[0]);
    field.digits.forEach(function (digit, n) {
        if (layout[++n] != before[n] || isRaw(lcd))
            paintDigit(lcd, n + name, digit, layout[n]);
    });
    lcd._shapes[name] = layout;
    flush(lcd);
}

function setSegment(seg, com, on) {
    var cell = inRange("seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) * 4 /* Ram.Coms */ + inRange("com", com, 0, 4 /* Ram.Coms */ - 1, 1);
    var bit = 1 << (cell & 7);
    this._raw = true;
    changeBits(this, cell >> 3, bit, on ? bit : 0);
}
function write(address, bytes) {
    address = inRange("address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
    inRange("bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
    this._ram.set(bytes, address);
    this._raw = true;
    flush(this);
}
function read() {
    flush(this);
    this._i2c.writeTo(63 /* Bus.Address */, 0);
    return this._i2c.readFrom(63 /* Bus.Address */, 22 /* Ram.Bytes */);
}
function clear() {
    this._ram.fill(0, 0, 22 /* Ram.Bytes */);
    this._holders = new Uint8Array(44 /* Ram.Segs */ * 4 /* Ram.Coms */);
    this._shapes = {};
    this._raw = false;
    flush(this);
}
function blink(hz) {
    changeBits(this, 33 /* Setting.Blink */, 3, oneOf("hz", hz, [0, 2, 1, 0.5], REQUIRED));
}
function setContrast(contrast) {
    if (!(this._ram[32 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
        fail("contrast", "set at VLCD", contrast);
    var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange("contrast", contrast, 0, 1)));
    changeBits(this, 32 /* Setting.Voltage */, 15 /* VoltageBit.Steps */, step);
}
function on() {
    changeBits(this, 34 /* Setting.Mode */, 12 /* ModeBit.On */, 12 /* ModeBit.On */);
}
function off() {
    changeBits(this, 34 /* Setting.Mode */, 12 /* ModeBit.On */, 0);
}
function init() {
    this._shown = "";
    flush(this);
}
/** A method that is `false` here is left out by the build. */
var methods = {
    print: true && print,
    set: true && set,
    setSegment: true && setSegment,
    write: true && write,
    read: true && read,
    clear: clear,
    blink: true && blink,
    setContrast: true && setContrast,
    on: true && on,
    off: true && off,
    init: true && init,
};
/** @inline */
function voltageCommand(options) {
    return true
        ? [
            64 /* Command.VoltageAdjust */ | 32 /* VoltageBit.DE */ | 16 /* VoltageBit.VE */,
            64 /* Command.VoltageAdjust */ | 16 /* VoltageBit.VE */,
            64 /* Command.VoltageAdjust */,
            // With a resistor the steps must not be 0.
            64 /* Command.VoltageAdjust */ | 15 /* VoltageBit.Steps */,
        ][oneOf("vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0)]
        : 64 /* Command.VoltageAdjust */ | 32 /* VoltageBit.DE */ | 16 /* VoltageBit.VE */;
}
/** @inline */
function modeCommand(options) {
    return (128 /* Command.ModeSet */ |
        12 /* ModeBit.On */ |
        (true
            ? oneOf("frameRate", options.frameRate, [80, 160], 0) * 16 /* ModeBit.Frame160Hz */
            : 0) |
        (true ? oneOf("bias", options.bias, [3, 2], 0) * 1 /* ModeBit.HalfBias */ : 0));
}
function connect(i2c, options) {
    options = options || {};
    var lcd = {
        __proto__: methods,
        _i2c: i2c,
        _glass: options.glass || {},
        _shown: "",
        _ram: E.toUint8Array(new Uint8Array(32 /* Setting.Voltage */), voltageCommand(options), 192 /* Command.Blink */, modeCommand(options)),
    };
    lcd.clear();
    return lcd;
}

exports.connect = connect;
