import assert from "node:assert/strict";
import { characterApp, describeOnI2C, FULL_SCREEN, PANEL } from "../support/characters.js";
import { traffic } from "../support/checks.js";
import { readReference } from "../support/files.js";
import { describe } from "../support/suite.js";

const textAfter = (start, link, options, code) =>
  start(...characterApp(link, options)).run(code).displays[0].text;
/** Tests that hold for pins too take them along with the first link. */
const pinsOnce = (link) => (link === "backpack" ? ["4-bit pins"] : []);
const codesOf = (board, text) =>
  board.run(`lcd.clear(); lcd.print("${text}")`).displays[0].codes[0];
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

describeOnI2C("ST7066U print", (test, link) => {
  test.both("keeps the first letter after clear and home", (start) => {
    for (const connection of [...pinsOnce(link), `fast ${link}`]) {
      const board = start(...characterApp(connection));
      board.run(
        'lcd.clear(); lcd.print("Ab"); lcd.write(1, true); lcd.print("Cd"); lcd.home(); lcd.print("E"); lcd.write(3, true); lcd.print("")',
      );
      assert.equal(board.displays[0].text, "Ed\n");
    }
  });

  test.both("prints numbers", (start) => {
    assert.equal(
      textAfter(start, link, {}, "lcd.print(1975); lcd.print(0); lcd.print(-1.5)"),
      "19750-1.5\n",
    );
  });

  test.both("loses no text that starts in a cell beyond the glass", (start) => {
    const code = 'lcd.write(0x80 + 18, true); lcd.print("abcdef")';
    assert.equal(textAfter(start, link, PANEL, code), "\nabcdef");
  });

  test.both("finds rows 2 and 3 of a 16x4", (start) => {
    const code =
      '[0, 1, 2, 3].forEach(function (y) { lcd.setCursor(y, y); lcd.print("row " + y); })';
    assert.equal(
      textAfter(start, link, { cols: 16, rows: 4 }, code),
      "row 0\n row 1\n  row 2\n   row 3",
    );
  });

  test.both("wraps in reading order on every panel, and then starts at the top", (start) => {
    for (const panel of [
      { cols: 20, rows: 4 },
      { cols: 16, rows: 4 },
      { cols: 40, rows: 2 },
      { cols: 8, rows: 1 },
      { cols: 40, rows: 1 },
      { cols: 16, rows: 1, split: true },
      { cols: 12, rows: 3 },
    ]) {
      const text = ALPHABET.repeat(4).slice(0, panel.cols * panel.rows);
      assert.equal(
        textAfter(start, link, panel, `lcd.print("${text}!")`).replaceAll("\n", ""),
        `!${text.slice(1)}`,
      );
    }
  });

  test.both("reaches the right half of a split 16x1", (start) => {
    const panel = { cols: 16, rows: 1, split: true };
    assert.equal(
      textAfter(start, link, panel, 'lcd.setCursor(10, 0); lcd.print("right")'),
      "          right",
    );
    assert.equal(
      textAfter(start, link, panel, 'lcd.show("left half, right\\nno")'),
      "left half, right",
    );
    assert.equal(textAfter(start, link, panel, 'lcd.print("12345678\\nab")'), "ab345678");
  });

  test.both("starts the next row once, also after a full row", (start) => {
    const panel = { cols: 8, rows: 4 };
    assert.equal(
      textAfter(start, link, panel, 'lcd.print("12345678\\nab\\r\\ncd")'),
      "12345678\nab\ncd\n",
    );
    assert.equal(
      textAfter(
        start,
        link,
        panel,
        'lcd.print("12345678"); lcd.print("\\r"); lcd.print("\\n\\nab")',
      ),
      "12345678\n\nab\n",
    );
    assert.equal(
      textAfter(
        start,
        link,
        panel,
        'lcd.print("12345678"); lcd.setCursor(0, 1); lcd.print("\\nab")',
      ),
      "12345678\n\nab\n",
    );
  });

  test.both("goes back to the start of the row at a lone \\r", (start) => {
    const four = { cols: 8, rows: 4 };
    for (const [panel, texts, shown] of [
      [PANEL, ["Load 10%", "\rLoad 20%"], "Load 20%\n"],
      [PANEL, ["a\nlong text\rshort\r\nb"], "b\nshorttext"],
      [four, ["\n\nabc\rX\n\rdef\r\rY"], "\n\nXbc\nYef"],
      [four, ["12345678", "\rX"], "X2345678\n\n\n"],
      [four, ["\n\n\n12345678\rX\r\nY"], "Y\n\n\nX2345678"],
      [four, ["123456789\rX"], "12345678\nX\n\n"],
      [{ cols: 16, rows: 1, split: true }, ["123456789ab\rX"], "X23456789ab"],
      [{ ...PANEL, wrap: false }, ["\n" + ALPHABET + "\rX"], "\nXbcdefghijklmnop"],
      [{ ...PANEL, rom: "0B" }, ["10\xb0C\r9"], "90°C\n"],
    ]) {
      const code = texts.map((text) => `lcd.print(${JSON.stringify(text)});`).join("");
      assert.equal(textAfter(start, link, panel, code), shown, code);
    }
  });

  test.both("takes \\r in show as print does", (start) => {
    for (const text of [
      '"Load 10%\\rRead\\r\\nabc\\rX\\r"',
      '["Load 10%\\rRead\\r\\nno", "abc\\rX"]',
    ])
      assert.equal(textAfter(start, link, PANEL, `lcd.show(${text})`), "Read 10%\nXbc");
  });

  test.both("keeps glyphs around line ends, and without cols sends those as codes", (start) => {
    const panel = start(...characterApp(link, PANEL));
    assert.deepEqual(codesOf(panel, "a\\0\\0b\\r\\0").slice(0, 4), [0, 0, 0, 0x62]);
    const plain = start(...characterApp(link));
    assert.deepEqual(codesOf(plain, "a\\r\\n\\r").slice(0, 4), [0x61, 13, 10, 13]);
  });

  test.both("leaves a visible cursor at the start of the next row", (start) => {
    const board = start(...characterApp(link, PANEL));
    assert.equal(
      board.run('lcd.cursor(); lcd.print("0123456789abcdef")').displays[0].registers.AC,
      0x40,
    );
    assert.equal(board.run('lcd.show("x")').displays[0].registers.AC, 0x40);
    assert.equal(
      board.run('lcd.noCursor(); lcd.print("\\n"); lcd.print("a\\n"); lcd.cursor()').displays[0]
        .registers.AC,
      0,
    );
  });

  test.both("sends text of any length in bounded pieces", (start) => {
    for (const [connection, options] of [
      [link, {}],
      [`fast ${link}`, {}],
      [`fast ${link}`, { cols: 40, rows: 2, rom: "0B" }],
      ...pinsOnce(link).map((pins) => [pins, {}]),
    ]) {
      const board = start(...characterApp(connection, options, { wired: { cols: 40, rows: 2 } }));
      board.run(`lcd.print("${"x".repeat(960)}${ALPHABET}")`);
      assert.equal(board.displays[0].lines.join(""), ALPHABET + "x".repeat(54));
      assert.ok(board.i2c.totals.longestWrite <= 255);
    }
  });
});

