function fail(name, allowed, value) {
    throw Error("ST7548" + ": " + name + " must be " + allowed + ", not " + value);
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

function writePage(g, page, column, data) {
    g._i2c.writeTo(g._address, 128 /* Control.OneCommand */, 64 /* Command.SetYAddress */ | page, 128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | column, 64 /* Control.Data */, data);
}
/** @inline */
function sameBefore(now, old, column) {
    return now.startsWith(old.substr(0, column));
}
/** @inline */
function sameFrom(now, old, column) {
    return now.endsWith(old.substr(column));
}
/** @inline */
function pageOf(y) {
    return y >> 3;
}
/** Sends the columns that differ. The modified area is only a hint: it misses writes to `buffer`. */
function sendChange(g, frame, area, page) {
    var width = g._width;
    var old = g._shown[page];
    var now = (g._shown[page] = frame.substr(page * width, width));
    // The area's columns, or none without an area. Where the hint is wrong, the span goes to the edge.
    var from = area.x1 || 0;
    var to = area.x2 + 1 || 0;
    if (from && !sameBefore(now, old, from))
        from = 0;
    if (to < width && !sameFrom(now, old, to))
        to = width;
    // Upside down, drawImage marks a sprite's mirror image too, so it lies in a corner of the area.
    if ((page == pageOf(area.y1) || page == pageOf(area.y2)) && to - from > 8 /* Sprite.Width */) {
        var leftEnd = from + 8 /* Sprite.Width */;
        var rightStart = to - 8 /* Sprite.Width */;
        // The short comparison goes first, and mostly spares the long one.
        if (!sameFrom(now, old, rightStart) && sameBefore(now, old, rightStart))
            from = rightStart;
        else if (!sameBefore(now, old, leftEnd) && sameFrom(now, old, leftEnd))
            to = leftEnd;
    }
    writePage(g, page, true ? g._offset + from : from, g._views[page].subarray(from, to));
}
/**
 * Arguments that are bound or joined cost the interpreter nothing more for each page.
 * @inline
 */
function sendAllPages(g, frame) {
    g._sentFrame = "" + frame;
    var write = g._i2c.writeTo.bind(g._i2c, g._address, 128 /* Control.OneCommand */);
    var start = [128 /* Control.OneCommand */, 128 /* Command.SetXAddress */ | g._offset, 64 /* Control.Data */];
    g._views.forEach(function (view, page) {
        write(64 /* Command.SetYAddress */ | page, start, view);
    });
}
/** @inline */
function sendChangedPages(g, frame, area) {
    var width = g._width;
    var sent = g._sentFrame;
    if (sent) {
        g._shown = g._views.map(function (_, page) { return sent.substr(page * width, width); });
        g._sentFrame = false;
    }
    var shown = g._shown;
    var frameHolds = frame.startsWith.bind(frame);
    for (var page = shown.length; page--;)
        if (!frameHolds(shown[page], page * width))
            sendChange(g, frame, area, page);
}
function flip(all) {
    var g = this;
    if (!g._trusted)
        return g.init();
    // This string shares the memory of the buffer; substr and + make copies.
    var frame = E.toString(g.buffer);
    var area = g.getModified(true) || {};
    g._trusted = false;
    if (all)
        sendAllPages(g, frame);
    else
        sendChangedPages(g, frame, area);
    g._trusted = true;
}

/** In the order of the bits D and E. */
var MODES = ["blank", "full", "normal", "inverse"];
/** Step 0 of the low range. */
var PUMP_OFF = 0;
/**
 * In Display Control, D lies one bit higher than in the mode, and E in the same place.
 * @inline
 */
function displayBits(mode) {
    return ((mode & 2 /* ModeBit.D */) << 1) | (mode & 1 /* ModeBit.E */);
}
/**
 * The steps of V0 above the start of its range. The command cuts the fraction, so a half rounds it.
 * @inline
 */
function stepsOf(volts, rangeStart) {
    return (volts - rangeStart) / 0.03 /* Volts.Step */ + 0.5;
}
/** Sends every setting at once, since each function set rewrites MX, MY, PD, V and H together. */
function sendSettings(g, mode) {
    if (!g._trusted)
        return g.init();
    var volts = g._volts;
    var high = volts > 6.75 /* Volts.HighRange */;
    g._trusted = false;
    g._i2c.writeTo(g._address, 0 /* Control.Commands */, g._functionSet | 1 /* FunctionBit.H */, g._biasSystem, g._configuration, 128 /* ExtendedCommand.SetV0 */ |
        (volts ? stepsOf(volts, high ? 6.75 /* Volts.HighRange */ : 2.94 /* Volts.LowRange */) : PUMP_OFF), g._functionSet, 4 /* Command.SetV0Range */ | +high, 8 /* Command.DisplayControl */ | displayBits(mode));
    g._trusted = true;
}

/**
 * RES needs 3 us low, and the chip 3 us to come out of reset.
 * @inline
 */
function pulseReset(pin) {
    for (var level = 0; level <= 1; level++) {
        digitalWrite(pin, level);
        wait(0.001);
    }
}
/**
 * Blanks all of the RAM, also what lies beyond the glass.
 * @inline
 */
function clearRam(g) {
    g._trusted = false;
    g._sentFrame = false;
    var blank = "\0".repeat(102 /* Ram.Columns */);
    for (var page = 0; page < 10 /* Ram.Pages */; page++)
        writePage(g, page, 0, blank);
    g._shown = new Array(g._views.length).fill(blank.substr(0, g._width));
    g._trusted = true;
}
function init() {
    var g = this;
    g._trusted = false;
    if (true && g._rst !== undefined)
        pulseReset(g._rst);
    // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
    g._i2c.writeTo(g._address, 0 /* Control.Commands */);
    g._trusted = true;
    // The glass stays blank until the picture is back.
    sendSettings(g, 0 /* ModeIndex.Blank */);
    clearRam(g);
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
    sendSettings(this, (this._mode = oneOf("mode", mode, MODES, REQUIRED)));
}
/**
 * As text, since `false` and "" equal 0 too.
 * @inline
 */
function isZero(volts) {
    return "" + volts == "0";
}
function setVoltage(volts) {
    this._volts = isZero(volts) ? 0 : inRange("voltage", volts, 2.97 /* Volts.Min */, 10.56 /* Volts.Max */);
    sendSettings(this, this._mode);
}
function setContrast(contrast) {
    // The pump must not start against a supply from outside.
    if (!this._volts)
        fail("contrast", "set at VLCD", contrast);
    this.setVoltage(9.9 /* Volts.GlassMin */ + 0.6 /* Volts.GlassSpan */ * inRange("contrast", contrast, 0, 1));
}
function status() {
    var bits = this._i2c.readFrom(this._address, 1)[0];
    return {
        on: !(bits & 128 /* StatusBit.PD */),
        mode: MODES[(bits & 24 /* StatusBit.Mode */) >> 3 /* StatusBit.ModeShift */],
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
    var width = true
        ? inRange("width", options.width, 1, 102 /* Ram.Columns */, 1, 98 /* Usual.Width */)
        : 98 /* Usual.Width */;
    var height = true
        ? inRange("height", options.height, 8 /* Ram.RowsPerPage */, 10 /* Ram.Pages */ * 8 /* Ram.RowsPerPage */, 8 /* Ram.RowsPerPage */, 64 /* Usual.Height */)
        : 64 /* Usual.Height */;
    var bias = true
        ? inRange("bias", options.bias, 4 /* Bias.Least */, 11 /* Bias.Most */, 1, 9 /* Usual.Bias */)
        : 9 /* Usual.Bias */;
    var g = Object.assign(Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }), methods, {
        _i2c: i2c,
        _address: true
            ? inRange("address", options.address, 60 /* Address.First */, 63 /* Address.Last */, 1, 60 /* Address.First */)
            : 60 /* Address.First */,
        _rst: options.rst,
        _width: width,
        _offset: true
            ? inRange("offset", options.offset, 0, 102 /* Ram.Columns */ - width, 1, 0)
            : 0,
        _functionSet: 32 /* Command.FunctionSet */ |
            (true && options.mirrorX === false ? 0 : 16 /* FunctionBit.MX */) |
            (true && options.mirrorY ? 8 /* FunctionBit.MY */ : 0),
        _biasSystem: 16 /* ExtendedCommand.BiasSystem */ | (11 /* Bias.Most */ - bias),
        _configuration: 8 /* ExtendedCommand.DisplayConfiguration */ |
            (true && options.msb ? 0 : 4 /* ConfigurationBit.DO */),
        _views: [],
        _mode: 2 /* ModeIndex.Normal */,
        _volts: 10.2 /* Volts.GlassTypical */,
    });
    for (var start = 0; start < (width * height) / 8 /* Ram.RowsPerPage */; start += width)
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
