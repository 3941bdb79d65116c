import assert from "node:assert/strict";
import fc from "fast-check";
import { characterApp } from "../support/characters.js";
import { anyFault, holds, repeatAfterFault, traffic } from "../support/checks.js";
import { displayOf, lettersApp, ROMS, textAfter, utf8 } from "../support/letters.js";
import { describe } from "../support/suite.js";

/** No ROM has any of these. */
const [EIGHT, OTHERS] = ["ąćęńśźżő", "čěřšžůňť"];
const plainOf = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

describe("ST7066U-letters slots", (test) => {
  test.both("are eight, and further letters are plain", (start) => {
    const board = start(...lettersApp());
    assert.equal(textAfter(board, `lcd.print("${EIGHT}čąě"); lcd.print("řć")`), `${EIGHT}cąerć\n`);
    assert.equal(textAfter(board, `lcd.show("č${EIGHT}")`), `c${EIGHT}\n`);
  });

  test.both("are free once nothing shows them, also within a show", (start) => {
    const board = start(...lettersApp()).run(`lcd.show("${EIGHT}")`);
    assert.equal(textAfter(board, `lcd.show("${OTHERS}")`), `${OTHERS}\n`);
    assert.equal(textAfter(board, `lcd.show("ąćęń\\nčěřš")`), "ąćęń\nčěřš");
    assert.equal(textAfter(board, 'lcd.print("a"); lcd.print("żź")'), "ażzń\nčěřš");
    assert.equal(textAfter(board, `lcd.clear(); lcd.print("${EIGHT}")`), `${EIGHT}\n`);
  });

  test.both("go to nothing that show cuts off", (start) => {
    const board = start(...lettersApp({ cols: 8 }));
    assert.equal(
      textAfter(board, `lcd.show(["12345678${EIGHT}", "${OTHERS}", "ğ"])`),
      `12345678\n${OTHERS}`,
    );
    const split = start(...lettersApp({ rows: undefined, split: true }));
    assert.equal(textAfter(split, `lcd.show("12345678${EIGHT}ğ")`), `12345678${EIGHT}`);
  });

  test.both("stay with letters that scrolling can bring in, until a show needs them", (start) => {
    const board = start(...lettersApp({ cols: 8, wrap: false }));
    board.run(`lcd.print("12345678${EIGHT}"); lcd.setCursor(0, 1); lcd.print("č")`);
    assert.equal(textAfter(board, "lcd.scroll(-8)"), `${EIGHT}\n`);
    assert.equal(textAfter(board, `lcd.show("${OTHERS}")`), `${OTHERS}\n`);
    assert.equal(textAfter(board, "lcd.scroll(-8)"), `${plainOf(EIGHT)}\n`);
  });

  test.both("are drawn once", (start) => {
    const board = start(...lettersApp()).run('lcd.show("Łódź 1")');
    assert.equal(traffic(board, 'lcd.show("Łódź 1")').bytes, 0);
    assert.ok(traffic(board, 'lcd.show("Łódź 2")').bytes <= 14);
    assert.ok(traffic(board.run("lcd.clear()"), 'lcd.print("ź")').bytes <= 14);
  });

  test.both(
    "are never those that the app has filled, before or after, even with no dots",
    (start) => {
      const raw = "lcd.write(0x68, true); lcd.write(0); lcd.write(21); lcd.home()";
      const board = start(
        ...lettersApp({}, { before: `lcd.createChar(7, [0]); lcd.createChar(6, [9]); ${raw}` }),
      );
      board.run(`lcd.createChar(0, [0]); lcd.show("${OTHERS}"); lcd.show("${EIGHT}")`);
      assert.equal(displayOf(board).text, "ąćęńszzo\n");
      const rows = [7, 6, 5, 0].map((slot) => displayOf(board).glyph(slot).slice(0, 2));
      assert.deepEqual(rows, [
        [0, 0],
        [9, 0],
        [0, 21],
        [0, 0],
      ]);
    },
  );

  test.both("make way for createChar, and their letters move or turn plain", (start) => {
    const board = start(...lettersApp());
    assert.equal(
      textAfter(board, 'lcd.print("ńań"); lcd.createChar(7, [1]); lcd.print("\\7")'),
      "ńań\x07\n",
    );
    board.run(`lcd.show("${EIGHT}")`);
    const letter = EIGHT[displayOf(board).codes[0].indexOf(3)];
    assert.equal(
      textAfter(board, "lcd.createChar(3, [1])"),
      `${"ąćęńśźżo".replace(letter, plainOf)}\n`,
    );
  });

  test.both("are left alone by a second argument to print", (start) => {
    const board = start(...lettersApp());
    assert.equal(textAfter(board, '["ń", "7"].forEach(lcd.print); lcd.print(23, 10)'), "ń723\n");
  });

  test.both("are four with the 5x10 font", (start) => {
    const board = start(...lettersApp({ rows: 1, font: 10 }));
    assert.equal(textAfter(board, `lcd.show("${EIGHT}")`), "ąćęńszzo");
    assert.equal(
      textAfter(board, 'lcd.show("čě"); lcd.createChar(7, [1]); lcd.createChar(5, [1])'),
      "čě",
    );
    assert.equal(textAfter(board, 'lcd.show("řšž")'), "řšz");
  });

  test.both("leave the cursor where it is, with or without a panel", (start) => {
    for (const options of [{}, { cols: undefined, rows: undefined }]) {
      const board = start(...lettersApp(options));
      assert.equal(
        textAfter(board, 'lcd.cursor(); lcd.setCursor(2, 1); lcd.print("ań"); lcd.print("č")'),
        "\n  ańč",
      );
      assert.equal(displayOf(board).registers.AC, 0x45);
    }
    const board = start(...lettersApp()).run("lcd.setCursor(3, 1); lcd.cursor()");
    for (const code of ['lcd.show("ń")', "lcd.createChar(7, [1])"]) {
      const { AC, inCgram } = displayOf(board.run(code)).registers;
      assert.deepEqual([AC, inCgram], [0x43, false], code);
    }
    assert.equal(textAfter(board, 'lcd.setEntryMode(false); lcd.print("čěř")'), "ń\n řěč");
  });

  test.both("come back after init", (start) => {
    const board = start(...lettersApp()).run(`lcd.show("${EIGHT}")`);
    displayOf(board).powerCycle();
    assert.equal(textAfter(board, "lcd.init()"), `${EIGHT}\n`);
  });

  test.both("belong to one display each", (start) => {
    const connect = (name, address, rom) =>
      `var ${name} = require("ST7066U-letters").use(require("ST7066U").connectI2C(I2C1, ${address}, { cols: 16, rom: "${rom}" }));`;
    const board = start(connect("a", 0x27, "A00") + connect("b", 0x26, "A02"));
    board.run(`a.show("Ж${EIGHT}"); b.show("Ж${OTHERS}"); a.setCursor(0, 1); a.print("Жč")`);
    assert.deepEqual(
      board.activeDisplays.map(({ text }) => text),
      ["Жąćęńśźżo\nЖc", `Ж${OTHERS}\n`],
    );
  });

  const [COLS, ROWS] = [8, 2];
  const text = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...EIGHT, ...OTHERS, ..."ab ñ"), maxLength });
  const step = fc.oneof(
    fc.record({ show: fc.array(text(COLS + 3), { maxLength: ROWS + 1 }) }),
    fc.record({ print: text(COLS), at: fc.nat(COLS * ROWS - 1) }),
    fc.record({ slot: fc.nat(7), dots: fc.nat(31) }),
    fc.constantFrom({ call: "clear" }, { call: "init" }),
  );
  const steps = fc.array(fc.tuple(step, anyFault(6, 30), fc.constantFrom("NFC", "NFD")), {
    maxLength: 14,
    size: "max",
  });
  const glyphsIn = (cells) => new Set(cells.filter((cell) => (EIGHT + OTHERS).includes(cell)));

  test.both(
    "show each letter or its plain form, and waste none, through any calls and bus errors",
    (start, engine) => {
      const boards = new Map(
        ROMS.map((rom) => [
          rom,
          start("", characterApp("backpack", { cols: COLS, rows: ROWS, rom })[1]),
        ]),
      );
      holds(engine, 60, fc.constantFrom(...ROMS), steps, (rom, sequence) => {
        const board = boards.get(rom).run(lettersApp({ cols: COLS, rows: ROWS, rom })[0]);
        const cells = () => [...displayOf(board).lines.join("")];
        const own = new Map();
        for (const [{ show, print, at, slot, dots, call }, fault, form] of sequence) {
          const before = cells();
          const literal = (row) => utf8(row.normalize(form));
          let wanted = call === "clear" ? before.map(() => " ") : [...before];
          if (show)
            wanted = [0, 1].flatMap((y) => [...(show[y] ?? "").padEnd(COLS).slice(0, COLS)]);
          [...(print ?? "")].forEach((sign, n) => (wanted[(at + n) % wanted.length] = sign));
          if (slot !== undefined) own.set(slot, dots);
          const code = show
            ? `lcd.show([${show.map(literal)}])`
            : print !== undefined
              ? `lcd.setCursor(${at % COLS}, ${Math.floor(at / COLS)}); lcd.print(${literal(print)})`
              : call
                ? `lcd.${call}()`
                : `lcd.createChar(${slot}, [${dots}])`;
          repeatAfterFault(board, code, fault);

          const shown = cells();
          assert.deepEqual(
            shown.filter((cell, n) => cell !== wanted[n] && cell !== plainOf(wanted[n])),
            [],
          );
          const room = 8 - own.size;
          if (show) assert.equal(glyphsIn(shown).size, Math.min(room, glyphsIn(wanted).size));
          else if (glyphsIn([...before, ...wanted]).size <= room) assert.deepEqual(shown, wanted);
          if (print !== undefined)
            assert.ok(shown.every((cell, n) => wanted[n] !== before[n] || cell === before[n]));
          for (const [n, top] of own)
            assert.deepEqual(displayOf(board).glyph(n), [top, 0, 0, 0, 0, 0, 0, 0]);
        }
      });
    },
  );
});
