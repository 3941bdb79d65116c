function fail(name, allowed, value) {
    throw Error("AiP16C22" + ": " + name + " must be " + allowed + ", not " + value);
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
function numberOf$1(value, fallback) {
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
    var number = numberOf$1(value, fallback);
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

// Our copy of the chip's RAM, and what brings the chip up to it.
/** @inline */
function byteOf(cell) {
    return cell >> 3;
}
/** @inline */
function bitInByte(cell) {
    return 1 << (cell % 8);
}
/** @inline */
function wordOf(cell) {
    return cell >> 5 /* Word.CellsShift */;
}
/** @inline */
function bitInWord(cell) {
    return 1 << (cell % 32 /* Word.Cells */);
}
/**
 * Flips those bits in `mask` that differ from `bits`.
 * @inline
 */
function copyBits(to, index, mask, bits) {
    to[index] ^= (to[index] ^ bits) & mask;
}
/**
 * Records that `holder`, whose cells in a word are `mask`, now lights those in `lit`.
 * A cell that belongs to several holders stays lit while any of them lights it.
 */
function light(lcd, holder, word, mask, lit) {
    var held = lcd._held[word] || (lcd._held[word] = {});
    held[holder] = lit & mask;
    for (var each in held)
        lit |= held[each];
    copyBits(lcd._words, word, mask, lit);
}
/**
 * The RAM goes first, since it powers up with junk. Then each setting is a write of its own:
 * Espruino's `slice` gives a plain array, which `concat` takes apart.
 * @inline
 */
function sendAll(lcd, now) {
    // The chip needs 1 ms after power-up. As a call of `wait`, this would cost eight blocks more.
    var ready = getTime() + 0.0011;
    while (getTime() < ready)
        ;
    // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
    [0, [0, now.substr(0, 22 /* Ram.Bytes */)]]
        .concat(lcd._ram.slice(22 /* Ram.Bytes */))
        .forEach(function (bytes) {
        lcd._i2c.writeTo(63 /* Bus.Address */, bytes);
    });
}
/**
 * A call changes either the RAM or one setting. Only RAM needs its address first.
 * @inline
 */
function sendChange(lcd, now, shown) {
    var from = 0;
    while (now[from] == shown[from])
        from++;
    var to = from;
    while (now.substr(++to) != shown.substr(to))
        ;
    lcd._i2c.writeTo(63 /* Bus.Address */, from < 22 /* Ram.Bytes */ ? from : "", now.substr(from, to - from));
}
function flush(lcd) {
    var shown = lcd._shown;
    // With a second argument, the text is a copy.
    var now = E.toString(lcd._ram, "");
    lcd._shown = "";
    if (!shown)
        sendAll(lcd, now);
    else if (now != shown)
        sendChange(lcd, now, shown);
    lcd._shown = now;
}
/** Sets the bits in `mask` of a byte of RAM, or of a setting, to those in `bits`. */
function changeBits(lcd, index, mask, bits) {
    copyBits(lcd._ram, index, mask, bits);
    flush(lcd);
}

function set(name, value) {
    var lcd = this;
    var marks = lcd._glass.marks || {};
    // Every Espruino object inherits names such as "on", so only its own count.
    var has = {}.hasOwnProperty.bind(marks);
    function paint(mark, on) {
        E.toUint8Array(marks[mark]).forEach(function (cell) {
            if (cell < 176 /* Ram.Cells */)
                light(lcd, cell + "=" + mark, wordOf(cell), bitInWord(cell), on ? -1 /* Bits.All */ : 0 /* Bits.None */);
        });
    }
    // A name that is a mark is a bar too only for a number; but S1 is no bar whose first step is S11.
    var isBar = has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)));
    if (isBar) {
        // No step is within a level of NaN, and every step within one above the top.
        var step = lcd._glass.barsFromZero && has(name + 0) ? 0 : 1;
        for (var level = 1; has(name + step); step++)
            paint(name + step, level++ <= +value);
    }
    else {
        if (!has(name))
            fail("name", "a mark or bar", name);
        paint(name, value);
    }
    flush(lcd);
}

/**
 * Rounds `value` to the most decimal places that the field can show, up to `decimals`. Without
 * `decimals`, trailing zeros go too.
 *
 * The figures come from a whole number, since Espruino's `toFixed` is wrong and it prints few
 * decimals. Operators stand in for `Math`, whose functions take long to look up.
 */
