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

/**
 * Arithmetic takes true as 1 and false as 0, so the conversion need not be paid for.
 * @inline
 */
function oneIf(test) {
    return test;
}

// Our copy of the chip's RAM, and what brings the chip up to it.
/** @inline */
function byteAfter(cell) {
    return (cell + 8) >> 3;
}
/**
 * Flips those bits in `mask` that differ from `bits`.
 * @inline
 */
function copyBits(to, index, mask, bits) {
    to[index] ^= (to[index] ^ bits) & mask;
}
/** The RAM goes first, since it powers up with junk. Then each setting is a write of its own. */
function sendAll() {
    var lcd = this;
    var ram = lcd._ram;
    // The chip needs 1 ms after power-up. As a call of `wait`, this would cost eight blocks more.
    var ready = getTime() + 0.0011;
    lcd._shown = undefined;
    while (getTime() < ready)
        ;
    // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
    [
        0,
        [0, ram.slice(0, 22 /* Ram.Bytes */)],
        ram[22 /* Setting.Voltage */],
        ram[23 /* Setting.Blink */],
        ram[24 /* Setting.Mode */],
    ].forEach(function (bytes) {
        lcd._i2c.writeTo(63 /* Bus.Address */, bytes);
    });
    lcd._shown = E.toUint8Array(ram);
}
/**
 * Sends what has changed, which is either RAM or one setting. Each byte that is looked at takes time,
 * so the search runs down from the caller's last one, and ends when nothing differs any more.
 * @param at The index just after the last byte that the caller may have changed.
 */
function flush(lcd, at) {
    var shown = lcd._shown;
    var ram = lcd._ram;
    var wanted = E.toString(ram);
    var bytes = "";
    if (!shown)
        sendAll.call(lcd);
    else {
        lcd._shown = undefined;
        // `E.toString` joins bytes as they are, where `+` might make UTF-8 of them.
        while (at && wanted != E.toString(shown))
            if (ram[--at] != shown[at] || bytes)
                bytes = E.toString((shown[at] = ram[at]), bytes);
        // Only RAM needs its address first.
        if (bytes)
            lcd._i2c.writeTo(63 /* Bus.Address */, at < 22 /* Ram.Bytes */ ? at : "", bytes);
        lcd._shown = shown;
    }
}
/** Sets the bits in `mask` of a byte of RAM, or of a setting, to those in `bits`. */
function changeBits(lcd, index, mask, bits) {
    // An interrupted call may have left RAM unsent, which cannot share a write with a setting.
    flush(lcd, 22 /* Ram.Bytes */);
    copyBits(lcd._ram, index, mask, bits);
    flush(lcd, index + 1);
}

// Marks and fields are painted into our copy of the RAM up to 32 cells at a time.
/** Espruino searches its tables at each mention of a native. */
var convolve = E.convolve;
/** @inline */
function wordOf(cell) {
    return cell >> 5 /* Word.CellsShift */;
}
/** @inline */
function bitInWord(cell) {
    return 1 << (cell % 32 /* Word.Cells */);
}
/**
 * Lights the cells of a group's lit parts, whose weights `convolve` adds up, and darkens the others.
 * A cell that is in several groups stays lit while any of them lights it.
 * @param index The group's word, plus any multiple of `Word.Count`.
 */
function paintGroup(group, index) {
    var held = this._held[(index %= 6 /* Word.Count */)];
    var lit = (held[group._name] = convolve(group._weights, group._parts, group._firstPart));
    for (var name in held)
        lit |= held[name];
    copyBits(this._words, index, group._mask, lit);
}

/**
 * A mark is painted cell by cell, since keeping a plan for each would cost blocks.
 * @inline
 */
function groupOfOne(mark, cell, on) {
    return {
        _name: cell + "=" + mark,
        _mask: bitInWord(cell),
        _parts: [oneIf(!!on)],
        _weights: [bitInWord(cell)],
    };
}
function set(name, value) {
    var lcd = this;
    var marks = lcd._glass.marks || {};
    // Every Espruino object inherits names such as "on", so only its own count.
    var has = {}.hasOwnProperty.bind(marks);
    var lastCell = 0;
    function paint(mark, on) {
        E.toUint8Array(marks[mark]).forEach(function (cell) {
            if (cell < 176 /* Ram.Cells */) {
                paintGroup.call(lcd, groupOfOne(mark, cell, on), wordOf(cell));
                lastCell = Math.max(lastCell, cell);
            }
        });
    }
    // A name that is a mark is a bar too only for a number; but S1 is no bar whose first step is S11.
    var isBar = has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)));
    if (isBar) {
        var step = lcd._glass.barsFromZero && has(name + 0) ? 0 : 1;
        // Each step uses up one of the level. So NaN lights none, and a level above the top all.
        while (has(name + step))
            paint(name + step++, value-- >= 1);
    }
    else {
        if (!has(name))
            fail("name", "a mark or bar", name);
        paint(name, value);
    }
    flush(lcd, byteAfter(lastCell));
}

