function fail(name, allowed, value) {
    throw Error("AiP31068" + ": " + name + " must be " + allowed + ", not " + value);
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

// What the connections of a character display on I2C have in common.
/**
 * Whether bytes come faster than the chip takes them. A bus that does not tell runs at 100 kHz.
 * @inline
 */
function isFast(bitrate) {
    return bitrate > 400000 /* Rate.Max */ ? fail("bitrate", "1 to " + 400000 /* Rate.Max */, bitrate) : bitrate > 140000 /* Rate.Slow */;
}
/** @inline */
function bitrateOf(i2c) {
    return (i2c._options || {}).bitrate;
}
/** @inline */
function addressOf(options, usual, min, max) {
    return true ? inRange("address", (options || {}).address, min, max, 1, usual) : usual;
}

// The AiP31068: an HD44780 with I2C of its own. It has no buffer and cannot say that it is busy.
var USUAL_ADDRESS = 0x3e;
var TWO_LINES = 32 /* Command.FunctionSet */ | 16 /* FunctionBit.EightBits */ | 8 /* FunctionBit.TwoLines */;
/** Connects a Grove, Waveshare or DFRobot display, by default at address 0x3E. */
function connect(i2c, options) {
    var address = addressOf(options, USUAL_ADDRESS, 8, 0x77);
    var fast;
    /** The chip may still be powering up, so nothing is sent yet. */
    function prepare() {
        var bitrate = bitrateOf(i2c);
        fast = isFast(bitrate);
    }
    function send(instruction, data, startingUp) {
        if (startingUp) {
            // An STM32 waits out each byte that nobody acknowledges, so a lone one goes first.
            i2c.writeTo(address, 0 /* Control.Instructions */);
            // The usual start-up selects one line for a while, which would make `init` flicker.
            instruction = TWO_LINES;
        }
        if (data && !fast)
            i2c.writeTo(address, 128 /* Control.OneInstruction */, instruction, 64 /* Control.Data */, data);
        else
            // With its address and control byte, a write of one byte lasts 67.5 us even at 400 kHz.
            E.toUint8Array(instruction, data).forEach(function (byte, isData) {
                i2c.writeTo(address, isData ? 64 /* Control.Data */ : 0 /* Control.Instructions */, byte);
            });
    }
    return require("ST7066U").connectLink(prepare, send, options, undefined, 8);
}

exports.connect = connect;
