// The text that each widget returns.

import assert from "node:assert/strict";
import { CONNECTIONS } from "../support/characters.js";
import { rejects, traffic } from "../support/checks.js";
import { displayOf, ROMS, utf8 } from "../support/letters.js";
import { describe } from "../support/suite.js";
import { barOf, glassAfter, widgetsApp } from "../support/widgets.js";

const WITH_LETTERS = { addOns: ["letters", "widgets"] };

/** What this text shows, up to a bar that follows it. */
const shown = (board, text) => glassAfter(board, `lcd.show(${text} + "|")`)[0].slice(0, -1);

describe("ST7066U-widgets fit", (test) => {
  test.both("cuts at the end, and pads as it is told", (start) => {
    const board = start(...widgetsApp());
    for (const [call, text] of [
      ['"abc", 5', "abc  "],
      ['"abc", 6, "left"', "abc   "],
      ['"abc", 6, "right"', "   abc"],
      ['"abc", 6, "center"', " abc  "],
      ['"abc", 3, "center"', "abc"],
      ['"abcdef", 4, "right"', "abcd"],
      ['"abcdef", 3, "center"', "abc"],
      ['"abc", 0', ""],
      ['"", 2', "  "],
      ['21.5, "6", "right"', "  21.5"],
    ])
      assert.equal(board.eval(`lcd.fit(${call})`), text, call);
  });

  test.both("counts cells, whichever way the text arrived", (start, engine) => {
    const texts = ['"5Ω°ä→x"', utf8("5Ω°ä→x"), '"5\\xce\\xa9\\xb0\\xe4\\xe2\\x86\\x92x"'];
    if (engine === "espruino") texts.push(`E.asUTF8(${utf8("5Ω°ä→x")})`);
    for (const addOns of [["widgets"], ["widgets", "letters"]]) {
      const board = start(...widgetsApp({ rom: "A00" }, { addOns }));
      for (const text of texts)
        for (let cells = 0; cells < 8; cells++)
          assert.equal(
            shown(board, `lcd.fit(${text}, ${cells})`),
            "5Ω°ä→x  ".slice(0, cells),
            `${text} in ${cells}`,
          );
    }
    const board = start(...widgetsApp({ rom: "A02" }));
    assert.equal(shown(board, `lcd.fit(${utf8("🔔🔔🔔")}, 2)`), "🔔🔔");
    assert.equal(shown(board, 'lcd.fit("\\xe9\\xb0C", 4, "right")'), " é°C");
  });

  test.both("counts each byte without rom, as the driver does", (start) => {
    const board = start(...widgetsApp()).run('lcd.show(lcd.fit("\\xdf\\xb1\\0", 4, "right"))');
    assert.deepEqual(displayOf(board).codes[0].slice(0, 5), [0x20, 0xdf, 0xb1, 0, 0x20]);
  });

  test.both("counts as the letters do", (start) => {
    const board = start(...widgetsApp({ rom: "A00" }, WITH_LETTERS));
    for (const [text, cells, expected] of [
      ["Łódź".normalize("NFD"), 6, "  Łódź"],
      ["Łódź".normalize("NFD"), 2, "Łó"],
      ["Wait…", 8, " Wait..."],
      ["Wait…", 6, "Wait.."],
      ["a\xadb\u200bc", 4, " abc"],
      ["ガス", 4, " ｶﾞｽ"],
      ["Жук €~\\", 8, " Жyк €~\\"],
    ])
      assert.equal(shown(board, `lcd.fit(${utf8(text)}, ${cells}, "right")`), expected);
  });
});