/**
 * For the test of an `if` that everyday calls pass over. Its body then stays a block, which Espruino
 * skips several times faster than the expression that a minifier makes of it.
 */
function seldom(test) {
    return test;
}

/**
 * The text converts itself. Operators stand in for `Math`, whose functions take long to look up.
 * @inline
 */
function powerOfTen(exponent) {
    return ("1e" + exponent);
}
/**
 * A half digit can take only a 1. Reading past the end is quicker than asking for the length.
 * @inline
 */
function fits(text, width, half) {
    return !text[width - (half & oneIf(text[0] != "1"))];
}
/** @inline */
function layOutDashes(plan, half) {
    E.mapInPlace(plan._layout.fill(0).fill(45 /* Code.Dash */, 1 + half), plan._layout, plan._font);
}
/**
 * Rounds `value` to the most decimal places that the field can show, up to `decimals`. Without
 * `decimals`, trailing zeros go too.
 *
 * The figures come from a whole number, since Espruino's `toFixed` is wrong and it prints few
 * decimals.
 */
function layOutNumber(plan, value, decimals, left, zeros) {
    var width = plan._width;
    var half = plan._half;
    /** The decimal places of this round. */
    var fraction = decimals < width ? decimals : width - 1;
    /** The plan's layout, once the number is in it. */
    var laidOut;
    do {
        var whole = (value < 0 ? -value : value) * powerOfTen(fraction) * 1.000000000000002 /* Precision.Nudge */ + 0.5;
        var text = "" + (whole -= whole % 1);
        /** The character for place 0. */
        var minus = " ";
        var pointPlace = width - fraction;
        if (seldom(value < 1 || zeros || (true && left))) {
            var sign = "";
            if (whole && value < 0) {
                minus = "-";
                sign = plan._sign;
            }
            text =
                sign + text.padStart(Math.max(fraction + 1, zeros ? width - half - sign.length : 0), "0");
            if (true && left && !text[width - half]) {
                pointPlace = half + text.length - fraction;
                text = text.padEnd(width - half);
            }
        }
        /** Undefined if the number needs a point where the glass has none. */
        var pointBit = fraction && plan._points[pointPlace];
        if (whole < 100000000000000 /* Precision.Limit */ && fits(text, width, half) && pointBit >= 0) {
            laidOut = plan._layout;
            E.mapInPlace(E.toUint8Array(minus + text.padStart(width)), laidOut, plan._font);
            laidOut[pointPlace] |= pointBit;
        }
        // Only a trailing zero that nobody asked for is worth another round.
        if (laidOut && (decimals >= 0 || whole % 10))
            return;
    } while (fraction--);
    if (!laidOut)
        layOutDashes(plan, half);
}

var FIGURES_FONT = "AAAiAAAAACA5DwAAAEAAUj8GW09mbX0Hf28=";
var SEVEN_SEGMENT_FONT = "AAAiAAAAACA5DwAAAEAAUj8GW09mbX0Hf28AAABIAFMAd3w5XnlxPXYwHnU4FTc/c2dQbXg+Pip2bls5ZA8jCAJ3fFheeXE9dBAedTgVVFxzZ1BteBwcKnZuWwAwAABj";

/** Blank up to the space, so that a code is its own index. */
var FONT = (true &&
    E.toUint8Array(new Uint8Array(32 /* Code.Space */), atob(true ? SEVEN_SEGMENT_FONT : FIGURES_FONT)));
/**
 * Only a table has entries. To compare it with `FONT`, Espruino would make text of both.
 * @inline
 */
function strokesOf(font, code, place) {
    return font[45 /* Code.Dash */] ? FONT[code] : font(code, place);
}
/** @inline */
function isStarburst(digit) {
    return digit.length >= 14 /* Strokes.Starburst */;
}
/**
 * The font of a field with 14-segment digits, and perhaps plain ones beside them.
 * @param shapes The glass's font, with two bytes of seven strokes for each character.
 * @inline
 */