describeOnI2C("ST7066U show", (test, link) => {
  test.both("takes a string, rows or a number, and cuts long rows", (start) => {
    const board = start(...characterApp(link, { cols: 8, rows: 2 }));
    const after = (text) => board.run(`lcd.show(${text})`).displays[0].text;
    assert.deepEqual(
      [`"${ALPHABET}\\r\\nb\\nc"`, '["x", 12]', "3.5", '[undefined, "y"]', '""'].map(after),
      ["abcdefgh\nb", "x\n12", "3.5\n", "\ny", "\n"],
    );
  });

  const [screenBytes, digitBytes] = { backpack: [144, 14], MCP23008: [144, 12], AiP31068: [40, 5] }[
    link
  ];
  test.both(
    `sends a screen in ${screenBytes} bytes, a digit in ${digitBytes}, and no change in none`,
    (start) => {
      const board = start(...characterApp(link, { ...PANEL, rom: "0B" }));
      const screen = [FULL_SCREEN.slice(0, 16), FULL_SCREEN.slice(16)];
      const bytesOf = (code) => traffic(board, code).bytes;
      assert.ok(
        bytesOf(`lcd.setCursor(0, 0); lcd.print("${FULL_SCREEN.toLowerCase()}")`) <= screenBytes,
      );
      assert.ok(bytesOf(`lcd.show(${JSON.stringify(screen.toReversed())})`) <= screenBytes);
      assert.ok(bytesOf(`lcd.show(${JSON.stringify(screen)})`) <= screenBytes);
      assert.equal(bytesOf(`lcd.show(${JSON.stringify(screen)})`), 0);
      assert.ok(bytesOf(`lcd.show(${JSON.stringify(screen).replace("3", "9")})`) <= digitBytes);
      assert.equal(board.displays[0].lines[1], "QRSTUVWXYZ012945");
    },
  );
});

