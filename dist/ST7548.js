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

exports.connect = connect;