describe("ST7066U-widgets marquee", (test) => {
  test.both("moves a cell at a step, and comes round after three spaces", (start) => {
    const board = start(...widgetsApp());
    const at = (step) => board.eval(`lcd.marquee("abcdef", 5, ${step})`);
    for (let step = -10; step < 20; step++)
      assert.equal(at(step), "abcdef   ".repeat(2).substr((step + 18) % 9, 5), `step ${step}`);
    assert.deepEqual([at(2.9), at(9e12 + 1), at(NaN), at()], ["cdef ", "bcdef", "abcde", "abcde"]);
  });

  test.both("leaves a text that fits where it is", (start) => {
    const board = start(...widgetsApp());
    assert.equal(board.eval('lcd.marquee("abc", 3, 1) + lcd.marquee("de", 3, 7)'), "abcde ");
  });

  test.both("carries letters through the window whole", (start) => {
    const board = start(...widgetsApp({ rom: "A00" }, WITH_LETTERS));
    const text = "Zażółć gęślą jaźń 5°";
    for (let step = 0; step < 24; step++)
      assert.equal(
        shown(board, `lcd.marquee("${text}", 6, ${step})`),
        `${text}   ${text}`.substr(step, 6),
      );
  });
});

describe("ST7066U-widgets bar", (test) => {
  test.both("shows each level to the nearest column of dots", (start) => {
    const board = start(...widgetsApp());
    for (let columns = 0; columns <= 15; columns++)
      for (const level of [(columns - 0.4) / 15, (columns + 0.4) / 15])
        assert.equal(shown(board, `lcd.bar(${level}, 3)`), barOf(columns).padEnd(3), `${level}`);
  });

  test.both("is full or empty beyond its range, and empty for what is no number", (start) => {
    const board = start(...widgetsApp());
    for (const level of ["7", "Infinity"]) assert.equal(shown(board, `lcd.bar(${level}, 2)`), "██");
    for (const level of ["-1", "-Infinity", "NaN", "undefined", "null", '"x"'])
      assert.equal(shown(board, `lcd.bar(${level}, 2)`), "  ", level);
    assert.equal(shown(board, 'lcd.bar(1, 0) + lcd.bar("0.5", "3") + lcd.bar(1, 1)'), "█3 █");
  });

  test.both("rewrites one cell when it moves by a step", (start) => {
    const board = start(...widgetsApp());
    const step = (columns) => traffic(board, `lcd.show(["Level", lcd.bar(${columns} / 80, 16)])`);
    const oneCell = traffic(board, 'lcd.print("x")').bytes;
    for (let columns = 0; columns <= 5; columns++) step(columns);
    for (let columns = 6; columns < 20; columns++) assert.equal(step(columns).bytes, oneCell);
    assert.equal(step(19).bytes, 0);
  });
});

describe("ST7066U-widgets big", (test) => {
  test.both("draws each character on two rows", (start) => {
    const board = start(...widgetsApp({ cols: 40 }));
    assert.deepEqual(glassAfter(board, 'lcd.show(lcd.big("0123456789"))'), [
      "█▀█ ▀█  ≡≡█ ▀≡█ █▄█ █≡≡ █≡≡ ▀▀█ █≡█ █≡█",
      "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
    ]);
    assert.deepEqual(glassAfter(board, "lcd.show(lcd.big(-0.7))"), ["▄ █▀█  ▀▀█", "  █▄█•   █"]);
  });

  test.both("draws on four rows", (start) => {
    const board = start(...widgetsApp({ cols: 20, rows: 4 }));
    assert.deepEqual(glassAfter(board, 'lcd.show(lcd.big("-2:8.1°", 4))'), [
      "  ▀▀█ █▀█  ▀█ °",
      "▄ ▄▄█•█▄█   █",
      "  █  •█ █   █",
      "  █▄▄ █▄█• ▄█▄",
    ]);
  });

  test.both("fits a time on 16 columns, and keeps it in place when its colon blinks", (start) => {
    const board = start(...widgetsApp());
    const lit = glassAfter(board, 'lcd.show(lcd.big("12:34"))');
    assert.deepEqual(lit, ["▀█  ≡≡█•▀≡█ █▄█", "▄█▄ █▄▄•▄▄█   █"]);
    assert.deepEqual(
      glassAfter(board, 'lcd.show(lcd.big("12 34"))'),
      lit.map((row) => row.replace("•", " ")),
    );
  });

  test.both("returns rows of one length, which mix with other text", (start, engine) => {
    const board = start(...widgetsApp());
    const degrees = ['"7\\xb0"', utf8("7°"), '"7°"'];
    if (engine === "espruino") degrees.push(`E.asUTF8(${utf8("7°")})`);
    for (const text of degrees)
      assert.deepEqual(
        glassAfter(
          board,
          `var b = lcd.big(${text}); lcd.show([b[0] + "C", lcd.fit(b[1], 5) + "!"])`,
        ),
        ["▀▀█°C", "  █  !"],
      );
    assert.deepEqual(board.eval('lcd.big("")'), ["", ""]);
  });
});

