// How widgets share the eight slots with each other, with letters and with the app.

import assert from "node:assert/strict";
import fc from "fast-check";
import { anyFault, holds, repeatAfterFault } from "../support/checks.js";
import { displayOf, utf8 } from "../support/letters.js";
import { describe } from "../support/suite.js";
import { barOf, glassAfter, glassOf, widgetsApp } from "../support/widgets.js";

const ORDERS = [
  ["letters", "widgets"],
  ["widgets", "letters"],
];
const EIGHT_LETTERS = "ąćęńśźżő";

const fillSlots = (count) => `for (var n = 0; n < ${count}; n++) lcd.createChar(n, [n + 1]);`;
const topRows = (board, slots) => slots.map((slot) => displayOf(board).glyph(slot)[0]);

describe("ST7066U-widgets slots", (test) => {
  test.both("hold bars of every level at once, by show or by print", (start) => {
    const board = start(...widgetsApp({ cols: 20, rows: 4 }));
    const bars = [6, 12, 18, 24];
    assert.deepEqual(
      glassAfter(board, `lcd.show([${bars}].map(function (n) { return lcd.bar(n / 25, 5); }))`),
      bars.map(barOf),
    );
    assert.deepEqual(
      glassAfter(board, "lcd.setCursor(0, 1); lcd.print(lcd.bar(0.04, 5))"),
      [6, 1, 18, 24].map(barOf),
    );
  });

  test.both("leave a text right however long it was kept", (start) => {
    const board = start(...widgetsApp({ rom: "A00" }, { addOns: ORDERS[0] }));
    board.run(`var kept = lcd.bar(0.7, 2); lcd.show(kept); lcd.show("${EIGHT_LETTERS}")`);
    assert.deepEqual(glassOf(board), [EIGHT_LETTERS, ""]);
    assert.deepEqual(glassAfter(board, "lcd.show(kept)"), ["█2", ""]);
  });

  test.both("are never the app's, whether from createChar or from write", (start) => {
    const raw = "lcd.write(0x68, true); lcd.write(21); lcd.home();";
    const board = start(...widgetsApp()).run(
      `lcd.createChar(7, [0]); lcd.createChar(6, [9]); ${raw}`,
    );
    assert.deepEqual(glassAfter(board, 'lcd.show(lcd.big("2:0"))'), ["≡≡█•█▀█", "█▄▄•█▄█"]);
    assert.deepEqual(topRows(board, [7, 6, 5]), [0, 9, 21]);
  });

  test.both("give way to createChar, and their pieces move", (start) => {
    const board = start(...widgetsApp()).run("lcd.show([lcd.bar(0.5, 5), 'x'])");
    assert.deepEqual(
      glassAfter(board, 'lcd.createChar(7, [1]); lcd.createChar(6, [2]); lcd.print("")'),
      ["██3", "x"],
    );
    assert.deepEqual(topRows(board, [7, 6]), [1, 2]);
    assert.deepEqual(glassAfter(board, fillSlots(8)), ["###", "x"]);
  });

  test.both("run out into plain characters", (start) => {
    const board = start(...widgetsApp()).run(fillSlots(8));
    assert.deepEqual(glassAfter(board, 'lcd.show(lcd.big("2:0°"))'), ['==#.#"#o', "#__.#_#"]);
    assert.deepEqual(glassAfter(board, "lcd.show([lcd.bar(0.3, 4), lcd.bar(0.7, 4)])"), [
      "#|",
      "###",
    ]);
    assert.deepEqual(topRows(board, [0, 1, 2, 3, 4, 5, 6, 7]), [1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test.both("are enough for a moving bar when only two are left", (start) => {
    const board = start(...widgetsApp()).run(fillSlots(6));
    for (let columns = 0; columns <= 20; columns++)
      assert.equal(glassAfter(board, `lcd.show(lcd.bar(${columns} / 20, 4))`)[0], barOf(columns));
  });

  test.both("go first to the add-on that was used last", (start) => {
    const show = `lcd.show(["${EIGHT_LETTERS}", lcd.bar(0.7, 2)])`;
    assert.deepEqual(
      ORDERS.map((addOns) => glassAfter(start(...widgetsApp({ rom: "A00" }, { addOns })), show)),
      [
        ["ąćęńśźzo", "█2"],
        [EIGHT_LETTERS, "#|"],
      ],
    );
  });

  test.both("are four with the 5x10 font, whose extra rows stay dark", (start) => {
    const board = start(...widgetsApp({ rows: 1, font: 10 }));
    const bars = "[1, 2, 3, 4].map(function (n) { return lcd.bar(0.5 + n / 10, 2); }).join('')";
    assert.deepEqual(glassAfter(board, `lcd.show(${bars})`), ["█1█2█3█#"]);
    const display = displayOf(board);
    assert.deepEqual(display.glyph(display.codes[0][0]).slice(7), [31, 0, 0, 0]);
    assert.deepEqual(glassAfter(board, "lcd.show(lcd.bar(1, 2)); lcd.createChar(7, [1])"), ["██"]);
  });

  test.both("come back after init", (start) => {
    const board = start(...widgetsApp());
    const before = glassAfter(board, 'lcd.show(lcd.big("12:34"))');
    displayOf(board).powerCycle();
    assert.deepEqual(glassAfter(board, "lcd.init()"), before);
  });

  test.both("belong to one display each", (start) => {
    const connect = (address) =>
      `require("ST7066U-widgets").use(require("ST7066U").connectI2C(I2C1, ${address}, { cols: 16 }))`;
    const board = start(`var a = ${connect(0x27)}, b = ${connect(0x26)}, text = a.bar(0.6, 2);
      a.show(a.bar(0.2, 1) + text); b.show(text + b.bar(0.8, 1));`);
    assert.deepEqual(
      board.activeDisplays.map((display) => glassOf({ activeDisplays: [display] })[0]),
      ["1█1", "█14"],
    );
  });

  const COLS = 8;
  const STAND_INS = { 1: "|", 2: "|", 3: "#", 4: "#", "█": "#" };
  const plainOf = (sign) => STAND_INS[sign] ?? sign.normalize("NFD")[0];
  const glyphsIn = (cells) => new Set(cells.filter((cell) => plainOf(cell) !== cell));

  /** Two cells: as code, and as they should read. */
  const part = fc.oneof(
    fc.nat(10).map((columns) => [`lcd.bar(${columns / 10}, 2)`, barOf(columns).padEnd(2)]),
    fc
      .string({ unit: fc.constantFrom(...EIGHT_LETTERS, "a"), minLength: 2, maxLength: 2 })
      .map((text) => [utf8(text), text]),
  );
  const row = fc.array(part, { minLength: 1, maxLength: COLS / 2, size: "max" }).map((parts) => ({
    code: parts.map(([code]) => code).join(" + "),
    text: parts.map(([, text]) => text).join(""),
  }));
  const step = fc.oneof(
    fc.record({ show: fc.tuple(row, row), fault: anyFault(6, 30) }),
    fc.record({ print: row, y: fc.nat(1), fault: anyFault(6, 30) }),
    fc.record({ slot: fc.nat(7) }),
  );

  for (const addOns of ORDERS)
    test.both(`show each cell or its stand-in through any calls: ${addOns}`, (start, engine) => {
      const [app, boardOptions] = widgetsApp({ cols: COLS, rom: "A00" }, { addOns });
      const board = start("", boardOptions);
      const cells = () => glassOf(board).flatMap((line) => [...line.padEnd(COLS)]);
      holds(engine, 24, fc.array(step, { maxLength: 12, size: "max" }), (steps) => {
        board.run(app);
        const own = new Set();
        for (const { show, print, y, slot, fault } of steps) {
          const before = cells();
          const wanted = show ? show.flatMap(({ text }) => [...text.padEnd(COLS)]) : [...before];
          if (print) wanted.splice(y * COLS, print.text.length, ...print.text);
          if (slot !== undefined) own.add(slot);
          const code = show
            ? `lcd.show([${show.map((each) => each.code)}])`
            : print
              ? `lcd.setCursor(0, ${y}); lcd.print(${print.code})`
              : `lcd.createChar(${slot}, [21])`;
          repeatAfterFault(board, code, fault);

          const shown = cells();
          assert.deepEqual(
            shown.filter((cell, n) => cell !== wanted[n] && cell !== plainOf(wanted[n])),
            [],
          );
          const needed = glyphsIn(show ? wanted : [...before, ...wanted]);
          if (needed.size + own.size <= 8) assert.deepEqual(shown, wanted);
          assert.ok(topRows(board, [...own]).every((dots) => dots === 21));
        }
      });
    });
});