function starburstFont(shapes, places, count) {
    return function (code, place) {
        // A text may overshoot the last place.
        return place < count && isStarburst(places[place])
            ? shapes.charCodeAt(2 * code - 2 * 32 /* Code.Space */) |
                (shapes.charCodeAt(2 * code - (2 * 32 /* Code.Space */ - 1)) << 7 /* Strokes.Plain */)
            : FONT[code];
    };
}

// What is worked out at the first print to a field, so that natives can do the painting.
/**
 * The group at this index. If there is none yet, it starts with this part.
 * @inline
 */
function groupAt(plan, name, index, part, partCount) {
    return (plan._groups[index] = plan._groups[index] || {
        _name: index + planKey(name),
        _parts: plan._parts,
        _firstPart: part,
        _weights: new Uint32Array(partCount - part),
    });
}
/** @inline */
function addCell(plan, name, cell, part, partCount) {
    var bit = bitInWord(cell);
    var index = wordOf(cell);
    var group;
    while ((group = groupAt(plan, name, index, part, partCount))._mask & bit)
        index += 6 /* Word.Count */;
    group._mask |= bit;
    group._weights[part - group._firstPart] |= bit;
    plan._end = Math.max(plan._end, byteAfter(cell));
}
/**
 * The part that a place's `n`th cell belongs to. A minus and a colon may have several cells.
 * @inline
 */
