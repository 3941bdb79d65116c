import assert from "node:assert/strict";
import { characterApp } from "../support/characters.js";
import { readStockModule } from "../support/files.js";
import { describe, takeViolations } from "../support/suite.js";

const PROGRAMS = {
  "text on four rows":
    'for (var y = 0; y < 4; y++) { lcd.setCursor(y, y); lcd.print("row " + y); }',
  "long text and raw bytes": `lcd.print("${"0123456789".repeat(9)}\\xdf\\n\\r\\0°");`,
  "cursor and clear":
    'lcd.print("gone"); lcd.clear(); lcd.cursor(true); lcd.print("a"); lcd.cursor(false);',
  "glyphs of more than eight rows":
    'lcd.print("abc"); lcd.createChar(9, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]); lcd.print("\\1");',
  "raw commands": `lcd.write(0x48, 1); lcd.print("\\1\\2\\3\\4\\5\\6\\7\\x08"); lcd.write(0xc3, 1); lcd.write(1); lcd.write(0x1c, 1); lcd.write(0x10, 1);
    lcd.write(4, 1); lcd.print("back"); lcd.write(7, 1); lcd.print("on"); lcd.write(0x28, 1); lcd.write(0x0d, 1);`,
  "a column past the row's end":
    'lcd.setCursor(25, 0); lcd.print("a"); lcd.setCursor(2.5, 1); lcd.print("b"); lcd.setCursor(19, 3); lcd.print("cd");',
  "methods that are passed around":
    'var print = lcd.print, write = lcd.write; ["a", "b"].forEach(function (s) { print(s); }); write(65); setTimeout(lcd.cursor, 1);',
  "the big_number add-on":
    'var big = require("big_number").use(lcd); big.showDigit(0, 4); big.showDigit(4, 2);',
};

const CALLS = { "4-bit pins": "connect(D1, D2, D28, D29, D30, D31)", backpack: "connectI2C(I2C1)" };

describe("ST7066U in place of the stock HD44780", (test) => {
  for (const [connection, call] of Object.entries(CALLS))
    for (const [name, program] of Object.entries(PROGRAMS))
      test.needs("ESPRUINO_DOCS").both(`shows the same for ${name}, on ${connection}`, (start) => {
        const modules = {
          HD44780: readStockModule("devices/HD44780.js"),
          big_number: readStockModule("devices/big_number.js"),
        };
        const [ours, stock] = ["ST7066U", "HD44780"].map((module) => {
          const board = start(
            "",
            characterApp(connection, {}, { wired: { cols: 20, rows: 4 }, modules })[1],
          );
          const chip = board.ST7066U;
          chip.cgram.fill(0);
          // The stock module counts on a slow interpreter and on the chip's own reset.
          chip.port.checksTiming = module !== "HD44780";
          board.run(`var lcd = require("${module}").${call}; ${program}`).advance(5);
          if (module === "HD44780") takeViolations(board);
          return [chip.codes, [...chip.cgram], chip.registers, chip.backlight];
        });
        assert.deepEqual(ours, stock);
      });
});