describeOnI2C("ST7066U ROMs", (test, link) => {
  test.both("shows one right sign for Latin-1, UTF-8 and a mix", (start) => {
    const expected = { "0B": [0xb2, 0x99, 0xde], A00: [0xdf, 0x3f, 0xf4], A02: [0xb0, 0xd6, 0x9a] };
    for (const [rom, [degree, umlaut, omega]] of Object.entries(expected)) {
      const board = start(...characterApp(link, { rom }));
      for (const text of [
        "°CÖlΩ",
        "\\xc2\\xb0C\\xc3\\x96l\\xce\\xa9",
        "\\xb0C\\xc3\\x96l\\xce\\xa9",
      ])
        assert.deepEqual(
          codesOf(board, text).slice(0, 6),
          [degree, 0x43, umlaut, 0x6c, omega, 0x20],
          `${rom} ${text}`,
        );
    }
  });

  test.both("shows a single ? for what the ROM lacks", (start) => {
    assert.equal(
      textAfter(start, link, { ...PANEL, rom: "A00" }, 'lcd.show("a€b😀c\\\\~ｱ")'),
      "a?b?c??ｱ\n",
    );
  });

  test.both("shows ? for every sign of a script that no ROM has", (start) => {
    const hebrew = String.fromCharCode(...Array.from({ length: 0x20 }, (_, n) => 0x5d0 + n));
    for (const rom of ["0B", "A00", "A02"])
      assert.equal(
        textAfter(start, link, { ...PANEL, rom }, `lcd.print("${hebrew}")`),
        `${"?".repeat(16)}\n${"?".repeat(16)}`,
      );
  });

  test.both("never takes a ROM's code for a character", (start) => {
    // The table of the 0B ROM has the codes A8 and B0 in the page of U+0100 and in that of U+0200.
    assert.equal(
      textAfter(start, link, { ...PANEL, rom: "0B" }, 'lcd.print("\u01a8\u02b0")'),
      "??\n",
    );
  });

  test.both("never cuts a character in two", (start) => {
    for (const lead of ["", "a", "ab"])
      assert.equal(
        textAfter(
          start,
          link,
          { cols: 40, rows: 2, rom: "0B" },
          `lcd.print("${lead}${"→".repeat(60)}")`,
        ).replace("\n", ""),
        lead + "→".repeat(60),
      );
  });

  test.both("passes bytes as they are without a ROM", (start) => {
    assert.deepEqual(
      codesOf(start(...characterApp(link)), "\\xdf\\n\\r\\xff\\0").slice(0, 5),
      [0xdf, 10, 13, 0xff, 0],
    );
  });
});

describe("ST7066U against the charts of the ROMs", (test) => {
  for (const rom of ["0B", "A00", "A02"])
    test.needs("LCD_REFERENCE").both(`finds every character of the ${rom} chart`, (start) => {
      const board = start(...characterApp("backpack", { rom }));
      const rowsOf = (file) =>
        readReference(`roms/${file}.tsv`)
          .split("\n")
          .map((line) => line.split("\t"));
      const aliases = rowsOf("rom-aliases")
        .filter(([name]) => name.toUpperCase() === rom)
        .map((row) => row.slice(1));
      const entries = [...rowsOf(`rom-${rom.toLowerCase()}`), ...aliases].filter(([, , point]) =>
        /^U\+\w+$/.test(point),
      );
      assert.ok(entries.length > 150);
      for (const point of new Set(entries.map((entry) => entry[2]))) {
        const bytes = Buffer.from(String.fromCodePoint(parseInt(point.slice(2), 16))).toString(
          "hex",
        );
        const allowed = entries
          .filter((entry) => entry[2] === point)
          .map(([code]) => parseInt(code, 16));
        assert.ok(allowed.includes(codesOf(board, bytes.replace(/../g, "\\x$&"))[0]), point);
      }
    });
});