function layOutNumber(plan, value, decimals, left, zeros) {
    var width = plan._width;
    var half = plan._half;
    var layout = plan._layout;
    /** The rounded number, once it has been laid out. */
    var shown;
    /** The decimal places of this round. */
    var fraction = decimals < width ? decimals : width - 1;
    do {
        var scale = +("1e" + fraction);
        var whole = (value < 0 ? -value : value) * scale * 1.000000000000002 /* Precision.Nudge */ + 0.5;
        whole -= whole % 1;
        var negative = whole && value < 0;
        var sign = negative ? plan._sign : "";
        var text = sign +
            ("" + whole).padStart(zeros ? Math.max(fraction + 1, width - half - sign.length) : fraction + 1, "0");
        var length = text.length;
        var end = true && left && half + length < width ? half + length : width;
        // A half digit can take only a 1.
        var fits = whole < 100000000000000 /* Precision.Limit */ && end - length >= (text[0] == "1" ? 0 : half);
        if (fits && (!fraction || plan._punctuation[0 /* Punctuation.Point */][end - fraction])) {
            shown = shown || whole / scale;
            // Dropping places must not change the number.
            if (whole / scale != shown)
                break;
            layout.fill(32 /* Code.Space */).set(text, 1 + end - length);
            if (negative)
                layout[0] = 768 /* Code.Minus */;
            if (fraction)
                layout[end - fraction] |= 256 /* Code.Point */;
            // Only a trailing zero that nobody asked for is worth another round.
            if (decimals >= 0 || whole % 10)
                break;
        }
    } while (fraction--);
    if (shown === undefined)
        layout.fill(32 /* Code.Space */).fill(45 /* Code.Dash */, 1 + half);
}

var FIGURES_FONT = "AECAwAAAgIAAQABAAAAAAABAgMAAAICAAEAAQAAAAAAAACIAAAAAIDkPAAAAQABSPwZbT2ZtfQd/bw==";
var SEVEN_SEGMENT_FONT = "AECAwAAAgIAAQABAAAAAAABAgMAAAICAAEAAQAAAAAAAACIAAAAAIDkPAAAAQABSPwZbT2ZtfQd/bwAAAEgAUwB3fDleeXE9djAedTgVNz9zZ1BteD4+KnZuWzlkDyMIAnd8WF55cT10EB51OBVUXHNnUG14HBwqdm5bADAAAGM=";

var FONT = (true &&
    E.toUint8Array(atob(true ? SEVEN_SEGMENT_FONT : FIGURES_FONT)));
/** @inline */
function isStarburst(digit) {
    return digit.length >= 14 /* Strokes.Starburst */;
}
/**
 * The font of a field with 14-segment digits, and perhaps plain ones beside them.
 * @param shapes The glass's font, with two bytes of seven strokes for each character.
 * @inline
 */
function starburstFont(shapes, places) {
    return function (code, place) {
        var character = code & 127 /* Code.CharacterMask */;
        var at = 2 * character - 2 * 32 /* Code.Space */;
        var punctuation = FONT[code >> 8] << 8;
        var strokes = isStarburst(places[place])
            ? shapes.charCodeAt(at) | (shapes.charCodeAt(at + 1) << 7 /* Strokes.Plain */)
            : FONT[character];
        return punctuation | strokes;
    };
}

// What is worked out at the first print to a field, so that natives can do the painting.
/**
 * The group at this index. If there is none yet, it starts with this part.
 * @inline
 */
function groupAt(groups, index, part, partCount) {
    return (groups[index] = groups[index] || {
        _firstPart: part,
        _weights: new Uint32Array(partCount - part),
    });
}
/** @inline */
function addCell(groups, cell, part, partCount) {
    var bit = bitInWord(cell);
    var index = wordOf(cell);
    var group;
    while ((group = groupAt(groups, index, part, partCount))._mask & bit)
        index += 6 /* Word.Count */;
    group._mask |= bit;
    group._weights[part - group._firstPart] |= bit;
}
/**
 * The point keeps a field's name apart from those that every object inherits.
 * @inline
 */
