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
    ].forEach(function (method) {
        if ((true && true && true) || display[method])
            display[method] = wrapper.bind(display, display[method].bind(display), method);
    });
}

var QUESTION_MARK = 0x3f;
/** A backtick as a plain form: the character takes no cell. */
var NO_CELL = 0x60;

var BODY_COUNT = 26;
var GLYPHS = "B1b'b\"O_VbD\" UBUp$ry33E\")\"yj0\"dZHnb\"So0np$qF-Pb\"Mvn8[$4/el6\"dtmGf\"(T,9[  f^is$^&D-E\"mhDk6\"|R9U6\"?mgnBea^8k0\"%,jra\"1kdl6\"`yp&S\"Lkn8[$sx8B)\"Fz/8\\!\"FonBe.i0Yl$K!    E!    M#    ?&    .     >$    $     *     N#    M!    CH);f3#''zk.v:q8[ I^nl' v-b8[ zY#a>e*     Cc`t6\"Bklt- R3ID\" \"8:L  3>+z6\"?     OiQ\"i$IxHG  *[WD  E!    fY2(j Q<{BW[MzmD  ^sht- a#U*) SK-+$&UYJW2CLf*J$&!;%k6\"CD@/h\"98RE\\#o@ikx[=)zps!44el6\";PCg' Bgp0I#P1cl6\"3IpAY\"Sq/B)\"/x''j!m$ikx[)8Li6\"P]/[<q2{6B)\"a\"XQ[q\"G/B)\"]k35F$obv/G$^5&,3\"koY:7\"OqgnBeaT`'b\";\") b\"A|n/W!uUu@H!.p\"h|0'ixj0\"`w5#r\">a)/q=NW]@w!n%u/%^lrL^K6C4Q@A[FIg_q\"WS)Cp$wgrXA$UUlGt3/%OZl3+\"*Cp$@brXA$%+1Cp$_:zXA$79+6A\"9E9k0\"iVt@H!]n1/q=xWH/q=H*yTF\"VT-2j!^^gf\"\\=.<g\"\\asAHW[qwLEX[]Nt8[ Nn^9z #2:9[ `=K:z e^el6\"6J7B)\"vXeQ9!1UBUp$^+zk6\":\"yj0\"`#iMb$B4N&S\"i</(jx0'%.@#0Zj'[$gU% b\"4AMQe\"ePz0^\"H;Kra\"DpjW6\"EPt|_ n?7Zk)e&Tl. `-F`r$#OH!m)8:J+3\"R_+Uy#Q#iMb$1zhW6\"9nw(r\"`:!,^\"O@9m6\"^J4^b$`vO&S\"6j.(jx%p3%@#E{l-[$d?MQe\"r?MQe\"%2TMb\"S7z0^\"d%(xa\"ERb'b\"ErLra\"0Mt8[ 4( ;I4J97Zk)Ssr!/ 6&F`r$VGH!m)FWe13\"j7!Zy#0!/^b$N*T9[$.|#3r\"Jv+9^\"0S9U6\"]|mtD\"1ixj0\"qCwfs3PpKgs3v=@-h3)BK*i339N&S\"#wO&S\"?3NL  ?{K#  %&SM+!";
var KATAKANA = "Pj8+PwAAABAHEQgSCRMKFAsVFlYXVxhYGVkaWhtbHFwdXR5eH18gYCFhDyJiI2MkZCUmJygpKmqqK2urLGysLW2tLm6uLzAxMjMMNA01DjY3ODk6Ozw8EhQGPVMWGXxSVEYFEA";
var KINDS = " A  A AAAAAAA AA AAAA A AAAAAAAAbcdejLAPbcdjbcdjAebcdeJAAbcDjcA bcdejLAPbcdjbcdjAebcdej AbcDjcAjffhHqqccddiinnNNAAffhhiiqqnnddhhiipPDDAAeeffhhqQiAAADDPPACCPPNNAAAAccppnnAAAffhhmmAAccppnnccddPPnnPPNNAAeeffhhLLmmqqddddjcciinnA J  A  J         A AA AAAH A   A   AA AAAAAAAAAA AAAA AAAHAAAA A  A A AAAAAAAAAA J  A  J        OOOOAAAAA";
var PARTS = "ACEGINORSUWYZaceginorsuwyzbcdefhijmnpq";
var PART_COUNT = 38;
var PLAIN = " !cLoY|S\"Ca<-`R-o+23'uP.,1o>///?AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo:ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzsEEDGESIIJLNCKUYUAbBGDEJZUUKLMHOnPCTYFXUYWWbYbEURabBrdejzuuklMHonpcTyfxuywwbybeuReedresiijlnckuyuSsTtGr/-E           `````------|_'','\"\"\"\"++.>....  ````` ??'\"\"'\"\"^<>-' ?";
var RANGES = [160,224,1024,96,536,4,1168,2,92,1,126,1,8364,1,8192,59,8722,1,700,1,12288,1];
var TWIN_OF = {"1":203,"7":207,"19":915,"31":928,"36":934,"81":235,"87":239,"1296":208,"13313":65380,"13314":65377,"13324":65378,"13325":65379};

