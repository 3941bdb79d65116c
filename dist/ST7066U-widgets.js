// The chip's slots for glyphs, as the app, the letters and the widgets share them. What the screen shows
// is read from the driver's copy of RAM, and a glyph is recorded only once it is drawn, so a bus
// error leaves nothing to undo.
var SLOTS = 8;
var ROWS = 8;
/** The 5x10 font has this many rows more. */
var TALLER = 3;
/** In `slots`, for one that holds nothing. */
var NOTHING = 0;
/**
 * From one slot to the next: with the 5x10 font, a glyph takes the memory of two.
 * @inline
 */
function slotStep(lcd) {
    return true && lcd.options.font > ROWS ? 2 : 1;
}
/** @inline */
function glyphHeight(step) {
    return ROWS - TALLER + TALLER * step;
}
/**
 * The slot that `createChar(n)` fills.
 * @inline
 */
function slotOfCode(n, step) {
    return n & (SLOTS - step);
}
/** @inline */
function firstCellOf(slot) {
    return 64 /* Cell.Cgram */ + ROWS * slot;
}
/**
 * The app fills a slot with `createChar`, or with `write`, which leaves dots without a mark.
 * @inline
 */
function belongsToApp(lcd, slot) {
    return (lcd.ram[slot] ||
        // eslint-disable-next-line no-control-regex
        (true && /[\x01-\x1f]/.test(E.toString(lcd.ram).substr(firstCellOf(slot), ROWS))));
}
/**
 * Whether a list has neither item: both searches give -1.
 * @inline
 */
function hasNeither(list, one, other) {
    return list.indexOf(one) + list.indexOf(other) < -1;
}
/**
 * The first cell that shows a slot, or -1.
 * @inline
 */
function findCell(lcd, slot) {
    return E.toString(lcd.ram).indexOf(E.toString(slot), 128 /* Cell.LineOne */);
}
/**
 * On a board nobody listens. The simulator does, and explains.
 * @inline
 */
function reportNoSlot(lcd) {
    lcd.emit("noSlot");
}
/**
 * Puts an add-on in front of `print`, `show` and `createChar`, as far as trimming has left them.
 * @inline
 */
function standInFront(display, wrapper) {
    display.slots = display.slots || [];
    [
        true && "print",
        true && "show",
        true && "createChar",
    ].forEach(function (name, method) {
        if ((true && true && true) || display[name])
            display[name] = wrapper.bind(display, display[name].bind(display), method);
    });
}

function refuse(name, value) {
    throw Error("ST7066U-widgets" + ": bad " + name + ": " + value);
}
/** Only a whole number of 0 or more comes through `>>>` unchanged. */
function widthOf(cells) {
    return cells >>> 0 == cells ? cells : refuse("cells", cells);
}

/** The dots across a cell. */
var COLUMNS = 5;
/** The characters of the big font. The last is the degree sign. */
var SIGNS = "0123456789- :.\xb0";

/**
 * NaN becomes 0.
 * @inline
 */
function round(number) {
    return (number + 0.5) | 0;
}
/** @inline */
function lastCell(columns) {
    return columns % COLUMNS ? 16 /* Piece.OneColumn */ - 1 + (columns % COLUMNS) : "";
}
function bar(level, cells) {
    var columns = round(COLUMNS * widthOf(cells) * E.clip(level, 0, 1));
    return E.toString(E.toString(20 /* Piece.Block */).repeat(columns / COLUMNS), lastCell(columns)).padEnd(cells);
}

// Text as the cells that it takes on a character display.
/**
 * With a second argument, `E.toString` gives the UTF-8 of a Unicode string, on which patterns go wrong.
 * @inline
 */
function bytesOf(value) {
    return E.toString("" + value, "");
}
/**
 * As in the driver: a whole sequence of UTF-8, or else one byte. Latin-1 has nothing from 80 to 9F.
 * @inline
 */
function signsOf(bytes) {
    return (bytes.match(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf][\x80-\xbf]|\xf0[\x80-\x9f]..|[^]/g) || []);
}
/**
 * The bytes of each cell. Without `rom`, the driver takes each character as a code.
 * @inline
 */
function cellsOf(lcd, text) {
    return true && lcd.cells
        ? lcd.cells(text)
        : true && lcd.rom
            ? signsOf(E.toString(text, ""))
            : text.split("");
}

var GLYPHS = "|PPPPPPPP|XXXXXXXX#||||||||#^^^^^^^^#________\"___@@@@@_@@@@@___=___@@___.@@@@NNN@oFIIF@@@@";
var KINDS = "FBQUFRUgFiAWFxUWGCAYGBggGRkg";
var ROW_LENGTH = 45;
var SHAPES = "01010 3301300200330331100300302 7 77477  7677020202022220  0220020  0020220  7 775774 7 ";

var WIDTH = 3;
/** `SIGNS` starts with them. */
var DIGITS = 10;
/** @inline */
function rowsFor(count) {
    return count == 4
        ? [1 /* Row.TopUpper */, 2 /* Row.TopLower */, 4 /* Row.BottomUpper */, 5 /* Row.BottomLower */]
        : count && count != 2
            ? refuse("rows", count)
            : [0 /* Row.Top */, 3 /* Row.Bottom */];
}
/** @inline */
function shapeOf(index, row) {
    return SHAPES.substr(WIDTH * index + ROW_LENGTH * (row > 2 /* Row.TopLower */), WIDTH);
}
/** @inline */
function codeOfKind(kind, row) {
    return atob(KINDS)[3 /* Row.CodesPerKind */ * kind + (row % 3 /* Row.CodesPerKind */)] || "";
}
function big(text, count) {
    return rowsFor(count).map(function (row) {
        var index;
        // The degree sign may arrive as Latin-1, or as UTF-8, which ends in the same byte.
        return bytesOf(text)
            .replace(/\xc2.|[^]/g, function (sign) {
            var previous = index;
            if ((index = SIGNS.indexOf(sign[1] || sign)) < 0)
                refuse("text", text);
            // A gap stands between two digits. The other characters bring their own.
            return (previous < DIGITS && index < DIGITS ? " " : "") + shapeOf(index, row);
        })
            .replace(/\d/g, function (kind) { return codeOfKind(kind, row); });
    });
}

