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

var QUESTION_MARK = 0x3f;
/** A backtick as a plain form: the character takes no cell. */
var NO_CELL = 0x60;

var BODY_COUNT = 26;
var GLYPHS = "(0omo#` vKP#!qF8+&Qah!Q#$4H3;#(h:]p#Kc]Q+&2RH>p#JR1fr%BjcYA#9A=Nt#owWC^!ck?_.&N.LtP#n&CXA#jzlAA#IQ_s*j^fc3;#H(Z[o#\"JcYA#iIDj_#_G1fr%.6%83#;cGQd\",lfs*jYyv#'&` q>} Z q>} ^\"q>} J%q>} ,~p>} M#q>} \"~p>} (~p>} _\"q>} b q>} 99Rcl5|Tq=Y0-Y@C^!+sgE'!)%2C^!A#DM&j(~p>} X:laA#1SFr-!ZzlV!!Qq l} `RBgA#=~p>} eQ^2#&D 'g} ;?0d} Z q>} !2\"5n!k{F0l_KkEd} (jBr-!2j)g(!3#t$B'#+Ig(Fi)KDB'Pl$XA#cWQAv#A*Kpn$ 20X1`\\`te}\"8ocYA#xH6@'!\"EJ@Z$ taYA#e-eQf#/;t73#{{T<s\"=u/X1`8&GVA#nV3Kavk?#83#iiL3$w9ps73#;a@;\\%Hs&<]%&X8^=#31h,B#QU_s*j&Zmmo#`&-fo#caQ*_\"Ll;9O\"3?dKu25}G3;#q&aX\"$,;l&M@,be3##h^IiEb87*V_8UE>YT_0 \\7\"$=si%+&K\"9AW%<L&m{5a5FOs51?j%+&d{8AW%&.q%+&?7@AW%2b%eL#&Jd3;#!q:9O\"[*t&M@332'M@cL7JR#nvkGs\"c|#%9`*RS%9`5.q5l_2J&9m_CaCC^!gn26!\"i\"eC^!n^!7!\".:dYA#vj#83#8\"hG?\"2qF8+&]?vXA#54H3;#&gJMz%k$#j_#jtrHW~8CJ_P$3%jTr%pg)fo#Ci&Rs#&/ _k#:K<[o#AhGDA#h$@Hc!G]QJ?+`7)p.!4?jO-&P#Ku@+\\\\Y]=#aH3f/%vfJMz%?yEDA#jXP^\"$]VsYk##:;ZA#(@3^z%\"b$j_#6FrHW~%5JVP$LtuZr%wg&Rs#&h&Rs#h i;p#(`w^k# 0$ao#HPomo#E}=[o#w_CC^!^N mR6/WQJ?+(8.*/!w7jO-&zzJu@+X`%d=#LD1k/%y).^z%d,qfr%X@ih\"$Hh:gk#{zlAA#x@Q^P#?}G3;#,e%.{5R:U.{5VG`an5NNmdo5R)#j_#Bb$j_###4l} 99HB} ~OwF0\"";
var KATAKANA = "Pj8+PwAAABAHEQgSCRMKFAsVFlYXVxhYGVkaWhtbHFwdXR5eH18gYCFhDyJiI2MkZCUmJygpKmqqK2urLGysLW2tLm6uLzAxMjMMNA01DjY3ODk6Ozw8EhQGPVMWGXxSVEYFEA";
var KINDS = " A  A AAAAAAA AA AAAA A AAAAAAAAbcdejLAPbcdjbcdjAebcdeJAAbcDjcA bcdejLAPbcdjbcdjAebcdej AbcDjcAjffhHqqccddiinnNNAAffhhiiqqnnddhhiipPDDAAeeffhhqQiAAADDPPACCPPNNAAAAccppnnAAAffhhmmAAccppnnccddPPnnPPNNAAeeffhhLLmmqqddddjcciinnA J  A  J         A AA AAAH A   A   AA AAAAAAAAAA AAAA AAAHAAAA A  A A AAAAAAAAAA J  A  J        OOOOAAAAA";
var PARTS = "ACEGINORSUWYZaceginorsuwyzbcdefhijmnpq";
var PART_COUNT = 38;
var PLAIN = " !cLoY|S\"Ca<-`R-o+23'uP.,1o>///?AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo:ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzsEEDGESIIJLNCKUYUAbBGDEJZUUKLMHOnPCTYFXUYWWbYbEURabBrdejzuuklMHonpcTyfxuywwbybeuReedresiijlnckuyuSsTtGr/-E           `````------|_'','\"\"\"\"++.>....  ````` ??'\"\"'\"\"^<>-' ?";
var RANGES = [160,224,1024,96,536,4,1168,2,92,1,126,1,8364,1,8192,59,8722,1,700,1,12288,1];
var TWIN_OF = {"1":203,"7":207,"19":915,"31":928,"36":934,"81":235,"87":239,"1296":208,"13313":65380,"13314":65377,"13324":65378,"13325":65379};
var WEIGHTS = [1,95,9000,790000,70000000,6600000000];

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