// These belong to the call at hand. Passing them to every function would cost 300 bytes.
var lcd;
/** The form that each slot holds, if any. It is negative once the slot has become the app's. */
var held;
var step;
var misses = 0;
/**
 * How often a character was not among the recent ones, on any display.
 * @inline
 */
function countMiss() {
    return ++misses;
}
function turnTo(display) {
    lcd = display;
    held = lcd.slots;
    step = slotStep(lcd);
}

// The best that a ROM and our font can do for one character.
/** @inline */
function hasGlyph(form) {
    return form > 131072 /* FormPart.IndexUnit */;
}
/** @inline */
function indexIn(form) {
    return form >> 17 /* FormPart.IndexShift */;
}
/**
 * The code point that gives this form again.
 * @inline
 */
function ownCodePoint(form) {
    return (form % 1) * 131072 /* FormPart.IndexUnit */ || form;
}
/** @inline */
function withGlyph(index, inRom, codePoint) {
    return index * 131072 /* FormPart.IndexUnit */ + inRom + (true ? codePoint / 131072 /* FormPart.IndexUnit */ : 0);
}
/** A character's place in the tables. All that they lack share the last. */
function indexOf(codePoint) {
    var index = 0;
    // The start and the length of each run take turns.
    for (var at = 0, offset = void 0; RANGES[at]; index += RANGES[at++])
        if ((offset = codePoint - RANGES[at++]) >= 0 && offset < RANGES[at])
            return index + offset;
    return index;
}
/**
 * The reverse, for the letters with an accent.
 * @inline
 */
function codePointAt(index) {
    return (index +
        (index < 224 /* Index.Cyrillic */
            ? 160 /* Index.ToLatin */
            : index < 320 /* Index.Romanian */
                ? 800 /* Index.ToCyrillic */
                : 216 /* Index.ToRomanian */));
}
/** @inline */
function accentNumbered(number) {
    return number + (number > 14 /* Accent.LastAbove */ ? 766 /* Accent.Offset */ + 25 /* Accent.Gap */ : 766 /* Accent.Offset */);
}
/** The letter that a base and a combining accent make, if we have it. */
function joinAccent(base, accent) {
    // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
    var index = base > 1024 /* Cyrillic.First */ ? 224 /* Index.Cyrillic */ : 0;
    var plain = index ? PLAIN[indexOf(base)] : base < 0x80 && E.toString(base);
    for (var number = void 0; (index = PLAIN.indexOf(plain, index + 1)) > 0;) {
        number = KINDS.charCodeAt(index) % 32 /* Kind.CaseStep */;
        if (accentNumbered(number) == accent)
            return codePointAt(index);
    }
}
function ifInRom(codePoint) {
    return codePoint && lcd.rom(codePoint) != QUESTION_MARK && codePoint;
}
/** @inline */
function halfWidth(kana) {
    return kana < 64 /* Kana.Voicing */
        ? 65376 /* Kana.BeforeHalf */ + kana
        : [
            65376 /* Kana.BeforeHalf */ + (kana % 64 /* Kana.Voicing */),
            65437 /* Kana.BeforeVoicingMarks */ + (kana >> 6 /* Kana.VoicingShift */),
        ];
}
/**
 * A Russian reads a capital more easily than a Latin letter.
 * @inline
 */