function planKey(name) {
    return "." + name;
}
/** @param wanted The option `field`. */
function planField(lcd, wanted) {
    var fields = lcd._glass.fields || fail("glass", "given, with fields");
    var names = Object.keys(fields);
    // The only field of a glass may have no name.
    if (wanted && "" + names == "")
        fail("field", "left out", wanted);
    var name = names[oneOf("field", wanted, names, names.length > 1 ? REQUIRED : 0)];
    var field = fields[name];
    var sign = field.minus === undefined ? "-" : "";
    var places = [(sign ? [] : [field.minus])].concat(field.digits);
    var count = places.length;
    var layout = new Uint16Array(count);
    var plan = (lcd._plans[planKey(wanted)] = {
        _key: planKey(name),
        _width: count - 1,
        _half: +(places[1][0] < 0),
        _sign: sign,
        _punctuation: [[], []],
        _layout: layout,
        _font: FONT,
        _codes: layout.buffer,
        _parts: new Uint8Array(16 /* Shape.Bits */ * count),
        _groups: [],
    });
    places.forEach(function (cells, place) {
        var strokes = 7 /* Strokes.Plain */;
        if (isStarburst(cells)) {
            var shapes = lcd._glass.font || fail("glass.font", "given");
            strokes = 14 /* Strokes.Starburst */;
            plan._codes = layout;
            plan._font = starburstFont(shapes, places);
        }
        E.toUint8Array(cells).forEach(function (cell, n) {
            // A cell of -1 has become 255.
            if (cell < 176 /* Ram.Cells */) {
                var kind = n > strokes ? 1 /* Punctuation.Colon */ : 0 /* Punctuation.Point */;
                var part = 16 /* Shape.Bits */ * place + (place && n < strokes ? n : 14 /* Shape.PointBit */ + kind);
                if (n >= strokes)
                    plan._punctuation[kind][place] = 1;
                addCell(plan._groups, cell, part, 16 /* Shape.Bits */ * count);
            }
        });
    });
    return plan;
}

/** No more than this many bytes of text share a digit: a character in UTF-8, a point and a colon. */
var MOST_BYTES = 6;
/**
 * The start of a text in the fonts' codes. Beyond ASCII they have only the degree sign, in the place
 * of DEL. It may come as Latin-1 or as UTF-8.
 * @inline
 */
