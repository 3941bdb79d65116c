import assert from "node:assert/strict";
import { characterApp, CONNECTIONS, describeOnI2C, PANEL } from "../support/characters.js";
import { rejects } from "../support/checks.js";
import { describe } from "../support/suite.js";

const HEART = [0, 10, 31, 31, 14, 4, 0, 0];
const flags = ({ registers }, names) => [...names].filter((name) => registers[name]).join("");

describe("ST7066U connections", (test) => {
  for (const connection of Object.keys(CONNECTIONS)) {
    test.both(`prints on ${connection}`, (start) => {
      const board = start(...characterApp(connection));
      assert.equal(
        board.run('lcd.print("Hello"); lcd.setCursor(3, 1); lcd.print("world")').displays[0].text,
        "Hello\n   world",
      );
      assert.equal(board.pendingTimers, 0);
    });

    test.both(`restores everything after a power cycle on ${connection}`, (start) => {
      const board = start(...characterApp(connection, PANEL));
      board.run(`lcd.createChar(7, [${HEART}]); lcd.print("I \\7 you\\nall"); lcd.scroll(2); lcd.cursor(true); lcd.setEntryMode(false);
                 function onInit() { lcd.init(); }`);
      const state = (chip) => [chip.text, chip.glyph(7), chip.registers];
      const before = state(board.displays[0]);
      assert.deepEqual(state(board.powerCycle().displays[0]), before);
    });
  }

  test.both("knows other backpacks", (start) => {
    const lcdxio = {
      rs: 4,
      rw: 5,
      en: 6,
      d4: 0,
      d5: 1,
      d6: 2,
      d7: 3,
      backlight: 7,
      activeLow: true,
    };
    for (const [connection, backpack] of [
      ["backpack", "mjkdz"],
      ["fast backpack", "mjkdz"],
      ["backpack", lcdxio],
      ["backpack", { activeLow: true }],
    ]) {
      const board = start(...characterApp(connection, { backpack })).run('lcd.print("Hi")');
      assert.deepEqual([board.displays[0].text, board.displays[0].backlight], ["Hi\n", true]);
      assert.equal(board.run("lcd.backlight(false)").displays[0].backlight, false);
    }
  });

  test.both("takes null for the default address, as the stock module does", (start) => {
    const board = start('require("ST7066U").connectI2C(I2C1, null, { cols: 16 }).show("a\\nb");');
    assert.equal(board.ST7066U.text, "a\nb");
  });

  test.both("drives two displays side by side", (start) => {
    const displays = [0x27, 0x3f].map((address) => ({ controller: "ST7066U", address }));
    const board = start(
      `var a = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2 }), b = require("lcd").ST7066U.connectI2C(I2C1, 0x3f);
       a.backlight(false); a.print("one"); b.print("two"); a.print("\\n1");`,
      { wiring: { displays } },
    );
    assert.deepEqual(
      board.displays.map((chip) => [chip.text, chip.backlight]),
      [
        ["one\n1", false],
        ["two\n", true],
      ],
    );
  });

  test.both("takes an own function with new as well", (start) => {
    const board = start(
      'var sent = []; new require("ST7066U").HD44780(function (byte, isCommand) { sent.push([byte, "" + isCommand]); }).print("A");',
    );
    assert.deepEqual(board.eval("sent.slice(-2)"), [
      [0x80, "1"],
      [65, "undefined"],
    ]);
  });
});

describeOnI2C("ST7066U instructions", (test, link) => {
  test.both("shows the cursor, and sleeps without losing it or the text", (start) => {
    const board = start(...characterApp(link)).run('lcd.print("Hi")');
    const after = (code) => flags(board.run(code).displays[0], "DCB");
    assert.deepEqual(
      [
        "lcd.cursor()",
        "lcd.cursor(true)",
        "lcd.off()",
        "lcd.on()",
        "lcd.off(); lcd.noCursor()",
        "lcd.init()",
        "lcd.on()",
      ].map(after),
      ["DC", "DCB", "CB", "DCB", "", "", "D"],
    );
    assert.equal(board.displays[0].text, "Hi\n");
  });

  test.both("scrolls either way, and home undoes it", (start) => {
    const board = start(...characterApp(link)).run('lcd.print("abc")');
    const after = (code) => board.run(code).displays[0].text;
    assert.deepEqual(
      [
        "lcd.scroll(2)",
        "lcd.scroll(-3)",
        "lcd.scroll(0)",
        "lcd.scroll(401)",
        'lcd.scroll(5); lcd.home(); lcd.print("X")',
      ].map(after),
      ["  abc\n", "bc\n", "bc\n", "abc\n", "Xbc\n"],
    );
  });

  test.both("writes right to left, and with the display following", (start) => {
    const board = start(...characterApp(link, PANEL));
    assert.equal(
      board.run('lcd.setCursor(4, 0); lcd.setEntryMode(false); lcd.print("abc")').displays[0].text,
      "  cba\n",
    );
    assert.equal(
      board.run('lcd.clear(); lcd.setCursor(15, 0); lcd.setEntryMode(true, true); lcd.print("abc")')
        .displays[0].lines[0],
      "            abc ",
    );
  });

  test.both("has the 5x10 font, with glyphs of 11 rows", (start) => {
    const rows = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    const [chip] = start(...characterApp(link, { cols: 16, rows: 1, font: 10 })).run(
      `lcd.createChar(2, [${rows}]); lcd.print("a\\2")`,
    ).displays;
    assert.deepEqual([flags(chip, "NF"), chip.glyph(2), chip.text], ["F", rows, "a\x02"]);
  });
});

