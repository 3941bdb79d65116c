import assert from "node:assert/strict";
import { characterApp, PANEL } from "../support/characters.js";
import { errorOf, rejects } from "../support/checks.js";
import { only } from "../support/displays.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

describe("settings as people write them", (test) => {
  test.both("a backpack's address is an option too, and may be text", (start) => {
    const board = start("", only({ controller: "ST7066U", address: 0x3f }));
    const forms = ["{ address: 0x3f }", '"0x3F"', '{ address: "0x3F" }', "null, { address: 63 }"];
    forms.forEach((form, n) => {
      board.run(`require("ST7066U").connectI2C(I2C1, ${form}).print(${n});`);
      assert.equal(board.ST7066U.text, `${n}\n`);
    });
  });

  test.both("numbers may be text, as from a settings file", (start) => {
    const characters = start(
      'require("ST7066U").connectI2C(I2C1, { cols: "20", rows: "4" }).show([1, 2, 3, 4]);',
      only({ controller: "ST7066U", cols: 20, rows: 4 }),
    );
    assert.equal(characters.ST7066U.text, "1\n2\n3\n4");

    const graphics = start(
      `var g = require("ST7548").connect(I2C1, { address: "0x3D", width: "96", offset: "2" });
       g.setVoltage("9");`,
      only({ controller: "ST7548", address: 0x3d }),
    );
    assert.deepEqual([graphics.eval("g.getWidth()"), graphics.ST7548.pumpVolts], [96, 9]);

    const segments = start(
      `${CONNECT} lcd.blink("1"); lcd.print(1.5, { decimals: "2" });`,
      withGlass(TABLES.four),
    );
    assert.deepEqual([segments.AiP16C22.text(), segments.AiP16C22.blinkHz], ["1.50", 1]);
  });

  test.both("text that only starts with a number is refused, also by old firmware", (start) => {
    const board = start(
      'var g = require("ST7548").connect(I2C1);',
      only({ controller: "ST7548", address: 0x3c }),
    );
    for (const text of ["0,5", "0.5x", "1/2"])
      rejects(board, `g.setContrast("${text}")`, "ST7548", "contrast");
    for (const text of ["27h", "0x27;"])
      rejects(board, `require("ST7066U").connectI2C(I2C1, "${text}")`, "ST7066U", "address");
    for (const text of ["0", "0.0", ".5", "0.50", "1", "1e0", String(1 / 3)]) {
      const volts = board.run(`g.setContrast(${text})`).ST7548.pumpVolts;
      assert.equal(board.run(`g.setVoltage(5); g.setContrast("${text}")`).ST7548.pumpVolts, volts);
    }
  });

  test.both("arguments of another library's call are passed over", (start) => {
    const board = start(`var all = require("lcd");
      all.ST7548.connect(I2C1, 98, 64);
      all.AiP16C22.connect(I2C1, 4).setSegment(0, 0, true);
      all.ST7066U.connectI2C(I2C1, 0x27, 20, 4).print("ok");`);
    assert.equal(board.ST7066U.text.trim(), "ok");
  });

  test.both("an error names the value that it got", (start) => {
    const board = start("");
    const errors = {
      'require("ST7066U").connectI2C(I2C1, { cols: "wide" })':
        "ST7066U: cols must be 1 to 40, not wide",
      'require("ST7066U").connectI2C(I2C1, { cols: 40, rows: 4 })':
        "ST7066U: cols must be 1 to 20, not 40",
      'require("ST7066U").connectI2C(I2C1).setCursor(0, 4)': "ST7066U: y must be a row, not 4",
      'require("ST7548").connect(I2C1, { height: 60 })':
        "ST7548: height must be 8 to 80 in steps of 8, not 60",
      'require("lcd").AiP16C22.connect(I2C1, { bias: 4 })': "AiP16C22: bias must be 3 or 2, not 4",
    };
    for (const [code, message] of Object.entries(errors))
      assert.equal(errorOf(board, code), message);
  });

  test.both("backlight() turns the light on", (start) => {
    const board = start(...characterApp("backpack"));
    assert.equal(board.run("lcd.backlight(0); lcd.backlight()").ST7066U.backlight, true);
  });

  test.both("glyph rows that are binary digits without 0b are refused", (start) => {
    const board = start(...characterApp("backpack", PANEL));
    for (const row of ['"01010"', '"11111"', '"00100"', '"00001"', '" # # "', "11111"])
      rejects(board, `lcd.createChar(0, [0, ${row}])`, "ST7066U", "rows");
  });

  test.both("a 6x1 panel wraps after six", (start) => {
    const board = start(...characterApp("backpack", { cols: 6, rows: 1 }));
    assert.equal(board.run('lcd.print("abcdefg")').ST7066U.text, "gbcdef");
  });

  test.both("wrap: false keeps a marquee on its row", (start) => {
    const board = start(...characterApp("backpack", { ...PANEL, wrap: false }));
    const after = (code) => board.run(code).ST7066U.text;
    assert.equal(after('lcd.print("The quick brown fox jumps\\nover")'), "The quick brown\nover");
    assert.equal(
      after('lcd.setCursor(24, 1); lcd.print("!"); lcd.scroll(-10)'),
      "brown fox jumps\n              !",
    );
    assert.equal(after('lcd.show("still\\nworks")'), "still\nworks");
  });
});
