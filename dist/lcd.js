function fail(name, allowed, value) {
    throw Error(name + " must be " + allowed + ", not " + value);
}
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
function oneOf(name, value, choices, fallback) {
    // As text, the setting "160" equals the choice 160.
    var index = value === undefined ? fallback : choices.map(String).indexOf("" + value);
    return index < 0 ? fail(name, choices.join(" or "), value) : index;
}
function wait(seconds) {
    seconds += getTime();
    while (getTime() < seconds)
        ;
}
module.exports = {
get ST7548() {
var exports = {}, chip = "ST7548: ";

/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */

/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */

/** The `fallback` of a choice that may not be left out. */
var REQUIRED = -1;

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */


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
    g._trusted = false;
    if (all) {
        g._sentFrame = "" + frame;
        // Arguments that are bound or joined cost the interpreter nothing more for each page.
        var write_1 = g._i2c.writeTo.bind(g._i2c, g._address, 128 /* Control.OneCommand */);
        var start_1 = [128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | g._offset, 64 /* Control.Data */];
        g._views.forEach(function (view, page) {
            write_1(64 /* Command.SetYAddress */ | page, start_1, view);
        });
    }
    else {
        var width_1 = g._width;
        var sent_1 = g._sentFrame;
        if (sent_1) {
            g._shown = g._views.map(function (_, page) { return sent_1.substr(page * width_1, width_1); });
            g._sentFrame = false;
        }
        var shown = g._shown;
        var holds = frame.startsWith.bind(frame);
        for (var page = shown.length; page--;)
            if (!holds(shown[page], page * width_1))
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

function init() {
    var g = this;
    g._trusted = false;
    // RES needs 3 us low, and the chip 3 us to come out of reset.
    if (true)
        for (var level = 0; level < 2 && g._rst !== undefined; level++) {
            digitalWrite(g._rst, level);
            wait(0.001);
        }
    // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
    g._i2c.writeTo(g._address, 0 /* Control.Commands */);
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
}
function on() {
    this._functionSet &= ~4 /* FunctionBit.PD */;
    sendSettings(this, this._mode);
}
function off() {
    this._functionSet |= 4 /* FunctionBit.PD */;
    sendSettings(this, this._mode);
}
function setMode(mode) {
    sendSettings(this, (this._mode = oneOf(chip + "mode", mode, MODES, REQUIRED)));
}
function setVoltage(volts) {
    this._volts = "" + volts == "0" ? 0 : inRange(chip + "voltage", volts, 2.97, 10.56);
    sendSettings(this, this._mode);
}
function setContrast(contrast) {
    // The pump must not start against a supply from outside.
    if (!this._volts)
        fail(chip + "contrast", "set at VLCD", contrast);
    this.setVoltage(9.9 /* Volts.GlassMin */ + 0.6 /* Volts.GlassSpan */ * inRange(chip + "contrast", contrast, 0, 1));
}
function status() {
    var bits = this._i2c.readFrom(this._address, 1)[0];
    return {
        on: bits < 128 /* StatusBit.PD */,
        mode: MODES[(bits >> 3 /* StatusBit.ModeShift */) & 3],
        mirrorX: !!(bits & 4 /* StatusBit.MX */),
        mirrorY: !!(bits & 2 /* StatusBit.MY */),
        msb: !(bits & 1 /* StatusBit.DO */),
    };
}
/** A method that is `false` here is left out by the build. */
var methods = {
    flip: flip,
    init: init,
    on: true && on,
    off: true && off,
    setMode: true && setMode,
    setVoltage: (true || true || true) && setVoltage,
    setContrast: true && setContrast,
    status: true && status,
};
function connect(i2c, callback, options) {
    options = options || callback || {};
    var width = true ? inRange(chip + "width", options.width, 1, 102, 1, 98) : 98;
    var height = true ? inRange(chip + "height", options.height, 8, 10 /* Ram.Pages */ * 8, 8, 64) : 64;
    var bias = true ? inRange(chip + "bias", options.bias, 4, 11, 1, 9) : 9;
    var g = Object.assign(Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }), methods, {
        _i2c: i2c,
        _address: true ? inRange(chip + "address", options.address, 0x3c, 0x3f, 1, 0x3c) : 0x3c,
        _rst: options.rst,
        _width: width,
        _offset: true
            ? inRange(chip + "offset", options.offset, 0, 102 /* Ram.Columns */ - width, 1, 0)
            : 0,
        _functionSet: 32 /* Command.FunctionSet */ |
            (true && options.mirrorX === false ? 0 : 16 /* FunctionBit.MX */) |
            (true && options.mirrorY ? 8 /* FunctionBit.MY */ : 0),
        _glassSetup: [
            16 /* ExtendedCommand.BiasSystem */ | (11 - bias),
            8 /* ExtendedCommand.DisplayConfiguration */ |
                (true && options.msb ? 0 : 4 /* ConfigurationBit.DO */),
        ],
        _views: [],
        _mode: 2 /* ModeIndex.Normal */,
        _volts: 10.2 /* Volts.GlassTypical */,
    });
    for (var start = 0; start < g.buffer.byteLength; start += width)
        g._views.push(new Uint8Array(g.buffer, start, width));
    // A first setting finds the chip untrusted, and so starts it too.
    if (true && options.voltage !== undefined)
        g.setVoltage(options.voltage);
    else
        g.init();
    if (true && typeof callback == "function")
        setTimeout(callback, 0, g);
    return g;
}

exports.connect = connect;

Object.defineProperty(this, "ST7548", { value: exports });
return exports;
},
get AiP16C22() {
var exports = {}, chip = "AiP16C22: ";

/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */

/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */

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
            fail(chip + "name", "a mark or bar", name);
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
    var fields = lcd._glass.fields || fail(chip + "glass", "given, with fields");
    var names = Object.keys(fields);
    // The only field of a glass may have no name.
    if (wanted && "" + names == "")
        fail(chip + "field", "left out", wanted);
    var name = names[oneOf(chip + "field", wanted, names, names.length > 1 ? REQUIRED : 0)];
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
            var shapes = lcd._glass.font || fail(chip + "glass.font", "given");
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
            : fail(chip + "value", true ? "a number or text" : "a number, as trimmed", value);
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
        throw Error(CHIP + ": option trimmed");
    var left = true && options.align && !oneOf(chip + "align", options.align, ["left", "right"], REQUIRED);
    if (CHECKS_DECIMALS && isUnusual(decimals))
        decimals = inRange(chip + "decimals", decimals, 0, 99, 1);
    if (true && typeof value == "string")
        layOutText(plan, value, options, left);
    else
        layOutNumber(plan, numberOf(value), decimals, left, options.zeros);
    paintField(lcd, plan);
    flush(lcd);
}