describe("ST7066U pins and arguments", (test) => {
  for (const connection of ["4-bit pins", "8-bit pins"])
    test.both(`reads status and RAM on ${connection}`, (start) => {
      const board = start(...characterApp(connection, { rw: "D3" })).run(
        'lcd.setCursor(2, 1); lcd.print("Read")',
      );
      assert.deepEqual(board.eval("lcd.status()"), { busy: false, address: 0x46 });
      board.displays[0].ddram[0x43] = 0xa5;
      assert.deepEqual(board.eval("lcd.setCursor(2, 1); lcd.read(3)"), [0x52, 0xa5, 0x61]);
      assert.deepEqual(board.eval('lcd.print("!"); lcd.read(1)'), [0x20]);
      assert.equal(board.displays[0].codes[1][5], 0x21);
    });

  for (const [connection, options] of [
    ["4-bit pins", { backlight: "D4" }],
    ["backpack", {}],
    ["MCP23008", {}],
    ["fast MCP23008", {}],
  ])
    test.both(`switches the backlight at once and for good on ${connection}`, (start) => {
      const board = start(...characterApp(connection, options));
      const after = (code) => board.run(code).displays[0].backlight;
      assert.deepEqual(
        [
          "",
          "lcd.backlight(false)",
          'lcd.print("a")',
          "lcd.clear()",
          "lcd.init()",
          "lcd.backlight(true)",
        ].map(after),
        [true, false, false, false, false, true],
      );
    });

  test.both("rejects bad arguments before it sends anything", (start) => {
    const board = start(...characterApp("4-bit pins", PANEL));
    const backpack = (options) => `require("ST7066U").connectI2C(I2C1, 0x27, ${options})`;
    const calls = {
      x: ["lcd.setCursor(16, 0)", "lcd.setCursor(-1, 0)", "lcd.setCursor(NaN, 0)"],
      y: ["lcd.setCursor(0, 2)", "lcd.setCursor(0)"],
      n: ["lcd.createChar(8, [1])", "lcd.scroll(0.5)", "lcd.scroll()", "lcd.read(-1)"],
      byte: ["lcd.write(256)", "lcd.write()"],
      value: ["lcd.print()", "lcd.show(null)"],
      rw: ["lcd.status()", "lcd.read(1)"],
      backlight: ["lcd.backlight(true)"],
      rows: [
        "lcd.createChar(0)",
        backpack("{ cols: 16, rows: 5 }"),
        backpack("{ cols: 16, rows: 2, split: true }"),
      ],
      cols: [
        backpack("{ cols: 41, rows: 2 }"),
        backpack("{ cols: 40, rows: 4 }"),
        backpack("{ rows: 2 }"),
        backpack("{ split: true }"),
      ],
      rom: [backpack('{ rom: "A01" }')],
      font: [backpack("{ font: 9 }"), backpack("{ cols: 16, rows: 2, font: 10 }")],
      backpack: [
        backpack('{ backpack: "other" }'),
        backpack("{ backpack: { rs: 1 } }"),
        backpack("{ backpack: { rs: 8 } }"),
      ],
      address: ['require("ST7066U").connectI2C(I2C1, 0x80)'],
      data: ['require("ST7066U").connect8(D1, D2, [D3])', 'require("ST7066U").connect(D1, D2, D3)'],
      write: ['require("ST7066U").HD44780()'],
      bitrate: [`I2C1.setup({ bitrate: 1e6 }); ${backpack("{}")}`],
    };
    for (const [argument, codes] of Object.entries(calls))
      codes.forEach((code) => rejects(board, code, "ST7066U", argument));
    assert.equal(board.run('lcd.print("fine")').displays[0].text, "fine\n");
    rejects(start(...characterApp("backpack")), 'lcd.show("a")', "ST7066U", "cols");
  });
});

describeOnI2C("ST7066U glyphs", (test, link) => {
  test.both("prints glyph 0, and goes on where the cursor was", (start) => {
    const [chip] = start(...characterApp(link, { ...PANEL, rom: "A00" })).run(
      `lcd.setCursor(2, 1); lcd.print("a"); lcd.createChar(0, [${HEART}]); lcd.print("\\0b")`,
    ).displays;
    assert.deepEqual([chip.text, chip.glyph(0)], ["\n  a\0b", HEART]);
  });

  test.both("takes short and long lists, in any entry mode, and spares the next glyph", (start) => {
    const [chip] = start(...characterApp(link, PANEL)).run(
      `lcd.createChar(1, [${HEART}]); lcd.createChar(0, [9, 9, 9, 9, 9, 9, 9, 9, 9, 9]); lcd.setEntryMode(false, true); lcd.createChar(7, new Uint8Array([1, 2]));`,
    ).displays;
    assert.deepEqual(
      [0, 1, 7].map((n) => chip.glyph(n)),
      [Array(8).fill(9), HEART, [1, 2, 0, 0, 0, 0, 0, 0]],
    );
    assert.deepEqual(
      [chip.registers.ID, chip.registers.S, chip.registers.inCgram],
      [false, true, false],
    );
  });
});