function russianCapital(codePoint) {
    return !((codePoint - 1072 /* Cyrillic.SmallA */) >> 5 /* Cyrillic.LetterBits */) && codePoint - 32 /* Cyrillic.Letters */;
}
/** One form, or a list where the character takes no cell or several. */
function formOf(codePoint) {
    var index = indexOf(codePoint);
    var plain = PLAIN.charCodeAt(index);
    // Outside the table this is NaN, or -1 on older firmware.
    var kana = atob(KATAKANA).charCodeAt(codePoint - 12441 /* Kana.FirstWide */);
    return (ifInRom(codePoint) ||
        ifInRom(TWIN_OF[codePoint ^ 1024 /* Cyrillic.First */]) ||
        (kana > 0 && ifInRom(65377 /* Kana.FirstHalf */) && halfWidth(kana)) ||
        (KINDS.charCodeAt(index) > 32 /* Kind.NoGlyph */ &&
            withGlyph(index, ifInRom(russianCapital(codePoint)) || plain, codePoint)) ||
        (codePoint == 8230 /* Unicode.Ellipsis */ ? [plain, plain, plain] : plain == NO_CELL ? [] : plain));
}

// The dots of our letters, out of the packed font.
/** Five dots make a row, and so a digit of this base. */
var ROW_BASE = 0x20;
/** The glyph at a position in the font, as one number with the top row in its lowest bits. */
function dotsAt(position) {
    // Espruino reads a literal anew at each turn of a loop, so this stands before it.
    var digits = GLYPHS.substr(6 /* Packed.Digits */ * position);
    var dots = 0;
    for (var digit = 6 /* Packed.Digits */; digit--;)
        dots = dots * 93 /* Packed.Base */ + digits.charCodeAt(digit) - 32 /* Packed.Zero */;
    return dots;
}
/**
 * Counts the capitals, and with natives alone.
 * @inline
 */
function countWhole(kinds) {
    return (E.sum(kinds.toLowerCase()) - E.sum(kinds)) / 32 /* Kind.CaseStep */;
}
/** The bytes for CGRAM of the character at an index. In the font, the whole glyphs follow the parts. */
function glyphAt(index) {
    var accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
    var earlier = KINDS.substr(0, index);
    var dots = accent < 0
        ? dotsAt(PART_COUNT + countWhole(earlier))
        : dotsAt(accent) + dotsAt(PARTS.indexOf(PLAIN[index]));
    var rows = "";
    for (var row = glyphHeight(step); row--; dots /= ROW_BASE)
        rows += E.toString(32 /* Mark.Letter */ | (dots % ROW_BASE));
    return rows;
}

// Gives letters their slots.
/** The slots that the call at hand may take, the best last. */
var free;
function cellShowing(slot) {
    return findCell(lcd, slot);
}
/**
 * Empties a slot. The cells that show it get `next`: another slot, or the plain letter of a form.
 * For a widget's piece that is a space.
 */
function vacate(slot, next) {
    for (var cell = void 0; (cell = cellShowing(slot)) > 0;)
        lcd.put(lcd, cell, next < SLOTS ? E.toString(next) : PLAIN[indexIn(next)]);
    held[slot] = NOTHING;
}
/** The slot of a form that has a glyph, which is drawn if need be. Failing that, the form. */
function place(form) {
    var slot = held.indexOf(form);
    if (slot < 0 && hasGlyph(form))
        if (free.length) {
            slot = free.pop();
            vacate(slot, held[slot]);
            lcd.put(lcd, firstCellOf(slot), glyphAt(indexIn(form)));
            held[slot] = form;
        }
        else
            reportNoSlot(lcd);
    return slot < 0 ? form : slot;
}
/**
 * Finds the free slots, and moves letters out of those that have become the app's. Apps count their
 * glyphs from 0, so letters start at the other end.
 * @param wanted These forms keep their slots. So does a slot whose code is among them.
 * @param replacing Whether the text replaces the screen, whose glyphs then give way.
 */
function survey(wanted, replacing) {
    var slot = 0;
    free = [];
    for (var form = void 0; slot < SLOTS; slot += step) {
        form = held[slot];
        if (belongsToApp(lcd, slot)) {
            if (hasGlyph(form))
                held[slot] = -form;
        }
        else if (hasNeither(wanted, form, slot))
            if (cellShowing(slot) < 0)
                free.push(slot);
            else if (replacing)
                free.unshift(slot);
    }
    // Now that the free slots are known, the way leads back down.
    if (true || true)
        while (slot--)
            if (held[slot] < 0)
                vacate(slot, place(-held[slot]));
}