// A character's index is its place in the runs of code points, and so in each table.
/** All that the tables lack share the last index. */
function indexOf(codePoint) {
    var index = 0;
    // The start and the length of each run take turns.
    for (var at = 0, offset = void 0; RANGES[at]; index += RANGES[at++])
        // Without its sign, the offset of an earlier code point is past any run.
        if ((offset = (codePoint - RANGES[at++]) >>> 0) < RANGES[at])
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

// The best that a ROM and our font can do for one character.
/** In the place of a code point. */
var NONE = 0;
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
/**
 * No ROM has a letter of that block, and asking one is slow.
 * @inline
 */
function isLatinExtendedA(codePoint) {
    return codePoint >> 7 /* LatinExtendedA.Bits */ == 256 /* LatinExtendedA.First */ >> 7 /* LatinExtendedA.Bits */;
}
function ifInRom(codePoint) {
    return (codePoint && !isLatinExtendedA(codePoint) && lcd.rom(codePoint) != QUESTION_MARK && codePoint);
}
/** @inline */
function halfWidth(letter, kana) {
    return kana < 64 /* Kana.Voicing */
        ? letter
        : [letter, 65437 /* Kana.BeforeVoicingMarks */ + (kana >> 6 /* Kana.VoicingShift */)];
}
/**
 * A Russian reads a capital more easily than a Latin letter.
 * @inline
 */
function russianCapital(codePoint) {
    return isOutsideSmallRussian(codePoint) ? NONE : codePoint - 32 /* Cyrillic.Letters */;
}
/** @inline */
function isOutsideSmallRussian(codePoint) {
    return (codePoint - 1072 /* Cyrillic.SmallA */) >> 5 /* Cyrillic.LetterBits */;
}
/** @inline */
function plainForms(codePoint, plain) {
    return codePoint == 8230 /* Unicode.Ellipsis */ ? [plain, plain, plain] : plain == NO_CELL ? [] : plain;
}
/** The first that there is of five choices. It is a list where the character takes no cell or several. */
function formOf(codePoint) {
    var index = indexOf(codePoint);
    var plain = PLAIN.charCodeAt(index);
    // Outside the table this is NaN, or -1 on older firmware.
    var kana = atob(KATAKANA).charCodeAt(codePoint - 12441 /* Kana.FirstWide */);
    var half = 65376 /* Kana.BeforeHalf */ + (kana % 64 /* Kana.Voicing */);
    return (ifInRom(codePoint) ||
        ifInRom(TWIN_OF[codePoint ^ 1024 /* Cyrillic.First */]) ||
        (kana > 0 && ifInRom(half) && halfWidth(half, kana)) ||
        (KINDS.charCodeAt(index) > 32 /* Kind.NoGlyph */ &&
            withGlyph(index, ifInRom(russianCapital(codePoint)) || plain, codePoint)) ||
        plainForms(codePoint, plain));
}

// The dots of our letters, out of the packed font.
/** Five dots make a row, and so a digit of this base. */
var ROW_BASE = 0x20;
/** @inline */
function partDigits(part) {
    return GLYPHS.substr(6 /* Packed.Digits */ * part, 6 /* Packed.Digits */);
}
/**
 * The kinds of whole glyphs are the capitals, which natives can count.
 * @inline
 */
function countWhole(kinds) {
    return (E.sum(kinds.toLowerCase()) - E.sum(kinds)) / 32 /* Kind.CaseStep */;
}
/**
 * In the font, the whole glyphs follow the parts.
 * @inline
 */
function wholeDigits(number) {
    return GLYPHS.substr(number * 6 /* Packed.Digits */ + PART_COUNT * 6 /* Packed.Digits */, 6 /* Packed.Digits */);
}
/**
 * The weights come round again, so the digits of two parts give the sum of their dots.
 * @inline
 */
function weigh(digits) {
    return E.convolve(digits, WEIGHTS);
}
/** The bytes for CGRAM of the character at an index. */
function glyphAt(index) {
    var accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
    var earlier = KINDS.substr(0, index);
    /** One number, with the top row in its lowest bits. */
    var dots = weigh(accent < 0
        ? wholeDigits(countWhole(earlier))
        : partDigits(accent) + partDigits(PARTS.indexOf(PLAIN[index]))) - (accent < 0 ? 220000000000 /* Packed.Offset */ : 2 * 220000000000 /* Packed.Offset */);
    var rows = "";
    for (var row = glyphHeight(step); row--; dots /= ROW_BASE)
        rows += E.toString(32 /* Mark.Letter */ | (dots % ROW_BASE));
    return rows;
}

// Gives letters their slots.
/** The slots that the call at hand may take, the best last. */
var free;
/** The first cell that shows the glyph in a slot. It is above 0 only if there is one. */
function cellShowing(slot) {
    return held[slot] && findCell(lcd, slot);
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
        else if (!form || hasNeither(wanted, form, slot))
            if (cellShowing(slot) > 0) {
                if (replacing)
                    free.unshift(slot);
            }
            else
                free.push(slot);
    }
    // Only now that all free slots are known can a letter move. `slot` counts back down.
    if (true || true)
        while (slot--)
            if (held[slot] < 0)
                vacate(slot, place(-held[slot]));
}

