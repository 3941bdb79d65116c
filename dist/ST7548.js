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

exports.connect = connect;
