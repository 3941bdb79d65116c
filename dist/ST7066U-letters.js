var BODY_COUNT = 26;
var GLYPHS = "D3d)d$QaXdF$\"WDWr&t{55G$+${l2$f\\Jpd$Uq2pr&sH/Rd$Oxp:]&61gn8$fvoIh$*V.;]\"\"h`ku&`(F/G$ojFm8$~T;W8$AoipDgc`:m2$'.ltc$3mfn8$b{r(U$Nmp:]&uz:D+$H|1:^#$HqpDg0k2[n&M#\"\"\"\"G#\"\"\"\"O%\"\"\"\"A(\"\"\"\"0\"\"\"\"\"@&\"\"\"\"&\"\"\"\"\",\"\"\"\"\"P%\"\"\"\"O#\"\"\"\"EJ+=h5%))|m0x<s:]\"K`pn)\"x/d:]\"|[%c@g,\"\"\"\"\"Eebv8$Dmnv/\"T5KF$\"$:<N\"\"5@-|8$A\"\"\"\"\"QkS$k&KzJI\"\",]YF\"\"G#\"\"\"\"h[4*l\"S>}DY]O|oF\"\"`ujv/\"c%W,+\"UM/-&(W[LY4ENh,L&(#='m8$EFB1j$;:TG^%qBkmz]?+|ru#66gn8$=REi)\"Dir2K%R3en8$5KrC[$Us1D+$1z))l#o&kmz]+:Nk8$R_1]>s4}8D+$c$ZS]s$I1D+$_m57H&qdx1I&`7(.5$mq[<9$QsipDgcVb)d$=$+\"d$C~p1Y#wWwBJ#0r$j~2)kzl2$by7%t$@c+1s?PY_By#p'w1'`ntN`M8E6SBC]HKias$YU+Er&yitZC&WWnIv51'Q\\n5-$,Er&BdtZC&'-3Er&a<|ZC&9;-8C$;G;m2$kXvBJ#_p31s?zYJ1s?J,{VH$XV/4l#``ih$^?0>i$^cuCJY]syNGZ]_Pv:]\"Pp`;|\"%4<;]\"b?M<|\"g`gn8$8L9D+$xZgS;#3WDWr&`-|m8$<${l2$b%kOd&D6P(U$k>1*lz2)'0B%2\\l)]&iW'\"d$6COSg$gR|2`$J=Mtc$FrlY8$GRv~a\"pA9\\m+g(Vn0\"b/Hbt&%QJ#o+:<L-5$Ta-W{%S%kOd&3|jY8$;py*t$b<#.`$QB;o8$`L6`d&bxQ(U$8l0*lz'r5'B%G}n/]&fAOSg$tAOSg$'4VOd$U9|2`$f'*zc$GTd)d$GtNtc$2Ov:]\"6*\"=K6L;9\\m+Uut#1\"8(Hbt&XIJ#o+HYg35$l9#\\{%2#1`d&P,V;]&0~%5t$Lx-;`$2U;W8$_~ovF$3kzl2$sEyhu5RrMiu5x?B/j5+DM,k55;P(U$%yQ(U$A5PN\"\"A}M%\"\"'(UO-#";
var KATAKANA = "Pj8+PwAAABAHEQgSCRMKFAsVFlYXVxhYGVkaWhtbHFwdXR5eH18gYCFhDyJiI2MkZCUmJygpKmqqK2urLGysLW2tLm6uLzAxMjMMNA01DjY3ODk6Ozw8EhQGPVMWGXxSVEYFEA";
var KINDS = " !  ! !!!!!!! !! !!!! ! !!!!!!!!#$%&+]!z#$%+#$%+!&#$%&[!!#$U+$! #$%&+]!z#$%+#$%+!&#$%&+ !#$U+$!+'')YKK$$%%**//__!!''))**KK//%%))**JzUU!!&&''))K{*!!!UUzz!TTzz__!!!!$$JJ//!!!''))..!!$$JJ//$$%%zz//zz__!!&&''))]]..KK%%%%+$$**//! [  !  [         ! !! !!!Y !   !   !! !!!!!!!!!! !!!! !!!Y!!!! !  ! ! !!!!!!!!!! [  !  [        yyyy!!!!!";
var PARTS = "ACEGINORSUWYZaceginorsuwyz#$%&')*+./JK";
var PLAIN = " !cLoY|S\"Ca<-`R-o+23'uP.,1o>///?AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo:ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzsEEDGESIIJLNCKUYUAbBGDEJZUUKLMHOnPCTYFXUYWWbYbEURabBrdejzuuklMHonpcTyfxuywwbybeuReedresiijlnckuyuSsTtGr/-E           `````------|_'','\"\"\"\"++.>....  ````` ??'\"\"'\"\"^<>-' ?";
var RANGES = [160,224,1024,96,536,4,1168,2,92,1,126,1,8364,1,8192,59,8722,1,700,1,12288,1];
var TWIN_OF = {"272":208,"1025":203,"1031":207,"1043":915,"1055":928,"1060":934,"1105":235,"1111":239,"12289":65380,"12290":65377,"12300":65378,"12301":65379};