// Some texts write an accent as a character of its own, after its letter.
/** @inline */
function isAccent(codePoint) {
    return codePoint > 768 /* Accent.First */ - 1 && codePoint < 879 /* Accent.Last */ + 1;
}
/** @inline */
function accentNumbered(number) {
    return number + (number > 14 /* Accent.LastAbove */ ? 766 /* Accent.Offset */ + 25 /* Accent.Gap */ : 766 /* Accent.Offset */);
}
/** The letter that a base and a combining accent make, if we have it. */
function joinAccent(base, accent) {
    // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
    var index = base > 1024 /* Cyrillic.First */ ? 224 /* Index.Cyrillic */ : 0;
    var plain = index ? PLAIN[indexOf(base)] : base < 128 /* Unicode.AsciiEnd */ && E.toString(base);
    for (var number = void 0; (index = PLAIN.indexOf(plain, index + 1)) > 0;) {
        number = KINDS.charCodeAt(index) % 32 /* Kind.CaseStep */;
        if (accentNumbered(number) == accent)
            return codePointAt(index);
    }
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
function continuationsAfter(lead) {
    return lead > 240 /* Utf8.LeadOfFour */ - 1 ? 3 : lead > 224 /* Utf8.LeadOfThree */ - 1 ? 2 : 1;
}
/** @inline */
function isContinuation(byte) {
    return byte >> 6 /* Utf8.Bits */ == 128 /* Utf8.Continuation */ >> 6 /* Utf8.Bits */;
}
/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
function toForms(text) {
    var bytes = E.toUint8Array("" + text);
    var forms = [];
    var last;
    for (var at = 0, codePoint = void 0;;) {
        // Plain ASCII has a loop of its own, since Espruino takes time even over code that it skips.
        while ((codePoint = bytes[at++]) < 126 /* Unicode.Tilde */ && codePoint != 92 /* Unicode.Backslash */)
            forms.push((last = codePoint));
        if (!codePoint)
            return forms;
        if (codePoint > 194 /* Utf8.LeadOfTwo */ - 1) {
            var missing = continuationsAfter(codePoint);
            var decoded = codePoint & (63 /* Utf8.Payload */ >> missing);
            var next = at;
            for (; missing && isContinuation(bytes[next]); missing--)
                decoded = (decoded << 6 /* Utf8.Bits */) | (bytes[next++] & 63 /* Utf8.Payload */);
            if (!missing) {
                at = next;
                codePoint = decoded;
            }
        }
        // An accent that joins no letter takes no cell, as a soft hyphen does.
        if (isAccent(codePoint))
            if ((codePoint = joinAccent(last, codePoint)))
                forms.pop();
            else
                codePoint = 173 /* Unicode.SoftHyphen */;
        last = codePoint;
        forms = forms.concat(recentFormOf(last));
    }
}
/**
 * A code point as text; of a form, the one that the ROM has. The driver takes any as four bytes of
 * UTF-8, so there is no need for shorter sequences.
 */
function toBytes(codePoint) {
    return E.toString((codePoint %= 131072 /* FormPart.IndexUnit */) < 128 /* Unicode.AsciiEnd */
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
 * @inline
 */
function hasSigns(text) {
    return /[\\~\x80-\xff]/.test(text.replace(/\xc2*\xb0/g, ""));
}
/** More cells than a row is ever given. */
var UNCUT = 999;
/**
 * After a lone `\r` a row starts anew, so what follows may show however late it comes.
 * @inline
 */
function cellsToKeep(row) {
    return /\r./.test(row) ? UNCUT : lcd.options.cols;
}
/**
 * The forms of each row, less what `show` would cut off, which must not take a slot.
 * A row goes in a list, whose text is empty for `null` and `undefined`.
 * @inline
 */
function formsOfRows(rows) {
    return rows
        .slice(0, lcd.options.rows || 2)
        .map(function (row) { return toForms([row]).slice(0, cellsToKeep(row)); });
}
/** @inline */
function rowsIn(value, text) {
    return value.map ? value : text.split("\n");
}
/** @inline */
function flatten(rows) {
    return rows.concat.apply([], rows);
}
/**
 * The text for the driver, once its glyphs are drawn.
 * @inline
 */
function spell(forms) {
    return E.toString(forms.map(function (form) { return (form < 128 /* Unicode.AsciiEnd */ ? form : toBytes(place(form))); }));
}
/** Stands for `print`, `show` and `createChar`. To `print`, a list of one text is that text. */
function write(original, method, value, glyph) {
    var text = bytesOf(value);
    turnTo(this);
    if (hasSigns(text)) {
        // The number that `createChar` takes has no signs, so any method but `print` is `show`.
        var rows = method ? formsOfRows(rowsIn(value, text)) : [toForms(text)];
        survey(flatten(rows), method);
        value = rows.map(function (forms) { return spell(forms); });
    }
    original(value, glyph);
    // The app has filled a slot that was in use.
    if (true && method > 1 /* Method.Show */ && held[slotOfCode(value, step)]) {
        survey([]);
        // This brings back a cursor that shows.
        original(value, glyph);
    }
}
function use(display) {
    if (!display || !display.rom)
        throw Error("ST7066U-letters" + ": lcd needs the option rom");
    if (!display.letters) {
        display.letters = {};
        // The widgets and the menu count cells by this.
        if (true)
            display.cells = function (text) {
                turnTo(this);
                return toForms(text).map(function (form) { return toBytes(ownCodePoint(form)); });
            };
        standInFront(display, write);
    }
    return display;
}

exports.use = use;