// A widget's text names its pieces, and they get their slots only when it is written. So the text may
// be kept, joined or thrown away like any other.
/** In `GLYPHS`, a stand-in and the rows. */
var ENTRY_LENGTH = 1 + ROWS;
// These belong to the call at hand. Passing them to every function would cost bytes.
var lcd;
var held;
var step;
/** The characters of the text. */
var wanted;
/** `Leaving` if the text replaces the screen, or else `Taken`. */
var rankIfShown;
/**
 * Shorter than `charCodeAt`.
 * @inline
 */
function byteOf(character) {
    return E.sum(character);
}
/** @inline */
function rowsOf(glyph) {
    return true ? glyph.substr(1).padEnd(glyphHeight(step)) : glyph.substr(1);
}
function cellShowing(slot) {
    return findCell(lcd, slot);
}
/** Writes a character into each cell that shows a slot. */
function vacate(slot, character) {
    for (var cell = void 0; (cell = cellShowing(slot)) > 0;)
        lcd.put(lcd, cell, drawRow(character));
}
/**
 * The text wants a slot if it holds its piece, or its code, which the letters may have put there.
 * @inline
 */
function rankOf(slot) {
    return belongsToApp(lcd, slot) || !hasNeither(wanted, held[slot], E.toString(slot))
        ? 0 /* Rank.Taken */
        : cellShowing(slot) < 0
            ? held[slot]
                ? 2 /* Rank.Unseen */
                : 3 /* Rank.Empty */
            : rankIfShown;
}
/**
 * Draws a piece into the best slot, and returns that. Without one, it returns the piece's stand-in.
 * @param slot -1, until one is found.
 */
function draw(piece, slot) {
    var glyph = GLYPHS.substr((byteOf(piece) % 16 /* Piece.First */) * ENTRY_LENGTH, ENTRY_LENGTH);
    // Apps count their glyphs from 0, so of equal slots the highest wins.
    for (var other = 0, best = 1 /* Rank.Leaving */, rank = void 0; other < SLOTS; other += step)
        if ((rank = rankOf(other)) >= best) {
            best = rank;
            slot = other;
        }
    if (slot < 0) {
        reportNoSlot(lcd);
        return glyph[0];
    }
    vacate(slot, " ");
    lcd.put(lcd, firstCellOf(slot), rowsOf(glyph));
    held[slot] = piece;
    return slot;
}
/** This runs for each cell, and Espruino takes time even over code that it skips. So `draw` stands apart. */
function codeOf(piece) {
    var slot = held.indexOf(piece);
    return E.toString(slot < 0 ? draw(piece, slot) : slot);
}
/** What is no text is left for the driver to judge. */
function drawRow(row) {
    // eslint-disable-next-line no-control-regex
    return row && bytesOf(row).replace(/[\x10-\x19]/g, codeOf);
}
/**
 * A piece moves out of the slot that the app has filled.
 * @inline
 */
function makeWay(n) {
    var slot = slotOfCode(n, step);
    var piece = held[slot];
    // A number is a letter, which its own module moves.
    if (piece && !+piece) {
        held[slot] = NOTHING;
        vacate(slot, piece);
    }
}
/** Stands in front of `print`, `show` and `createChar`. Only the last has `rows`. */
function write(original, method, value, rows) {
    held = (lcd = this).slots;
    step = slotStep(lcd);
    wanted = ("" + value).split("");
    rankIfShown = method & 1 /* Method.Show */;
    original(value && value.map ? value.map(drawRow) : drawRow(value), rows);
    if (true && method > 1 /* Method.Show */)
        makeWay(value);
}

// Text in a given number of cells.
/**
 * Adds the gap after which a marquee comes round.
 * @inline
 */
function lengthWithGap(cells) {
    return cells.push(" ", " ", " ");
}
/** @param step For `marquee`: moves a text that is too long on round a ring. */
function fit(text, width, align, step) {
    text += "";
    var lcd = this;
    var cells = cellsOf(lcd, text);
    var spare = widthOf(width) - cells.length;
    // Each alignment puts as many halves of the spare cells before the text as its place here.
    var halves = (align && ["left", "center", "right"].indexOf(align));
    var before = (spare * halves) >> 1;
    if (halves < 0)
        refuse("align", align);
    if (true && spare < 0)
        // `slice` counts a negative step from the end, and takes NaN as 0.
        cells = cells.slice(step % lengthWithGap(cells)).concat(cells);
    return "".padEnd(before) + cells.slice(0, width).join("") + "".padEnd(spare - before);
}
function marquee(text, width, step) {
    return this.fit(text, width, 0, step);
}

// Text in columns, marquees, bars and big digits for a character display.
function use(display) {
    if (true || true)
        display.fit = fit;
    if (true)
        display.marquee = marquee;
    if (true)
        display.bar = bar;
    if (true)
        display.big = big;
    if (true || true)
        standInFront(display, write);
    return display;
}

exports.use = use;