// The display of the call at hand. Passing these to every function would cost 300 bytes.
var lcd;
var letters;
var held;
/** @inline */
function turnTo(display) {
    held = (letters = (lcd = display).letters)._held;
}

/** The chip shows five bits of a row. The next one tells our glyphs from the app's. */
var OURS = 0x20;
function dotsAt(place) {
    var dots = 0;
    for (var digit = 6 /* Packed.Digits */; digit--;)
        dots = dots * 93 /* Packed.Base */ + GLYPHS.charCodeAt(6 /* Packed.Digits */ * place + digit) - 34 /* Packed.Zero */;
    return dots;
}
/** The bytes for CGRAM of the character at an index. */
function glyphAt(index) {
    var accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
    var dots = accent < 0
        ? // The whole glyphs follow the parts, so those before this one are counted.
            dotsAt(PARTS.length + KINDS.substr(0, index).replace(/[ #-R]+/g, "").length)
        : dotsAt(accent) + dotsAt(PARTS.indexOf(PLAIN[index]));
    var rows = "";
    // The two fonts have 8 rows and 11.
    for (var height = 5 + 3 * letters._step; height--; dots /= 0x20)
        rows += E.toString(OURS | (dots % 0x20));
    return rows;
}
/**
 * Whether these bytes of CGRAM hold dots that we did not draw.
 * @inline
 */
function isForeign(rows) {
    // eslint-disable-next-line no-control-regex
    return /[\x01-\x1f]/.test(rows);
}

// Which letter each of the chip's slots holds. What the screen shows is read from the driver's copy of
// RAM, and a slot is recorded only once it is drawn, so a bus error leaves nothing to undo.
var SLOTS = 8;
/** The slots that the call at hand may take, the best last. */
var free;
/** The first cell that shows a slot, or -1. */
function cellOf(slot) {
    return E.toString(lcd.ram).indexOf(E.toString(slot), 128 /* Cell.LineOne */);
}
/** Takes a form out of its slot. Its cells get the slot `next`, or else the plain letter. */
function vacate(slot, next) {
    for (var cell = void 0; (cell = cellOf(slot)) > 0;)
        lcd.put(lcd, cell, next < SLOTS ? E.toString(next) : PLAIN[next >> 17 /* FormPart.IndexShift */]);
    held[slot] = null;
}
/** The slot of a form that has a glyph, which is drawn if need be. Failing that, the form. */
function place(form) {
    var slot = held.indexOf(form);
    if (slot < 0 && form > 131071 /* FormPart.CodePoint */ && free.length) {
        vacate((slot = free.pop()), held[slot]);
        lcd.put(lcd, 64 /* Cell.Cgram */ + 8 * slot, glyphAt(form >> 17 /* FormPart.IndexShift */));
        held[slot] = form;
    }
    return slot < 0 ? form : slot;
}
/**
 * Finds the free slots, and moves letters out of those that have become the app's. Apps count their
 * glyphs from 0, so letters start at the other end.
 * @param wanted These keep their slots.
 * @param replacing Whether the text replaces the screen, whose letters then give way.
 */
function survey(wanted, replacing) {
    free = [];
    for (var slot = 0, form = void 0; slot < SLOTS; slot += letters._step) {
        form = held[slot];
        if (lcd.ram[slot] || isForeign(E.toString(lcd.ram).substr(64 /* Cell.Cgram */ + 8 * slot, 8))) {
            if (form > 0)
                held[slot] = -form;
        }
        else if (wanted.indexOf(form) < 0)
            if (cellOf(slot) < 0)
                free.push(slot);
            else if (replacing && form)
                free.unshift(slot);
    }
    for (var slot = SLOTS; slot--;)
        if (held[slot] < 0)
            vacate(slot, place(-held[slot]));
}

// The best that a ROM and our font can do for one character.
function indexOf(codePoint) {
    var index = 0;
    for (var at = 0, offset = void 0; at < RANGES.length; index += RANGES[at++])
        if ((offset = codePoint - RANGES[at++]) >= 0 && offset < RANGES[at])
            return index + offset;
    return index;
}
/** The letter that a base and a combining accent make, if we have it. */
function joinAccent(base, accent) {
    // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
    var index = base > 1024 /* Cyrillic.First */ ? 224 /* Index.Cyrillic */ : 0;
    var plain = index ? PLAIN[indexOf(base)] : base < 0x80 && E.toString(base);
    while ((index = PLAIN.indexOf(plain, index + 1)) > 0)
        if ((KINDS.charCodeAt(index) - 35 /* Kind.Composed */) % 48 /* Kind.Span */ == accent - 768 /* Unicode.FirstAccent */)
            return (index +
                (index < 224 /* Index.Cyrillic */
                    ? 160 /* Index.ToLatin */
                    : index < 320 /* Index.Romanian */
                        ? 800 /* Index.ToCyrillic */
                        : 216 /* Index.ToRomanian */));
}
function ifInRom(codePoint) {
    return codePoint && lcd.rom(codePoint) != 63 /* Code.QuestionMark */ && codePoint;
}
/** @inline */
function halfWidth(kana) {
    return kana < 64 /* Kana.Voicing */
        ? kana + (65377 /* Kana.FirstHalf */ - 1)
        : [(kana % 64 /* Kana.Voicing */) + (65377 /* Kana.FirstHalf */ - 1), (kana >> 6) + (65439 /* Kana.LastHalf */ - 2)];
}
/**
 * A Russian reads a capital more easily than a Latin letter.
 * @inline
 */
function russianCapital(codePoint) {
    return (codePoint - 1072 /* Cyrillic.SmallA */) >> 5 == 0 && codePoint - 32 /* Cyrillic.Letters */;
}
/** One form, or a list where the character takes no cell or several. */
function formOf(codePoint) {
    var index = indexOf(codePoint);
    var plain = PLAIN.charCodeAt(index);
    // Outside the table this is NaN, or -1 on older firmware.
    var kana = atob(KATAKANA).charCodeAt(codePoint - 12441 /* Kana.FirstWide */);
    return (ifInRom(codePoint) ||
        ifInRom(TWIN_OF[codePoint]) ||
        (kana > 0 && ifInRom(65377 /* Kana.FirstHalf */)
            ? halfWidth(kana)
            : KINDS.charCodeAt(index) > 32 /* Kind.NoGlyph */
                ? (index << 17 /* FormPart.IndexShift */) + (ifInRom(russianCapital(codePoint)) || plain)
                : plain == 96 /* Code.Backtick */
                    ? []
                    : codePoint == 8230 /* Unicode.Ellipsis */
                        ? [plain, plain, plain]
                        : plain));
}

// From the app's text to forms, and from forms to a text for the driver.
/** Enough for an alphabet. */
var MOST_RECENT = 48;
/** @inline */
function recentFormOf(codePoint) {
    return (letters._recent[codePoint] ||
        (++letters._misses % MOST_RECENT || (letters._recent = {}),
            (letters._recent[codePoint] = formOf(codePoint))));
}
/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
function toForms(text) {
    var bytes = E.toUint8Array("" + text);
    var forms = [];
    for (var at = 0, last = 0; at < bytes.length;) {
        var codePoint = bytes[at++];
        if (codePoint > 0xc1) {
            var missing = codePoint > 0xef ? 3 : codePoint > 0xdf ? 2 : 1;
            var whole = codePoint & (0x3f >> missing);
            var next = at;
            for (; missing && bytes[next] >> 6 == 2; missing--)
                whole = (whole << 6) | (bytes[next++] & 0x3f);
            if (!missing) {
                at = next;
                codePoint = whole;
            }
            if (codePoint > 768 /* Unicode.FirstAccent */ - 1 && codePoint < 879 /* Unicode.LastAccent */ + 1)
                if ((codePoint = joinAccent(last, codePoint)))
                    forms.pop();
                else
                    codePoint = 173 /* Unicode.Invisible */;
        }
        last = codePoint;
        forms = forms.concat(last < 126 /* Unicode.Tilde */ && last != 92 /* Unicode.Backslash */ ? last : recentFormOf(last));
    }
    return forms;
}
/**
 * What the driver is to get for a form, whose glyph is drawn if the last `survey` has found room.
 * The driver takes any code point as four bytes of UTF-8, so there is no need for shorter ones.
 */
function toBytes(form) {
    var codePoint = place(form) & 131071 /* FormPart.CodePoint */;
    return codePoint < 0x80
        ? codePoint
        : [0xf0, 0x80 | (codePoint >> 12), 0x80 | ((codePoint >> 6) & 0x3f), 0x80 | (codePoint & 0x3f)];
}

// Letters that the display's ROM lacks. This stands in front of three methods of the driver.
/** Stands for `print` and for `show`. To `print`, a list of one text is that text. */
function spell(original, isShow, value) {
    // With a second argument, `E.toString` gives the UTF-8 of a Unicode string.
    var text = E.toString("" + value, "");
    if (/[\\~\x80-\xff]/.test(text)) {
        turnTo(this);
        // What `show` will cut off must not take a slot.
        var rows = isShow
            ? (value.map ? value : text.split("\n"))
                .slice(0, letters._rows)
                .map(function (row) { return (row == undefined ? [] : toForms(row).slice(0, letters._cols)); })
            : [toForms(text)];
        var wanted = rows.concat.apply([], rows);
        // A sum is the quickest way to rule out that any has a glyph.
        if (E.sum(wanted) > 131071 /* FormPart.CodePoint */)
            survey(wanted, isShow);
        value = rows.map(function (forms) { return E.toString(forms.map(toBytes)); });
    }
    original(value);
}
function createChar(original, _isShow, n, rows) {
    original(n, rows);
    turnTo(this);
    if (held[n & (8 - letters._step)]) {
        survey([]);
        // This brings back a cursor that shows.
        original(n, rows);
    }
}
function wrap(lcd, name, wrapper) {
    lcd[name] = wrapper.bind(lcd, lcd[name].bind(lcd), (name == "show"));
}
/**
 * Makes `print` and `show` give each character the best form that there is: the ROM's, a glyph in a
 * free slot, or a plain letter. The display needs the option `rom`, and is returned.
 */
function use(lcd) {
    if (!lcd || !lcd.rom)
        throw Error("ST7066U-letters" + ": lcd needs the option rom");
    var options = lcd.options;
    if (!lcd.letters) {
        lcd.letters = {
            _held: [],
            _step: options.font > 8 ? 2 : 1,
            _cols: options.cols,
            _rows: options.rows || 2,
            _recent: {},
            _misses: 0,
        };
        if (true)
            wrap(lcd, "print", spell);
        if (true)
            wrap(lcd, "show", spell);
        if (true)
            wrap(lcd, "createChar", createChar);
    }
    return lcd;
}

exports.use = use;