function toCodes(text, width) {
    return E.toString(text.substr(0, MOST_BYTES * width), "").replace(/[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g, function (sign) { return (/^\xc2*\xb0$/.test(sign) ? "\x7f" : " "); });
}
/**
 * Matches a decimal, with its decimals, or a negative number, and any unit after it.
 * Espruino's patterns lack `?`.
 * @inline
 */
function matchNumber(text) {
    return /^ *[-+ ]\d*\.(\d+)\D*$|^ *-\d+\D*$/.exec(" " + text);
}
/**
 * A point or colon joins the character before it if it can, and else takes a digit of its own.
 * Text that is a number, and does not sit on the glass as typed, is shown as that number.
 */
function layOutText(plan, text, options, left) {
    var has = plan._punctuation;
    var width = plan._width;
    var half = plan._half;
    var line = toCodes(text, width);
    var colonKind = has[1 /* Punctuation.Colon */].indexOf(1) > 0 ? 1 /* Punctuation.Colon */ : 0 /* Punctuation.Point */;
    var beforeColon = line.indexOf(":");
    // An hour of one digit moves right, up to the glass's first colon.
    var leftmost = Math.max(line[0] == "1" || line[0] == " " ? 0 : half, beforeColon > 0 ? has[colonKind].indexOf(1) - beforeColon : 0);
    var start = options.align == "right" ? width : Math.max(leftmost, half);
    var place;
    var read;
    /** Whether a point has found no room where the text has it. */
    var strayPoint;
    // Where the points fall depends on the start, so move left until the text fits.
    do {
        var layout = plan._layout.fill(32 /* Code.Space */);
        strayPoint = false;
        for (place = start, read = 0; read < line.length && place <= width; read++) {
            var isColon = line[read] == ":";
            if (isColon || line[read] == ".") {
                var kind = isColon ? colonKind : 0 /* Punctuation.Point */;
                var flag = 256 /* Code.Point */ << kind;
                var joins = read && has[kind][place] && !(layout[place] & flag);
                if (!joins) {
                    place++;
                    // A leading point, as in ".5", is right on a digit of its own.
                    strayPoint = read > 0 || !has[kind][place];
                }
                layout[place] |= isColon && options.colon == false ? flag * 5 /* Code.Unlit */ : flag;
            }
            else
                layout[++place] = line.charCodeAt(read);
        }
    } while (place > width && start-- > leftmost);
    var cutsFigure = place > width && /\d/.test(line.substr(read - 1));
    // No glass has a comma.
    var pointed = text.replace(",", ".");
    var number = (strayPoint || cutsFigure || pointed != text) && matchNumber(pointed);
    if (number)
        layOutNumber(plan, parseFloat(pointed), (number[1] || "").length, left);
}

var CHECKS_DECIMALS = true;
/** For `E.mapInPlace`: one bit at a time, from the lowest. */
var BIT_BY_BIT = -1;
/**
 * Whether it is given, and no whole number from 0 to 7. Only then is it worth the call of a check.
 * @inline
 */
function isUnusual(decimals) {
    return decimals !== (decimals & 7) && decimals !== undefined;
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
            : fail("value", true ? "a number or text" : "a number, as trimmed", value);
}
/**
 * Natives turn the codes into shapes, the shapes into parts, and the parts into words of RAM.
 * `convolve` adds up the weights of the lit parts.
 * @inline
 */
function paintField(lcd, plan) {
    E.mapInPlace(plan._codes, plan._codes, plan._font);
    E.mapInPlace(plan._layout, plan._parts, undefined, BIT_BY_BIT);
    plan._groups.forEach(function (group, index) {
        light(lcd, index + plan._key, index % 6 /* Word.Count */, group._mask, E.convolve(group._weights, plan._parts, group._firstPart));
    });
}
function print(value, options) {
    var lcd = this;
    options = options || {};
    var plan = lcd._plans[planKey(options.field)] || planField(lcd, options.field);
    var decimals = options.decimals;
    // A trimmed driver must not pass over what it cannot do.
    if ((!true && options.align) || (!CHECKS_DECIMALS && isUnusual(decimals)))
        throw Error("AiP16C22" + ": option trimmed");
    var left = true && options.align && !oneOf("align", options.align, ["left", "right"], REQUIRED);
    if (CHECKS_DECIMALS && isUnusual(decimals))
        decimals = inRange("decimals", decimals, 0, 99, 1);
    if (true && typeof value == "string")
        layOutText(plan, value, options, left);
    else
        layOutNumber(plan, numberOf(value), decimals, left, options.zeros);
    paintField(lcd, plan);
    flush(lcd);
}

function setSegment(seg, com, on) {
    var cell = inRange("seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) * 4 /* Ram.Coms */ + inRange("com", com, 0, 4 /* Ram.Coms */ - 1, 1);
    changeBits(this, byteOf(cell), bitInByte(cell), on ? -1 /* Bits.All */ : 0 /* Bits.None */);
}
function write(address, bytes) {
    address = inRange("address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
    inRange("bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
    this._ram.set(bytes, address);
    flush(this);
}
function read() {
    flush(this);
    this._i2c.writeTo(63 /* Bus.Address */, 0);
    return this._i2c.readFrom(63 /* Bus.Address */, 22 /* Ram.Bytes */);
}
function clear() {
    this._ram.fill(0, 0, 22 /* Ram.Bytes */);
    this._held = [];
    flush(this);
}
function blink(hz) {
    changeBits(this, 23 /* Setting.Blink */, 3 /* BlinkBit.Rate */, oneOf("hz", hz, [0, 2, 1, 0.5], REQUIRED));
}
function setContrast(contrast) {
    if (!(this._ram[22 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
        fail("contrast", "set at VLCD", contrast);
    var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange("contrast", contrast, 0, 1)));
    changeBits(this, 22 /* Setting.Voltage */, 15 /* VoltageBit.Steps */, step);
}
function on() {
    changeBits(this, 24 /* Setting.Mode */, 12 /* ModeBit.On */, -1 /* Bits.All */);
}
function off() {
    changeBits(this, 24 /* Setting.Mode */, 12 /* ModeBit.On */, 0 /* Bits.None */);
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
        // The position of the choice is the bit M0.
        (true ? oneOf("bias", options.bias, [3, 2], 0) : 0));
}
function connect(i2c, options) {
    options = options || {};
    var ram = E.toUint8Array(new Uint8Array(22 /* Ram.Bytes */), voltageCommand(options), 192 /* Command.Blink */, modeCommand(options));
    var lcd = {
        __proto__: methods,
        _i2c: i2c,
        _glass: options.glass || {},
        _ram: ram,
        _words: new Uint32Array(ram.buffer, 0, 6 /* Word.Count */),
        _plans: {},
    };
    lcd.clear();
    return lcd;
}

exports.connect = connect;
