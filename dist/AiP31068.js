function fail(name, allowed, value) {
    throw Error("AiP31068" + ": " + name + " must be " + allowed + ", not " + value);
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

// What the connections of a character display on I2C have in common.
/**
 * The word that strobes these lines into the chip. Its first byte has E high, and the rest E low.
 * @inline
 */
function strobeOf(lines, enable) {
    return (lines * 16843009 /* Expander.EveryByte */) | enable;
}
/**
 * The word for a nibble of an instruction: that for data, with RS low throughout.
 * @inline
 */
function withoutRs(strobe, rsInEveryByte) {
    return strobe ^ rsInEveryByte;
}
/**
 * Espruino finds a character sooner than the length.
 * @inline
 */
function isTooLongWhenFast(data) {
    return data[30 /* Expander.FastCharacters */];
}
/** @inline */
function highNibble(byte) {
    return byte >> 4;
}
/** @inline */
function lowNibble(byte) {
    return byte & 0xf;
}
/**
 * Whether bytes come faster than the chip takes them. A bus that does not tell runs at 100 kHz.
 * @inline
 */
function isFast(bitrate) {
    if (bitrate > 400000 /* Rate.Max */)
        return fail("bitrate", "1 to " + 400000 /* Rate.Max */, bitrate);
    return bitrate > 140000 /* Rate.Slow */;
}
/** @inline */
function bitrateOf(i2c) {
    return (i2c._options || {}).bitrate;
}
/** @inline */
function addressOf(options, usual, min, max) {
    return true ? inRange("address", (options || {}).address, min, max, 1, usual) : usual;
}

// The coloured backlight, which is a second chip on the bus. Each painting writes every register
// that matters, so it also brings back a chip that has lost its power.
var AWAKE = 0;
var OPEN_DRAIN = 0;
/** Each of the three outputs follows its own PWM register. */
var EACH_BY_PWM = 0x2a;
var FULL_DUTY = 255;
/** Returns the option `rgb` as a number, if it names a chip that is known. */
function lightAddress(rgb) {
    var known = [48 /* LightAddress.SGM31323 */, 96 /* LightAddress.OtherPCA9633 */, 98 /* LightAddress.PCA9633 */];
    return known[known.indexOf(+rgb)] || fail("rgb", known.join(" or "), rgb);
}
/**
 * `color` is red, green and blue, each from 0 to 1, and `on` is 1 or 0.
 * @inline
 */
function paint(i2c, address, color, on) {
    var write = i2c.writeTo.bind(i2c, address);
    var isSGM31323 = address == 48 /* LightAddress.SGM31323 */;
    var channelsOn = 0;
    color.forEach(function (level, channel) {
        var steps = Math.round(level * on * (isSGM31323 ? 192 /* SGM31323.Steps */ : FULL_DUTY));
        if (!isSGM31323)
            write(4 /* PCA9633.Red */ - channel, steps);
        else if (steps) {
            write(6 /* SGM31323.Red */ + channel, steps - 1);
            channelsOn |= 1 /* SGM31323.AlwaysOn */ << (2 /* SGM31323.BitsPerChannel */ * channel);
        }
    });
    if (isSGM31323)
        write(4 /* SGM31323.Channels */, channelsOn);
    else {
        write(1 /* PCA9633.Mode2 */, OPEN_DRAIN);
        write(8 /* PCA9633.LedOut */, EACH_BY_PWM);
    }
    // The same register and value wake the SGM31323. A PCA9633 wants no PWM write for 500 us after.
    write(0 /* PCA9633.Mode1 */, AWAKE);
}

// The AiP31068: an HD44780 with I2C of its own. It has no buffer and cannot say that it is busy.
var USUAL_ADDRESS = 0x3e;
var NO_LIGHT = 0;
var TWO_LINES = 32 /* Command.FunctionSet */ | 16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */;
/** Connects a Grove, Waveshare or DFRobot display, by default at address 0x3E. */
function connect(i2c, options) {
    var address = addressOf(options, USUAL_ADDRESS, 8, 0x77);
    var rgb = true ? (options || {}).rgb : undefined;
    var light = true && rgb != undefined ? lightAddress(rgb) : NO_LIGHT;
    var fast;
    var color = [1, 1, 1];
    var lightOn = 1;
    var lightIsStale;
    function updateLight() {
        paint(i2c, light, color, lightOn);
        lightIsStale = false;
    }
    /** The driver follows this with a `send`. */
    function setLight(on) {
        lightOn = on;
        lightIsStale = true;
    }
    /** The chip may still be powering up, so nothing is sent yet. */
    function prepare() {
        var bitrate = bitrateOf(i2c);
        fast = isFast(bitrate);
        if (true)
            lightIsStale = true;
    }
    function send(instruction, data, startingUp) {
        if (startingUp) {
            // An STM32 waits out each byte that nobody acknowledges, so a lone one goes first.
            i2c.writeTo(address, 0 /* Control.Instructions */);
            // The usual start-up selects one line for a while, which would make `init` flicker.
            instruction = TWO_LINES;
        }
        if (true && light && lightIsStale)
            updateLight();
        if (data && !fast)
            i2c.writeTo(address, 128 /* Control.OneInstruction */, instruction, 64 /* Control.Data */, data);
        else
            // With its address and control byte, a write of one byte lasts 67.5 us even at 400 kHz.
            E.toUint8Array(instruction, data).forEach(function (byte, isData) {
                i2c.writeTo(address, isData ? 64 /* Control.Data */ : 0 /* Control.Instructions */, byte);
            });
    }
    var lcd = require("ST7066U").connectLink(prepare, send, options, light ? setLight : undefined, 8);
    if (true)
        lcd.setColor = function (r, g, b) {
            // Without the option, this names it.
            lightAddress(rgb);
            color = [inRange("r", r, 0, 1), inRange("g", g, 0, 1), inRange("b", b, 0, 1)];
            updateLight();
        };
    return lcd;
}

exports.connect = connect;
