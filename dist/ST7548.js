function fail(name, allowed, value) {
    throw Error("ST7548" + ": " + name + " must be " + allowed + ", not " + value);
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
    sendSettings(this, (this._mode = oneOf("mode", mode, MODES, REQUIRED)));
}
function setVoltage(volts) {
    this._volts = "" + volts == "0" ? 0 : inRange("voltage", volts, 2.97 /* Volts.Min */, 10.56 /* Volts.Max */);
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
    var width = true ? inRange("width", options.width, 1, 102 /* Ram.Columns */, 1, 98) : 98;
    var height = true ? inRange("height", options.height, 8, 10 /* Ram.Pages */ * 8, 8, 64) : 64;
    var bias = true ? inRange("bias", options.bias, 4, 11, 1, 9) : 9;
    var g = Object.assign(Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false }), methods, {
        _i2c: i2c,
        _address: true ? inRange("address", options.address, 0x3c, 0x3f, 1, 0x3c) : 0x3c,
        _rst: options.rst,
        _width: width,
        _offset: true
            ? inRange("offset", options.offset, 0, 102 /* Ram.Columns */ - width, 1, 0)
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
