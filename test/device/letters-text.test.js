import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { characterApp, CONNECTIONS, FULL_SCREEN, PANEL } from "../support/characters.js";
import { rejects, traffic } from "../support/checks.js";
import { readReference } from "../support/files.js";
import {
  COVERED,
  displayOf,
  lettersApp,
  looksLike,
  ROMS,
  span,
  textAfter,
  utf8,
} from "../support/letters.js";
import { describe } from "../support/suite.js";

const FILL_SLOTS = "for (var n = 0; n < 8; n++) lcd.createChar(n, [n])";

const piecesOf = (text, size) => text.match(new RegExp(`.{1,${size}}`, "gsu"));

/** What each character shows as, with at most `size` on the screen at a time. */
const readEach = (board, text, size = 8) =>
  piecesOf(text, size).flatMap((piece) =>
    [...displayOf(board.run(`lcd.show(${utf8(piece)})`)).lines[0]].slice(0, [...piece].length),
  );

const rowAfter = (board, text) => textAfter(board, `lcd.show(${utf8(text)})`).split("\n")[0];

describe("ST7066U-letters text", (test) => {
  test.both("shows text as its author typed it, on every connection", (start, engine) => {
    const names = engine === "node" ? Object.keys(CONNECTIONS) : ["4-bit pins", "AiP31068"];
    for (const connection of names) {
      const board = start(...lettersApp({}, { connection }));
      assert.equal(
        textAfter(board, 'lcd.show("Gdańsk ışık\\nÖl: It’s 5 €")'),
        "Gdańsk ışık\nÖl: It's 5 €",
      );
      assert.equal(
        textAfter(board, 'lcd.clear(); lcd.print("C:\\\\ ~Łódź\\n21°")'),
        "C:\\ ~Łódź\n21°",
      );
    }
  });

  test.both(
    "stands on the driver in lcd too, returns the display, and may be used twice",
    (start) => {
      const board = start(`var letters = require("ST7066U-letters");
      var lcd = letters.use(require("lcd").ST7066U.connectI2C(I2C1, { cols: "8", rows: "2", rom: "A00" }));
      var print = letters.use(lcd).print;`);
      assert.equal(textAfter(board, 'lcd.show(["Žďár nad Sázavou", 7, "ř"])'), "Žďár nad\n7");
      assert.equal(textAfter(board, 'lcd.setCursor(2, 1); print("å° ")'), "Žďár nad\n7 å°");
    },
  );

  for (const rom of ROMS) {
    test.both(`gives all that it covers back as itself or its twin, on ${rom}`, (start) => {
      const shown = readEach(start(...lettersApp({ rom })), COVERED);
      assert.deepEqual(
        [...COVERED].filter((sign, n) => !looksLike(shown[n], sign)),
        [],
      );
    });

    test.needs("LCD_REFERENCE")(`takes no slot for what the ${rom} chart has`, (start) => {
      const board = start(...lettersApp({ rom }));
      const chart = readReference(`roms/rom-${rom.toLowerCase()}.tsv`)
        .split("\n")
        .map((line) => line.split("\t"))
        .filter(([, , point]) => /^U\+\w+$/.test(point));
      assert.ok(chart.length > 150);
      for (const [, , point] of chart) {
        const sign = String.fromCodePoint(parseInt(point.slice(2), 16));
        const [[code]] = displayOf(board.run(`lcd.show(${utf8(sign)})`)).codes;
        assert.ok(
          chart.some((row) => row[2] === point && Number(row[0]) === code),
          point,
        );
      }
    });
  }

  test.both("prefers a twin in the ROM to a glyph", (start) => {
    const twins = {
      A00: ["РОСТ сера", "POCT cepa"],
      "0B": ["ГПФёї", "ΓΠΦëï"],
      A02: ["ЁёЇїĐ", "ËëÏïÐ"],
    };
    for (const [rom, [text, shown]] of Object.entries(twins))
      assert.equal(rowAfter(start(...lettersApp({ rom })), text), shown);
  });

  test.both("has a plain letter for every letter, and ? only for other scripts", (start) => {
    const board = start(...lettersApp({}, { before: FILL_SLOTS }));
    const latin = [...span(0xc0, 0x17f), ..."ȘșȚț"].filter((sign) => !"äöüñß÷×".includes(sign));
    readEach(board, latin.join(""), 16).forEach((plain, n) => {
      const [base, accent] = latin[n].normalize("NFD");
      assert.match(plain, accent ? RegExp(base) : /[A-Za-z]/, latin[n]);
    });
    assert.match(readEach(board, span(0x400, 0x45f) + "Ґґ", 16).join(""), /^[A-Za-z]{98}$/);
    assert.equal(rowAfter(board, "Łódź ışık €\\~«»"), "Lodz isik E/-<>");
    assert.equal(rowAfter(board, "aא中😀あ\ue041\u0090b"), "a??????b");
  });

  test.both("falls back to a Cyrillic capital where the ROM has one", (start) => {
    const board = start(...lettersApp({ rom: "A02" }, { before: FILL_SLOTS }));
    assert.equal(rowAfter(board, "жди вЯ"), "ЖДИ BЯ");
  });

  test.both("joins an accent to its letter", (start) => {
    const board = start(...lettersApp());
    const accented = [...COVERED].filter((sign) => sign.normalize("NFD").length === 2);
    assert.ok(accented.length > 160);
    for (const piece of piecesOf(accented.join(""), 8))
      assert.equal(rowAfter(board, piece.normalize("NFD")), piece);
    // Accents that we lack, a second one, a stress mark, and one with no letter.
    assert.equal(
      rowAfter(board, "\u0301q\u0301 e\u0323 e\u0302\u0301 и\u0301 ń\u030c 1\u0301"),
      "q e ê и ń 1",
    );
  });

  test.both("gives typographic signs their plain forms", (start) => {
    const board = start(...lettersApp());
    assert.equal(rowAfter(board, "‘a’ “b” „c‚ ‹ʼ›′"), `'a' "b" "c, <'>'`);
    assert.equal(rowAfter(board, "5‰"), "5?");
    assert.equal(rowAfter(board, "1‐2‑3–4—5−6…"), "1-2-3-4-5-6...");
    assert.equal(rowAfter(board, "a\xa0b\u2009c\u202fd\u3000e\xadf\u200bg\u200eh"), "a b c d efgh");
  });

  test.both("turns katakana into the half-width ones of A00", (start) => {
    const board = start(...lettersApp());
    // The simulator reads the mark ﾟ as the degree sign.
    const widened = (text) => rowAfter(board, text).replaceAll("°", "ﾟ").normalize("NFKC");
    const kana = span(0x30a1, 0x30fc).replace(/[ヮヰヱヵヶヸヹ]/g, "") + "、。「」";
    for (const piece of piecesOf(kana, 8)) assert.equal(widened(piece), piece);
    assert.equal(rowAfter(board, "ヮヰヱヵヶヸカ\u3099ｱ"), "ﾜｲｴｶｹｲﾞｶﾞｱ");
    assert.equal(rowAfter(start(...lettersApp({ rom: "0B" })), "ガス"), "??");
  });

  test.both("takes Latin-1, UTF-8, a mix, and Unicode strings", (start, engine) => {
    const board = start(...lettersApp());
    const texts = ['"\\xd6\\xc5\\x84\\xb0"', utf8("Öń°"), '"Öń°"', '["Öń°"]'];
    if (engine === "espruino") texts.push(`E.asUTF8(${utf8("Öń°")})`, `[E.asUTF8(${utf8("Öń°")})]`);
    for (const text of texts)
      for (const method of ["print", "show"])
        assert.equal(textAfter(board, `lcd.clear(); lcd.${method}(${text})`), "Öń°\n", text);
    // A letter whose low byte is ASCII, or a line end.
    assert.equal(textAfter(board, 'lcd.show("ńĊ\\r\\nč")'), "ńĊ\nč");
  });

  test.both("leaves a lone \\r to the driver, however long the row is", (start) => {
    const board = start(...lettersApp({ cols: 4 }));
    assert.equal(textAfter(board, 'lcd.show("Łódź\\rń\\r\\nč")'), "ńódź\nč");
  });

  test.both("passes a degree sign on, but not a letter that shares one of its bytes", (start) => {
    const board = start(...lettersApp());
    for (const [text, shown] of [
      ['"5\\xb0"', "5°"],
      [utf8("5°"), "5°"],
      ['"5\\xc2"', "5Â"],
      [utf8("İ"), "İ"],
    ])
      assert.equal(textAfter(board, `lcd.show(${text})`), `${shown}\n`);
  });

  test.both("sends plain text and what the ROM has as the driver alone does", (start) => {
    const boards = [lettersApp(), characterApp("backpack", { ...PANEL, rom: "A00" })].map((app) =>
      start(...app),
    );
    for (const code of [
      `lcd.print("${FULL_SCREEN}")`,
      "lcd.print(0)",
      'lcd.show([1, null, "x"])',
      'lcd.show([null, "\\0ä 21°C"])',
      'lcd.print("°C\\r\\nΩ")',
    ]) {
      const [ours, plain] = boards.map((board) => [
        traffic(board, code).bytes,
        displayOf(board).codes,
      ]);
      assert.deepEqual(ours, plain, code);
    }
  });

  test.both(
    "says that it needs the option rom, and leaves the driver's errors as they are",
    (start) => {
      const bare = start(...characterApp("backpack", PANEL));
      for (const given of ["lcd", ""])
        rejects(bare, `require("ST7066U-letters").use(${given})`, "ST7066U-letters", "rom");
      const board = start(...lettersApp()).run('lcd.print("ń")');
      rejects(board, "lcd.print()", "ST7066U", "value");
      rejects(board, "lcd.show(null)", "ST7066U", "value");
      rejects(board, "lcd.createChar(7)", "ST7066U", "rows");
      assert.equal(displayOf(board).text, "ń\n");
    },
  );
});

describe("the simulator's reading of glyphs", (test) => {
  test("goes by the dots, and leaves the app's glyphs their numbers", (start) => {
    const board = start(...lettersApp()).run('lcd.print("ń\\0")');
    const display = displayOf(board);
    assert.equal(textAfter(board, `lcd.createChar(0, [${display.glyph(7)}])`), "ń\0\n");
    display.cgram[7 * 8 + 3] ^= 1;
    assert.equal(display.text, "\x07\0\n");
  });

  test("has no two letters alike, and none like a character of ASCII", async () => {
    const { LETTERS } = await importSource("sim/fonts/5x8");
    const { glyph5x7 } = await importSource("sim/fonts/5x7");
    const signs = [...new Set([...LETTERS.keys(), ...span(0x21, 0x7e)])];
    const shapes = signs.map((sign) =>
      glyph5x7(sign)
        .join()
        .replace(/(,0)+$/, ""),
    );
    assert.deepEqual(
      signs.filter((_, n) => shapes.indexOf(shapes[n]) !== n),
      [],
    );
  });
});