function setSegment(seg, com, on) {
    var cell = inRange(chip + "seg", seg, 0, 44 /* Ram.Segs */ - 1, 1) * 4 /* Ram.Coms */ + inRange(chip + "com", com, 0, 4 /* Ram.Coms */ - 1, 1);
    changeBits(this, byteOf(cell), bitInByte(cell), on ? -1 /* Bits.All */ : 0 /* Bits.None */);
}
function write(address, bytes) {
    address = inRange(chip + "address", address, 0, 22 /* Ram.Bytes */ - 1, 1);
    inRange(chip + "bytes.length", bytes && bytes.length, 0, 22 /* Ram.Bytes */ - address);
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
    changeBits(this, 23 /* Setting.Blink */, 3 /* BlinkBit.Rate */, oneOf(chip + "hz", hz, [0, 2, 1, 0.5], REQUIRED));
}
function setContrast(contrast) {
    if (!(this._ram[22 /* Setting.Voltage */] & 16 /* VoltageBit.VE */))
        fail(chip + "contrast", "set at VLCD", contrast);
    var step = Math.round(15 /* VoltageBit.Steps */ * (1 - inRange(chip + "contrast", contrast, 0, 1)));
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
        ][oneOf(chip + "vlcdPin", options.vlcdPin, ["segment", "output", "vdd", "resistor"], 0)]
        : 64 /* Command.VoltageAdjust */ | 32 /* VoltageBit.DE */ | 16 /* VoltageBit.VE */;
}
/** @inline */
function modeCommand(options) {
    return (128 /* Command.ModeSet */ |
        12 /* ModeBit.On */ |
        (true
            ? oneOf(chip + "frameRate", options.frameRate, [80, 160], 0) * 16 /* ModeBit.Frame160Hz */
            : 0) |
        // The position of the choice is the bit M0.
        (true ? oneOf(chip + "bias", options.bias, [3, 2], 0) : 0));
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

Object.defineProperty(this, "AiP16C22", { value: exports });
return exports;
},
get ST7066U() {
var exports = {}, chip = "ST7066U: ";

/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */

/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */

/** The `fallback` of a choice that may not be left out. */
var REQUIRED = -1;

/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */


// What every app needs: the start-up, a cursor, and text at it. The parts stand on this.
/**
 * Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte.
 * @inline
 */
function startChip(lcd, functionSet) {
    // A 4-bit bus sends 3, 3, 3, 2. As whole bytes, all four select 8 bits.
    [0x33, 0x33, 0x33, 0x32, functionSet, 6 /* EntryBit.Plain */].forEach(function (instruction, n) {
        wait(n ? 0.0042 /* Time.Sync */ : 0.041 /* Time.PowerUp */);
        lcd._transmit(instruction, "", n < 4);
    });
}
/**
 * Fractions are cut, so that centring needs no rounding.
 * @inline
 */
function cellAt(lcd, x, y, reach) {
    return (((y < lcd._rows && lcd._rowStarts[y]) || fail(chip + "y", "a row", y)) +
        (x >= 0 && x < reach ? x | 0 : fail(chip + "x", "a column", x)));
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
        fail(chip + "value", "given", value);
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
 * Where one function serves for both, `_start` does this.
 * @inline
 */
function restoreLight(lcd) {
    if (lcd._setLight && lcd._setLight != lcd._start)
        lcd._setLight(lcd._light);
}
function backlight(on) {
    if (!this._setLight)
        fail(chip + "backlight", "a pin");
    this._setLight((this._light = on || on === undefined ? 1 : 0));
    sendCursor(this);
}

// Which parts an app needs, from what it calls and gives.
var HAS_PANEL = true || true || true;
var HAS_RAW = true;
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
/**
 * The chip need not know where the cursor is, unless the cursor shows.
 * @inline
 */
function updateCursor(lcd) {
    if (HAS_CURSOR && cursorBits(lcd))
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
    var ends = [128 /* Cell.LineOne */ - 1, 168 /* Cell.LineOneEnd */ - 1, lineTwo + (40 /* Cell.PerLine */ - 1)];
    var starts = [64 /* Cell.Cgram */, lineTwo, 128 /* Cell.LineOne */];
    var cell = cursorCell(lcd);
    lcd._cursor = forwards
        ? starts[ends.indexOf(cell)] || cell + 1
        : ends[starts.indexOf(cell)] || cell - 1;
}

// The function set: one line or two, the font, and the width of the bus.
var USUAL = 32 /* Command.FunctionSet */ | 8 /* FunctionBit.TwoLines */;
/**
 * The tall font has only one line, so it does not go with a panel of more.
 * @inline
 */
function setUpMode(lcd, options, oneLine, hasPanel, busWidth) {
    lcd._functionSet =
        (true && inRange(chip + "font", options.font, 8, hasPanel && !oneLine ? 8 : 10, 2, 8) > 8
            ? 32 /* Command.FunctionSet */ | 4 /* FunctionBit.TallFont */
            : oneLine
                ? 32 /* Command.FunctionSet */
                : USUAL) | (HAS_EIGHT_BITS && busWidth == 8 ? 16 /* FunctionBit.EightBits */ : 0);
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
    lcd._functionSet ^= changed & ~16 /* FunctionBit.EightBits */;
    if (changed & (16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */))
        lcd.init();
}

// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `init` can bring the chip back to it.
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
    lcd.ram.set(data, instruction);
}
/** @inline */
function recordClear(lcd) {
    lcd.ram.fill(0x20, 128 /* Cell.LineOne */);
}
/** @inline */
function recorded(lcd, start, length) {
    return E.toString(lcd.ram).substr(start, length);
}

// The shift of the display against RAM.
/** Shifts the chip's display, and leaves the record to the caller. */
function sendShift(lcd, steps) {
    for (var left = Math.abs(steps) % (2 * 40 /* Cell.PerLine */); left--;)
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

/** Sends any instruction, and tells the part that it concerns. Its highest bit says which. */
function command(lcd, byte) {
    lcd._send(byte, "");
    if (HAS_RAW && byte > 64 /* Command.SetCgramAddress */ - 1)
        lcd._cursor = byte;
    else if (HAS_RAW && byte & 32 /* Command.FunctionSet */)
        recordFunctionSet(lcd, byte);
    else if (HAS_RAW && byte & 16 /* Command.Shift */) {
        if (byte & 8 /* ShiftBit.Display */)
            recordShift(lcd, byte & 4 /* ShiftBit.Right */ ? 1 : -1);
        else
            step(lcd, byte & 4 /* ShiftBit.Right */);
    }
    else if ((HAS_CONTROL || HAS_ENTRY_MODE) && byte & 8 /* Command.DisplayControl */)
        recordControl(lcd, byte);
    else if (HAS_ENTRY_MODE && byte & 4 /* Command.EntryModeSet */)
        lcd._entryMode = byte;
    else if (HAS_RAW ? byte : byte < 4 /* Command.EntryModeSet */) {
        wait(0.0025 /* Time.Clear */);
        lcd._cursor = 128 /* Cell.LineOne */;
        if (HAS_SHIFT)
            forgetShift(lcd);
        if (!(true || HAS_RAW) || byte < 2 /* Command.ReturnHome */) {
            if (HAS_RECOVERY)
                recordClear(lcd);
            if (HAS_ENTRY_MODE)
                lcd._entryMode |= 2 /* EntryBit.Increment */;
        }
    }
}

// The entry mode: text that runs backwards, or that shifts the display.
/** @inline */
function runsForwards(lcd) {
    return HAS_ENTRY_MODE ? lcd._entryMode & 2 /* EntryBit.Increment */ : 1;
}
/**
 * Whether text cannot flow through the runs, because of the mode or because it goes to CGRAM.
 * @inline
 */
function goesByCell(lcd, cell) {
    return HAS_ENTRY_MODE && (lcd._entryMode != 6 /* EntryBit.Plain */ || cell < 128 /* Cell.LineOne */);
}
/** Does to the cursor and the shift what one byte of data has done on the chip. */
function recordCell(lcd) {
    if (lcd._entryMode & 1 /* EntryBit.Shift */ && lcd._cursor > 128 /* Cell.LineOne */ - 1)
        // The bit for forwards is 2, so this is -1 or 1.
        recordShift(lcd, 1 - runsForwards(lcd));
    step(lcd, runsForwards(lcd));
}
function storeForwards(lcd, cell, data) {
    var unusual = lcd._entryMode != 6 /* EntryBit.Plain */;
    if (unusual)
        lcd._send(6 /* EntryBit.Plain */, "");
    lcd._send(cell, data);
    if (unusual)
        lcd._send(lcd._entryMode, "");
}
/**
 * Writes from `cell` upwards whatever the mode, and leaves the cursor alone.
 * @inline
 */
function store(lcd, cell, data) {
    if (HAS_ENTRY_MODE)
        storeForwards(lcd, cell, data);
    else
        lcd._send(cell, data);
}

// The size of the glass, which makes text wrap in reading order and gives line ends a meaning.
var MAY_LACK_PANEL = true;
/** Whether every display has a panel whose runs are its rows. */
var RUNS_ARE_ROWS = HAS_PANEL && !MAY_LACK_PANEL && !true && !true;
var NEEDS_CHECK = MAY_LACK_PANEL || true || true || true;
/** Bound, since looking a method up takes as long as this test. */
var hasLineEnd = (HAS_PANEL && /./.test.bind(/[\n\r]/));
/** @inline */
function hasPanel(lcd) {
    return HAS_PANEL && (!MAY_LACK_PANEL || lcd._shown);
}
/** @inline */
function isSplit(lcd) {
    return true && lcd._split;
}
/**
 * A run is a row, or half of a split row, which cannot do without wrapping.
 * @inline
 */
function setUpPanel(lcd, options) {
    var split = true && (lcd._split = options.split);
    if (!MAY_LACK_PANEL || options.cols != undefined || options.rows != undefined || split) {
        var rows = (lcd._rows = NEEDS_CHECK
            ? inRange(chip + "rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : 2)
            : options.rows || 2);
        var cols = NEEDS_CHECK
            ? inRange(chip + "cols", options.cols, 1, rows > 2 ? 20 : 40, split ? 2 : 1)
            : options.cols;
        lcd._shown = split ? cols / 2 : cols;
        if (!true || options.wrap !== false || split) {
            lcd._runs = split ? 2 : rows;
            lcd._reach = cols;
        }
        else if (rows < 2)
            lcd._reach = 2 * 40 /* Cell.PerLine */;
    }
}
/** @inline */
function runCount(lcd) {
    return RUNS_ARE_ROWS ? lcd._rows : (HAS_PANEL && lcd._runs) || 2;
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
    return lcd._rows < 2 && !isSplit(lcd);
}
/** @inline */
function thirdRow(lcd) {
    return RUNS_ARE_ROWS ? lcd._shown : (HAS_PANEL && lcd._shown) || 20 /* Cell.ThirdRow */;
}
/**
 * The right half of a split row lies in the second line.
 * @inline
 */
function jumpSplit(lcd, x) {
    if (isSplit(lcd) && x >= lcd._shown)
        lcd._cursor += 192 /* Cell.LineTwo */ - 128 /* Cell.LineOne */ - lcd._shown;
}
/** @inline */
function linesOf(codes) {
    return codes.split("\r").join("").split("\n");
}
/**
 * Starts the next row, unless text has just filled a row and so done that.
 * @inline
 */
function endLine(lcd) {
    var starts = lcd._rowStarts;
    var cursor = lcd._cursor;
    var rows = lcd._rows;
    var line = +(cursor >= starts[1]);
    // The left half of a split row is no full row. From CGRAM, whose cells lack bit 7, the top is next.
    lcd._cursor =
        cursor > 255 /* Cursor.Cell */ && rows > 1
            ? cursor - 256 /* Cursor.Wrapped */
            : starts[(line + (line + 2 < rows && cursor >= starts[line + 2] ? 3 : cursor >> 7)) % rows];
}

/**
 * Whether a list holds binary digits without `0b`, or anything else that is no number of a byte.
 * @inline
 */
function hasFalseRow(rows) {
    return rows.some && rows.some(function (row) { return !(row < 0x100) || /^0\d/.test(row); });
}
function createChar(n, rows) {
    var lcd = this;
    // A tall glyph takes the memory of two, and both codes show it.
    var tall = isTall(lcd);
    var glyph = new Uint8Array(tall ? 11 : 8);
    // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
    var slot = inRange(chip + "n", n, 0, hasPanel(lcd) ? 7 : 15, 1) & (tall ? 6 : 7);
    if (!rows || !rows.length || hasFalseRow(rows))
        fail(chip + "rows", "numbers", rows);
    glyph.set(rows);
    var cell = 64 /* Cell.Cgram */ + 8 * slot;
    var data = E.toString(glyph);
    store(lcd, cell, data);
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
/** The two usual lines need no tables. */
var IS_MAPPED = HAS_PANEL || HAS_MODES;
/**
 * Rows 2 and 3 continue the lines of rows 0 and 1, `indent` cells in.
 * @inline
 */
function mapRuns(lcd, runs, length, lineTwo, indent) {
    var starts = (lcd._rowStarts = [
        128 /* Cell.LineOne */,
        lineTwo,
        128 /* Cell.LineOne */ + indent,
        lineTwo + indent,
    ]);
    if (IS_MAPPED) {
        lcd._runEnds = new Uint8Array(255 /* Cursor.Cell */ + 1);
        lcd._nextRun = [];
        for (var run = 0; run < runs;) {
            var end = starts[run] + length;
            lcd._runEnds.fill(end, starts[run], run == 2 ? lineTwo : 255 /* Cursor.Cell */ + 1);
            lcd._nextRun[end] = starts[++run % runs] + 256 /* Cursor.Wrapped */;
        }
    }
}
/** @inline */
function runEnd(lcd, cell) {
    return IS_MAPPED ? lcd._runEnds[cell] : cell < 192 /* Cell.LineTwo */ ? 168 /* Cell.LineOneEnd */ : 232 /* Cell.End */;
}
/** @inline */
function nextRun(lcd, end) {
    return IS_MAPPED ? lcd._nextRun[end] : end < 232 /* Cell.End */ ? 192 /* Cell.LineTwo */ : 128 /* Cell.LineOne */;
}

// Start-up, and the restoring of each part after it.
function start(lcd) {
    var lineTwo = secondLine(lcd);
    var indent = thirdRow(lcd);
    var runs = runCount(lcd);
    mapRuns(lcd, runs, runLength(lcd), lineTwo, indent);
    if (HAS_RECOVERY)
        lcd._inStep = 0;
    if (HAS_LIGHT)
        restoreLight(lcd);
    if (HAS_LIGHT)
        lcd._start(lcd._light);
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
    [64 /* Cell.Cgram */, 128 /* Cell.LineOne */ - 40 /* Cell.PerLine */, 128 /* Cell.LineOne */, lcd._rowStarts[1]].forEach(function (cell) {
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
function lookUp(table, codePoint, otherwise) {
    // The first word is empty, and so stands for a page that is not there.
    var words = table.split(" ");
    var page = atob(words[words.indexOf("" + (codePoint >> 8)) + 1]);
    var index = page.indexOf(E.toString(codePoint));
    // What is found among the codes leads past the end.
    return ((index >= 0 && E.toUint8Array(page)[page.length / 2 + index]) ||
        (true && otherwise) ||
        QUESTION_MARK);
}
function rom0B(codePoint) {
    return lookUp(TABLE_0B, codePoint);
}
function romA00(codePoint) {
    return codePoint > 65377 /* Katakana.First */ - 1 && codePoint < 65439 /* Katakana.Last */ + 1
        ? codePoint - (65377 /* Katakana.First */ - 161 /* Katakana.FirstCode */)
        : lookUp(TABLE_A00, codePoint);
}
function romA02(codePoint) {
    return lookUp(TABLE_A02, codePoint, codePoint > 0xa0 && codePoint < 0x100 && codePoint);
}

var MOST_RECENT = 8;
var MAY_LACK_ROM = true;
/** Finds what may differ from its code. */
var SIGNS = /[\\~\x80-\xff]+/g;
/** Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1. */
function toCodes(signs) {
    var codes = this._recent[signs] || "";
    if (!codes) {
        var bytes = E.toUint8Array(signs);
        for (var at = 0, lead = void 0; (lead = bytes[at++]);) {
            var missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
            var codePoint = lead & (0x3f >> missing);
            var next = at;
            for (; missing && lead > 0xc1 && bytes[next] >> 6 == 2; missing--)
                codePoint = (codePoint << 6) | (bytes[next++] & 0x3f);
            if (!missing)
                at = next;
            codes += E.toString(this.rom(missing ? lead : codePoint));
        }
        if (!(++this._misses % MOST_RECENT))
            this._recent = {};
        this._recent[signs] = codes;
    }
    return codes;
}
/** @inline */
function romNamed(name) {
    return null
        ? rom0B
        : null
            ? romA00
            : null
                ? romA02
                : {
                    "0B": true && rom0B,
                    A00: true && romA00,
                    A02: true && romA02,
                }[name] || fail(chip + "rom", "0B, A00 or A02", name);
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
    if (!HAS_CURSOR) {
        if (HAS_RECOVERY)
            getInStep(lcd);
    }
    else if (cursorBits(lcd) || (HAS_RECOVERY && !lcd._inStep))
        sendCursor(lcd);
}
function flow(lcd, codes) {
    while (codes) {
        var cell = cursorCell(lcd);
        var byCell = goesByCell(lcd, cell);
        var room = byCell ? 1 : runEnd(lcd, cell) - cell;
        var count = codes.length;
        lcd._send(cell, count > room ? codes.substr(0, room) : codes);
        if (byCell)
            recordCell(lcd);
        else
            lcd._cursor = count < room ? cell + count : nextRun(lcd, cell + room);
        // In a hidden cell the room is negative, which `substring` takes as 0.
        codes = count > room ? codes.substring(room) : "";
    }
}
function printLine(codes, afterLineEnd) {
    var lcd = this;
    if (afterLineEnd)
        endLine(lcd);
    flow(lcd, codes);
}
function print(value) {
    var lcd = this;
    var codes = encode(lcd, value);
    var cursor = lcd._cursor;
    var shift = lcd._shift;
    try {
        if (hasPanel(lcd) && hasLineEnd(codes))
            linesOf(codes).forEach(printLine, lcd);
        else
            flow(lcd, codes);
        settle(lcd);
    }
    catch (error) {
        // The same call can then be repeated.
        if (HAS_RECOVERY)
            lcd._cursor = cursor;
        if (HAS_RECOVERY && HAS_ENTRY_MODE)
            lcd._shift = shift;
        throw error;
    }
}

function write(byte, isCommand) {
    byte = inRange(chip + "byte", byte - (byte % 1), 0, 0xff);
    if (isCommand)
        command(this, byte);
    else {
        this._send(cursorCell(this), E.toString(byte));
        recordCell(this);
    }
}

// Asking the chip, which needs R/W on a pin.
/** A read is valid only after an address has been set. */
function receive(lcd, isData) {
    if (!lcd._receive)
        fail(chip + "rw", "a pin");
    sendCursor(lcd);
    return lcd._receive(isData);
}
function status() {
    var byte = receive(this, 0);
    return { busy: byte > 0x7f, address: byte & 0x7f };
}
function read(n) {
    var bytes = new Uint8Array(inRange(chip + "n", n, 0, 2 * 40, 1));
    for (var at = 0; at < n; at++) {
        bytes[at] = receive(this, 1);
        step(this, runsForwards(this));
    }
    return bytes;
}

/** Makes a run of the glass show these codes, and sends only the span that differs. */
function showRun(lcd, run, codes) {
    var start = lcd._rowStarts[run];
    var length = lcd._shown;
    var shown = recorded(lcd, start, length);
    if (hasLineEnd(codes))
        codes = linesOf(codes)[0];
    if (isSplit(lcd) && !run)
        showRun(lcd, 1, codes.substr(length));
    codes = codes.padEnd(length).substr(0, length);
    if (codes != shown) {
        var from = 0;
        while (codes[from] == shown[from])
            from++;
        var to = from;
        while (codes.substr(++to) != shown.substr(to))
            ;
        var changed = codes.substr(from, to - from);
        store(lcd, start + from, changed);
    }
}
function show(value) {
    var lcd = this;
    var rows = value instanceof Array
        ? value
        : String(value == undefined ? encode(lcd, value) : value).split("\n");
    // Each row as the last `show` got it, unless something has been sent since. No row is `lcd`.
    var before = (lcd._memo || [lcd, lcd, lcd, lcd]);
    if (!hasPanel(lcd))
        fail(chip + "cols", "set for show");
    if (HAS_SHIFT)
        undoShift(lcd);
    for (var y = 0, row = void 0; y < lcd._rows; y++)
        if ((row = rows[y]) !== before[y]) {
            showRun(lcd, y, row == undefined ? "" : encode(lcd, row));
            // An object may have changed by the next time.
            before[y] = row && "" + row;
        }
    settle(lcd);
    lcd._memo = before;
}

// Puts the core and the parts together. The build leaves out the methods that an app does not call.
function setCursor(x, y) {
    var lcd = this;
    lcd._cursor = cellAt(lcd, x, y, reach(lcd));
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
    sendShift(this, (n = inRange(chip + "n", n, -999, 999, 1)));
    recordShift(this, n);
}
function setEntryMode(leftToRight, follow) {
    command(this, (leftToRight ? 6 /* EntryBit.Plain */ : 4 /* Command.EntryModeSet */) | +!!follow);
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
    if (HAS_OPTIONS && true)
        options = options || {};
    var lcd = {
        __proto__: methods,
        _start: prepare,
        _transmit: send,
        _send: HAS_RECOVERY ? sendAndRecord : send,
        ram: HAS_RECOVERY && new Uint8Array(232 /* Cell.End */),
        options: true && options,
        _rows: (!HAS_PANEL || true) && 4,
        _reach: 40 /* Cell.PerLine */,
        _shown: true && 0,
        _toCodes: true && 0,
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

// Backpacks that are wired differently from the common one.
/**
 * The expander's mask for each signal; none for a backpack that is not known.
 * @inline
 */
function masksOf(backpack) {
    return backpack == "mjkdz"
        ? [0x40, 0x20, 0x10, 0x80, 1, 2, 4, 8]
        : typeof backpack == "object"
            ? "rs rw en backlight d4 d5 d6 d7"
                .split(" ")
                .map(function (signal, bit) {
                return 1 << inRange(chip + "backpack." + signal, backpack[signal], 0, 7, 1, bit);
            })
            : [];
}
/**
 * Eight bits add up to a whole byte only if they all differ.
 * @inline
 */
function checkMasks(masks, backpack) {
    if (E.sum(masks) != 0xff)
        fail(chip + "backpack", "mjkdz or 8 unique bits", JSON.stringify(backpack));
}
/** @inline */
function isActiveLow(backpack) {
    return true && (backpack == "mjkdz" || backpack.activeLow);
}
/** @inline */
function maskOf(masks, signal) {
    return true ? masks[signal] : 1 << signal;
}

/** Looked up once, since that takes as long as the call. */
var bytesOf = E.toArrayBuffer;
function connectI2C(i2c, given, options) {
    var optionsFirst = true && typeof given == "object" && given;
    if (true || true || true)
        options = optionsFirst || options || {};
    var wanted = (!optionsFirst && given) ||
        (true && options.address) ||
        39 /* Bus.UsualAddress */;
    var address = true || true
        ? inRange(chip + "address", wanted, 8, 0x77, 1)
        : wanted;
    var backpack = true ? options.backpack || {} : {};
    var masks = true ? masksOf(backpack) : [];
    if (true)
        checkMasks(masks, backpack);
    var rs = maskOf(masks, 0 /* Signal.Rs */) * 16843009 /* Expander.EveryByte */;
    /** The expander's byte between transfers. It lets RS settle before E rises. */
    var idle = 1 << 3 /* Signal.Backlight */;
    var fast;
    var Words;
    /** For each data nibble: a byte with E high, then one with E low, or three at the fast rate. */
    var strobes;
    var head;
    var headBytes;
    function prepare(light) {
        var bitrate = (i2c._options || {}).bitrate;
        if (bitrate > 400000 /* Rate.Max */)
            fail(chip + "bitrate", "1 to " + 400000, bitrate);
        if (HAS_LIGHT || true)
            idle =
                !(HAS_LIGHT ? light : 1) == !isActiveLow(backpack) ? 0 : maskOf(masks, 3 /* Signal.Backlight */);
        fast = bitrate > 140000 /* Rate.Slow */;
        Words = fast ? Uint32Array : Uint16Array;
        headBytes = (head = new Words(2)).buffer;
        var words = [(idle * 16843009 /* Expander.EveryByte */) | rs | maskOf(masks, 2 /* Signal.En */)];
        // Each data line doubles the table.
        if (true)
            masks.slice(4 /* Signal.D4 */).forEach(function (mask) {
                words = words.concat(words.map(function (word) { return word | (mask * 16843009 /* Expander.EveryByte */); }));
            });
        strobes = true
            ? new Words(words)
            : new Words(16).map(function (_, nibble) {
                return ((idle | maskOf(masks, 0 /* Signal.Rs */) | (nibble << 4 /* Signal.D4 */)) * 16843009 /* Expander.EveryByte */) |
                    maskOf(masks, 2 /* Signal.En */);
            });
        // The expander powers up with E high, and a cut write can leave it so.
        i2c.writeTo(address, idle);
    }
    function send(instruction, codes, nibble) {
        if (fast && codes[30 /* Expander.FastCharacters */]) {
            send(instruction, codes.substr(0, 30 /* Expander.FastCharacters */));
            instruction += 30 /* Expander.FastCharacters */;
            codes = codes.substr(30 /* Expander.FastCharacters */);
        }
        var body = new Words(2 * codes.length);
        head[0] = nibble ? idle : strobes[instruction >> 4] ^ rs;
        head[1] = strobes[instruction & 0xf] ^ rs;
        E.mapInPlace(bytesOf(codes), body, strobes, 4);
        i2c.writeTo(address, idle, headBytes, idle | rs, body.buffer);
    }
    // The light is a bit of every byte, so a change makes the tables anew.
    return connectLink(prepare, send, options, prepare);
}

/** Connects through your own function, which sends one byte as two nibbles. */
var HD44780 = function (write, options) {
    if (typeof write != "function")
        fail(chip + "write", "a function", write);
    return connectLink(
    // There is nothing to prepare, and a harmless native is smaller than an empty function.
    String, function (instruction, data) {
        E.toUint8Array(instruction, data).forEach(function (byte, isData) {
            // Functions written for the stock module may test for undefined.
            write(byte, isData ? undefined : 1);
            wait(0.0001 /* Time.ByteByClock */);
        });
    }, options);
};

/**
 * Times the rounds. Interrupts only slow a run, so the fastest counts; but a clock that steps back
 * makes one run look too fast, so the next one must bear it out.
 * @inline
 */
function calibrate(pins, pace) {
    var round = 8 * 5e-6;
    for (var runs = 8, last = 1; runs--;) {
        var time = getTime();
        pace.repeat = 0.005 / round;
        shiftOut(pins, pace, 0);
        time = (getTime() - time) / pace.repeat;
        round = Math.min(round, Math.max(last, (last = time)));
    }
    pace.repeat = 5 + 0.00008 /* Time.Byte */ / round;
}
/** @inline */
function sendNibbles(pins, pace, strobes, bytes, nibble) {
    var items = new Uint32Array(bytes.length);
    E.mapInPlace(bytes, new Uint16Array(items.buffer), strobes, 4);
    items[0] ^= 16843009 /* Line.RsInEveryRound */;
    shiftOut(pins, pace, nibble ? items[0] >> 16 : items);
}
/** @inline */
function sendBytes(lines, enable, pace, bytes) {
    bytes.forEach(function (byte, isData) {
        digitalWrite(lines, 2 * byte + (isData && 1 /* Line.Rs */));
        shiftOut(enable, pace, 0xff);
    });
}
/** @inline */
function receiver(rs, rw, data, enable, pace) {
    return function (isData) {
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
    // For each data nibble, a round with E high and one with E low.
    var strobes = new Uint16Array(16).map(function (_, nibble) { return 0x202 * nibble + (0x101 * 1 /* Line.Rs */ + 224 /* Line.En */); });
    if (all.indexOf(undefined) >= 0)
        fail(chip + "rs, en, data", "pins", [rs, en, data]);
    return connectLink(function () {
        calibrate(pins, pace);
        if (rw != undefined) {
            digitalWrite(rw, 0);
            if (HAS_READS)
                this._receive = receiver(rs, rw, data, enable, pace);
        }
    }, function (instruction, text, nibble) {
        var bytes = E.toUint8Array(instruction, text);
        if (eightBits)
            sendBytes(lines, enable, pace, bytes);
        else
            sendNibbles(pins, pace, strobes, bytes, nibble);
    }, options, undefined, data.length);
}
/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
function connect(rs, en, d4, d5, d6, d7, options) {
    return connectPins(rs, en, [d7, d6, d5, d4], options);
}
/** Connects an 8-bit bus; `data` is D0 to D7. */
function connect8(rs, en, data, options) {
    if (!data || data.length != 8)
        fail(chip + "data", "8 pins", data);
    return connectPins(rs, en, data.slice().reverse(), options);
}

exports.HD44780 = HD44780;
exports.connect = connect;
exports.connect8 = connect8;
exports.connectI2C = connectI2C;
exports.connectLink = connectLink;

Object.defineProperty(this, "ST7066U", { value: exports });
return exports;
}
};