describe("ST7066U-widgets", (test) => {
  const MIXED =
    'var b = lcd.big(2); lcd.show([b[0] + lcd.bar(0.5, 3), b[1] + lcd.fit("x", 3, "right")])';

  test.both("work on every connection and ROM", (start, engine) => {
    const connections = engine === "node" ? Object.keys(CONNECTIONS) : ["4-bit pins"];
    const apps = [
      ...connections.map((connection) => widgetsApp({}, { connection })),
      ...ROMS.map((rom) => widgetsApp({ rom })),
    ];
    for (const app of apps) assert.deepEqual(glassAfter(start(...app), MIXED), ["≡≡██3", "█▄▄  x"]);
  });

  test.real("work beside a Unicode string", (start) => {
    for (const addOns of [["widgets"], ["widgets", "letters"], ["letters", "widgets"]]) {
      const board = start(...widgetsApp({ rom: "A00" }, { addOns }));
      const text = `E.asUTF8(${utf8("°Ω→")}) + lcd.bar(0.6, 2) + "|"`;
      assert.deepEqual(glassAfter(board, `lcd.show(${text})`), ["°Ω→█1|", ""]);
    }
  });

  test.both("work with print, also without a panel", (start) => {
    const board = start(...widgetsApp({ cols: undefined, rows: undefined }));
    assert.deepEqual(
      glassAfter(board, 'lcd.setCursor(1, 1); lcd.print(lcd.bar(0.6, 2)); lcd.print("|")'),
      ["", " █1|"],
    );
  });

  test.both("send nothing until their text is written, and start no timer", (start) => {
    const board = start(...widgetsApp());
    const calls = 'lcd.bar(0.3, 9); lcd.big(8); lcd.marquee("abc", 2, 1); lcd.fit("a", 2)';
    assert.equal(traffic(board, calls).bytes, 0);
    assert.equal(board.advance(5000).i2c.takeTotals().bytes, 0);
  });

  test.both("leave other text, and the driver's errors, as they are", (start) => {
    const boards = [widgetsApp(), widgetsApp({}, { addOns: [] })].map((app) => start(...app));
    for (const code of [
      'lcd.print("\\0\\x0f\\x1a\\xdf\\xff\\r\\nb")',
      "lcd.print(0)",
      'lcd.show([null, 7, "x"])',
      "lcd.createChar(3, [1, 2])",
    ]) {
      const [ours, plain] = boards.map((each) => [
        traffic(each, code).bytes,
        displayOf(each).codes,
      ]);
      assert.deepEqual(ours, plain, code);
    }
    rejects(boards[0], "lcd.print()", "ST7066U", "value");
    rejects(boards[0], "lcd.show(null)", "ST7066U", "value");
    rejects(boards[0], "lcd.createChar(8, [1])", "ST7066U", "n");
  });

  test.both("name a bad argument", (start) => {
    const board = start(...widgetsApp());
    const refuses = (code, name) => rejects(board, `lcd.${code}`, "ST7066U-widgets", name);
    for (const width of ["-1", "1.5", "NaN", "Infinity", "undefined", "null", '"wide"', "{}"])
      for (const call of [`fit("a", ${width})`, `marquee("a", ${width}, 0)`, `bar(1, ${width})`])
        refuses(call, "cells");
    refuses('fit("a", 3, "centre")', "align");
    for (const text of ['"12h"', "NaN", "undefined", '"1\\n2"', '"1,5"', '"ń"'])
      refuses(`big(${text})`, "text");
    for (const rows of [1, 3, 5, '"tall"']) refuses(`big(1, ${rows})`, "rows");
  });
});