function partOf(place, n, strokes) {
    if (!place)
        return 6 /* Part.Minus */;
    if (n > strokes)
        return strokes + 1;
    return n;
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
    var name = wanted && names == ""
        ? fail("field", "left out", wanted)
        : names[oneOf("field", wanted, names, names.length > 1 ? REQUIRED : 0)];
    var field = fields[name];
    var sign = field.minus === undefined ? "-" : "";
    var places = [(sign ? [] : [field.minus])].concat(field.digits);
    var count = places.length;
    var perPlace = 8 /* Parts.Few */ << oneIf(places.some(function (cells) { return cells.length > 8 /* Parts.Few */; }));
    var plan = {
        _width: count - 1,
        _half: oneIf(places[1][0] < 0),
        _sign: sign,
        _points: [],
        _colons: [],
        _font: FONT,
        _layout: new (perPlace > 8 /* Parts.Few */ ? Uint16Array : Uint8Array)(count),
        _parts: new Uint8Array(perPlace * count),
        _groups: [],
        _end: 0,
    };
    places.forEach(function (cells, place) {
        var strokes = isStarburst(cells) ? 14 /* Strokes.Starburst */ : 7 /* Strokes.Plain */;
        var shapes = lcd._glass.font;
        if (strokes > 7 /* Strokes.Plain */)
            plan._font = shapes ? starburstFont(shapes, places, count) : fail("glass.font", "given");
        E.toUint8Array(cells).forEach(function (cell, n) {
            // A cell of -1 has become 255.
            if (cell < 176 /* Ram.Cells */) {
                var part = partOf(place, n, strokes);
                if (true ? part >= strokes : part == strokes)
                    (true && part > strokes ? plan._colons : plan._points)[place] = 1 << part;
                var inField = perPlace * place + part;
                addCell(plan, name, cell, inField, perPlace * count);
            }
        });
    });
    // Not before, or an error would leave half a plan for the next print.
    return (lcd._plans[planKey(wanted)] = plan);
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
/** @inline */
function hasFigure(text) {
    return /\d/.test(text);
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
    var colons = plan._colons.length ? plan._colons : plan._points;
    var width = plan._width;
    var half = plan._half;
    var line = toCodes(text, width);
    var beforeColon = line.indexOf(":");
    // An hour of one digit moves right, up to the glass's first colon.
    var leftmost = Math.max(/^[1 ]/.test(line) ? 0 : half, beforeColon > 0 ? colons.findIndex(Number) - beforeColon : 0);
    var start = options.align == "right" ? width : Math.max(leftmost, half);
    var place;
    var read;
    /** Whether a point has found no room where the text has it. */
    var strayPoint;
    // Where the points fall depends on the start, so move left until the text fits.
    do {
        var layout = plan._layout.fill(0);
        /** The punctuation that the place has already. Before the text starts, none can join. */
        var taken = -1 /* Bits.All */;
        for (place = start, strayPoint = read = 0; line[read] && place <= width; read++) {
            var code = line.charCodeAt(read);
            var bits = code == 58 /* Code.Colon */ ? colons : code == 46 /* Code.Point */ && plan._points;
            if (bits) {
                if (!(bits[place] & ~taken)) {
                    taken = 0 /* Bits.None */;
                    // A leading point, as in ".5", is right on a digit of its own.
                    strayPoint = !bits[++place] || read;
                }
                taken |= bits[place];
                if (code == 46 /* Code.Point */ || options.colon != false)
                    layout[place] |= bits[place];
            }
            else {
                layout[++place] = strokesOf(plan._font, code, place);
                taken = 0 /* Bits.None */;
            }
        }
    } while (place > width && start-- > leftmost);
    // No glass has a comma.
    var pointed = text.replace(",", ".");
    var number = (strayPoint || pointed != text || (place > width && hasFigure(line.substr(read - 1)))) &&
        matchNumber(pointed);
    if (number)
        layOutNumber(plan, parseFloat(pointed), (number[1] || "").length, left);
}

var CHECKS_DECIMALS = true;
/** For `E.mapInPlace`: one bit at a time, from the lowest. */
var BIT_BY_BIT = -1;
/**
 * Anything but a whole number from 0 to 7. Only then is it worth the call of a check.
 * @inline
 */
function isUnusual(decimals) {
    return decimals !== (decimals & 7);
}
function print(value, options) {
    options = options || {};
    var plan = this._plans[planKey(options.field)] || planField(this, options.field);
    var decimals = options.decimals;
    var left = true && options.align;
    // A trimmed driver must not pass over what it cannot do.
    if ((!true && options.align) ||
        (!CHECKS_DECIMALS && isUnusual(decimals) && decimals !== undefined))
        throw Error("AiP16C22" + ": option trimmed");
    if (seldom(true && left))
        left = !oneOf("align", left, ["left", "right"], REQUIRED);
    if (seldom(CHECKS_DECIMALS && isUnusual(decimals)))
        if (decimals !== undefined)
            decimals = inRange("decimals", decimals, 0, 99, 1);
    if (seldom(typeof value != "number")) {
        if (true && typeof value == "string")
            layOutText(plan, value, options, left);
        // A failed sensor gives null or undefined, which show as dashes.
        else if (value == undefined)
            layOutNumber(plan, NaN);
        else
            fail("value", true ? "a number or text" : "a number, as trimmed", value);
    }
    else
        layOutNumber(plan, value, decimals, left, options.zeros);
    E.mapInPlace(plan._layout, plan._parts, undefined, BIT_BY_BIT);
    plan._groups.forEach(paintGroup, this);
    flush(this, plan._end);
}

var VOLTAGE_COMMANDS = "pP@O";

function setSegment(seg, com, on) {
    // A byte holds two SEGs, the even one in its low half.
    var byte = inRange("seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) >> 1;
    var bit = inRange("com", com, 0, 4 /* Ram.Coms */ - 1, 1) + (seg % 2) * 4 /* Ram.Coms */;
    changeBits(this, byte, 1 << bit, on ? -1 /* Bits.All */ : 0 /* Bits.None */);
}
function write(address, bytes) {
    address = inRange("address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
    inRange("bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
    this._ram.set(bytes, address);
    flush(this, 22 /* Ram.Bytes */);
}
function read() {
    flush(this, 22 /* Ram.Bytes */);
    this._i2c.writeTo(63 /* Bus.Address */, 0);
    return this._i2c.readFrom(63 /* Bus.Address */, 22 /* Ram.Bytes */);
}
function clear() {
    this._ram.fill(0, 0, 22 /* Ram.Bytes */);
    this._held = [{}, {}, {}, {}, {}, {}];
    flush(this, 22 /* Ram.Bytes */);
}
function blink(hz) {
    changeBits(this, 23 /* Setting.Blink */, 3 /* BlinkBit.Rate */, oneOf("hz", hz, [0, 2, 1, 0.5], REQUIRED));
}
function setContrast(contrast) {
    if (!(this._ram[22 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
        fail("contrast", "set at VLCD", contrast);
    var step = 15 /* VoltageBit.Steps */ * (1 - inRange("contrast", contrast, 0, 1));
    // Bits have no fraction, so this rounds.
    changeBits(this, 22 /* Setting.Voltage */, 15 /* VoltageBit.Steps */, step + 0.5);
}
function on() {
    changeBits(this, 24 /* Setting.Mode */, 12 /* ModeBit.On */, -1 /* Bits.All */);
}
function off() {
    changeBits(this, 24 /* Setting.Mode */, 12 /* ModeBit.On */, 0 /* Bits.None */);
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
    init: true && sendAll,
};
/** @inline */
function voltageCommand(options) {
    return true
        ? VOLTAGE_COMMANDS[oneOf("vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0)]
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
