function fail(name, allowed, value) {
    throw Error("ST7066U-mcp23008" + ": " + name + " must be " + allowed + ", not " + value);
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

// Adafruit's backpack: an MCP23008 in front of the display's 4-bit bus.
/** Looked up once, since that takes as long as the call. */
var bytesOf = E.toArrayBuffer;
/** Connects Adafruit's I2C backpack, by default at address 0x20. */
function connect(i2c, options) {
    var address = addressOf(options, 32 /* Bus.FirstAddress */, 32 /* Bus.FirstAddress */, 39 /* Bus.LastAddress */);
    /** The pins between transfers. It lets RS settle before E rises. */
    var idle;
    var fast;
    var Words;
    /** The word for each nibble of data. */
    var strobes;
    /** The two words of the instruction. */
    var head;
    function prepare(light) {
        var bitrate = bitrateOf(i2c);
        fast = isFast(bitrate);
        idle = !true || light ? 128 /* Line.Backlight */ : 0;
        Words = fast ? Uint32Array : Uint16Array;
        head = new Words(2);
        strobes = new Words(16).map(function (_, nibble) {
            return strobeOf(idle | 2 /* Line.Rs */ | (nibble * 8 /* Line.D4 */), 4 /* Line.En */);
        });
        // The first write is one byte, since an STM32 waits out each that nobody acknowledges. The rest
        // suit an expander in any state; the latch is set before it reaches the pins.
        [
            5 /* Register.Iocon */,
            [5 /* Register.Iocon */, 32 /* Setting.ByteMode */],
            [10 /* Register.Olat */, idle],
            [0 /* Register.Iodir */, 0 /* Setting.AllOutputs */],
        ].forEach(function (bytes) {
            i2c.writeTo(address, bytes);
        });
    }
    function send(instruction, data, lowNibbleOnly) {
        if (fast && isTooLongWhenFast(data)) {
            // Data only ever follows an address, so the rest starts that many cells on.
            send(instruction, data.substr(0, 30 /* Expander.FastCharacters */));
            instruction += 30 /* Expander.FastCharacters */;
            data = data.substr(30 /* Expander.FastCharacters */);
        }
        var body = new Words(2 * data.length);
        head[0] = lowNibbleOnly
            ? idle * 16843009 /* Expander.EveryByte */
            : withoutRs(strobes[highNibble(instruction)], 33686018 /* Line.RsInEveryByte */);
        head[1] = withoutRs(strobes[lowNibble(instruction)], 33686018 /* Line.RsInEveryByte */);
        // This looks up each nibble of the data, the high one first.
        E.mapInPlace(bytesOf(data), body, strobes, 4);
        i2c.writeTo(address, 10 /* Register.Olat */, idle, head.buffer, idle | 2 /* Line.Rs */, body.buffer);
    }
    // The light is a bit of every byte, so a change makes the table anew.
    return require("ST7066U").connectLink(prepare, send, options, prepare);
}

exports.connect = connect;