// From the app's text to forms, and from code points to a text for the driver.
/** Enough for an alphabet. */
var MOST_RECENT = 48;
/** @inline */
function recentFormOf(codePoint) {
    return (lcd.letters[codePoint] ||
        (countMiss() % MOST_RECENT || (lcd.letters = {}), (lcd.letters[codePoint] = formOf(codePoint))));
}
/** @inline */
function isContinuation(byte) {
    return byte >> 6 /* Utf8.Bits */ == 128 /* Utf8.Continuation */ >> 6 /* Utf8.Bits */;
}
/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
function toForms(text) {
    var bytes = E.toUint8Array("" + text);
    var forms = [];
    for (var at = 0, last = 0, codePoint = void 0;;) {
        // This has a loop of its own, since Espruino takes time even over code that it skips.
        while ((codePoint = bytes[at++]) < 126 /* Unicode.Tilde */ && codePoint != 92 /* Unicode.Backslash */)
            forms.push((last = codePoint));
        if (!codePoint)
            return forms;
        if (codePoint > 194 /* Utf8.LeadOfTwo */ - 1) {
            var missing = codePoint > 240 /* Utf8.LeadOfFour */ - 1 ? 3 : codePoint > 224 /* Utf8.LeadOfThree */ - 1 ? 2 : 1;
            var decoded = codePoint & (63 /* Utf8.Payload */ >> missing);
            var next = at;
            for (; missing && isContinuation(bytes[next]); missing--)
                decoded = (decoded << 6 /* Utf8.Bits */) | (bytes[next++] & 63 /* Utf8.Payload */);
            if (!missing) {
                at = next;
                codePoint = decoded;
            }
        }
        if (codePoint > 768 /* Accent.First */ - 1 && codePoint < 879 /* Accent.Last */ + 1)
            if ((codePoint = joinAccent(last, codePoint)))
                forms.pop();
            else
                codePoint = 173 /* Unicode.SoftHyphen */;
        last = codePoint;
        forms = forms.concat(recentFormOf(last));
    }
}
/** The driver takes any code point as four bytes of UTF-8, so there is no need for shorter sequences. */
function toBytes(form) {
    var codePoint = form % 131072 /* FormPart.IndexUnit */;
    return E.toString(codePoint < 128 /* Utf8.Continuation */
        ? codePoint
        : [
            240 /* Utf8.LeadOfFour */,
            128 /* Utf8.Continuation */ | (codePoint >> (2 * 6 /* Utf8.Bits */)),
            128 /* Utf8.Continuation */ | ((codePoint >> 6 /* Utf8.Bits */) & 63 /* Utf8.Payload */),
            128 /* Utf8.Continuation */ | (codePoint & 63 /* Utf8.Payload */),
        ]);
}

// Letters that the display's ROM lacks. This stands in front of three methods of the driver.
/**
 * Every ROM has the degree sign, so a reading needs nothing of this module.
 * Of a Unicode string, `replace` gives the UTF-8.
 * @inline
 */
function hasSigns(text) {
    return /[\\~\x80-\xff]/.test(text.replace(/\xc2*\xb0/g, ""));
}
/**
 * What `show` will cut off must not take a slot. After a lone `\r` the row starts anew, so nothing is cut.
 * @inline
 */
function shownForms(row) {
    return row == undefined
        ? []
        : toForms(row).slice(0, /\r./.test(row) ? 999 : lcd.options.cols);
}
/** To `print`, a list of one text is that text. */
function write(original, method, value, glyph) {
    var text = "" + value;
    turnTo(this);
    if (hasSigns(text)) {
        var isShow = method == "show";
        var rows = isShow
            ? (value.map ? value : text.split("\n"))
                .slice(0, lcd.options.rows || 2)
                .map(function (row) { return shownForms(row); })
            : [toForms(text)];
        survey(rows.concat.apply([], rows), isShow);
        value = rows.map(function (forms) {
            return E.toString(forms.map(function (form) { return (form < 128 /* Utf8.Continuation */ ? form : toBytes(place(form))); }));
        });
    }
    original(value, glyph);
    if (true && glyph && held[slotOfCode(value, step)]) {
        survey([]);
        // This brings back a cursor that shows.
        original(value, glyph);
    }
}
function cellsOf(text) {
    turnTo(this);
    return toForms(text).map(function (form) { return toBytes(ownCodePoint(form)); });
}
function use(display) {
    if (!display || !display.rom)
        throw Error("ST7066U-letters" + ": lcd needs the option rom");
    if (!display.letters) {
        display.letters = {};
        if (true)
            display.cells = cellsOf;
        standInFront(display, write);
    }
    return display;
}

exports.use = use;
